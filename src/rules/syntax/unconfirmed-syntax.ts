import { placeIn } from "../../model/definition.js";
import { quote } from "../../model/labels.js";
import { type Rule, rule } from "../rule.js";
import { problemsFor } from "./problems.js";

const messages = {
  blankBetweenCommaAndContinuation: {
    en: "it is not confirmed that a blank may stand between a comma and \\",
    ja: "コンマと継続符号 \\ の間に空白を置けるかどうかは未確認です",
    help: { en: "write the \\ right after the comma", ja: "コンマの直後に \\ を記述してください" },
  },
  commentInsideStatement: {
    en: "it is not confirmed that a comment line may stand inside a continued statement",
    ja: "継続行の途中にコメント行を置けるかどうかは未確認です",
    help: { en: "move it to a line before the statement", ja: "コメントは定義の前の行に移してください" },
  },
  pathEndsInBackslash: {
    severity: "warning",
    en: "this \\ may be the end of the path, or OpenTP1 may take it for a continuation and read the next line as part of this statement",
    ja: "この \\ はパスの末尾とも継続符号とも解釈できます。継続符号と解釈されると、次の行がこの定義の続きとして扱われます",
    help: { en: "write the path without its last \\", ja: "パスの末尾の \\ を削除してください" },
  },
  joinedOption: {
    en: "it is not confirmed that {text} works without a blank after the flag",
    ja: "{text} のようにフラグの後ろの空白を省略できるかどうかは未確認です",
  },
  fewDigits: {
    en: "the manual writes this value as {used}, and it is not confirmed that {text} is accepted",
    ja: "マニュアルの表記は {used} です。{text} でも受け付けられるかどうかは未確認です",
  },
  gluedComment: {
    severity: "warning",
    en: "in {text}, OpenTP1 may take the # and what follows for part of the value",
    ja: "{text} の # 以降は、コメントではなく値の一部と解釈されるおそれがあります",
    help: { en: "put a blank before the #", ja: "# の前に空白を入れてください" },
  },
} as const;

export const unconfirmedSyntax: Rule = rule({
  id: "unconfirmed-syntax",
  severity: "info",
  summary: {
    en: "The manuals neither allow nor forbid this way of writing.",
    ja: "マニュアルで可否を確認できない書き方です。",
  },
  why: {
    en: "It may well work. The form that the manuals print is known to.",
    ja: "動作する可能性はありますが、確実なのはマニュアルどおりの書き方です。",
  },
  messages,
  example: { faulty: { mcfmngr: "mcfmcomn -p300\n" }, correction: ["-p300", "-p 300"] },
  check(node, report) {
    for (const [place, code] of problemsFor(node, messages)) report(place, code, {});
    for (const file of node.files) {
      for (const problem of file.nameProblems) {
        if (problem.kind === "joinedOption")
          report(placeIn(file, problem), "joinedOption", { text: quote(placeIn(file, problem)) });
      }
      for (const fault of file.settingsToReview.flatMap(({ faults }) => faults)) {
        const { flaw } = fault;
        const place = placeIn(file, fault);
        if (flaw.kind === "fewDigits") report(place, "fewDigits", { text: quote(place), used: flaw.used });
        else if (flaw.kind === "gluedComment") report(place, "gluedComment", { text: quote(place) });
      }
    }
  },
});
