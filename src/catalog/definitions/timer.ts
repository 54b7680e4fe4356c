import { definition, from, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const timerDefinition: DefinitionSpec = definition({
  id: "timer",
  title: { en: "Timer service definition", ja: "タイマサービス定義" },
  file: "tim",
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0030.HTM", {
    tim_watch_count: uint(0, 65535, { default: "128", en: "time checks that run at once", ja: "時間監視数の上限" }),
  }),
});
