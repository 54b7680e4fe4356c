import { choice, definition, from, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const trnEventTraceDefinition: DefinitionSpec = definition({
  id: "trn-event-trace",
  title: { en: "TRN event trace definition", ja: "TRNイベントトレース定義" },
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0086.HTM", {
    prf_file_size: uint(1024, 1_048_576, {
      default: "10240",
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
  }),
});
