import { choice, from, type Items, nameOnly, path, text, uint } from "../builders.js";
import { MEANINGS } from "./meanings.js";
import {
  borrowedTransactionOperands,
  connectionOperands,
  temporaryClosingOperands,
  transactionLimitOperands,
} from "./shared-operands.js";

/** What a user service definition and usrrc have in common. The defaults are those of usrrc. */
export const userServerOperands: Items = {
  ...from("30003d52a1/DEFI0061.HTM", {
    nice: uint(0, 39, { default: "0", ...MEANINGS.nice }),
    parallel_count: uint(0, 1024, { default: "1", list: 2, ...MEANINGS.parallel_count }),
    hold: choice("Y|N", {
      default: "Y",
      en: "shut the service group or service down when the UAP fails",
      ja: "UAP の異常終了時にサービスグループまたはサービスを閉塞するかどうか",
    }),
    hold_recovery: choice("Y|N", {
      default: "Y",
      en: "carry the shutdown state over a full recovery",
      ja: "全面回復時に閉塞状態を引き継ぐかどうか",
    }),
    deadlock_priority: uint(1, 127, {
      default: "64",
      en: "priority of the UAP in a deadlock",
      ja: "デッドロック時の UAP の優先順位",
    }),
    schedule_priority: uint(1, 16, {
      default: "8",
      en: "scheduling priority of the service group",
      ja: "サービスグループのスケジュール優先順位",
    }),
    message_buflen: uint(1024, 31_457_280, {
      default: "4096",
      unit: "bytes",
      en: "greatest message length",
      ja: "メッセージの最大長",
    }),
    message_store_buflen: uint(1024, 31_457_280, { default: "4096", unit: "bytes", ...MEANINGS.message_store_buflen }),
    trn_expiration_time: uint(0, 65535, { unit: "s", ...MEANINGS.trn_expiration_time }),
    trn_expiration_time_suspend: choice("Y|N|F", MEANINGS.trn_expiration_time_suspend),
    watch_next_chain_time: uint(0, 65535, {
      default: "180",
      unit: "s",
      en: "time allowed from one chained RPC to the next",
      ja: "連鎖 RPC の間隔の監視時間",
    }),
    atomic_update: choice("Y|N", {
      default: "Y",
      en: "let services run as transactions",
      ja: "サービスをトランザクションとして実行するかどうか",
    }),
    receive_from: choice("queue|socket|none", {
      default: "queue",
      en: "how requests reach the server",
      ja: "サーバが要求を受信する方式",
    }),
  }),
  ...from("30003d52b0/DEFI0133.HTM", {
    uap_trace_max: nameOnly(MEANINGS.uap_trace_max),
    uap_trace_file_put: choice("Y|N", {
      unsupportedOn: "windows",
      usedIfUnsupported: "Y",
      en: "write the UAP trace to a file",
      ja: "UAP トレースをファイルに取得するかどうか",
    }),
    term_watch_time: nameOnly({
      en: "period in which failures of the server are counted",
      ja: "連続異常終了限界経過時間",
    }),
    mcf_jnl_buff_size: nameOnly({ en: "MCF journal buffer", ja: "MCF のジャーナルバッファの大きさ" }),
    type: choice("other|MHP", { en: "whether the server is an MHP", ja: "サーバの種別" }),
    balance_count: nameOnly(MEANINGS.balance_count),
    uid: nameOnly({ unsupportedOn: "windows", en: "user that the server runs as", ja: "ユーザ識別子" }),
    auto_restart: choice("Y|N"),
    critical: choice("Y|N"),
    lck_wait_priority: nameOnly({ en: "priority while waiting for a lock", ja: "排他待ちの優先順位" }),
    mcf_psv_id: nameOnly({
      en: "identifier of the application startup process",
      ja: "アプリケーション起動プロセス識別子",
    }),
    service_hold: choice("Y|N", { en: "shut down one service at a time", ja: "サービス単位で閉塞するかどうか" }),
    service_priority_control: choice("Y|N"),
    max_socket_msg: nameOnly({
      en: "messages that a socket-receiving server accepts",
      ja: "ソケット受信型サーバが受信するメッセージ数の上限",
    }),
    max_socket_msglen: nameOnly({
      en: "message length that a socket-receiving server accepts",
      ja: "ソケット受信型サーバが受信するメッセージ長の上限",
    }),
    trf_put: choice("Y|N"),
    mcf_mgrid: nameOnly({
      en: "MCF manager of the application startup process",
      ja: "アプリケーション起動プロセスの MCFマネジャ識別子",
    }),
    mcf_service_max_count: nameOnly({
      en: "upper limit of MCF communication calls",
      ja: "MCF 通信関数の発行回数の上限",
    }),
  }),
  ...borrowedTransactionOperands({ unsupportedOn: "windows", usedIfUnsupported: "0" }),
  ...from("30003D6400e/TPWI0053.HTM", {
    message_cell_size: uint(512, 31_457_280, {
      default: "512",
      unit: "bytes",
      confirmedOn: "windows",
      en: "length of a cell that stores schedule messages",
      ja: "スケジュールメッセージを格納するセルの長さ",
    }),
    prc_abort_signal: nameOnly({ en: "signal that aborts the server", ja: "アボートに使うシグナル番号" }),
    process_privilege_restrict: choice("Y|N"),
    process_privilege_name: text({ list: true, en: "names of the privileges", ja: "特権名" }),
  }),
  ...from("30003D5230e/DEFI0090.HTM", {
    node_down_restart: choice("Y|N"),
    rpc_response_statistics: choice("Y|N"),
    // The last choice is printed as xatmi_cb1 and may be a misprint, so the list is left open.
    server_type: text(),
  }),
  ...from("30003D5250/c3D5250.epub#トランザクションサービス定義", {
    trn_rm_open_close_scope: choice("process|transaction", { borrowed: true, ...MEANINGS.trn_rm_open_close_scope }),
  }),
  ...from("30003D5230e/DEFI0100.HTM", {
    ...transactionLimitOperands(),
    purge_msgget: nameOnly(),
    cancel_normal_terminate: nameOnly(),
    rpc_service_retry_count: nameOnly({ en: "retries of a service function", ja: "サービス関数のリトライ回数の上限" }),
    rpc_extend_function: nameOnly(),
    max_socket_descriptors: nameOnly(MEANINGS.max_socket_descriptors),
    max_open_fds: nameOnly(),
    service_term_watch_time: nameOnly(),
    termed_after_service: nameOnly(),
    xat_trn_expiration_time: nameOnly(),
    xat_osi_usr: nameOnly(),
    rpc_trace_size: nameOnly(MEANINGS.rpc_trace_size),
    schedule_method: nameOnly(),
    service_wait_time: nameOnly(),
    mcf_spp_oj: nameOnly(),
    adm_message_option: nameOnly(),
    rpc_destination_mode: nameOnly({ en: "how the target of an RPC is found", ja: "RPC の送信先を決める方式" }),
    rpc_rap_auto_connect: nameOnly(),
    rpc_rap_inquire_time: nameOnly({
      en: "longest pause between requests to a RAP-processing server",
      ja: "rap サーバへの問い合わせ間隔最大時間",
    }),
    rpc_request_cancel_for_timedout: nameOnly(),
  }),
  ...from("30003D52D0/DEFI0123.HTM", {
    rpc_trace: choice("Y|N", { borrowed: true, ...MEANINGS.rpc_trace }),
    rpc_trace_name: text(MEANINGS.rpc_trace_name),
    trn_rollback_information_put: choice("no|self|remote|all", {
      borrowed: true,
      en: "log why a transaction was rolled back",
      ja: "ロールバック要因をログに出力するかどうか",
    }),
    trn_rollback_response_receive: choice("Y|N", { borrowed: true }),
    trn_partial_recovery_type: choice("type1|type2|type3", { borrowed: true }),
  }),
  ...from("30003D5190/PROG0047.HTM", {
    service_expiration_time: nameOnly({
      en: "time allowed to a service function of an SPP",
      ja: "SPP のサービス関数の実行監視時間",
    }),
  }),
  ...from("30003D52C0/DEFI0141.HTM", {
    multi_schedule: nameOnly({
      en: "send RPCs by way of the multi-scheduler",
      ja: "マルチスケジューラ機能を使って RPC を送信するかどうか",
    }),
  }),
  ...from("30003D5230e/DEFI0041.HTM", {
    watch_time: uint(0, 65535, { unit: "s", borrowed: true, ...MEANINGS.watch_time }),
  }),
  ...from("30003D5030e/DESC0168.HTM", temporaryClosingOperands()),
  ...connectionOperands(),
  ...from("30003D5030e/DESC0170.HTM", {
    polling_control_data: nameOnly({
      en: "look for temporary closing requests while idle",
      ja: "待機中に一時クローズ要求を検査するかどうか",
    }),
    thread_yield_interval: nameOnly({
      en: "how often to look for temporary closing requests",
      ja: "一時クローズ要求を検査する間隔",
    }),
  }),
  ...from("30003D5630e/HMSG0311.HTM", {
    schedule_delay_limit: nameOnly({
      unit: "s",
      en: "scheduling delay that gets reported",
      ja: "スケジュール遅延の限界経過時間",
    }),
    schedule_delay_abort: choice("Y|N", {
      default: "N",
      en: "bring OpenTP1 down after such a delay",
      ja: "スケジュール遅延時に OpenTP1 を停止するかどうか",
    }),
  }),
  ...from("30003D5630e/HMSG0307.HTM", {
    stay_watch_queue_count: nameOnly({
      en: "queue length for backlog monitoring",
      ja: "スケジュールキューの滞留監視で使う滞留数",
    }),
    stay_watch_check_rate: nameOnly({
      unit: "%",
      en: "processing rate for backlog monitoring",
      ja: "滞留監視で使う処理率",
    }),
    stay_watch_abort: choice("Y|N"),
    stay_watch_start_interval: nameOnly({ unit: "s" }),
    stay_watch_check_interval: nameOnly({ unit: "s" }),
  }),
  ...from("30003D5230e/DEFI0166.HTM", {
    log_audit_message: nameOnly({ list: true, ...MEANINGS.log_audit_message }),
  }),
  ...from("30003D5720e/TUAP0058.HTM", {
    test_mode: nameOnly(),
  }),
  ...from("30003D6710/DOEX0056.HTM", {
    njs_appbase_directory: path({
      maxLength: 128,
      fallback: { definition: "system-common", key: "njs_appbase_directory" },
      absolute: true,
      ...MEANINGS.njs_appbase_directory,
    }),
    njs_input_max_message_size: uint(1, 8, {
      default: "1",
      unit: "MB",
      en: "greatest size of an RPC request",
      ja: "RPC 要求メッセージの最大長",
    }),
    njs_output_max_message_size: uint(1, 8, {
      default: "1",
      unit: "MB",
      en: "greatest size of an RPC reply",
      ja: "RPC 応答メッセージの最大長",
    }),
  }),
};
