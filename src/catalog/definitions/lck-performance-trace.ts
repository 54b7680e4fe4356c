import { choice, definition, from, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const lckPerformanceTraceDefinition: DefinitionSpec = definition({
  id: "lck-performance-trace",
  title: { en: "LCK performance verification trace definition", ja: "LCK性能検証用トレース定義" },
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0085.HTM", {
    prf_file_size: uint(1024, 1_048_576, {
      default: "5120",
      unit: "KB",
      en: "size of one trace file",
      ja: "トレースファイル 1 個のサイズ",
    }),
    prf_information_level: choice("1|0", { en: "which messages are written", ja: "メッセージの出力レベル" }),
    prf_file_count: nameOnly({ en: "generations of trace files", ja: "トレースファイルの世代数" }),
  }),
});
