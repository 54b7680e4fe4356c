import { command, definition, from, identifier, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

export const multinodeDefinition: DefinitionSpec = definition({
  id: "multinode",
  title: { en: "Multinode configuration definition", ja: "マルチノード構成定義" },
  file: "nodeconf",
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0052.HTM", {
    dcmstart_watch_time: uint(0, 65535, {
      default: "600",
      unit: "s",
      raisedTo: 60,
      en: "how long dcmstart waits; 0 is for ever",
      ja: "dcmstart の監視時間（0 は無制限）",
    }),
    dcmstop_watch_time: uint(0, 65535, {
      default: "600",
      unit: "s",
      en: "how long dcmstop waits; 0 is for ever",
      ja: "dcmstop の監視時間（0 は無制限）",
    }),
    watch_time: uint(0, 65535, { default: "180", unit: "s", ...MEANINGS.watch_time }),
  }),
  commands: {
    dcmarea: command({
      source: "30003D5230e/DEFI0052.HTM",
      completeAsOf: "30",
      en: "declares a multinode area or subarea",
      ja: "マルチノードエリアまたはサブエリアを定義する",
      items: {
        "-m": nameOnly({ en: "name of the area", ja: "マルチノードエリア識別子" }),
        "-g": identifier(8, { borrowed: true, en: "name of the subarea", ja: "マルチノードサブエリア識別子" }),
        "-w": identifier(4, {
          minLength: 4,
          required: true,
          list: true,
          borrowed: true,
          en: "nodes that belong to it",
          ja: "所属するノードの識別子",
        }),
      },
    }),
  },
});
