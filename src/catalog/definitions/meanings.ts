import type { Text } from "../../text/language.js";

/** What an operand means that several definitions have. Its type and default are each definition's own. */
export const MEANINGS = {
  balance_count: { en: "service requests for one process", ja: "1 プロセスが処理するサービス要求数" },
  ipc_backlog_count: { en: "connection requests that may wait", ja: "コネクション確立要求を格納するキューの長さ" },
  ipc_conn_interval: { en: "time allowed to connect", ja: "コネクション確立の監視時間" },
  ipc_header_recv_time: { en: "how long to wait for communication control data", ja: "通信制御データの受信監視時間" },
  ipc_send_count: { en: "rounds of send monitoring", ja: "データ送信の監視回数" },
  ipc_send_interval: { en: "interval of send monitoring", ja: "データ送信の監視間隔" },
  ipc_sockctl_highwater: {
    en: "socket usage that starts temporary closing, then the share left open",
    ja: "ソケットの一時クローズを始める使用率と、対象外とする割合",
  },
  ipc_sockctl_watchtime: {
    en: "how long to wait until a socket can be used again",
    ja: "ソケットが再利用できるまでの監視時間",
  },
  jnl_arc_ipc_buff_size: {
    en: "TCP/IP buffer for sending journals to the archive",
    ja: "アーカイブ転送に使う TCP/IP 送受信バッファのサイズ",
  },
  jnl_arc_max_datasize: { en: "largest transfer to the archive", ja: "アーカイブ時の転送データの最大長" },
  jnl_dual: { en: "keep each file in duplicate", ja: "ファイルを二重化するかどうか" },
  jnl_max_file_dispersion: {
    en: "upper limit of element files in a file group",
    ja: "ファイルグループ当たりの要素ファイル数の上限",
  },
  jnl_min_file_dispersion: {
    en: "element files that a file group needs to stay usable",
    ja: "ファイルグループの使用に必要な要素ファイル数",
  },
  jnl_rerun_swap: { en: "swap journal files on a restart", ja: "再開始時にジャーナルファイルをスワップするかどうか" },
  jnl_singleoperation: {
    en: "go on with a duplicated group when only one side works",
    ja: "二重化したグループを片系だけでも使用するかどうか",
  },
  jnl_unload_check: {
    en: "N reuses a file group that was not unloaded",
    ja: "N の場合、アンロード前のファイルグループも再使用する",
  },
  jnl_watch_time: {
    en: "how long the journal service waits for a reply",
    ja: "ジャーナルサービスの最大応答待ち時間",
  },
  log_audit_message: { en: "IDs of the messages to audit", ja: "監査ログを取得するメッセージ ID" },
  max_socket_descriptors: { en: "file descriptors for sockets", ja: "ソケット用ファイル記述子の最大数" },
  message_store_buflen: { en: "size of the pool that stores messages", ja: "メッセージ格納バッファプール長" },
  nice: { en: "change to the priority of the process", ja: "プロセスの優先順位の変更" },
  njs_appbase_directory: {
    en: "application base directory of .NET servers",
    ja: ".NET サーバのアプリケーションベースディレクトリ",
  },
  parallel_count: { en: "resident processes, then the maximum", ja: "常駐プロセス数と最大プロセス数" },
  rap_watch_time: { en: "time allowed to send or receive a message", ja: "メッセージ送受信の監視時間" },
  rpc_trace: { en: "take an RPC trace", ja: "RPC トレースを取得するかどうか" },
  rpc_trace_name: { en: "file of the RPC trace", ja: "RPC トレースのファイル名" },
  rpc_trace_size: { en: "size of the RPC trace file", ja: "RPC トレースファイルの容量" },
  thdlock_sleep_time: {
    en: "pause of a thread that meets a locked resource",
    ja: "スレッド間で排他が競合したときの待ち時間",
  },
  trn_cpu_time: { en: "CPU time allowed to a transaction branch", ja: "トランザクションブランチ CPU 監視時間" },
  trn_expiration_time: { en: "time allowed to a transaction branch", ja: "トランザクションブランチの限界経過時間" },
  trn_expiration_time_suspend: { en: "what counts towards the time of a branch", ja: "限界経過時間の監視に含める範囲" },
  trn_limit_time: { en: "how long a transaction branch may run", ja: "トランザクションブランチ最大実行可能時間" },
  trn_optimum_item: { en: "transaction optimizations to apply", ja: "トランザクションの最適化項目" },
  trn_rm_open_close_scope: { en: "when xa_open and xa_close are called", ja: "xa_open と xa_close を発行する契機" },
  trn_statistics_item: { en: "statistics to take", ja: "取得する統計情報の項目" },
  trn_watch_time: {
    en: "how long to wait for communication at a synchronization point",
    ja: "トランザクション同期点処理時の最大通信待ち時間",
  },
  uap_trace_max: { en: "UAP trace records to keep", ja: "UAP トレースの最大格納数" },
  uid: { en: "user ID of the OpenTP1 administrator", ja: "OpenTP1 管理者のユーザ識別子" },
  watch_time: { en: "how long to wait for a reply", ja: "最大応答待ち時間" },
} as const satisfies Record<string, Text>;
