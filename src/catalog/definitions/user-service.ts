import { choice, command, definition, flag, from, identifier, nameOnly, shape, text, uint } from "../builders.js";
import type { DefinitionSpec, Item } from "../schema.js";
import { userServerOperands } from "./user-server-operands.js";

/** The format of this definition has these names, but their types were seen for usrrc only. */
const TYPED_IN_USRRC_ONLY: readonly string[] = [
  "parallel_count",
  "deadlock_priority",
  "schedule_priority",
  "message_buflen",
  "trn_expiration_time",
  "watch_next_chain_time",
  "message_cell_size",
  "node_down_restart",
  "rpc_response_statistics",
  "njs_appbase_directory",
  "njs_input_max_message_size",
  "njs_output_max_message_size",
];

function asConfirmedHere([name, operand]: [string, Item]): [string, Item] {
  if (name === "message_store_buflen") return [name, { ...operand, confirmedOn: "windows" }];
  return [name, TYPED_IN_USRRC_ONLY.includes(name) ? { ...operand, borrowed: true } : operand];
}

export const userServiceDefinition: DefinitionSpec = definition({
  id: "user-service",
  title: { en: "User service definition", ja: "ユーザサービス定義" },
  defaultsFrom: "user-default",
  operands: {
    ...Object.fromEntries(Object.entries(userServerOperands).map(asConfirmedHere)),
    ...from("30003D52D0/DEFI0138.HTM", {
      service_group: text({ en: "name of the service group", ja: "サービスグループ名" }),
      service: shape(
        { en: "service=entry-point[;shared-library]", ja: "サービス名=エントリポイント名〔;共用ライブラリ名〕" },
        /^[^=;]+=[^=;]+(?:;.+)?$/,
        {
          list: true,
          en: "services and their entry points",
          ja: "サービス名とエントリポイント名",
        },
      ),
    }),
    ...from("30003D6400e/TPWI0054.HTM", {
      // Type and length are from the Windows guide, which names no other difference from UNIX than the ban on ".exe".
      module: identifier(14, { required: true, en: "program that the server runs", ja: "実行形式プログラム名" }),
    }),
    ...from("30003F5500/c3F5500.epub#オペランドの説明", { setrlimit_memlock: nameOnly() }),
    ...from("30003D6710/DOEX0057.HTM", {
      njs_server_assembly: text({ maxLength: 128, en: "assembly of an SPP.NET", ja: "SPP.NET のアセンブリ名" }),
      njs_server_implement_class: text({ en: "class that implements the server", ja: "サーバの実装クラス名" }),
      njs_server_stub_class: text({ en: "stub class of the server", ja: "サーバスタブクラス名" }),
      njs_use_interface: choice("Y|N"),
      njs_xa_connect: choice("Y|N"),
      njs_xa_dllname: text({ en: "library for transaction control", ja: "トランザクション制御用ライブラリ名" }),
      njs_use_mcf: choice("Y|N"),
    }),
  },
  commands: {
    trnrmid: command({
      source: "30003D52D0/DEFI0139.HTM",
      completeAsOf: "D0",
      en: "chooses the resource manager extensions of the server",
      ja: "サーバが使うリソースマネジャ拡張子を指定する",
      items: {
        "-n": nameOnly({ required: true, en: "name of the resource manager", ja: "リソースマネジャ名" }),
        "-i": nameOnly({
          required: true,
          list: true,
          en: "extensions of the resource manager",
          ja: "リソースマネジャ拡張子",
        }),
        "-k": flag({ added: { absentUpTo: "30", seenIn: "D0" } }),
      },
    }),
    scdbufgrp: command({
      source: "30003D52C0/DEFI0140.HTM",
      completeAsOf: "C0",
      en: "makes the server use a shared message pool",
      ja: "共用のメッセージ格納バッファプールを使用する",
      items: {
        "-g": identifier(8, {
          required: true,
          en: "name of the schedule buffer group",
          ja: "スケジュールバッファグループ名",
        }),
        "-s": uint(512, 1_610_612_736, {
          unit: "bytes",
          en: "most of the pool that a server may use, as a size",
          ja: "バッファの使用上限（サイズ）",
        }),
        "-p": nameOnly({ en: "most of the pool that a server may use, as a rate", ja: "バッファの使用上限（割合）" }),
      },
    }),
    scdmulti: command({
      source: "30003D52C0/DEFI0141.HTM",
      completeAsOf: "C0",
      en: "chooses the multi-scheduler group",
      ja: "使用するマルチスケジューラグループを指定する",
      items: {
        "-g": identifier(8, {
          default: "scdmltgp",
          en: "name of the multi-scheduler group",
          ja: "マルチスケジューラグループ名",
        }),
      },
    }),
    scdsvcdef: command({
      source: "30003D52C0/DEFI0142.HTM",
      completeAsOf: "C0",
      en: "limits scheduling for each service",
      ja: "サービス単位のスケジュール制御を指定する",
      items: {
        "-c": identifier(31, { en: "service; all of them when omitted", ja: "サービス名（省略時はすべてのサービス）" }),
        "-p": uint(1, 1024, { en: "requests of the service that run at once", ja: "同時に実行できるサービス要求数" }),
        "-n": nameOnly({ en: "requests of the service that may wait", ja: "キューイングできるサービス要求数" }),
        "-l": nameOnly({
          en: "share of the pool that waiting requests may take",
          ja: "キューイングに使えるバッファプール長",
        }),
      },
    }),
  },
});
