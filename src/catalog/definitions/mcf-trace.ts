import { definition, from, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { FILE_COUNT, traceFileSize } from "./trace-operands.js";

export const mcfTraceDefinition: DefinitionSpec = definition({
  id: "mcf-trace",
  title: { en: "MCF performance verification trace definition", ja: "MCF性能検証用トレース定義" },
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0139.HTM", {
    prf_file_size: traceFileSize("1024"),
    prf_file_count: uint(3, 256, { default: "3", ...FILE_COUNT }),
  }),
});
