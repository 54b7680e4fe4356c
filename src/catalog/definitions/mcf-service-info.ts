import { alphanumeric, choice, definition, from, nameOnly } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const mcfServiceInfoDefinition: DefinitionSpec = definition({
  id: "mcf-service-info",
  title: { en: "System service information definition", ja: "システムサービス情報定義" },
  completeAsOf: "50",
  operands: {
    ...from("30003D5230e/DEFI0140.HTM", {
      module: alphanumeric(8, {
        required: true,
        prefix: "mcfu",
        en: "program of the MCF service",
        ja: "MCF サービスの実行形式プログラム名",
      }),
      mcf_prf_trace: choice("Y|N", {
        default: "Y",
        ifFaulty: { en: "OpenTP1 ends abnormally while it starts", ja: "OpenTP1 は開始処理中に異常終了します" },
        en: "take the MCF performance trace of this service",
        ja: "このサービスの MCF 性能検証用トレースを取得するかどうか",
      }),
    }),
    ...from("30003D5330e/OPER0032.HTM", {
      fixpriority: nameOnly({ en: "fixed priority of the process", ja: "プロセスの固定優先度" }),
    }),
  },
});
