import { type Rule, rule } from "../rule.js";

export const lineTooLong: Rule = rule({
  id: "line-too-long",
  severity: "warning",
  summary: { en: "A line is longer than maxLineLength.", ja: "行の長さが maxLineLength を超えています。" },
  why: {
    en: "An overlong line can make a start fail. The limit is not confirmed, so the rule runs only when the configuration gives one.",
    ja: "長すぎる行は開始の失敗につながります。上限値は未確認のため、設定ファイルで指定した場合にだけ検査します。",
  },
  messages: {
    long: {
      en: "the line has {length} characters, more than the {limit} of maxLineLength",
      ja: "行の長さが {length} 文字で、maxLineLength の {limit} 文字を超えています",
      help: { en: "continue it on the next line with \\", ja: "継続符号 \\ で次の行に分けてください" },
    },
  },
  example: {
    faulty: { usrconf: "dcsvstart -u order,stock,billing,report,archive\n" },
    maxLineLength: 40,
    correction: ["billing,", "billing,\\\n  "],
  },
  check(node, report, { maxLineLength: limit }) {
    if (limit === undefined) return;
    for (const file of node.files) {
      for (const { index, 0: line } of file.text.matchAll(/[^\r\n]+/g)) {
        if (line.length > limit)
          report({ file, start: index + limit, end: index + line.length }, "long", { length: line.length, limit });
      }
    }
  },
});
