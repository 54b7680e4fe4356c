import { choice, command, definition, flag, from, nameOnly, text, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";
import { rollbackOperands, transactionLimitOperands } from "./shared-operands.js";

export const transactionDefinition: DefinitionSpec = definition({
  id: "transaction",
  title: { en: "Transaction service definition", ja: "トランザクションサービス定義" },
  file: "trn",
  operands: {
    ...from("30003d52b0/DEFI0030.HTM", {
      trn_tran_process_count: uint(0, 8192, {
        required: true,
        en: "transaction branches that run at once",
        ja: "同時に起動するトランザクションブランチ数",
      }),
      trn_recovery_process_count: uint(1, 128, {
        default: "4",
        en: "processes that recover branches side by side",
        ja: "並行して回復処理を行うプロセス数",
      }),
      trn_expiration_time: uint(0, 65535, { default: "0", unit: "s", ...MEANINGS.trn_expiration_time }),
      trn_expiration_time_suspend: choice("Y|N|F", { default: "N", ...MEANINGS.trn_expiration_time_suspend }),
      trn_tran_statistics: choice("Y|N", {
        default: "N",
        en: "take statistics for each branch",
        ja: "トランザクションブランチごとの統計情報を取得するかどうか",
      }),
      trn_tran_recovery_list: choice("Y|N", {
        default: "N",
        en: "list undecided transactions at a full recovery",
        ja: "全面回復時に未決着トランザクションの情報を取得するかどうか",
      }),
      trn_cpu_time: uint(0, 65535, { default: "0", unit: "s", ...MEANINGS.trn_cpu_time }),
      trn_statistics_item: choice("nothing|base|executiontime|cputime", {
        default: "executiontime",
        list: true,
        ...MEANINGS.trn_statistics_item,
      }),
      trn_max_subordinate_count: uint(0, 1024, {
        default: "32",
        en: "child branches of one branch",
        ja: "子トランザクションブランチ数の上限",
      }),
      trn_rm_open_close_scope: choice("process|transaction", {
        default: "process",
        ...MEANINGS.trn_rm_open_close_scope,
      }),
    }),
    ...from("30003D5250/c3D5250.epub#トランザクションサービス定義", {
      ...transactionLimitOperands(),
      trn_processing_in_rm_error: choice("down|retry|force"),
      trn_recovery_list_remove: choice("normal|force|no"),
      trn_recovery_list_remove_level: nameOnly({
        en: "when lists of undecided transactions are deleted",
        ja: "未決着トランザクション情報ファイルの削除レベル",
      }),
      trn_crm_use: choice("Y|N"),
      trn_max_crm_subordinate_count: nameOnly({
        en: "child branches by way of a CRM",
        ja: "CRM 経由の子トランザクションブランチ数の上限",
      }),
      ...rollbackOperands(),
      max_socket_descriptors: nameOnly(MEANINGS.max_socket_descriptors),
      trn_recovery_failmsg_interval: nameOnly({
        en: "shortest pause between messages about unfinished transactions",
        ja: "未決着トランザクションのメッセージを出す最小間隔",
      }),
      trn_wait_rm_open: choice("continue|stop|retry_continue|retry_stop"),
      trn_retry_interval_rm_open: nameOnly({ en: "pause between retries of xa_open", ja: "xa_open のリトライ間隔" }),
      trn_retry_count_rm_open: nameOnly({ en: "retries of xa_open", ja: "xa_open のリトライ回数" }),
      thread_stack_size: nameOnly({
        en: "stack of the internal threads of OpenTP1",
        ja: "OpenTP1 内部スレッドのスタックサイズ",
      }),
    }),
  },
  commands: {
    trnstring: command({
      source: "30003D52C0/DEFI0081.HTM",
      completeAsOf: "C0",
      en: "says how to reach a resource manager",
      ja: "リソースマネジャへのアクセス情報を指定する",
      items: {
        "-n": text({ required: true, en: "name of the resource manager", ja: "リソースマネジャ名" }),
        "-i": text({ list: true, en: "extensions of the resource manager", ja: "リソースマネジャ拡張子" }),
        "-o": text({
          secret: true,
          en: "xa_open string of the transaction service",
          ja: "トランザクションサービス用の xa_open 文字列",
        }),
        "-c": text({
          secret: true,
          en: "xa_close string of the transaction service",
          ja: "トランザクションサービス用の xa_close 文字列",
        }),
        "-O": text({ secret: true, en: "xa_open string of user servers", ja: "ユーザサーバ用の xa_open 文字列" }),
        "-C": text({ secret: true, en: "xa_close string of user servers", ja: "ユーザサーバ用の xa_close 文字列" }),
        "-d": flag(),
        "-e": flag(),
        "-m": flag(),
        "-r": flag(),
        "-s": flag({ added: { absentUpTo: "30", seenIn: "C0" } }),
        "-x": nameOnly({ source: "30003F5170/EEUG0185.HTM", en: "for TP1/EE only", ja: "TP1/EE 専用のオプション" }),
      },
    }),
  },
});
