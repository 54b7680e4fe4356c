import { choice, definition, from, nameOnly, someUint, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const clientDefinition: DefinitionSpec = definition({
  id: "client",
  title: { en: "Client service definition", ja: "クライアントサービス定義" },
  file: "cltsrv",
  completeAsOf: "30",
  operands: {
    ...from("30003D5230e/DEFI0067.HTM", {
      parallel_count: someUint({
        list: 2,
        en: "resident processes, then the maximum",
        ja: "常駐プロセス数と最大プロセス数",
      }),
      cup_parallel_count: someUint({
        list: 2,
        en: "resident CUP execution processes, then the maximum",
        ja: "CUP 実行プロセスの常駐数と最大数",
      }),
      balance_count: nameOnly({ en: "service requests for one process", ja: "1 プロセスが受け持つサービス要求数" }),
      trn_expiration_time: nameOnly({
        en: "time allowed to a transaction branch",
        ja: "トランザクションブランチの限界経過時間",
      }),
      trn_cpu_time: nameOnly({
        en: "CPU time allowed to a transaction branch",
        ja: "トランザクションブランチが使用できる CPU 時間",
      }),
      clt_inquire_time: nameOnly({
        en: "longest pause between requests on a permanent connection",
        ja: "常設コネクションでの要求間隔の上限",
      }),
      cup_balance_count: nameOnly({ en: "service requests left waiting", ja: "サービス要求の滞留数" }),
      clttrn_port: nameOnly({
        en: "port of the process that runs transactional RPCs",
        ja: "トランザクショナル RPC 実行プロセスのポート番号",
      }),
      trn_watch_time: nameOnly({
        en: "how long to wait for communication at a synchronization point",
        ja: "同期点処理で通信を待つ時間の上限",
      }),
      trn_limit_time: nameOnly({
        en: "how long a transaction branch may run",
        ja: "トランザクションブランチの実行時間の上限",
      }),
      trn_completion_limit_time: nameOnly({
        en: "time allowed for a transaction to complete",
        ja: "トランザクション完了までの制限時間",
      }),
      message_store_buflen: nameOnly({
        en: "size of the pool that stores messages",
        ja: "メッセージ格納バッファプール長",
      }),
      watch_time: nameOnly({ en: "how long to wait for a reply", ja: "応答を待つ時間の上限" }),
      trn_statistics_item: nameOnly({ list: true, en: "statistics to take", ja: "取得する統計情報の項目" }),
      trn_optimum_item: nameOnly({
        list: true,
        en: "transaction optimizations to apply",
        ja: "トランザクションの最適化項目",
      }),
      trn_expiration_time_suspend: choice("Y|N|F"),
      open_rm: choice("OpenTP1_ALL|OpenTP1_NONE"),
      clt_trn_conf: choice("Y|N"),
      clt_cup_conf: choice("Y|N"),
      trn_rollback_information_put: choice("no|self|remote|all"),
      trn_rollback_response_receive: choice("Y|N"),
      trn_partial_recovery_type: choice("type1|type2|type3"),
    }),
    ...from("30003D5030e/DESC0165.HTM", {
      clt_port: uint(5001, 65535, {
        en: "port of the client extension service",
        ja: "クライアント拡張サービスのポート番号",
      }),
      cltcon_port: uint(5001, 65535, { en: "port of the CUP execution process", ja: "CUP 実行プロセスのポート番号" }),
    }),
  },
});
