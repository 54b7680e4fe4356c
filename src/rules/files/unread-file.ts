import { placeOutside } from "../../model/bind-file.js";
import { fixedNameOf } from "../../model/fixed-names.js";
import type { SkipReason } from "../../model/source.js";
import type { Text } from "../../text/language.js";
import type { Rule } from "../rule.js";
import { rule } from "../rule.js";

/** What keeps a file from being read, to follow its name in a sentence. */
export const UNREAD_STATES: Readonly<Partial<Record<SkipReason, Text>>> = {
  binary: { en: "is binary", ja: "バイナリファイルです" },
  notDefinition: { en: "is no definition", ja: "定義ファイルではありません" },
  danglingLink: { en: "is a broken link", ja: "リンク先のないシンボリックリンクです" },
  linkLoop: { en: "is a link that leads back to itself", ja: "循環するシンボリックリンクです" },
  notRegular: { en: "is not a regular file", ja: "通常のファイルではありません" },
};

export const unreadFile: Rule = rule({
  id: "unread-file",
  severity: "error",
  summary: {
    en: "A file has the name of a definition, but cannot be read as one.",
    ja: "定義ファイルの名前のファイルを、定義として読み込めません。",
  },
  why: {
    en: "OpenTP1 looks for its definitions by these names, so such a file must not pass unread. Outside a node, or with an everyday name such as log, it may be something else, and the finding is milder.",
    ja: "OpenTP1 はこの名前で定義を探すため、未検査のままにはできません。ノードの外にあるファイルや、log のような一般的な名前のファイルは別の用途の可能性があるため、重大度を下げて報告します。",
  },
  messages: {
    unread: {
      en: "OpenTP1 reads a definition from the file {name}, but this one {state}, so nothing in it was checked",
      ja: "OpenTP1 は {name} を定義ファイルとして読み込みますが、このファイルは{state}。内容は検査していません",
      help: {
        en: 'restore the file, or list it under "ignore" in .tp1lint.json if it is something else',
        ja: 'ファイルを復元してください。定義ファイルでない場合は、.tp1lint.json の "ignore" に指定してください',
      },
    },
  },
  example: {
    faulty: { prc: "set prc_process_count=128\n", tim: "\x01\x02\x03\x04\n" },
    correction: ["\x01\x02\x03\x04", "set tim_watch_count=128"],
  },
  check(node, report) {
    const isNode = node.files.some(({ name }) => fixedNameOf(name));
    for (const skipped of node.skipped) {
      const state = UNREAD_STATES[skipped.reason];
      if (!skipped.fixedName || !state) continue;
      const isCertain = skipped.fixedName.certainty === "certain";
      const inNode = isCertain ? "error" : "warning";
      const outside = isCertain ? "warning" : "info";
      report(placeOutside(skipped), "unread", { name: skipped.name, state }, { severity: isNode ? inNode : outside });
    }
  },
});
