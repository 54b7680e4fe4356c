import { spanAt } from "../../../grammar/spans.js";
import { describeType } from "../../catalog/describe.js";
import type { Place } from "../../model/definition.js";
import { placeIn } from "../../model/definition.js";
import { quote } from "../../model/labels.js";
import { type Rule, rule } from "../rule.js";
import { problemsFor } from "./problems.js";

const SET_FORM = { en: "the form is: set operand=value", ja: "「set オペランド=値」の形式で記述してください" } as const;
const VARIABLE_FORM = {
  en: "the form is: putenv NAME value",
  ja: "「putenv 環境変数名 値」の形式で記述してください",
} as const;
const OPERAND_FORM = {
  en: 'the form is: -x "name=value name=value"',
  ja: '「-x "オペランド=値 オペランド=値"」の形式で記述してください',
} as const;
const ADD_COMMA = {
  en: "add a comma before the \\ of the line above",
  ja: "前の行の \\ の直前にコンマを付けてください",
} as const;

const messages = {
  unclosedQuote: {
    en: "this quote is not closed",
    ja: "引用符が閉じられていません",
    help: {
      en: "close it, or end the line with \\ if the string goes on",
      ja: "引用符を閉じるか、次の行に続く場合は行末に \\ を付けてください",
    },
  },
  setWithoutName: {
    en: "set is not followed by an operand name",
    ja: "set の後ろにオペランド名がありません",
    help: SET_FORM,
  },
  setWithoutEquals: { en: "{text} is not followed by =", ja: "{text} の後ろに = がありません", help: SET_FORM },
  setWithoutValue: { en: "{text} has no value after =", ja: "{text} の値がありません", help: SET_FORM },
  setLeftOut: { en: "{text} is not preceded by set", ja: "{text} の前に set がありません", help: SET_FORM },
  variableWithoutName: {
    en: "{text} is not followed by a variable name",
    ja: "{text} の後ろに環境変数名がありません",
    help: VARIABLE_FORM,
  },
  variableWithoutValue: {
    en: "the variable {text} has no value",
    ja: "環境変数 {text} の値がありません",
    help: VARIABLE_FORM,
  },
  variableWithEquals: {
    en: "a blank, not =, separates a variable from its value",
    ja: "環境変数名と値は = ではなく空白で区切ります",
    help: VARIABLE_FORM,
  },
  strayText: {
    en: "stray text: {text}",
    ja: "定義として解釈できない記述があります: {text}",
    help: {
      en: "a comment starts with #, and a value with blanks needs quotes",
      ja: "コメントは # で始め、空白を含む値は引用符で囲んでください",
    },
  },
  emptyListItem: { en: "the list has an empty item at this comma", ja: "コンマで区切った値の一つが空です" },
  listEndsInComma: {
    en: "the list ends in a comma",
    ja: "コンマの後ろに値がありません",
    help: {
      en: "remove it, or add \\ if the list goes on in the next line",
      ja: "コンマを削除するか、次の行に続く場合は行末に \\ を付けてください",
    },
  },
  operandWithoutEquals: {
    en: "{text} is not of the form name=value",
    ja: "{text} は「オペランド=値」の形式ではありません",
    help: OPERAND_FORM,
  },
  operandWithoutValue: { en: "{text} has no value after =", ja: "{text} の値がありません", help: OPERAND_FORM },
  operandWithoutName: {
    en: "this = has no operand name before it",
    ja: "= の前にオペランド名がありません",
    help: OPERAND_FORM,
  },
  operandsJoinedByComma: {
    en: "operands are separated by blanks, not by a comma as in {text}",
    ja: "オペランドはコンマではなく空白で区切ります（{text}）",
    help: OPERAND_FORM,
  },
  continuationAtEnd: {
    en: "the last line ends in \\, but no line follows",
    ja: "最終行が継続符号 \\ で終わっていますが、続く行がありません",
    help: { en: "remove the \\", ja: "\\ を削除してください" },
  },
  continuationIntoStatement: {
    en: "the line above ends in \\, so {text} is read as part of that statement",
    ja: "前の行が継続符号 \\ で終わっているため、{text} が前の定義の続きとして扱われます",
    help: { en: "remove the \\ from the line above", ja: "前の行の \\ を削除してください" },
  },
  missingArgument: { en: "{text} lacks its argument{takes}", ja: "{text} のフラグ引数がありません{takes}" },
  extraArgument: {
    en: "stray text: {command} does not take the argument {text}",
    ja: "{command} に余分な引数 {text} があります",
  },
} as const;

export const syntaxError: Rule = rule({
  id: "syntax-error",
  severity: "error",
  summary: { en: "A statement does not follow the definition language.", ja: "定義の記述形式に誤りがあります。" },
  why: {
    en: "OpenTP1 and the MCF utilities cannot analyse such a statement. tp1lint reports the first error in it and goes on with the next statement.",
    ja: "OpenTP1 や MCF のユティリティは、この定義を解析できません。tp1lint は最初の誤りを報告し、次の定義から検査を続けます。",
  },
  messages,
  example: { faulty: { prc: "set prc_process_count 128\n" }, correction: ["count 128", "count=128"] },
  check(node, report) {
    for (const [place, code] of problemsFor(node, messages)) {
      const help = code === "strayText" && followsListWithoutComma(place) ? ADD_COMMA : undefined;
      report(place, code, { text: quote(place) }, { help });
    }
    for (const file of node.files) {
      for (const problem of file.nameProblems) {
        if (problem.kind === "missingValue") {
          const type =
            problem.spec?.type.kind === "unknown"
              ? undefined
              : problem.spec && describeType(problem.spec.type, problem.spec.unit);
          const takes = type ? { en: `, ${type.en}`, ja: `（${type.ja}）` } : "";
          report(placeIn(file, problem), "missingArgument", { text: problem.text, takes });
        } else if (problem.kind === "extraArgument") {
          const place = placeIn(file, problem);
          const help = problem.unquotedOperand ? OPERAND_FORM : undefined;
          report(place, "extraArgument", { text: quote(place), command: problem.command }, { help });
        }
      }
    }
  },
});

function followsListWithoutComma({ file: { tree }, start }: Place): boolean {
  const before = tree.foldedText.slice(spanAt(tree.statements, start)?.start ?? start, start).trimEnd();
  return /^set\b/i.test(before) && before.endsWith("\\");
}
