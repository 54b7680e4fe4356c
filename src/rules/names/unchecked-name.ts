import { placeIn } from "../../model/definition.js";
import { quoteIn } from "../../model/labels.js";
import { mayBeValid } from "../../model/unknown-names.js";
import { allOf } from "../../text/language.js";
import { type Rule, rule } from "../rule.js";

const MOST_LISTED = 12;

export const uncheckedName: Rule = rule({
  id: "unchecked-name",
  severity: "info",
  summary: {
    en: "A file has names that tp1lint does not know and cannot rule out.",
    ja: "tp1lint が把握しておらず、誤りとも断定できない名前があります。",
  },
  why: {
    en: "The catalog's list of this definition is not complete, so the names may be valid. They are listed once a file, so that nothing passes in silence.",
    ja: "この定義は名前の一覧が完全ではないため、有効な名前の可能性があります。未検査のまま見過ごさないよう、ファイルごとに 1 件報告します。",
  },
  messages: {
    names: {
      en: "not in tp1lint's catalog, so not checked: {names}",
      ja: "tp1lint に未登録の名前のため、検査していません: {names}",
      help: {
        en: 'to have them checked, run tp1lint learn on your manual, or declare them under "catalog" in .tp1lint.json',
        ja: 'つづりをマニュアルで確認してください。正しい名前は、tp1lint learn で読み込むか .tp1lint.json の "catalog" に登録すると検査できます',
      },
    },
  },
  example: {
    faulty: { betranrc: "set node_id=nd01\nset ipc_sendbuf_size=8192\n" },
    correction: {
      files: {
        betranrc: "set node_id=nd01\nset ipc_sendbuf_size=8192\n",
        ".tp1lint.json": '{ "catalog": { "betranrc": { "ipc_sendbuf_size": "<unsigned integer>" } } }\n',
      },
    },
  },
  check(node, report) {
    for (const file of node.files) {
      const unknown = file.nameProblems.flatMap((problem) =>
        problem.kind === "unknownName" && mayBeValid(problem) ? problem : [],
      );
      const [first] = unknown;
      if (!first) continue;
      const distinct = [
        ...new Set(unknown.map((problem) => `${problem.owner ?? ""} ${quoteIn(file, problem)}`.trim())),
      ];
      const more = distinct.length - MOST_LISTED;
      const listed = [
        ...distinct.slice(0, MOST_LISTED),
        ...(more > 0 ? [{ en: `${more} more`, ja: `ほか ${more} 件` }] : []),
      ];
      report(
        placeIn(file, first),
        "names",
        { names: allOf(listed, { en: " and ", ja: "、" }) },
        { distinguishedBy: distinct.join() },
      );
    }
  },
});
