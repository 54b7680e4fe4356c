import { choice, command, definition, from, nameOnly, path, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

export const processDefinition: DefinitionSpec = definition({
  id: "process",
  title: { en: "Process service definition", ja: "プロセスサービス定義" },
  file: "prc",
  completeAsOf: "50",
  operands: {
    ...from("30003D5230e", {
      prc_process_count: uint(1, 10000, {
        default: "64",
        en: "server processes that may run at once",
        ja: "同時に起動できるサーバプロセス数",
      }),
      prc_recovery_resident: choice("Y|N", {
        default: "Y",
        en: "keep the partial recovery process resident",
        ja: "部分回復プロセスを常駐させるかどうか",
      }),
      prc_take_over_svpath: choice("Y|N", {
        default: "N",
        en: "carry the server search path over a restart",
        ja: "再開始時にサーバのサーチパスを引き継ぐかどうか",
      }),
      term_watch_time: uint(0, 32767, {
        default: "10",
        unit: "min",
        en: "period in which system failures are counted; 0 is no check",
        ja: "システムの異常終了回数を数える時間（0 は監視しない）",
      }),
      max_socket_descriptors: uint(32, 2032, {
        fallback: { definition: "system-common", key: "max_socket_descriptors" },
        ...MEANINGS.max_socket_descriptors,
      }),
      term_watch_count: uint(1, 3, {
        default: "3",
        en: "system failures in a row after which OpenTP1 stays down",
        ja: "開始を中止するまでの連続異常終了回数",
      }),
      prc_prf_trace: choice("Y|N", {
        default: "Y",
        en: "take the event trace of the process service",
        ja: "プロセスサービスのイベントトレースを取得するかどうか",
      }),
      prc_coresave_path: path({
        maxLength: 63,
        default: "$DCDIR/spool/save",
        absolute: true,
        ifFaulty: { en: "OpenTP1 uses $DCDIR/spool/save instead", ja: "代わりに $DCDIR/spool/save が使用されます" },
        en: "directory that receives core files",
        ja: "コアファイルの格納ディレクトリ",
      }),
      prc_corecompress: choice("Y|N", {
        default: "N",
        en: "compress core files when saving them",
        ja: "コアファイルを圧縮して格納するかどうか",
      }),
      watch_time: uint(0, 65535, {
        unit: "s",
        fallback: { definition: "system-common", key: "watch_time" },
        ...MEANINGS.watch_time,
      }),
    }),
    ...from("30003D5250/c3D5250.epub#プロセスサービス定義", {
      prc_take_over_dlpath: choice("Y|N", { added: { absentUpTo: "30", seenIn: "50" } }),
    }),
    ...from("30003d52b0/DEFI0075.HTM", {
      prc_hugepage_group_id: nameOnly({ added: { absentUpTo: "50", seenIn: "B0" } }),
    }),
  },
  commands: {
    prcsvpath: command({
      source: "30003D5230e",
      completeAsOf: "30",
      en: "sets where user servers are looked for",
      ja: "ユーザサーバのサーチパスを指定する",
      items: {
        // A Windows search path may have a blank after each semicolon.
        "1": path({ required: true, rest: true, list: true, en: "search path", ja: "サーチパス" }),
      },
    }),
  },
});
