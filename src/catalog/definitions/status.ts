import { choice, definition, fields, from, identifier, physicalFile, uint } from "../builders.js";
import type { DefinitionSpec, Item } from "../schema.js";
import { MEANINGS } from "./meanings.js";

const STATUS_FILE: readonly Item[] = [
  identifier(8, { en: "logical file name", ja: "論理ファイル名" }),
  physicalFile({ en: "system A file", ja: "A 系ファイル名" }),
  physicalFile({ en: "system B file", ja: "B 系ファイル名" }),
];

export const statusDefinition: DefinitionSpec = definition({
  id: "status",
  title: { en: "Status service definition", ja: "ステータスサービス定義" },
  file: "sts",
  completeAsOf: "30",
  operands: from("30003D5230e", {
    sts_file_name_1: fields(STATUS_FILE, {
      required: true,
      en: "status file 1, in duplicate",
      ja: "1 組目のステータスファイル",
    }),
    sts_file_name_2: fields(STATUS_FILE, { en: "status file 2, in duplicate", ja: "2 組目のステータスファイル" }),
    sts_file_name_3: fields(STATUS_FILE, { en: "status file 3, in duplicate", ja: "3 組目のステータスファイル" }),
    sts_file_name_4: fields(STATUS_FILE, { en: "status file 4, in duplicate", ja: "4 組目のステータスファイル" }),
    sts_file_name_5: fields(STATUS_FILE, { en: "status file 5, in duplicate", ja: "5 組目のステータスファイル" }),
    sts_file_name_6: fields(STATUS_FILE, { en: "status file 6, in duplicate", ja: "6 組目のステータスファイル" }),
    sts_file_name_7: fields(STATUS_FILE, { en: "status file 7, in duplicate", ja: "7 組目のステータスファイル" }),
    sts_initial_error_switch: choice("stop|continue|excontinue", {
      default: "stop",
      en: "what happens when a status file is faulty at the start",
      ja: "開始時にステータスファイルの障害を検知したときの動作",
    }),
    sts_single_operation_switch: choice("stop|continue", {
      default: "stop",
      en: "what happens when one side fails and no spare is left",
      ja: "片系に障害が起き、予備がないときの動作",
    }),
    sts_last_active_file: identifier(8, {
      en: "logical file that was current in the last run",
      ja: "前回のオンラインで現用だった論理ファイル名",
    }),
    sts_last_active_side: choice("A|B", {
      en: "side that was valid in the last run",
      ja: "前回のオンラインで正常だった系",
    }),
    watch_time: uint(0, 65535, {
      unit: "s",
      fallback: { definition: "system-common", key: "watch_time" },
      ...MEANINGS.watch_time,
    }),
  }),
});
