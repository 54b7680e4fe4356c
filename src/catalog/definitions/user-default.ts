import { command, definition, from, identifier, nameOnly } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { userServerOperands } from "./user-server-operands.js";

export const userDefaultDefinition: DefinitionSpec = definition({
  id: "user-default",
  title: { en: "User service default definition", ja: "ユーザサービスデフォルト定義" },
  file: "usrrc",
  operands: userServerOperands,
  commands: {
    scdmulti: command({
      source: "30003D52C0/DEFI0141.HTM",
      en: "chooses the multi-scheduler group",
      ja: "使用するマルチスケジューラグループを指定する",
      items: {
        "-g": identifier(8, {
          default: "scdmltgp",
          borrowed: true,
          en: "name of the multi-scheduler group",
          ja: "マルチスケジューラグループ名",
        }),
      },
    }),
    trnrmid: command({
      source: "30003D52D0/DEFI0139.HTM",
      en: "chooses the resource manager extensions of the server",
      ja: "サーバが使うリソースマネジャ拡張子を指定する",
      items: from("30003D5190/PROG0171.HTM", {
        "-n": nameOnly({ en: "name of the resource manager", ja: "リソースマネジャ名" }),
        "-i": nameOnly({ list: true, en: "extensions of the resource manager", ja: "リソースマネジャ拡張子" }),
      }),
    }),
    scdbufgrp: command({
      source: "30003D52C0/DEFI0140.HTM",
      en: "makes the server use a shared message pool",
      ja: "共用のメッセージ格納バッファプールを使用する",
    }),
    scdsvcdef: command({
      source: "30003D52C0/DEFI0142.HTM",
      en: "limits scheduling for each service",
      ja: "サービス単位のスケジュール制御を指定する",
    }),
  },
});
