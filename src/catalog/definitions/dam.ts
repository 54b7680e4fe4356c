import { choice, command, definition, flag, from, identifier, nameOnly, physicalFile, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

export const damDefinition: DefinitionSpec = definition({
  id: "dam",
  title: { en: "DAM service definition", ja: "DAMサービス定義" },
  file: "dam",
  completeAsOf: "C0",
  operands: {
    ...from("30003D5250/c3D5250.epub#DAMサービス定義", {
      dam_update_block: uint(1, 32768, {
        default: "8",
        en: "upper limit of updated blocks",
        ja: "更新ブロック数の上限",
      }),
      dam_cache_attribute: choice("free|fixed", {
        default: "free",
        editions: { C0: choice("free|fixed|hugepage", { source: "30003D52C0/DEFI0104.HTM" }) },
        en: "pin the buffer area in memory",
        ja: "バッファ領域をメモリに固定するかどうか",
      }),
    }),
    ...from("30003D52C0/DEFI0042.HTM", {
      dam_added_file: uint(1, 128, {
        default: "8",
        en: "logical files that may be added online",
        ja: "オンライン中に追加できる論理ファイル数",
      }),
      dam_update_block_over: choice("flush|error", {
        default: "error",
        en: "what happens when a transaction updates too many blocks",
        ja: "更新ブロック数が上限を超えたときの動作",
      }),
      dam_message_level: choice("1|0", {
        default: "1",
        en: "which messages are written",
        ja: "メッセージの出力レベル",
      }),
      dam_tran_process_count: uint(0, 8192, {
        en: "transaction branches that run at once",
        ja: "同時に実行するトランザクションブランチ数",
      }),
      dam_cache_size: uint(10, 1_000_000, {
        unit: "KB",
        en: "size of the block buffer area",
        ja: "ブロック用バッファ領域の大きさ",
      }),
      dam_cache_size_fix: uint(10, 1_000_000, {
        unit: "KB",
        en: "size of the block buffer area, taken as given",
        ja: "ブロック用バッファ領域の大きさ（固定値）",
      }),
      dam_io_interval: uint(1, 60, {
        default: "1",
        unit: "s",
        en: "how often deferred updates are written",
        ja: "ディファード更新の出力間隔",
      }),
      dam_transaction_access: choice("global|branch", {
        default: "branch",
        en: "transaction scope of data and locks",
        ja: "データと排他を管理するトランザクションの単位",
      }),
      dam_io_error_occur: choice("stop|continue", {
        default: "continue",
        en: "what happens after a disk error",
        ja: "ディスク障害時の動作",
      }),
      dam_cache_reuse_from: choice("last|first", {
        default: "last",
        en: "where to start looking for a cache block to reuse",
        ja: "再利用するキャッシュブロックの検索開始位置",
      }),
    }),
    ...from("30003D52C0/DEFI0104.HTM", {
      dam_default_cache_num: nameOnly({
        en: "cache reuse boundary of files without their own",
        ja: "キャッシュブロック再利用境界のデフォルト値",
      }),
      dam_ex_refer_read: choice("none|stay"),
      dam_max_block_size: nameOnly({ en: "greatest block length", ja: "ブロック長の最大値" }),
      dam_kb_size: choice("1000|1024"),
      watch_time: nameOnly(MEANINGS.watch_time),
    }),
  },
  commands: {
    damfile: command({
      source: "30003D5230e/DEFI0064.HTM",
      completeAsOf: "C0",
      en: "ties a logical file to a physical one",
      ja: "論理ファイルと物理ファイルを対応付ける",
      items: {
        "-d": flag({ en: "defer updates", ja: "ディファード更新を使用する" }),
        "-n": flag({ en: "leave the file out of recovery", ja: "回復の対象外とする" }),
        "-f": flag({ en: "access without the cache", ja: "キャッシュを使わずにアクセスする" }),
        "-c": flag({ en: "start even when this file is faulty", ja: "このファイルに障害があっても開始する" }),
        "1": identifier(8, { required: true, en: "logical file name", ja: "論理ファイル名" }),
        "2": physicalFile({ maxLength: 63, required: true, en: "physical file", ja: "物理ファイル名" }),
      },
    }),
    damcache: command({
      source: "30003D5230e/DEFI0062.HTM",
      completeAsOf: "50",
      en: "sets the cache reuse boundary of one file",
      ja: "ファイルごとのキャッシュブロック再利用境界を指定する",
      items: {
        "1": identifier(8, { required: true, en: "logical file name", ja: "論理ファイル名" }),
        "2": uint(0, 4_000_000, { en: "cache reuse boundary", ja: "再利用境界" }),
      },
    }),
    damchlmt: command({
      source: "30003D52C0/DEFI0104.HTM",
      completeAsOf: "C0",
      en: "sets the cache threshold of one file",
      ja: "ファイルごとのキャッシュブロック数のしきい値を指定する",
      items: {
        "1": nameOnly({ required: true, en: "logical file name", ja: "論理ファイル名" }),
        "2": nameOnly({ en: "threshold of cache blocks", ja: "キャッシュブロック数のしきい値" }),
      },
    }),
  },
});
