import { choice, command, definition, from, hex, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const mcfCommunicationDefinition: DefinitionSpec = definition({
  id: "mcf-communication",
  title: { en: "Common part of the MCF communication configuration definition", ja: "MCF通信構成定義の共通定義" },
  commands: {
    mcftenv: command({
      source: "30003D52D0/DEFI0146.HTM",
      en: "identifies the process and its application definition",
      ja: "プロセスと、使用するアプリケーション定義を指定する",
      items: {
        "-a": nameOnly({
          en: "object file of the MCF application definition",
          ja: "MCF アプリケーション定義のオブジェクトファイル名",
        }),
        // The range is that of the operation commands which take the identifier.
        "-s": hex(
          { min: 1, max: 0xef, digits: 2, lowerCase: true },
          {
            borrowed: true,
            source: "30003D5330e/OPER0471.HTM",
            en: "identifier of the MCF communication process",
            ja: "MCF 通信プロセス識別子",
          },
        ),
        ...from("30003D52C0/DEFI0170.HTM", {
          "-q diskitq": nameOnly({ default: "yes" }),
        }),
      },
    }),
    mcftcomn: command({
      source: "30003D5230e/DEFI0127.HTM",
      completeAsOf: "30",
      minCount: 1,
      maxCount: 1,
      minCountInferred: true,
      en: "common settings of the process",
      ja: "プロセスの共通項目を定義する",
      items: {
        ...from("30003D7120/UAGT0076.HTM", {
          "-x termrls": choice("nomal|error|no", {
            default: "no",
            en: "how connections end when MCF stops (TP1/NET/User Agent)",
            ja: "MCF 終了時のコネクションの解放方法（TP1/NET/User Agent）",
          }),
        }),
        "-j": uint(4096, 4_000_000, {
          multipleOf: 4,
          default: "32768",
          unit: "bytes",
          correction: "revise",
          en: "journal buffer of the process",
          ja: "プロセスのジャーナルバッファの大きさ",
        }),
      },
    }),
    mcfttred: command({
      source: "30003D5230e/DEFI0128.HTM",
      completeAsOf: "C0",
      maxCount: 1,
      en: "sets how much the process does in parallel",
      ja: "通信プロセスの処理多重度を定義する",
      items: {
        "-m": uint(1, 1000, {
          default: "10",
          en: "connections served side by side",
          ja: "並行して処理するコネクション数",
        }),
      },
    }),
    mcfttim: command({
      source: "30003D5230e/DEFI0129.HTM",
      completeAsOf: "50",
      maxCount: 1,
      en: "sets the timers",
      ja: "タイマを定義する",
      items: {
        "-t btim": uint(1, 60, {
          default: "1",
          unit: "s",
          en: "how often timeouts are looked for",
          ja: "時間監視の間隔",
        }),
        "-t mtim": uint(60, 65535, {
          default: "180",
          unit: "s",
          en: "how long a normal stop waits for unsent messages",
          ja: "正常終了時に未送信メッセージを待つ時間",
        }),
        ...from("30003D5250/c3D5250.epub#mcfttim", {
          "-t rmtim": nameOnly({
            en: "how long to wait for unprocessed received messages",
            ja: "未処理の受信メッセージを待つ時間",
          }),
          "-p usertime": choice("yes|no", {
            en: "use user timer monitoring",
            ja: "ユーザタイマ監視機能を使用するかどうか",
          }),
          "-p timereqno": nameOnly({ en: "upper limit of timer monitoring requests", ja: "タイマ監視要求数の上限" }),
          "-p msgsize": nameOnly({
            en: "greatest message length of a user timer",
            ja: "ユーザタイマ監視で使うメッセージの最大長",
          }),
          "-p msgout": choice("yes|no"),
        }),
      },
    }),
    mcfttrc: command({
      source: "30003D5230e",
      completeAsOf: "C0",
      minCount: 1,
      maxCount: 1,
      minCountInferred: true,
      en: "sets up the MCF trace",
      ja: "MCF トレースの環境を定義する",
      items: {
        "-t size": uint(4096, 15_728_640, {
          multipleOf: 4,
          default: "204800",
          unit: "bytes",
          correction: "clamp",
          en: "size of the trace buffer",
          ja: "トレースバッファの大きさ",
        }),
        "-t disk": choice("yes|no", {
          default: "yes",
          en: "write the trace to files",
          ja: "トレースをディスクに出力するかどうか",
        }),
        "-t bufcnt": uint(10, 2_147_483_647, {
          default: "100",
          en: "buffers in one trace file",
          ja: "トレースバッファの数",
        }),
        "-t trccnt": uint(3, 99, { default: "3", en: "number of trace files", ja: "トレースファイルの数" }),
        "-t msgsize": uint(0, 1_073_741_824, {
          default: "128",
          unit: "bytes",
          en: "how much of each message is traced",
          ja: "トレースに残すメッセージの最大長",
        }),
        "-m": choice("del|off", {
          default: "del",
          en: "let trccnt limit the number of files",
          ja: "トレースファイル数を trccnt で制限するかどうか",
        }),
      },
    }),
    mcftsts: command({
      source: "30003D5230e/DEFI0131.HTM",
      completeAsOf: "A1",
      maxCount: 1,
      en: "sets how many states survive a restart",
      ja: "再開始時に状態を引き継ぐ資源数を定義する",
      items: {
        "-a": uint(1, 65535, {
          editions: { A1: uint(1, 8192, { source: "30003d52a1/DEFI0180.HTM" }) },
          en: "applications whose state is carried over",
          ja: "状態を引き継ぐアプリケーション数",
        }),
        "-l": uint(1, 65535, {
          editions: { A1: uint(1, 2048, { source: "30003d52a1/DEFI0180.HTM" }) },
          en: "logical terminals whose state is carried over",
          ja: "状態を引き継ぐ論理端末数",
        }),
      },
    }),
    mcftbuf: command({
      source: "30003D5230e/DEFI0132.HTM",
      completeAsOf: "C0",
      en: "declares a buffer group",
      ja: "バッファグループを定義する",
      items: {
        "-g groupno": uint(1, 512, { required: true, en: "number of the buffer group", ja: "バッファグループ番号" }),
        "-g length": uint(512, 1_073_741_824, {
          unit: "bytes",
          required: true,
          en: "length of one buffer",
          ja: "バッファ長",
        }),
        "-g count": uint(1, 65535, { required: true, en: "number of buffers", ja: "バッファ数" }),
        "-g extend": uint(0, 65535, {
          default: "0",
          en: "further buffers once those are in use",
          ja: "バッファ不足時に追加するバッファ数",
        }),
      },
    }),
  },
});
