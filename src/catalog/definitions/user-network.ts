import { command, definition, flag, nameOnly, shape } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const userNetworkDefinition: DefinitionSpec = definition({
  id: "user-network",
  title: { en: "User service network definition", ja: "ユーザサービスネットワーク定義" },
  file: "usrnet",
  commands: {
    dcsvgdef: command({
      source: "30003D5230e/DEFI0079.HTM",
      completeAsOf: "30",
      en: "says where remote service groups are",
      ja: "他ノードのサービスグループの所在を指定する",
      items: {
        "-g": nameOnly({ required: true, list: true, en: "names of the service groups", ja: "サービスグループ名" }),
        "-h": shape({ en: "host[:port]", ja: "ホスト名〔:ポート番号〕" }, /^[^:]+(?::PORT)?$/, {
          required: true,
          list: true,
          en: "hosts to send to",
          ja: "送信先のホスト",
        }),
        "-p": nameOnly({ en: "port to send to", ja: "送信先のポート番号" }),
        "-t": nameOnly({ en: "how often the destination is chosen again", ja: "送信先を選び直す間隔" }),
        "-w": flag({ en: "go through the remote API facility", ja: "リモート API 機能を使用する" }),
      },
    }),
  },
});
