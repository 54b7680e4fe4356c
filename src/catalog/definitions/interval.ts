import { definition, from, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

export const intervalDefinition: DefinitionSpec = definition({
  id: "interval",
  title: { en: "Interval service definition", ja: "インタバルサービス定義" },
  file: "itv",
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0041.HTM", {
    watch_time: uint(0, 65535, {
      unit: "s",
      fallback: { definition: "system-common", key: "watch_time" },
      ...MEANINGS.watch_time,
    }),
  }),
});
