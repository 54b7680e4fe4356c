import { choice, definition, from, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const performanceTraceDefinition: DefinitionSpec = definition({
  id: "performance-trace",
  title: { en: "Performance verification trace definition", ja: "性能検証用トレース定義" },
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0082.HTM", {
    prf_file_size: uint(1024, 1_048_576, {
      default: "1024",
      unit: "KB",
      en: "size of one trace file",
      ja: "トレースファイル 1 個のサイズ",
    }),
    prf_information_level: choice("1|0", {
      default: "1",
      en: "which messages are written",
      ja: "メッセージの出力レベル",
    }),
    prf_file_count: nameOnly({ en: "generations of trace files", ja: "トレースファイルの世代数" }),
    prf_trace_backup: choice("Y|N", {
      en: "make backups of the trace files",
      ja: "トレースファイルのバックアップを取得するかどうか",
    }),
  }),
});
