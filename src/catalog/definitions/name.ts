import { choice, command, definition, flag, from, nameOnly, path, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

export const nameDefinition: DefinitionSpec = definition({
  id: "name",
  title: { en: "Name service definition", ja: "ネームサービス定義" },
  file: "nam",
  completeAsOf: "C0",
  operands: {
    ...from("30003D52C0/DEFI0073.HTM", {
      name_total_size: uint(1, 32767, {
        default: "64",
        unit: "KB",
        en: "area for service information",
        ja: "サービス情報領域の大きさ",
      }),
      max_socket_descriptors: nameOnly(MEANINGS.max_socket_descriptors),
      name_global_lookup: choice("Y|N"),
      name_service_extend: choice("1|0"),
      name_audit_conf: choice("2|1|0"),
      name_audit_interval: nameOnly({ en: "interval of node monitoring", ja: "監視間隔" }),
      name_audit_watch_time: nameOnly({
        en: "silence after which a node counts as down",
        ja: "ノードを障害と判断するまでの待ち時間",
      }),
      name_rpc_control_list: choice("Y|N"),
      name_nodeid_check_message: choice("Y|N"),
      name_cache_validity_time: nameOnly({
        en: "how long the service information of other nodes is kept",
        ja: "他ノードのサービス情報の有効時間",
      }),
      watch_time: nameOnly(MEANINGS.watch_time),
      name_start_watch_time: nameOnly({
        added: { absentUpTo: "30", seenIn: "50" },
        en: "how long a start waits for the node list",
        ja: "開始時にノードリストの応答を待つ時間",
      }),
      name_start_retry_count: nameOnly({
        added: { absentUpTo: "30", seenIn: "50" },
        en: "times a start asks again for the node list",
        ja: "開始時のノードリスト要求のリトライ回数",
      }),
      name_start_retry_interval: nameOnly({
        added: { absentUpTo: "30", seenIn: "50" },
        en: "pause between requests for the node list",
        ja: "開始時のノードリスト要求のリトライ間隔",
      }),
      name_start_error: choice("stop|continue", { added: { absentUpTo: "30", seenIn: "50" } }),
      name_sync_ready_time: nameOnly({
        added: { absentUpTo: "30", seenIn: "50" },
        en: "how long to wait for node lists to agree",
        ja: "ノードリストの同期を待つ時間",
      }),
    }),
    ...from("30003D5230e/DEFI0031.HTM", {
      name_cache_size: uint(1, 32767, {
        default: "64",
        unit: "KB",
        en: "cache for the service information of other nodes",
        ja: "他ノードのサービス情報のキャッシュ領域の大きさ",
      }),
    }),
  },
  commands: {
    namnlfil: command({
      source: "30003D52D0/DEFI0074.HTM",
      completeAsOf: "D0",
      added: { absentUpTo: "30", seenIn: "50" },
      en: "names the node list file",
      ja: "ノードリストファイルを指定する",
      items: {
        "-r": flag({ en: "read it on a restart only", ja: "再開始時だけ読み込む" }),
        "-n": flag({ en: "read it on a normal start too", ja: "正常開始時にも読み込む" }),
        "1": path({
          maxLength: 63,
          required: true,
          absolute: true,
          en: "node list file",
          ja: "ノードリストファイル名",
        }),
      },
    }),
  },
});
