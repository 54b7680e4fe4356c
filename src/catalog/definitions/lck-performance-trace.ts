import { choice, definition, from, nameOnly } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { FILE_COUNT, MESSAGE_LEVEL, traceFileSize } from "./trace-operands.js";

export const lckPerformanceTraceDefinition: DefinitionSpec = definition({
  id: "lck-performance-trace",
  title: { en: "LCK performance verification trace definition", ja: "LCK性能検証用トレース定義" },
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0085.HTM", {
    prf_file_size: traceFileSize("5120"),
    prf_information_level: choice("1|0", MESSAGE_LEVEL),
    prf_file_count: nameOnly(FILE_COUNT),
  }),
});
