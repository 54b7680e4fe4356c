import { choice, command, definition, flag, from, identifier, nameOnly, physicalFile, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

export const tamDefinition: DefinitionSpec = definition({
  id: "tam",
  title: { en: "TAM service definition", ja: "TAMサービス定義" },
  file: "tam",
  completeAsOf: "50",
  operands: from("30003D5230e/DEFI0065.HTM", {
    tam_max_tblnum: uint(1, 65535, {
      required: true,
      en: "tables in use online",
      ja: "オンラインで使うテーブル数の上限",
    }),
    tam_max_filesize: uint(136, 1_000_000_000, {
      unit: "bytes",
      required: true,
      en: "capacity of the largest table",
      ja: "テーブル容量の最大値",
    }),
    tam_max_recsize: uint(1, 1_000_000_000, {
      unit: "bytes",
      required: true,
      en: "greatest record length",
      ja: "レコード長の最大値",
    }),
    tam_jnl_err_flag: choice("STOP|CONTINUE", {
      default: "STOP",
      en: "what happens when a restart cannot read the journal",
      ja: "再開始時にジャーナルを読み込めないときの動作",
    }),
    tam_pool_attri: choice("fixed|free", {
      editions: { C0: choice("fixed|free|hugepage", { source: "30003D52C0/DEFI0108.HTM" }) },
      platforms: {
        hpux: nameOnly({ default: "fixed" }),
        solaris: nameOnly({ default: "fixed" }),
        aix: nameOnly({ default: "free" }),
        linux: nameOnly({ default: "free" }),
        windows: nameOnly({ default: "free" }),
      },
      en: "pin the TAM memory pool in memory",
      ja: "TAM のメモリプールの属性",
    }),
    tam_tbl_lock_mode: choice("LOCK|NOLOCK"),
    tam_cbl_level: nameOnly({ en: "lock level of the COBOL interface", ja: "COBOL API の排他レベル" }),
    tam_max_trnnum: nameOnly({
      en: "transaction branches that run at once",
      ja: "同時に実行するトランザクションブランチ数",
    }),
    tam_max_trnfilnum: nameOnly({
      en: "tables that one transaction uses",
      ja: "1 トランザクションでアクセスするテーブル数",
    }),
    watch_time: nameOnly(MEANINGS.watch_time),
  }),
  commands: {
    tamtable: command({
      source: "30003D5230e/DEFI0066.HTM",
      completeAsOf: "C0",
      en: "declares a TAM table",
      ja: "TAM テーブルを定義する",
      items: {
        "-o": choice("start|cmd|lib", {
          default: "start",
          en: "when the table is loaded",
          ja: "テーブルをロードする契機",
        }),
        "-a": choice("read|rewrite|write|reclck", {
          default: "read",
          en: "how the table may be accessed",
          ja: "アクセス形態",
        }),
        "-i": flag({ en: "allow access after an I/O error", ja: "入出力エラーの後もアクセスを続ける" }),
        "-j": flag({ en: "journal only the part that changed", ja: "更新した部分だけジャーナルを取得する" }),
        "1": identifier(32, { required: true, en: "table name", ja: "テーブル名" }),
        "2": physicalFile({ maxLength: 63, required: true, en: "physical file", ja: "物理ファイル名" }),
      },
    }),
  },
});
