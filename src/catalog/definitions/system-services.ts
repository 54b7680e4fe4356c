import { command, definition, from, nameOnly, text } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const systemServicesDefinition: DefinitionSpec = definition({
  id: "system-services",
  title: { en: "System service configuration definition", ja: "システムサービス構成定義" },
  file: "sysconf",
  operands: from("30003d5382/OPER0342.HTM", {
    ha_conf: nameOnly({ en: "Y uses system switchover", ja: "Y の場合、系切り替え機能を使用する" }),
  }),
  commands: {
    dcsvstart: command({
      source: "30003D5230e/DEFI0001.HTM",
      en: "starts a system service",
      ja: "システムサービスを起動する",
      items: from("30003D52D0/DEFI0146.HTM", {
        "-m": text({
          prefix: "_mu",
          en: "MCF service name, the object file of the MCF manager definition",
          ja: "MCF サービス名（MCFマネジャ定義のオブジェクトファイル名）",
        }),
      }),
    }),
  },
});
