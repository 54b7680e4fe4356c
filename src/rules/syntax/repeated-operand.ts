import { placeIn } from "../../model/definition.js";
import { FIRST_HERE, type Rule, rule } from "../rule.js";

export const repeatedOperand: Rule = rule({
  id: "repeated-operand",
  severity: "warning",
  summary: { en: "An operand or option is given twice.", ja: "同じオペランドまたはオプションが重複しています。" },
  why: {
    en: "The manuals do not say which of the two counts, so a change to one of them may have no effect. A second modelname is an error.",
    ja: "どちらの指定が有効になるかはマニュアルに記載がなく、一方を変更しても反映されないおそれがあります。modelname の重複はエラーです。",
  },
  messages: {
    repeated: {
      en: "{name} is given twice, and it is not confirmed which one OpenTP1 uses",
      ja: "{name} が重複して指定されています。どちらが有効になるかは未確認です",
      help: { en: "keep only one", ja: "どちらか一方だけを残してください" },
    },
    secondModel: {
      severity: "error",
      en: "modelname may be given only once",
      ja: "modelname は 1 回しか指定できません",
    },
  },
  example: {
    faulty: { prc: "set prc_process_count=64\nset prc_process_count=128\n" },
    correction: ["set prc_process_count=64\n", ""],
  },
  check(node, report) {
    for (const file of node.files) {
      for (const problem of file.nameProblems) {
        if (problem.kind !== "repeated") continue;
        const related = [{ place: placeIn(file, problem.first), note: FIRST_HERE }];
        report(
          placeIn(file, problem),
          problem.forbidden ? "secondModel" : "repeated",
          { name: problem.text },
          { related },
        );
      }
    }
  },
});
