import { command, definition, identifier, text, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const multinodePhysicalDefinition: DefinitionSpec = definition({
  id: "multinode-physical",
  title: { en: "Multinode physical definition", ja: "マルチノード物理定義" },
  file: "nodeaddr",
  commands: {
    dcprcport: command({
      source: "30003D5230e/DEFI0055.HTM",
      completeAsOf: "30",
      en: "gives the host and port of a node",
      ja: "ノードのホスト名とポート番号を指定する",
      items: {
        "-w": identifier(4, { minLength: 4, required: true, en: "node identifier", ja: "ノード識別子" }),
        "-h": text({ maxLength: 64, required: true, en: "host name", ja: "ホスト名" }),
        "-p": uint(5001, 49999, {
          required: true,
          en: "port for multinode control",
          ja: "マルチノード連携制御用のポート番号",
        }),
      },
    }),
  },
});
