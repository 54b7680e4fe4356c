import { choice, definition, from, nameOnly } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { FILE_COUNT, MESSAGE_LEVEL, traceFileSize } from "./trace-operands.js";

export const xarPerformanceTraceDefinition: DefinitionSpec = definition({
  id: "xar-performance-trace",
  title: { en: "XAR performance verification trace definition", ja: "XAR性能検証用トレース定義" },
  completeAsOf: "A1",
  operands: from("30003D5230e/DEFI0083.HTM", {
    prf_file_size: traceFileSize("10240"),
    prf_information_level: choice("1|0", { default: "1", ...MESSAGE_LEVEL }),
    prf_file_count: nameOnly(FILE_COUNT),
  }),
});
