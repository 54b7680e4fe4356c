import { choice, command, definition, from, nameOnly, path, text, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const realtimeStatisticsDefinition: DefinitionSpec = definition({
  id: "realtime-statistics",
  title: { en: "Real-time statistics service definition", ja: "リアルタイム統計情報サービス定義" },
  file: "rts",
  completeAsOf: "C0",
  operands: {
    ...from("30003D5230e/DEFI0087.HTM", {
      rts_trcput_interval: uint(10, 86400, {
        default: "600",
        unit: "s",
        en: "how often statistics are taken",
        ja: "統計情報の取得間隔",
      }),
      rts_service_max: uint(1, 1000, { default: "64", en: "upper limit of targets", ja: "取得対象数の上限" }),
      rts_item_max: uint(1, 1000, {
        default: "64",
        en: "upper limit of items for one target",
        ja: "取得対象ごとの項目数の上限",
      }),
      rts_log_file: choice("Y|N", { default: "Y", en: "write the RTS log", ja: "RTS ログファイルを出力するかどうか" }),
      rts_log_file_name: path({
        maxLength: 63,
        default: "$DCDIR/spool/dcrtsinf/rtslog",
        absolute: true,
        en: "file of the RTS log",
        ja: "RTS ログファイル名",
      }),
      rts_log_file_backup: choice("Y|N"),
      rts_swap_message: choice("Y|N"),
    }),
    ...from("30003D52C0/DEFI0130.HTM", {
      rts_log_file_size: nameOnly({ en: "size of an RTS log file", ja: "RTS ログファイルのサイズ" }),
      rts_log_file_count: nameOnly({ en: "generations of RTS log files", ja: "RTS ログファイルの世代数" }),
    }),
  },
  commands: {
    rtsput: command({
      source: "30003D5230e/DEFI0088.HTM",
      completeAsOf: "30",
      en: "chooses a target and its statistics",
      ja: "統計情報の取得対象と項目を指定する",
      items: {
        "-u": choice("sys|srv|svc|obj", { required: true, en: "kind of target", ja: "取得対象の種別" }),
        "-s": text({ maxLength: 8, en: "server name", ja: "サーバ名" }),
        "-v": nameOnly({ en: "service name", ja: "サービス名" }),
        "-o": nameOnly({ en: "first name of the target", ja: "取得対象名 1" }),
        "-b": nameOnly({ en: "second name of the target", ja: "取得対象名 2" }),
        "-f": nameOnly({
          en: "file of a real-time acquisition item definition",
          ja: "リアルタイム取得項目定義のファイル名",
        }),
        "-e": nameOnly({ list: true, en: "IDs of the items", ja: "項目 ID" }),
      },
    }),
  },
});
