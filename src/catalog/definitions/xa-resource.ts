import { choice, command, definition, from, hex, text, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const xaResourceDefinition: DefinitionSpec = definition({
  id: "xa-resource",
  title: { en: "XA resource service definition", ja: "XAリソースサービス定義" },
  file: "xar",
  completeAsOf: "50",
  operands: {
    ...from("30003D5230e/DEFI0039.HTM", {
      xar_eventtrace_level: choice("ERR|INF|ALL", {
        default: "ERR",
        en: "level of the XAR event trace",
        ja: "XAR イベントトレースの出力レベル",
      }),
      xar_eventtrace_record: uint(1, 65535, {
        default: "8192",
        en: "records in the XAR event trace file",
        ja: "XAR イベントトレースファイルのレコード数",
      }),
      xar_session_time: uint(10, 65535, {
        default: "180",
        unit: "s",
        en: "time allowed to an idle branch",
        ja: "アイドル状態のトランザクションブランチの監視時間",
      }),
      xar_msdtc_use: choice("Y|N", { default: "N", en: "work with MSDTC", ja: "MSDTC 連携機能を使用するかどうか" }),
    }),
    ...from("30003D5250/c3D5250.epub#XAリソースサービス定義", {
      xar_prf_trace_level: hex(
        { min: 0, max: 3, digits: 8 },
        { default: "00000003", en: "level of the XAR performance trace", ja: "XAR 性能検証用トレースの取得レベル" },
      ),
    }),
  },
  commands: {
    xarfile: command({
      source: "30003D5230e/DEFI0039.HTM",
      completeAsOf: "30",
      en: "names an XAR file",
      ja: "XAR ファイルを指定する",
      items: {
        "-t": choice("online|backup", { required: true, en: "role of the file", ja: "ファイルの種別" }),
        "-a": text({ required: true, en: "physical file", ja: "物理ファイル名" }),
      },
    }),
  },
});
