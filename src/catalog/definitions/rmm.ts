import { choice, definition, from, identifier } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const rmmDefinition: DefinitionSpec = definition({
  id: "rmm",
  title: { en: "RMM service definition", ja: "RMMサービス定義" },
  file: "rmm",
  completeAsOf: "50",
  operands: from("30003D5230e/DEFI0070.HTM", {
    rmm_check_services: identifier(7, {
      required: true,
      en: "resource manager to monitor",
      ja: "監視対象のリソースマネジャ",
    }),
    rmm_system_behavior: choice("down|giveup", {
      default: "down",
      en: "what OpenTP1 does when the resource manager fails to start",
      ja: "リソースマネジャの開始に失敗したときの OpenTP1 の動作",
    }),
    rmm_down_with_system: choice("Y|N", {
      default: "Y",
      en: "stop the resource manager by force when OpenTP1 fails",
      ja: "OpenTP1 の異常終了時にリソースマネジャを強制停止するかどうか",
    }),
    rmm_sysdown_with_rm: choice("Y|N", {
      default: "N",
      en: "bring OpenTP1 down when the resource manager fails",
      ja: "リソースマネジャの異常終了時に OpenTP1 を異常終了させるかどうか",
    }),
  }),
});
