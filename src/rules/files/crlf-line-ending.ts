import { isUnix } from "../../catalog/editions.js";
import { type Rule, rule } from "../rule.js";

export const crlfLineEnding: Rule = rule({
  id: "crlf-line-ending",
  severity: "warning",
  summary: { en: "A file for a UNIX has Windows line ends.", ja: "UNIX 用のファイルの改行コードが CRLF です。" },
  why: {
    en: "On a UNIX the carriage return may be read as part of the last value, or as text after a continuation mark. Reported once a file, and only when the platform is given.",
    ja: "UNIX では、CR が行末の値の一部や継続符号の後ろの文字と解釈されるおそれがあります。プラットフォームを指定した場合にだけ、ファイルごとに 1 件報告します。",
  },
  messages: {
    crlf: {
      en: "lines end in CRLF, and on {platform} OpenTP1 may read the CR as part of the line",
      ja: "改行コードが CRLF です。{platform} では CR が行の一部と解釈されるおそれがあります",
      help: { en: "save the file with LF line ends", ja: "改行コードを LF にして保存してください" },
    },
  },
  example: { faulty: { prc: "set prc_process_count=128\r\n" }, platform: "linux", correction: ["\r", ""] },
  check(node, report) {
    const { platform = "" } = node.target;
    if (!isUnix(node.target.platform)) return;
    for (const file of node.files) {
      const start = file.text.indexOf("\r\n");
      if (start >= 0) report({ file, start, end: start }, "crlf", { platform });
    }
  },
});
