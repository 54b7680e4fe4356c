import { choice, definition, from, nameOnly } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { BACKUP, FILE_COUNT, MESSAGE_LEVEL, traceFileSize } from "./trace-operands.js";

export const performanceTraceDefinition: DefinitionSpec = definition({
  id: "performance-trace",
  title: { en: "Performance verification trace definition", ja: "性能検証用トレース定義" },
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0082.HTM", {
    prf_file_size: traceFileSize("1024"),
    prf_information_level: choice("1|0", { default: "1", ...MESSAGE_LEVEL }),
    prf_file_count: nameOnly(FILE_COUNT),
    prf_trace_backup: choice("Y|N", BACKUP),
  }),
});
