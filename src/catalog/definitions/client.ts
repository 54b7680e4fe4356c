import { choice, definition, from, nameOnly, someUint, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";
import { rollbackOperands, transactionLimitOperands } from "./shared-operands.js";

export const clientDefinition: DefinitionSpec = definition({
  id: "client",
  title: { en: "Client service definition", ja: "クライアントサービス定義" },
  file: "cltsrv",
  completeAsOf: "30",
  operands: {
    ...from("30003D5230e/DEFI0067.HTM", {
      parallel_count: someUint({ list: 2, ...MEANINGS.parallel_count }),
      cup_parallel_count: someUint({
        list: 2,
        en: "resident CUP execution processes, then the maximum",
        ja: "CUP 実行プロセスの常駐数と最大数",
      }),
      balance_count: nameOnly(MEANINGS.balance_count),
      trn_expiration_time: nameOnly(MEANINGS.trn_expiration_time),
      trn_cpu_time: nameOnly(MEANINGS.trn_cpu_time),
      clt_inquire_time: nameOnly({
        en: "longest pause between requests on a permanent connection",
        ja: "常設コネクションでの要求間隔の上限",
      }),
      cup_balance_count: nameOnly({ en: "service requests left waiting", ja: "サービス要求の滞留数" }),
      clttrn_port: nameOnly({
        en: "port of the process that runs transactional RPCs",
        ja: "トランザクショナル RPC 実行プロセスのポート番号",
      }),
      trn_completion_limit_time: nameOnly({
        en: "time allowed for a transaction to complete",
        ja: "トランザクション完了までの制限時間",
      }),
      message_store_buflen: nameOnly(MEANINGS.message_store_buflen),
      watch_time: nameOnly(MEANINGS.watch_time),
      trn_statistics_item: nameOnly({ list: true, ...MEANINGS.trn_statistics_item }),
      ...transactionLimitOperands(),
      trn_expiration_time_suspend: choice("Y|N|F"),
      open_rm: choice("OpenTP1_ALL|OpenTP1_NONE"),
      clt_trn_conf: choice("Y|N"),
      clt_cup_conf: choice("Y|N"),
      ...rollbackOperands(),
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
