import { consequence, type Rule, rule } from "../rule.js";
import { undecidedOf, violationsOf } from "./violations.js";

export const conflictingValues: Rule = rule({
  id: "conflicting-values",
  severity: "error",
  prevents: ["KFCA11513-E"],
  summary: { en: "Two values may not be combined.", ja: "同時に指定できない値の組み合わせです。" },
  why: {
    en: "Each is valid by itself, but the manual forbids them together. Defaults and inherited values count.",
    ja: "それぞれは有効な値でも、組み合わせが禁止されています。省略時の値や引き継いだ値も対象です。",
  },
  messages: {
    together: {
      en: "{subject} cannot be combined with {facts}{effect}",
      ja: "{subject} は {facts} と同時には指定できません{effect}",
    },
    onlyWith: {
      en: "{subject} may be given only with {wanted}, not with {actual}",
      ja: "{subject} を指定できるのは {wanted} の場合だけです。現在は {actual} です",
    },
  },
  example: {
    faulty: { apli: 'mcfaalcap -n "name=UCMDEVT kind=mcf" -g "servgrpn=ops" -v "servname=command"\n' },
    correction: ["kind=mcf", "kind=user"],
  },
  check(node, report) {
    for (const { relation, place, values, details } of violationsOf(node, "excludes")) {
      report(
        place,
        relation.unless ? "onlyWith" : "together",
        { ...values, effect: consequence(relation.effect) },
        details,
      );
    }
    for (const setting of undecidedOf(node, "excludes")) report.unchecked(setting, setting.key);
  },
});
