import { quote } from "../../model/labels.js";
import { type Rule, rule } from "../rule.js";
import { problemsFor } from "./problems.js";

const messages = {
  optionStartsLine: {
    en: "this line starts with the option {text}, so the line above lacks its \\",
    ja: "行がオプション {text} で始まっています。前の行の末尾に継続符号 \\ がありません",
    help: { en: "end the line above with \\", ja: "前の行の末尾に \\ を付けてください" },
  },
  commentEndsInContinuation: {
    severity: "warning",
    en: "this line starts with the option {text}, and the \\ of the line above is inside a comment",
    ja: "行がオプション {text} で始まっていますが、前の行の継続符号 \\ はコメントの中にあります",
    help: { en: "move the comment to a line before the command", ja: "コメントは定義コマンドの前の行に移してください" },
  },
} as const;

export const missingContinuation: Rule = rule({
  id: "missing-continuation",
  severity: "error",
  summary: { en: "A line starts with an option.", ja: "前の行に継続符号 \\ がありません。" },
  why: {
    en: "A statement ends with its line unless that line ends in a backslash. Options on the next line then belong to no command.",
    ja: "行末に継続符号がなければ、定義はその行で終わります。次の行のオプションは、どの定義コマンドにも属しません。",
  },
  messages,
  example: { faulty: { mcfmngr: "mcfmcomn -p 300\n         -j 8192\n" }, correction: ["300\n", "300 \\\n"] },
  check(node, report) {
    for (const [place, code] of problemsFor(node, messages)) report(place, code, { text: quote(place) });
  },
});
