import { choice, definition, from, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const jnlPerformanceTraceDefinition: DefinitionSpec = definition({
  id: "jnl-performance-trace",
  title: { en: "JNL performance verification trace definition", ja: "JNL性能検証用トレース定義" },
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0084.HTM", {
    prf_file_size: uint(1024, 1_048_576, {
      default: "1024",
      unit: "KB",
      en: "size of one trace file",
      ja: "トレースファイル 1 個のサイズ",
    }),
    prf_file_count: uint(3, 256, { default: "3", en: "generations of trace files", ja: "トレースファイルの世代数" }),
    prf_trace_backup: choice("Y|N", {
      default: "Y",
      en: "make backups of the trace files",
      ja: "トレースファイルのバックアップを取得するかどうか",
    }),
  }),
});
