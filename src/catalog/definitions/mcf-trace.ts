import { definition, from, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const mcfTraceDefinition: DefinitionSpec = definition({
  id: "mcf-trace",
  title: { en: "MCF performance verification trace definition", ja: "MCF性能検証用トレース定義" },
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0139.HTM", {
    prf_file_size: uint(1024, 1_048_576, {
      default: "1024",
      unit: "KB",
      en: "size of one trace file",
      ja: "トレースファイル 1 個のサイズ",
    }),
    prf_file_count: uint(3, 256, { default: "3", en: "generations of trace files", ja: "トレースファイルの世代数" }),
  }),
});
