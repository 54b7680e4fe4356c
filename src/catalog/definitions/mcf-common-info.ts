import { definition, from, hex, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

/** The product ships this file with undocumented operands, so the list can never be complete. */
export const mcfCommonInfoDefinition: DefinitionSpec = definition({
  id: "mcf-common-info",
  title: { en: "System service common information definition", ja: "システムサービス共通情報定義" },
  file: "mcf",
  operands: from("30003D5230e", {
    max_socket_descriptors: uint(64, 2047, {
      required: true,
      platforms: { solaris: uint(64, 1024, { source: "30003D7410/XMP30109.HTM" }) },
      en: "socket descriptors of each MCF communication process",
      ja: "MCF 通信プロセスごとのソケット用ファイル記述子の最大数",
    }),
    max_open_fds: uint(100, 2016, {
      default: "500",
      en: "files that each MCF communication process may open",
      ja: "MCF 通信プロセスごとにアクセスできるファイルの最大数",
    }),
    thdlock_sleep_time: uint(1, 32767, {
      default: "15",
      unit: "ms",
      fallback: { definition: "system-common", key: "thdlock_sleep_time" },
      ...MEANINGS.thdlock_sleep_time,
    }),
    mcf_prf_trace_level: hex(
      { min: 0, max: 1, digits: 8 },
      {
        default: "00000000",
        ifFaulty: { en: "OpenTP1 ends abnormally while it starts", ja: "OpenTP1 は開始処理中に異常終了します" },
        en: "level of the MCF performance trace",
        ja: "MCF 性能検証用トレースの取得レベル",
      },
    ),
  }),
  variables: from("30003D5250/c3D5250.epub#システムサービス共通情報定義", {
    DCMCFQUEBAK: nameOnly({
      en: "backup file for a stop that prepares an MCF configuration change",
      ja: "MCF 構成変更準備停止で使うバックアップファイル名",
    }),
  }),
});
