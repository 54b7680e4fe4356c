import { choice, definition, from, nameOnly, shape, someUint, text, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const rapListenerDefinition: DefinitionSpec = definition({
  id: "rap-listener",
  title: { en: "RAP-processing listener service definition", ja: "rapリスナーサービス定義" },
  operands: {
    ...from("30003D52D0/DEFI0123.HTM", {
      rap_listen_port: nameOnly({ required: true, en: "port of the listener", ja: "rap リスナーのポート番号" }),
      rap_watch_time: nameOnly({ en: "time allowed to send or receive a message", ja: "メッセージ送受信の監視時間" }),
      rap_inquire_time: nameOnly({ en: "longest pause between requests", ja: "問い合わせ間隔の上限" }),
      uap_trace_max: nameOnly({ en: "UAP trace records to keep", ja: "UAP トレースの最大格納数" }),
      uid: nameOnly({ required: "unix", en: "user ID of the OpenTP1 administrator", ja: "OpenTP1 管理者のユーザ ID" }),
      rpc_response_statistics: choice("Y|N"),
      rpc_trace: choice("Y|N", { en: "take an RPC trace", ja: "RPC トレースを取得するかどうか" }),
      rpc_trace_name: text({ en: "file of the RPC trace", ja: "RPC トレースのファイル名" }),
      rpc_trace_size: nameOnly({ en: "size of the RPC trace file", ja: "RPC トレースファイルの容量" }),
      trn_expiration_time_suspend: choice("Y|N|F"),
      trf_put: choice("Y|N"),
      trn_optimum_item: nameOnly({
        list: true,
        en: "transaction optimizations to apply",
        ja: "トランザクションの最適化項目",
      }),
      trn_watch_time: nameOnly({
        en: "how long to wait for communication at a synchronization point",
        ja: "同期点処理で通信を待つ時間の上限",
      }),
      trn_rollback_information_put: choice("no|self|remote|all"),
      trn_limit_time: nameOnly({
        en: "how long a transaction branch may run",
        ja: "トランザクションブランチの実行時間の上限",
      }),
      trn_rollback_response_receive: choice("Y|N"),
      trn_partial_recovery_type: choice("type1|type2|type3"),
      rap_inquire_timeout_message: choice("Y|N"),
      rap_connection_assign_type: choice("dynamic|static"),
      rap_max_client: nameOnly({ en: "clients connected at one time", ja: "同時に接続できるクライアント数" }),
      rap_notify: choice("Y|N", {
        en: "announce the start to RAP-processing client managers",
        ja: "rap クライアントマネジャに起動を通知するかどうか",
      }),
      rap_client_manager_node: shape("host:port", /^[^:]+:PORT$/, {
        list: true,
        en: "RAP-processing client managers to notify",
        ja: "通知先の rap クライアントマネジャ",
      }),
      rap_max_buff_size: nameOnly({ en: "window size of the socket", ja: "ソケットのウィンドウサイズ" }),
    }),
    ...from("30003D6450/TPWI0121.HTM", {
      rap_parallel_server: uint(1, 1024, {
        default: "1",
        confirmedOn: "windows",
        en: "number of RAP-processing servers",
        ja: "rap サーバの数",
      }),
      nice: uint(0, 39, {
        default: "0",
        confirmedOn: "windows",
        en: "change to the priority of the process",
        ja: "プロセスの優先度の変更量",
      }),
      rap_listen_backlog: someUint({
        platforms: { windows: someUint({ min: 5 }) },
        en: "connection requests that may wait",
        ja: "キューに格納できるコネクション確立要求の数",
      }),
    }),
    ...from("30003d52a1/DEFI0061.HTM", {
      trn_expiration_time: uint(0, 65535, {
        unit: "s",
        borrowed: true,
        en: "time allowed to a transaction branch",
        ja: "トランザクションブランチの限界経過時間",
      }),
    }),
    ...from("30003d52b0/DEFI0030.HTM", {
      trn_cpu_time: uint(0, 65535, {
        unit: "s",
        borrowed: true,
        en: "CPU time allowed to a transaction branch",
        ja: "トランザクションブランチが使用できる CPU 時間",
      }),
      trn_statistics_item: choice("nothing|base|executiontime|cputime", {
        list: true,
        borrowed: true,
        en: "statistics to take",
        ja: "取得する統計情報の項目",
      }),
    }),
    ...from("30003D5230e/DEFI0080.HTM", {
      rap_io_retry_interval: nameOnly({ en: "pause between retries of a send or receive", ja: "送受信のリトライ間隔" }),
      rap_sock_count: nameOnly({ en: "retries of creating a socket", ja: "ソケット生成のリトライ回数" }),
      rap_sock_interval: nameOnly({
        en: "pause between retries of creating a socket",
        ja: "ソケット生成のリトライ間隔",
      }),
      rap_connect_retry_count: nameOnly(),
    }),
    ...from("30003D5230e/DEFI0166.HTM", {
      log_audit_message: nameOnly({
        list: true,
        en: "IDs of the messages to audit",
        ja: "監査ログを取得するメッセージ ID",
      }),
    }),
  },
});
