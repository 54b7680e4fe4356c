import type { Text } from "../text/language.js";

/** The variables of the sizing formulas. Any of them can be given as workload, in place of what the files show. */
export const INPUTS = {
  mcfProcesses: {
    en: "communication and application startup processes",
    ja: "通信プロセスとアプリケーション起動プロセスの数",
  },
  allTerminals: { en: "logical terminals of all processes", ja: "全プロセスの論理端末数" },
  allApplications: { en: "applications of all definitions", ja: "全アプリケーション数" },
  mhpServiceGroups: { en: "service groups of MHPs", ja: "MHP のサービスグループ数" },
  mhpServices: { en: "services of MHPs", ja: "MHP のサービス数" },
  queueGroups: { en: "queue groups", ja: "キューグループ数" },
  mappingServices: { en: "mapping service identifiers (XMAP3)", ja: "マッピングサービス識別子の数（XMAP3）" },
  performanceTrace: {
    en: "1 if mcf_prf_trace_level is not 00000000, else 0",
    ja: "mcf_prf_trace_level が 00000000 以外なら 1、それ以外は 0",
  },
  sequencedTerminals: { en: "logical terminals that number their messages", ja: "メッセージ通番を使う論理端末数" },

  connections: {
    en: "connections of the process; 1 for application startup",
    ja: "プロセスのコネクション数（アプリケーション起動プロセスは 1）",
  },
  terminals: { en: "logical terminals of the process", ja: "プロセスの論理端末数" },
  queuedOutput: {
    en: "peak of messages in the output queues of one process",
    ja: "1 プロセスの出力キューに滞留するメッセージ数の最大値",
  },
  applications: { en: "applications that the process starts", ja: "プロセスが起動するアプリケーション数" },
  nifConnections: { en: "connections of TP1/NET/OSAS-NIF", ja: "TP1/NET/OSAS-NIF のコネクション数" },
  nifTerminals: { en: "logical terminals of TP1/NET/OSAS-NIF", ja: "TP1/NET/OSAS-NIF の論理端末数" },
  timerMessageLength: { en: "greatest message length of a user timer", ja: "ユーザタイマ監視の最大メッセージ長" },
  timerRequests: { en: "upper limit of user timer requests", ja: "ユーザタイマ監視要求数の上限" },
  traceBufferSize: { en: "size of the MCF trace buffer", ja: "MCF トレースバッファの大きさ" },
  protocolDescriptors: { en: "file descriptors that the protocol uses", ja: "プロトコル制御が使うファイル記述子の数" },

  mappingAttributes: { en: "mapping service attribute definitions", ja: "マッピングサービス属性定義の数" },
  residentMaps: { en: "resident physical maps (MAPNAME), in all", ja: "常駐管理する物理マップの総数（MAPNAME）" },
  residentPagecMaps: { en: "resident PAGEC maps (PGCNAME), in all", ja: "常駐管理する PAGEC マップの総数（PGCNAME）" },
  lruMaps: { en: "physical maps under LRU (MAPCNT), in all", ja: "LRU 管理する物理マップの総数（MAPCNT）" },
  lruPagecMaps: { en: "PAGEC maps under LRU (PGCCNT), in all", ja: "LRU 管理する PAGEC マップの総数（PGCCNT）" },
  residentMapBytes: { en: "size of all resident physical maps", ja: "常駐する物理マップの合計サイズ" },
  residentPagecBytes: { en: "size of all resident PAGEC maps", ja: "常駐する PAGEC マップの合計サイズ" },
  smallMapBytes: {
    en: "size of all LRU physical maps of up to 64 KB",
    ja: "LRU 管理する 64 KB 以下の物理マップの合計サイズ",
  },
  smallPagecBytes: {
    en: "size of all LRU PAGEC maps of up to 64 KB",
    ja: "LRU 管理する 64 KB 以下の PAGEC マップの合計サイズ",
  },
  largestMapBytes: {
    en: "size of the largest LRU physical map over 64 KB",
    ja: "LRU 管理する 64 KB 超の物理マップの最大サイズ",
  },
  largeMaps: { en: "LRU physical maps over 64 KB", ja: "LRU 管理する 64 KB 超の物理マップの数" },
  largestPagecBytes: {
    en: "size of the largest LRU PAGEC map over 64 KB",
    ja: "LRU 管理する 64 KB 超の PAGEC マップの最大サイズ",
  },
  largePagecMaps: { en: "LRU PAGEC maps over 64 KB", ja: "LRU 管理する 64 KB 超の PAGEC マップの数" },

  receiveLength: { en: "greatest length of a received message", ja: "受信メッセージの最大長" },
  receiveSegments: { en: "most segments in a received message", ja: "受信セグメント数の最大値" },
  memoryInputMessages: {
    en: "peak of messages in all input queues in memory",
    ja: "メモリの入力キュー全体に滞留するメッセージ数の最大値",
  },
  messagingProcesses: {
    en: "UAP processes that send or receive messages",
    ja: "メッセージを送受信する UAP プロセス数",
  },
  inputMessages: {
    en: "peak of messages in all input queues, on disk too",
    ja: "入力キュー全体（ディスクを含む）に滞留するメッセージ数の最大値",
  },
  sendLength: { en: "greatest length of a sent message", ja: "送信メッセージの最大長" },
  sendSegments: { en: "most segments in a sent message", ja: "送信セグメント数の最大値" },
  memoryOutputMessages: {
    en: "peak of messages in all output queues in memory",
    ja: "メモリの出力キュー全体に滞留するメッセージ数の最大値",
  },
  outputMessages: {
    en: "peak of messages in all output queues, on disk too",
    ja: "出力キュー全体（ディスクを含む）に滞留するメッセージ数の最大値",
  },

  sendingProcesses: {
    en: "UAP processes that ask one MCF process to send",
    ja: "一つの MCF プロセスに送信を要求する UAP プロセス数",
  },
  systemProcesses: { en: "system service processes of the node", ja: "ノード内のシステムサービスプロセス数" },
  concurrentCommands: {
    en: "operation commands sent to one MCF process at once",
    ja: "一つの MCF プロセスに同時に要求する運用コマンド数",
  },
  uapProcesses: { en: "processes of the user servers", ja: "ユーザサーバのプロセス数" },
  clientTransactions: { en: "transactions that CUPs start at once", ja: "CUP から同時に起動するトランザクション数" },
  multinodeRequesters: {
    en: "remote UAP processes and commands that ask this node (TP1/Multi)",
    ja: "このノードに要求する他ノードの UAP プロセスとコマンドの数（TP1/Multi）",
  },
  listedNodes: {
    en: "nodes in all_node, when journals are archived",
    ja: "all_node に指定したノード数（ジャーナルのアーカイブ時）",
  },
  listingNodes: {
    en: "nodes with this one in their all_node, when journals are archived",
    ja: "このノードを all_node に指定した他ノードの数（ジャーナルのアーカイブ時）",
  },
} as const satisfies Record<string, Text>;

export type InputName = keyof typeof INPUTS;
export const INPUT_NAMES = Object.keys(INPUTS) as InputName[];

/** Figures that the user supplies. `name@source` holds for the one MCF process that has a source of that file name. */
export type Workload = Readonly<Record<string, number>>;

export function inputOf(workloadKey: string): InputName | undefined {
  const [name] = workloadKey.split("@");
  return INPUT_NAMES.find((known) => known === name);
}

export function largestValueOf(input: InputName): number {
  // A process identifier runs from 01 to ef.
  if (input === "mcfProcesses") return 0xef;
  return input === "performanceTrace" ? 1 : 2 ** 31 - 1;
}
