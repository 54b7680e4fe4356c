import { alphanumeric, choice, command, definition, from, identifier, letter, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const mcfManagerDefinition: DefinitionSpec = definition({
  id: "mcf-manager",
  title: { en: "MCF manager definition", ja: "MCFマネジャ定義" },
  commands: {
    mcfmenv: command({
      source: "30003D5230e/DEFI0109.HTM",
      en: "identifies the MCF manager",
      ja: "MCFマネジャの識別情報を指定する",
      items: {
        "-m id": letter({ default: "A", en: "identifier of the manager process", ja: "MCFマネジャプロセス識別子" }),
        "-m name": identifier(8, { en: "name of the MCF manager", ja: "MCFマネジャ名" }),
      },
    }),
    mcfmcomn: command({
      source: "30003D5230e",
      completeAsOf: "30",
      minCount: 1,
      maxCount: 1,
      en: "common settings of the MCF manager",
      ja: "MCFマネジャの共通項目を定義する",
      items: {
        "-n": uint(0, 2048, {
          default: "0",
          en: "logical terminals that number their messages",
          ja: "メッセージ通番を使う論理端末数",
        }),
        "-p": uint(100, 2_000_000, {
          unit: "KB",
          required: true,
          editions: { A1: uint(100, 1_945_599, { source: "30003d52a1/DEFI0166.HTM" }) },
          en: "MCF work area in the static shared memory",
          ja: "静的共用メモリ上の MCF 作業領域長",
        }),
        "-i": choice("inc|msg", {
          default: "inc",
          en: "log KFCA10242-I when the work area grows",
          ja: "作業領域の追加確保時に KFCA10242-I を出力するかどうか",
        }),
        "-j": uint(4096, 4_000_000, {
          multipleOf: 4,
          default: "4096",
          unit: "bytes",
          correction: "clamp",
          en: "journal buffer of the manager process",
          ja: "マネジャプロセスのジャーナルバッファの大きさ",
        }),
        "-o cmdsvname": alphanumeric(8, {
          prefix: "_mcs",
          en: "name of the MCF online command service",
          ja: "MCF オンラインコマンドサービス名",
        }),
        "-r": uint(0, 1_310_720, {
          removedIn: "A1",
          en: "transactions of other nodes served at once",
          ja: "同時に処理する他ノードのトランザクション数",
        }),
        "-c": uint(1, 10000, {
          default: "255",
          removedIn: "A1",
          en: "SPP processes that may send synchronously at once",
          ja: "同時に同期送信できる SPP プロセス数",
        }),
        "-w stats": choice("yes|no", {
          default: "no",
          misprint: "stat",
          en: "take MCF statistics",
          ja: "MCF 稼働統計情報を取得するかどうか",
        }),
        ...from("30003D7432/XMP30101.HTM", {
          "-m mapsvname": alphanumeric(8, {
            en: "name of the mapping service (TP1/NET/XMAP3)",
            ja: "マッピングサービス名（TP1/NET/XMAP3）",
          }),
        }),
      },
    }),
    mcfmcname: command({
      source: "30003D5230e/DEFI0109.HTM",
      en: "registers a communication or application startup service",
      ja: "通信サービスまたはアプリケーション起動サービスを登録する",
      items: {
        "-s mcfsvname": alphanumeric(8, {
          prefix: "_mu",
          en: "object file of the communication configuration",
          ja: "MCF 通信構成定義のオブジェクトファイル名",
        }),
        "-s syssvname": identifier(8, {
          en: "file of the system service information definition",
          ja: "システムサービス情報定義のファイル名",
        }),
      },
    }),
    mcfmuap: command({
      source: "30003D5230e/DEFI0119.HTM",
      completeAsOf: "50",
      minCount: 1,
      maxCount: 1,
      minCountInferred: true,
      en: "common settings of all UAPs",
      ja: "UAP の共通項目を定義する",
      items: {
        "-d": uint(0, 65535, {
          default: "0",
          en: "communication calls of an MHP in one transaction; 0 is no limit",
          ja: "MHP が 1 トランザクションで発行できる通信関数の回数（0 は無制限）",
        }),
        "-c order": choice("function|commit"),
        ...from("30003D5230e/DEFI0109.HTM", {
          "-t sndtim": uint(0, 65535, {
            default: "0",
            unit: "s",
            en: "time allowed to a synchronous send; 0 is no limit",
            ja: "同期型送信の監視時間（0 は監視しない）",
          }),
          "-t sndrcvtim": uint(0, 65535, {
            default: "0",
            unit: "s",
            en: "time allowed to a synchronous send and receive; 0 is no limit",
            ja: "同期型送受信の監視時間（0 は監視しない）",
          }),
          "-t recvtim": uint(0, 65535, {
            default: "0",
            unit: "s",
            en: "time allowed to a synchronous receive; 0 is no limit",
            ja: "同期型受信の監視時間（0 は監視しない）",
          }),
        }),
        ...from("30003D5250/c3D5250.epub#mcfmuap", {
          "-j": uint(4096, 4_000_000, {
            multipleOf: 4,
            default: "32768",
            unit: "bytes",
            en: "journal buffer of a user server",
            ja: "ユーザサーバのジャーナルバッファの大きさ",
          }),
          "-e segsize": nameOnly({ en: "greatest segment length", ja: "セグメントの最大長" }),
          "-l initseq": nameOnly({
            misprint: "initseg",
            en: "output sequence number to begin with",
            ja: "出力通番の初期値",
          }),
          "-l maxseq": nameOnly({ en: "output sequence number that wraps around", ja: "出力通番の最大値" }),
          "-l minseq": nameOnly({
            en: "output sequence number after wrapping around",
            ja: "ラップ後の出力通番の開始値",
          }),
          "-u ntmetim": nameOnly({
            en: "time allowed to a non-transaction MHP",
            ja: "非トランザクション MHP の限界経過時間",
          }),
          "-a delaytim": nameOnly({
            en: "delay tolerated in starting an application",
            ja: "アプリケーション起動の遅延許容時間",
          }),
          "-c noansreply": choice("yes|no", { added: { absentUpTo: "30", seenIn: "50" } }),
          "-c commitdml": choice("yes|no", { added: { absentUpTo: "30", seenIn: "50" } }),
          "-r reschedulecnt": nameOnly({
            added: { absentUpTo: "30", seenIn: "50" },
            en: "times to schedule again after a failure",
            ja: "異常終了時の再スケジュール回数",
          }),
          "-r rescheduleint": nameOnly({
            added: { absentUpTo: "30", seenIn: "50" },
            en: "pause before scheduling again",
            ja: "再スケジュールの間隔",
          }),
          "-r reschedulelog": choice("yes|no", { added: { absentUpTo: "30", seenIn: "50" } }),
        }),
      },
    }),
    mcfmqgid: command({
      source: "30003D5230e/DEFI0120.HTM",
      completeAsOf: "B0",
      en: "declares a group of disk queues",
      ja: "ディスクキューのキューグループを定義する",
      items: {
        "-q quekind": choice("itq|otq", {
          required: true,
          en: "input or output queues",
          ja: "入力キューと出力キューの区別",
        }),
        "-q quegrpid": identifier(8, { required: true, en: "queue group", ja: "キューグループ ID" }),
      },
    }),
    mcfmexp: command({
      source: "30003D52C0/DEFI0170.HTM",
      completeAsOf: "C0",
      maxCount: 1,
      en: "reserves room for users of disk queues",
      ja: "ディスクキューを使う資源の数を予約する",
      items: {
        "-g": uint(1, 8192, { required: true, en: "service groups to reserve", ja: "予約するサービスグループ数" }),
        "-l": uint(1, 16380, { required: true, en: "logical terminals to reserve", ja: "予約する論理端末数" }),
        "-i": choice("dg|ndg"),
        "-o": choice("dg|ndg"),
      },
    }),
    mcfmsts: command({
      source: "30003D5230e/DEFI0122.HTM",
      completeAsOf: "30",
      maxCount: 1,
      en: "sets how many states survive a restart",
      ja: "再開始時に状態を引き継ぐ資源数を定義する",
      items: {
        "-g": uint(1, 1_044_480, {
          en: "service groups whose state is carried over",
          ja: "状態を引き継ぐサービスグループ数",
        }),
        "-v": uint(1, 1_044_480, { en: "services whose state is carried over", ja: "状態を引き継ぐサービス数" }),
      },
    }),
    mcfmsvg: command({
      source: "30003D5230e/DEFI0124.HTM",
      completeAsOf: "C0",
      en: "watches the input backlog of a service group",
      ja: "サービスグループの入力キューの滞留を監視する",
      items: {
        "-g servgrpn": identifier(31, {
          required: true,
          en: "service group to watch",
          ja: "監視するサービスグループ名",
        }),
        "-w watchcnt": uint(0, 65535, {
          default: "0",
          en: "backlog that starts the watch; 0 is none",
          ja: "滞留監視のしきい値（0 は監視しない）",
        }),
        "-w watchint": uint(5, 3600, { default: "10", unit: "s", en: "interval of the watch", ja: "監視間隔" }),
        "-w abort": choice("yes|no"),
        "-w expectcnt": uint(1, 65535, { en: "requests that the MHP should get through", ja: "MHP に期待する処理数" }),
      },
    }),
  },
});
