import { advice, excludes, given, ignored, is, isIn, type Relation, relationsOf, requires } from "./relation.js";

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
