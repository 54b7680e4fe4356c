import { choice, definition, from, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const lockDefinition: DefinitionSpec = definition({
  id: "lock",
  title: { en: "Lock service definition", ja: "ロックサービス定義" },
  file: "lck",
  completeAsOf: "A1",
  operands: {
    ...from("30003d52a1/DEFI0071.HTM", {
      lck_limit_foruser: uint(0, 327_670, {
        default: "512",
        en: "lock requests of user servers at one time",
        ja: "ユーザサーバの同時排他要求数の上限",
      }),
      lck_limit_formqa: nameOnly({ en: "lock requests of MQA at one time", ja: "MQA の同時排他要求数の上限" }),
      lck_wait_timeout: nameOnly({ en: "how long to wait for a lock", ja: "排他待ち時間の上限" }),
      lck_deadlock_info: choice("Y|N", {
        en: "write a file about each deadlock",
        ja: "デッドロック情報ファイルを出力するかどうか",
      }),
      lck_deadlock_info_remove: choice("normal|force|no"),
      lck_deadlock_info_remove_level: nameOnly({
        en: "when deadlock and timeout files are deleted",
        ja: "デッドロック情報とタイムアウト情報のファイルの削除レベル",
      }),
      lck_release_detect: choice("interval|pipe"),
      lck_release_detect_interval: nameOnly({
        en: "longest interval at which a released lock is noticed",
        ja: "排他解除を検知する間隔の上限",
      }),
      lck_prf_trace_level: nameOnly({
        en: "level of the LCK performance trace",
        ja: "LCK 性能検証用トレースの取得レベル",
      }),
    }),
    ...from("30003D5230e/DEFI0029.HTM", {
      lck_limit_fordam: uint(0, 327_670, {
        default: "512",
        editions: { A1: uint(0, 655_340, { source: "30003d52a1/DEFI0071.HTM" }) },
        en: "lock requests of DAM at one time",
        ja: "DAM の同時排他要求数の上限",
      }),
      lck_limit_fortam: uint(0, 327_670, {
        default: "512",
        en: "lock requests of TAM at one time",
        ja: "TAM の同時排他要求数の上限",
      }),
    }),
  },
});
