import { command, definition, fields, from, hex, identifier, nameOnly, text, uint } from "../builders.js";
import type { DefinitionSpec, Item } from "../schema.js";
import { MEANINGS } from "./meanings.js";

const EVENT_SERVICE: readonly Item[] = [
  identifier(31, { en: "service group name", ja: "サービスグループ名" }),
  text({ en: "service name", ja: "サービス名" }),
];

export const xatmiDefinition: DefinitionSpec = definition({
  id: "xatmi",
  title: { en: "XATMI communication service definition", ja: "XATMI通信サービス定義" },
  completeAsOf: "A1",
  operands: from("30003D5230e/DEFI0074.HTM", {
    xatinitapt: hex({ maxLength: 24 }, { en: "AP name of this system", ja: "自システムの AP 名称" }),
    xatinitaeq: uint(0, 2_147_483_647, { en: "AE qualifier of this system", ja: "自システムの AE 修飾子" }),
    xat_aso_con_event_svcname: fields(EVENT_SERVICE, {
      en: "service that hears of a new association",
      ja: "アソシエーションの確立を通知するサービス",
    }),
    xat_aso_discon_event_svcname: fields(EVENT_SERVICE, {
      en: "service that hears of a normal release",
      ja: "アソシエーションの正常解放を通知するサービス",
    }),
    xat_aso_failure_event_svcname: fields(EVENT_SERVICE, {
      en: "service that hears of an abnormal release",
      ja: "アソシエーションの異常解放を通知するサービス",
    }),
    max_open_fds: nameOnly({
      en: "file descriptors for OSI TP associations",
      ja: "OSI TP のアソシエーションに使うファイル記述子の最大数",
    }),
    max_socket_descriptors: nameOnly(MEANINGS.max_socket_descriptors),
  }),
  commands: {
    xatsrvadd: command({
      source: "30003D5230e/DEFI0075.HTM",
      completeAsOf: "C0",
      en: "declares a remote system and its services",
      ja: "相手システムとそのサービスを定義する",
      items: {
        "-p": hex(
          { maxLength: 24 },
          { required: true, en: "AP name of the remote system", ja: "相手システムの AP 名称" },
        ),
        "-q": uint(0, 2_147_483_647, {
          required: true,
          en: "AE qualifier of the remote system",
          ja: "相手システムの AE 修飾子",
        }),
        "-s": text({
          maxLength: 15,
          list: true,
          editions: { C0: identifier(31, { source: "30003D52C0/DEFI0118.HTM" }) },
          en: "services of the remote system",
          ja: "相手システムのサービス名",
        }),
      },
    }),
  },
});
