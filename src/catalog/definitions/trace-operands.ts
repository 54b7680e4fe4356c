// What the six trace definitions have in common. Each page confirms other types and defaults.

import type { Text } from "../../text/language.js";
import { uint } from "../builders.js";
import type { Item } from "../schema.js";

export const FILE_COUNT: Text = { en: "generations of trace files", ja: "トレースファイルの世代数" };
export const MESSAGE_LEVEL: Text = { en: "which messages are written", ja: "メッセージの出力レベル" };
export const BACKUP: Text = {
  en: "make backups of the trace files",
  ja: "トレースファイルのバックアップを取得するかどうか",
};

export function traceFileSize(byDefault: string): Item {
  return uint(1024, 1_048_576, {
    default: byDefault,
    unit: "KB",
    en: "size of one trace file",
    ja: "トレースファイル 1 個のサイズ",
  });
}
