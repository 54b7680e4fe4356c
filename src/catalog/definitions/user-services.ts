import { command, definition, identifier } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const userServicesDefinition: DefinitionSpec = definition({
  id: "user-services",
  title: { en: "User service configuration definition", ja: "ユーザサービス構成定義" },
  file: "usrconf",
  commands: {
    dcsvstart: command({
      source: "30003D52C0/DEFI0068.HTM",
      completeAsOf: "C0",
      en: "starts user servers with the system",
      ja: "システムの開始時にユーザサーバを起動する",
      items: {
        "-u": identifier(8, { required: true, list: 50, en: "user servers to start", ja: "起動するユーザサーバ名" }),
      },
    }),
  },
});
