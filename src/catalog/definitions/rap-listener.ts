import { choice, definition, from, nameOnly, shape, someUint, text, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";
import { borrowedTransactionOperands, rollbackOperands, transactionLimitOperands } from "./shared-operands.js";

export const rapListenerDefinition: DefinitionSpec = definition({
  id: "rap-listener",
  title: { en: "RAP-processing listener service definition", ja: "rapリスナーサービス定義" },
  operands: {
    ...from("30003D52D0/DEFI0123.HTM", {
      rap_listen_port: nameOnly({ required: true, en: "port of the listener", ja: "rap リスナーのポート番号" }),
      rap_watch_time: nameOnly(MEANINGS.rap_watch_time),
      rap_inquire_time: nameOnly({ en: "longest pause between requests", ja: "問い合わせ間隔最大時間" }),
      uap_trace_max: nameOnly(MEANINGS.uap_trace_max),
      uid: nameOnly({ required: "unix", ...MEANINGS.uid }),
      rpc_response_statistics: choice("Y|N"),
      rpc_trace: choice("Y|N", MEANINGS.rpc_trace),
      rpc_trace_name: text(MEANINGS.rpc_trace_name),
      rpc_trace_size: nameOnly(MEANINGS.rpc_trace_size),
      trn_expiration_time_suspend: choice("Y|N|F"),
      trf_put: choice("Y|N"),
      ...transactionLimitOperands(),
      ...rollbackOperands(),
      rap_inquire_timeout_message: choice("Y|N"),
      rap_connection_assign_type: choice("dynamic|static"),
      rap_max_client: nameOnly({ en: "clients connected at one time", ja: "同時に接続できるクライアント数" }),
      rap_notify: choice("Y|N", {
        en: "announce the start to RAP-processing client managers",
        ja: "rap クライアントマネジャに起動を通知するかどうか",
      }),
      rap_client_manager_node: shape({ en: "host:port", ja: "ホスト名:ポート番号" }, /^[^:]+:PORT$/, {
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
      nice: uint(0, 39, { default: "0", confirmedOn: "windows", ...MEANINGS.nice }),
      rap_listen_backlog: someUint({
        platforms: { windows: someUint({ min: 5 }) },
        en: "connection requests that may wait",
        ja: "キューに格納できるコネクション確立要求の数",
      }),
    }),
    ...from("30003d52a1/DEFI0061.HTM", {
      trn_expiration_time: uint(0, 65535, { unit: "s", borrowed: true, ...MEANINGS.trn_expiration_time }),
    }),
    ...borrowedTransactionOperands(),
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
      log_audit_message: nameOnly({ list: true, ...MEANINGS.log_audit_message }),
    }),
  },
});
