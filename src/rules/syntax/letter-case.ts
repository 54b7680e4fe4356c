import type { Span } from "../../../grammar/syntax-tree.js";
import { type DefinitionFile, placeIn } from "../../model/definition.js";
import { type Rule, replacing, rule } from "../rule.js";

export const letterCase: Rule = rule({
  id: "letter-case",
  severity: "error",
  fixable: true,
  summary: {
    en: "A keyword, name or choice is in the wrong letter case.",
    ja: "キーワード、名称、選択肢の大文字と小文字が違います。",
  },
  why: {
    en: "The manuals spell each word one way. Some operands take Y and others yes, and -n and -N are different options.",
    ja: "マニュアルの表記どおりに記述する必要があります。Y を指定するオペランドと yes を指定するオペランドがあり、-n と -N は別のオプションです。",
  },
  messages: {
    wrongCase: {
      en: "{text} is in the wrong letter case: the manual spells it {correct}",
      ja: "大文字・小文字の誤りです。{text} ではなく {correct} と記述します",
      help: { en: "write {correct}", ja: "{correct} に書き換えてください" },
    },
  },
  example: { faulty: { prc: "set prc_corecompress=y\n" }, correction: ["=y", "=Y"] },
  check(node, report) {
    const fix = (file: DefinitionFile, span: Span, correct: string): void => {
      const whole = file.tree.foldedText.slice(span.start, span.end);
      const quote = whole.length > correct.length ? 1 : 0;
      const word = { start: span.start + quote, end: span.end - quote };
      const text = whole.slice(quote, whole.length - quote);
      report(placeIn(file, span), "wrongCase", { text, correct }, { fix: replacing(word, correct) });
    };
    for (const file of node.files) {
      for (const problem of file.problems) {
        if (problem.code === "keywordCase")
          fix(file, problem, file.tree.foldedText.slice(problem.start, problem.end).toLowerCase());
      }
      for (const problem of file.nameProblems) if (problem.kind === "letterCase") fix(file, problem, problem.correct);
      for (const { faults } of file.settingsToReview) {
        for (const fault of faults) if (fault.flaw.kind === "letterCase") fix(file, fault, fault.flaw.used);
      }
    }
  },
});
