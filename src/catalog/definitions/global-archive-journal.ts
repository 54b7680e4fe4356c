import { command, definition, from, identifier, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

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
    max_socket_descriptors: uint(32, 2032, {
      en: "file descriptors for sockets",
      ja: "ソケット用ファイル記述子の最大数",
    }),
    jnl_arc_ipc_buff_size: nameOnly({
      en: "TCP/IP buffer for sending journals to the archive",
      ja: "アーカイブ転送に使う TCP/IP 送受信バッファのサイズ",
    }),
    jnl_watch_time: nameOnly({
      en: "how long the journal service waits for a reply",
      ja: "ジャーナルサービスが応答を待つ時間の上限",
    }),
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
