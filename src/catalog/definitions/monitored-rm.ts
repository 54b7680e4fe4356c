import { definition, from, nameOnly, path, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const monitoredRmDefinition: DefinitionSpec = definition({
  id: "monitored-rm",
  title: { en: "Monitored RM definition", ja: "監視対象RM定義" },
  completeAsOf: "C0",
  operands: from("30003D5230e/DEFI0071.HTM", {
    rmm_start_command: path({
      maxLength: 127,
      required: true,
      absolute: true,
      en: "command that starts the resource manager",
      ja: "リソースマネジャを開始するコマンド",
    }),
    rmm_stop_command: path({
      maxLength: 127,
      required: true,
      absolute: true,
      en: "command that stops the resource manager",
      ja: "リソースマネジャを終了するコマンド",
    }),
    rmm_abort_command: path({
      maxLength: 127,
      required: true,
      absolute: true,
      en: "command that stops the resource manager by force",
      ja: "リソースマネジャを強制停止するコマンド",
    }),
    rmm_get_pid_command: path({
      maxLength: 127,
      required: true,
      absolute: true,
      en: "command that prints the process IDs to watch",
      ja: "監視対象のプロセス ID を取得するコマンド",
    }),
    rmm_command_watch_time: uint(0, 7200, {
      default: "1800",
      unit: "s",
      en: "time allowed to each of those commands",
      ja: "各コマンドの監視時間",
    }),
    rmm_command_uid: nameOnly({ required: true, en: "user that runs the commands", ja: "コマンドを実行するユーザ ID" }),
    rmm_command_gid: nameOnly({
      required: true,
      en: "group that runs the commands",
      ja: "コマンドを実行するグループ ID",
    }),
    rmm_start_watch_time: nameOnly({
      en: "time allowed for the resource manager to start",
      ja: "リソースマネジャの開始処理の監視時間",
    }),
  }),
});
