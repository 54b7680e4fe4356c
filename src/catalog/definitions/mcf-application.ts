import { choice, command, definition, from, hex, identifier, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const mcfApplicationDefinition: DefinitionSpec = definition({
  id: "mcf-application",
  title: { en: "MCF application definition", ja: "MCFアプリケーション定義" },
  commands: {
    mcfaenv: command({
      source: "30003d52b0/DEFI0155.HTM",
      en: "identifies the application definition",
      ja: "アプリケーション定義の識別情報を指定する",
      items: {
        "-a": identifier(8, { en: "identifier of this application definition", ja: "MCF アプリケーション定義識別子" }),
        "-p": hex(
          { min: 0x01, max: 0xef, digits: 2, lowerCase: true },
          { en: "identifier of the application startup process", ja: "アプリケーション起動プロセス識別子" },
        ),
      },
    }),
    mcfaalcap: command({
      source: "30003D5230e",
      completeAsOf: "50",
      modelling: { name: "-n name", namespace: "-n kind", keep: ["-n type", "-g type", "-g quekind"] },
      en: "declares an application or an MCF event",
      ja: "アプリケーションまたは MCF イベントの属性を定義する",
      items: {
        "-n name": identifier(8, {
          required: true,
          en: "name of the application or MCF event",
          ja: "アプリケーション名または MCF イベント名",
        }),
        "-n kind": choice("user|mcf", {
          default: "user",
          notWithSpp: true,
          en: "user application or MCF event",
          ja: "ユーザアプリケーションと MCF イベントの区別",
        }),
        "-n type": choice("ans|noans|cont", {
          default: "noans",
          notWithSpp: true,
          en: "response, no-response or continuous inquiry-response",
          ja: "アプリケーションの型（応答型、非応答型、継続問い合わせ応答型）",
        }),
        "-n aplihold": choice("m|a|s", {
          default: "m",
          notWithSpp: true,
          en: "shut the application down after it fails",
          ja: "異常終了時にアプリケーションを閉塞するかどうか",
        }),
        "-n msgcnt": uint(0, 65535, {
          default: "0",
          notWithSpp: true,
          en: "input messages that may wait; 0 is no limit",
          ja: "格納できる入力メッセージ数（0 は無制限）",
        }),
        "-n lname": identifier(8, {
          en: "send terminal through which the application is started",
          ja: "アプリケーション起動に使う send 型の論理端末",
        }),
        "-n cname": identifier(8, {
          notWithSpp: true,
          en: "internal path through which the application is started",
          ja: "アプリケーション起動に使う内部通信路",
        }),
        "-n tempsize": uint(1, 32000, {
          default: "4096",
          unit: "bytes",
          notWithSpp: true,
          en: "temporary storage of a continuous inquiry-response",
          ja: "継続問い合わせ応答用の一時記憶領域のサイズ",
        }),
        "-n trnmode": choice("trn|nontrn", {
          default: "trn",
          notWithSpp: true,
          en: "run the MHP as a transaction",
          ja: "MHP をトランザクションとして実行するかどうか",
        }),
        "-n errevt": choice("yes|no", {
          default: "no",
          notWithSpp: true,
          en: "report an error event when a communication event fails",
          ja: "通信イベントの障害をエラーイベントで通知するかどうか",
        }),
        "-N modelname": identifier(8, {
          en: "earlier application that supplies what is omitted",
          ja: "省略した値の引き継ぎ元となる定義済みのアプリケーション",
        }),
        "-g servgrpn": identifier(31, {
          required: true,
          en: "service group that runs the application",
          ja: "アプリケーションに対応するサービスグループ名",
        }),
        "-g quegrpid": identifier(8, {
          notWithSpp: true,
          en: "queue group for input messages",
          ja: "入力メッセージ用のキューグループ ID",
        }),
        "-g quekind": choice("memory|disk", {
          default: "memory",
          notWithSpp: true,
          en: "where input messages are queued",
          ja: "入力メッセージの割り当て先",
        }),
        "-g srvghold": choice("m|s", {
          default: "m",
          notWithSpp: true,
          en: "shut the service group down after a failure",
          ja: "異常終了時にサービスグループを閉塞するかどうか",
        }),
        "-g recvmsg": choice("e|r", {
          default: "e",
          notWithSpp: true,
          en: "what becomes of the message of a failed UAP",
          ja: "異常終了した UAP の受信メッセージの扱い",
        }),
        // Later formats leave it out. Whether their utilities refuse it is not confirmed.
        "-g type": choice("MHP|SPP", { default: "MHP", en: "kind of UAP", ja: "UAP の種別" }),
        "-v servname": identifier(31, {
          required: true,
          en: "service that runs the application",
          ja: "アプリケーションに対応するサービス名",
        }),
        "-v servhold": choice("m|a|s", {
          default: "m",
          notWithSpp: true,
          en: "shut the service down after a failure",
          ja: "異常終了時にサービスを閉塞するかどうか",
        }),
        "-v ntmetim": uint(0, 65535, {
          unit: "s",
          fallback: { definition: "mcf-manager", command: "mcfmuap", key: "-u ntmetim" },
          notWithSpp: true,
          en: "time allowed to a non-transaction MHP; 0 is no limit",
          ja: "非トランザクション MHP の限界経過時間（0 は監視しない）",
        }),
        "-d holdlimit": uint(1, 65535, {
          default: "1",
          notWithSpp: true,
          en: "failures that lead to a shutdown",
          ja: "閉塞するまでの異常終了回数",
        }),
        "-d holdlmtyp": choice("sum|cont", {
          default: "cont",
          notWithSpp: true,
          en: "count all failures, or those in a row",
          ja: "異常終了回数の数え方（累計または連続）",
        }),
        "-j ij": choice("yes|no", {
          default: "no",
          notWithSpp: true,
          en: "journal messages as they enter the input queue",
          ja: "入力キューへの登録時に履歴情報（IJ）を取得するかどうか",
        }),
        "-j oj": choice("yes|no", {
          default: "no",
          notWithSpp: true,
          en: "journal the send requests of the UAP",
          ja: "送信要求時に履歴情報（OJ）を取得するかどうか",
        }),
        "-j gj": choice("yes|no", {
          default: "no",
          notWithSpp: true,
          en: "journal the receive requests of the UAP",
          ja: "受信要求時に履歴情報（GJ）を取得するかどうか",
        }),
        "-e evtlogout": choice("yes|no", {
          default: "no",
          notWithSpp: true,
          en: "log a message for ERREVT1 to ERREVT4",
          ja: "ERREVT1〜ERREVT4 の発生時にログを出力するかどうか",
        }),
        ...from("30003D5250/c3D5250.epub#mcfaalcap", {
          "-d reschedulecnt": nameOnly({
            added: { absentUpTo: "30", seenIn: "50" },
            en: "times to schedule again after a failure",
            ja: "異常終了時の再スケジュール回数",
          }),
          "-d rescheduleint": nameOnly({
            added: { absentUpTo: "30", seenIn: "50" },
            en: "pause before scheduling again",
            ja: "再スケジュールの間隔",
          }),
          "-d reschedulelog": choice("yes|no", { added: { absentUpTo: "30", seenIn: "50" } }),
        }),
        ...from("30003D7410/c3D7410.epub#mcfaalcap", {
          "-n replychk": choice("yes|no", {
            default: "yes",
            en: "check that a response-type MHP replied (TP1/NET/XMAP3)",
            ja: "応答型 MHP の応答送信をチェックするかどうか（TP1/NET/XMAP3）",
          }),
        }),
      },
    }),
  },
});
