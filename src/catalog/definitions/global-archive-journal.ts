import { command, definition, from, identifier, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

export const globalArchiveJournalDefinition: DefinitionSpec = definition({
  id: "global-archive-journal",
  title: { en: "Global archive journal service definition", ja: "グローバルアーカイブジャーナルサービス定義" },
  file: "jar",
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0056.HTM", {
    jnl_arc_terminate_timeout: uint(0, 3600, {
      default: "0",
      unit: "s",
      en: "how long to wait for archived nodes to disconnect; 0 is for ever",
      ja: "被アーカイブノードの切断を待つ時間（0 は無制限）",
    }),
    max_socket_descriptors: uint(32, 2032, MEANINGS.max_socket_descriptors),
    jnl_arc_ipc_buff_size: nameOnly(MEANINGS.jnl_arc_ipc_buff_size),
    jnl_watch_time: nameOnly(MEANINGS.jnl_watch_time),
  }),
  commands: {
    jnldfsv: command({
      source: "30003D5230e/DEFI0056.HTM",
      completeAsOf: "30",
      minCount: 1,
      en: "names the definition files of the journals",
      ja: "ジャーナル関係の定義ファイルを指定する",
      items: {
        "-a": identifier(8, {
          required: true,
          list: 16,
          en: "files of the archive journal service definitions",
          ja: "アーカイブジャーナルサービス定義のファイル名",
        }),
      },
    }),
  },
});
