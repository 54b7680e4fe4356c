import { command, definition, from, text, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

export const journalDefinition: DefinitionSpec = definition({
  id: "journal",
  title: { en: "Journal service definition", ja: "ジャーナルサービス定義" },
  file: "jnl",
  completeAsOf: "30",
  operands: from("30003D5230e", {
    jnl_tran_optimum_level: uint(2, 3, {
      default: "2",
      en: "how much journal output is asynchronous",
      ja: "ジャーナル出力方式の最適化レベル",
    }),
    jnl_arc_terminate_timeout: uint(0, 3600, {
      default: "0",
      unit: "s",
      en: "how long a stop waits for the archive service; 0 is for ever",
      ja: "終了時にアーカイブサービスを待つ時間（0 は無制限）",
    }),
    max_socket_descriptors: uint(32, 2032, {
      fallback: { definition: "system-common", key: "max_socket_descriptors" },
      ...MEANINGS.max_socket_descriptors,
    }),
    jnl_arc_ipc_buff_size: uint(8192, 1_048_576, {
      default: "61440",
      unit: "bytes",
      ...MEANINGS.jnl_arc_ipc_buff_size,
    }),
    jnl_watch_time: uint(0, 65535, { default: "180", unit: "s", ...MEANINGS.jnl_watch_time }),
    watch_time: uint(0, 65535, {
      unit: "s",
      fallback: { definition: "system-common", key: "watch_time" },
      ...MEANINGS.watch_time,
    }),
  }),
  commands: {
    jnldfsv: command({
      source: "30003D5230e",
      completeAsOf: "30",
      minCount: 1,
      maxCount: 1,
      en: "names the definition files of the journals",
      ja: "ジャーナル関係の定義ファイルを指定する",
      items: {
        "-r": text({
          required: true,
          en: "file of the system journal service definition",
          ja: "システムジャーナルサービス定義のファイル名",
        }),
        "-c": text({
          required: true,
          list: true,
          en: "files of the checkpoint dump service definitions",
          ja: "チェックポイントダンプサービス定義のファイル名",
        }),
      },
    }),
  },
});
