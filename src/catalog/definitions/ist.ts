import { command, definition, from, identifier, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const istDefinition: DefinitionSpec = definition({
  id: "ist",
  title: { en: "IST service definition", ja: "ISTサービス定義" },
  file: "ist",
  completeAsOf: "B0",
  operands: from("30003D5230e/DEFI0068.HTM", {
    ist_node: identifier(4, {
      minLength: 4,
      list: 128,
      en: "nodes that share the tables",
      ja: "テーブルを共用するノード",
    }),
    ist_node_group: identifier(8, {
      en: "multinode area or subarea that shares the tables",
      ja: "テーブルを共用するマルチノードエリアまたはサブエリア",
    }),
  }),
  commands: {
    istdef: command({
      source: "30003D5230e/DEFI0069.HTM",
      completeAsOf: "C0",
      minCount: 1,
      maxCount: 64,
      en: "declares a table shared between nodes",
      ja: "ノード間共用テーブルを定義する",
      items: {
        "1": identifier(8, { required: true, en: "table name", ja: "テーブル名" }),
        "2": uint(4, 65536, { multipleOf: 4, unit: "bytes", required: true, en: "record length", ja: "レコード長" }),
        "3": uint(1, 16384, { required: true, en: "number of records", ja: "レコード数" }),
      },
    }),
  },
});
