import { consequence, type Rule, rule } from "../rule.js";
import { namesOf, violationsOf } from "./violations.js";

export const missingCompanion: Rule = rule({
  id: "missing-companion",
  severity: "error",
  summary: {
    en: "A value needs another that is not given.",
    ja: "同時に指定する必要のあるオペランドまたはオプションがありません。",
  },
  why: {
    en: "Some options are optional until another value calls for them.",
    ja: "通常は省略できても、ほかの指定によって必須になるオプションやオペランドがあります。",
  },
  messages: {
    needs: { en: "{subject} needs {needed}{effect}", ja: "{subject} には {needed} の指定が必要です{effect}" },
    needsWhen: {
      en: "with {facts}, {subject} needs {needed}{effect}",
      ja: "{facts} の場合、{subject} には {needed} の指定が必要です{effect}",
    },
  },
  example: { faulty: { dam: "damfile -f stock /tp1/fs1/stock\n" }, correction: ["-f", "-n -f"] },
  check(node, report) {
    for (const { relation, scope, place, values, details } of violationsOf(node, "requires")) {
      report(
        place,
        relation.when ? "needsWhen" : "needs",
        { ...values, needed: namesOf(scope, relation.needs), effect: consequence(relation.effect) },
        { ...details, severity: relation.advised ? "warning" : undefined },
      );
    }
  },
});
