import { topOf } from "../../model/definition.js";
import { type Rule, rule } from "../rule.js";

export const byteOrderMark: Rule = rule({
  id: "byte-order-mark",
  severity: "info",
  summary: { en: "The file starts with a byte order mark.", ja: "ファイルの先頭に BOM があります。" },
  why: {
    en: "Editors on Windows add one unasked. No manual says that OpenTP1 skips it, so it may spoil the first line.",
    ja: "Windows のエディタが自動的に付けることがあります。OpenTP1 が読み飛ばすという記載はなく、先頭行が正しく解析されないおそれがあります。",
  },
  messages: {
    mark: {
      en: "the file starts with a byte order mark, and it is not confirmed that OpenTP1 skips it",
      ja: "ファイルの先頭に BOM（バイトオーダーマーク）があります。OpenTP1 が読み飛ばすかどうかは未確認です",
      help: { en: "save it without one", ja: "BOM なしで保存してください" },
    },
  },
  example: { faulty: { prc: "\ufeffset prc_process_count=128\n" }, correction: ["\ufeff", ""] },
  check(node, report) {
    // A UTF-16 file has its own finding, and saving it anew fixes both.
    for (const file of node.files) if (file.byteOrderMark && file.encoding === "utf-8") report(topOf(file), "mark", {});
  },
});
