import { choice, definition, from, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { BACKUP, FILE_COUNT, traceFileSize } from "./trace-operands.js";

export const jnlPerformanceTraceDefinition: DefinitionSpec = definition({
  id: "jnl-performance-trace",
  title: { en: "JNL performance verification trace definition", ja: "JNL性能検証用トレース定義" },
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0084.HTM", {
    prf_file_size: traceFileSize("1024"),
    prf_file_count: uint(3, 256, { default: "3", ...FILE_COUNT }),
    prf_trace_backup: choice("Y|N", { default: "Y", ...BACKUP }),
  }),
});
