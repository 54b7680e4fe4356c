import { definition } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

/** Each line sets one statistics item to Y. The names of the items are not confirmed. */
export const realtimeItemsDefinition: DefinitionSpec = definition({
  id: "realtime-items",
  title: { en: "Real-time acquisition item definition", ja: "リアルタイム取得項目定義" },
});
