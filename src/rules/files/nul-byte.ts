import type { Rule } from "../rule.js";
import { rule } from "../rule.js";

export const nulByte: Rule = rule({
  id: "nul-byte",
  severity: "warning",
  summary: { en: "The file has zero bytes in it.", ja: "ファイルに NUL 文字（0x00）が含まれています。" },
  why: {
    en: "A transfer or a fixed record length can pad a file with them, and most editors do not show them. No manual says how OpenTP1 reads them. tp1lint takes them for blanks.",
    ja: "ファイル転送や固定長レコードの埋め字として入ることがあり、多くのエディタでは見えません。OpenTP1 での扱いはマニュアルに記載がありません。tp1lint は空白と見なして検査します。",
  },
  messages: {
    nul: {
      en: "the file is saved with NUL bytes ({count} in all), and OpenTP1 may stop reading at one or take it for part of a value",
      ja: "ファイルに NUL 文字が {count} 個あります。OpenTP1 がその位置で読み込みをやめたり、値の一部と解釈したりするおそれがあります",
      help: { en: "save it as plain text, without them", ja: "NUL 文字を取り除いて保存してください" },
    },
  },
  example: { faulty: { prc: "set prc_process_count=128\0\n" }, correction: ["\0", ""] },
  check(node, report) {
    for (const file of node.files) {
      const start = file.text.indexOf("\0");
      if (start < 0) continue;
      const count = file.text.length - file.text.replaceAll("\0", "").length;
      report({ file, start, end: start + 1 }, "nul", { count });
    }
  },
});
