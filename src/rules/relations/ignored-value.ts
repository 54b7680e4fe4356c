import { type Rule, rule } from "../rule.js";
import { undecidedOf, violationsOf } from "./violations.js";

export const ignoredValue: Rule = rule({
  id: "ignored-value",
  severity: "warning",
  summary: { en: "A value has no effect because of another.", ja: "ほかの指定との関係で無視される値です。" },
  why: {
    en: "OpenTP1 accepts it and does nothing with it, while a reader of the file believes that it works. Defaults are never reported.",
    ja: "エラーにはならず無視されるため、定義を読んだ人は有効だと思い込みます。省略時の値は報告しません。",
  },
  messages: {
    because: {
      en: "{subject} is ignored: it has no effect with {facts}",
      ja: "{facts} のため、{subject} は無視されます",
    },
    unless: {
      en: "{subject} is ignored: it takes effect only with {wanted}, not with {actual}",
      ja: "{subject} は無視されます。有効になるのは {wanted} の場合だけで、現在は {actual} です",
    },
  },
  example: { faulty: { mcfcomn: 'mcfttrc -t "disk=no trccnt=10"\n' }, correction: ["disk=no", "disk=yes"] },
  check(node, report) {
    for (const { relation, place, values, details } of violationsOf(node, "ignored")) {
      report(place, relation.unless ? "unless" : "because", values, details);
    }
    for (const setting of undecidedOf(node, "ignored")) report.unchecked(setting, setting.key);
  },
});
