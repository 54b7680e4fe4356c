import { choice, definition, from, nameOnly, shape, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

export const rapClientManagerDefinition: DefinitionSpec = definition({
  id: "rap-client-manager",
  title: { en: "RAP-processing client manager service definition", ja: "rapクライアントマネジャサービス定義" },
  completeAsOf: "C0",
  operands: {
    ...from("30003D52C0/DEFI0124.HTM", {
      rap_client_manager_port: uint(5001, 65535, {
        required: true,
        en: "port on which listeners announce their start",
        ja: "rap リスナーの起動通知を受け付けるポート番号",
      }),
      uid: nameOnly({ required: "unix", ...MEANINGS.uid }),
      log_audit_out_suppress: choice("Y|N"),
      log_audit_message: nameOnly({ list: true, ...MEANINGS.log_audit_message }),
      rap_watch_time: nameOnly(MEANINGS.rap_watch_time),
    }),
    ...from("30003D5230e/DEFI0081.HTM", {
      rap_listen_inf: shape(
        { en: "node-id:port=host:port", ja: "ノード識別子:ポート番号=ホスト名:ポート番号" },
        /^[^:=]{1,4}:PORT=[^:=]+:PORT$/,
        {
          required: true,
          list: 1024,
          en: "listeners to keep track of",
          ja: "監視する rap リスナー",
        },
      ),
    }),
  },
});
