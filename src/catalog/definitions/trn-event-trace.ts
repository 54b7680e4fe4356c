import { choice, definition, from, nameOnly } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { FILE_COUNT, MESSAGE_LEVEL, traceFileSize } from "./trace-operands.js";

export const trnEventTraceDefinition: DefinitionSpec = definition({
  id: "trn-event-trace",
  title: { en: "TRN event trace definition", ja: "TRNイベントトレース定義" },
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0086.HTM", {
    prf_file_size: traceFileSize("10240"),
    prf_information_level: choice("1|0", { default: "1", ...MESSAGE_LEVEL }),
    prf_file_count: nameOnly(FILE_COUNT),
  }),
});
