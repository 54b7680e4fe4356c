import type { Text } from "../../text/language.js";
import type { Test } from "./relation.js";
import { advice, excludes, given, ignored, is, isIn, type Relation, relationsOf, requires, risky } from "./relation.js";

const MQC_GATEWAY: Test = is("module", "mqcgwp");
const GATEWAY_ABORTS: Text = {
  en: "is the MQC gateway, which aborts with trn_rm_open_close_scope=transaction; set it to process in this file",
  ja: "の MQC ゲートウェイサーバは、trn_rm_open_close_scope=transaction では異常終了します。このファイルで process を指定してください",
};

function gatewayNeeds(key: string, value: string): ReturnType<typeof risky> {
  const says = {
    en: `is the MQC gateway, which needs ${key}=${value}`,
    ja: `の MQC ゲートウェイサーバには ${key}=${value} の指定が必要です`,
  };
  return risky(MQC_GATEWAY, says, { unless: [is(key, value)] });
}

/** Relations in the user service definitions and usrrc. Their tests see what a server inherits from usrrc. */
export const SERVER_RELATIONS: readonly Relation[] = [
  ...(["user-service", "user-default"] as const).flatMap((server) => [
    ...relationsOf(
      server,
      "30003d5382/OPER0342.HTM",
      excludes(is("trf_put", "Y"), { when: [isIn("system-services", "ha_conf", "Y")] }),
    ),
    ...relationsOf(
      server,
      "30003D5590/PCBL0004.HTM",
      advice(is("receive_from", "socket"), {
        en: "has been withdrawn from recent versions of OpenTP1, where its behaviour is not guaranteed",
        ja: "は OpenTP1 の新しいバージョンでは廃止されており、動作は保証されません",
      }),
    ),
  ]),
  ...relationsOf(
    "user-service",
    "30003D5230e/DEFI0100.HTM",
    excludes(
      is("receive_from", "none|socket"),
      { when: [is("type", "MHP")] },
      { en: "an MHP receives from a queue", ja: "MHP はキュー受信型です" },
    ),
  ),
  ...relationsOf(
    "user-service",
    "30003D5190/PROG0047.HTM",
    ignored("service_expiration_time", { when: [is("type", "MHP")] }),
  ),
  ...relationsOf(
    "user-service",
    "30003D5030e/DESC0097.HTM",
    excludes(
      { key: "service", containing: ";" },
      { when: [is("server_type", "xatmi")] },
      {
        en: "an XATMI server cannot load a service from a shared library",
        ja: "XATMI のサーバでは、共用ライブラリからサービス関数を動的ローディングできません",
      },
    ),
  ),
  ...relationsOf(
    "user-service",
    "30003D9010/c3D9010.epub#2.10.2",
    risky(MQC_GATEWAY, GATEWAY_ABORTS, { when: [is("trn_rm_open_close_scope", "transaction")] }),
    risky(MQC_GATEWAY, GATEWAY_ABORTS, {
      when: [isIn("transaction", "trn_rm_open_close_scope", "transaction")],
      unless: [{ key: "trn_rm_open_close_scope", onlyIfShown: true }],
    }),
    gatewayNeeds("receive_from", "none"),
    gatewayNeeds("auto_restart", "Y"),
    gatewayNeeds("critical", "N"),
  ),
  ...relationsOf("user-service", "30003D6710/DOEX0057.HTM", requires(is("module", "njsnetsv"), "njs_server_assembly")),
  ...relationsOf(
    ["user-service", "scdbufgrp"],
    "30003D52C0/DEFI0140.HTM",
    excludes("-p", { when: [given("-s")] }),
    ignored(undefined, { when: [is("receive_from", "socket")] }),
    ...["message_store_buflen", "message_cell_size"].map((key) =>
      ignored(key, { when: [given("-g"), is("receive_from", "queue")] }),
    ),
  ),
  ...relationsOf(
    ["user-service", "scdsvcdef"],
    "30003D52C0/DEFI0142.HTM",
    ignored(undefined, { when: [is("receive_from", "none|socket")] }),
    ignored(undefined, { when: [is("type", "MHP")] }),
  ),
  ...(["user-service", "schedule"] as const).flatMap((definition) =>
    relationsOf(
      [definition, "scdmulti"],
      "30003D52C0/DEFI0141.HTM",
      advice(is("-g", "scdmltgp"), {
        en: "is the name that an omitted -g stands for, and the manual advises against choosing it",
        ja: "は -g を省略したときに仮定される名前のため、指定しないことが推奨されています",
      }),
    ),
  ),
];
