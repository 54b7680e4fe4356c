import { type Rule, replacing, rule } from "../rule.js";
import { problemsFor } from "./problems.js";

const messages = {
  blankAfterContinuation: {
    en: "a blank follows the \\, which must be the last character of a continued line",
    ja: "継続符号 \\ の後ろに空白があります。\\ は行の最後の文字でなければなりません",
    help: { en: "remove the blank", ja: "空白を削除してください" },
  },
  commentAfterContinuation: {
    en: "a comment follows the \\, which must be the last character of a continued line",
    ja: "継続符号 \\ の後ろにコメントがあります。\\ は行の最後の文字でなければなりません",
    help: { en: "move the comment to a line before the statement", ja: "コメントは定義の前の行に移してください" },
  },
} as const;

export const textAfterContinuation: Rule = rule({
  id: "text-after-continuation",
  severity: "error",
  fixable: true,
  summary: {
    en: "A blank or a comment follows a continuation mark.",
    ja: "継続符号の後ろに空白またはコメントがあります。",
  },
  why: {
    en: "The manual allows nothing after the backslash, and a blank there cannot be seen in an editor.",
    ja: "継続符号の後ろには何も記述できません。行末の空白はエディタでは見落としがちです。",
  },
  messages,
  example: {
    faulty: { mcfmngr: "mcfmcomn -p 300 \\ # 300 KB\n         -j 8192\n" },
    correction: [" # 300 KB", ""],
  },
  check(node, report) {
    for (const [place, code] of problemsFor(node, messages)) {
      report(place, code, {}, { fix: code === "blankAfterContinuation" ? replacing(place, "") : undefined });
    }
  },
});
