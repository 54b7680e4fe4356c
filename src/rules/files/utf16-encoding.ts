import { topOf } from "../../model/definition.js";
import { type Rule, rule } from "../rule.js";

export const utf16Encoding: Rule = rule({
  id: "utf16-encoding",
  severity: "warning",
  summary: { en: "The file is saved as UTF-16.", ja: "ファイルが UTF-16 で保存されています。" },
  why: {
    en: "UTF-16 puts a zero byte beside every ASCII character. No manual says that OpenTP1 reads it.",
    ja: "UTF-16 では半角文字ごとに 0x00 のバイトが入ります。OpenTP1 が読み込めるという記載はありません。",
  },
  messages: {
    utf16: {
      en: "the file is saved as UTF-16, which OpenTP1 is not known to read",
      ja: "ファイルが UTF-16 で保存されています。OpenTP1 が読み込めないおそれがあります",
      help: {
        en: "save it in the encoding of the OpenTP1 host",
        ja: "OpenTP1 を実行するホストの文字コードで保存してください",
      },
    },
  },
  example: { faulty: { prc: "set prc_process_count=128\n" }, savedAs: "utf-16le", correction: ["", ""] },
  check(node, report) {
    for (const file of node.files) if (file.encoding.startsWith("utf-16")) report(topOf(file), "utf16", {});
  },
});
