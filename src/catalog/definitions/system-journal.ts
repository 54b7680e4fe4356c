import { choice, definition, from, nameOnly, path, shape, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { fileGroupCommand, physicalFileCommand } from "./journal-commands.js";
import { MEANINGS } from "./meanings.js";

export const systemJournalDefinition: DefinitionSpec = definition({
  id: "system-journal",
  title: { en: "System journal service definition", ja: "システムジャーナルサービス定義" },
  completeAsOf: "30",
  operands: from("30003D5230e/DEFI0045.HTM", {
    jnl_max_datasize: uint(32000, 4_000_000, {
      default: "32000",
      unit: "bytes",
      en: "greatest length of a journal record",
      ja: "ジャーナルレコードの最大長",
    }),
    jnl_cdinterval: nameOnly({
      en: "journal blocks from one checkpoint dump to the next",
      ja: "チェックポイントダンプを取得する間隔（ジャーナルブロック数）",
    }),
    jnl_rerun_swap: choice("Y|N", MEANINGS.jnl_rerun_swap),
    jnl_dual: choice("Y|N", MEANINGS.jnl_dual),
    jnl_singleoperation: choice("Y|N"),
    jnl_rerun_reserved_file_open: choice("Y|N", {
      en: "open reserved files on a restart",
      ja: "再開始時に予約ファイルをオープンするかどうか",
    }),
    jnl_arc_name: shape({ en: "resource-group@node-id", ja: "リソースグループ名@ノード識別子" }, /^[^@]+@[^@]+$/, {
      en: "where the journal is archived",
      ja: "アーカイブ先のリソースグループとノード",
    }),
    jnl_arc_buff_size: nameOnly({ en: "buffer for archiving", ja: "アーカイブ用バッファの大きさ" }),
    jnl_arc_max_datasize: nameOnly(MEANINGS.jnl_arc_max_datasize),
    jnl_arc_terminate_check: choice("Y|N"),
    jnl_arc_rec_kind: nameOnly({
      en: "kinds of journal record to archive",
      ja: "アーカイブするジャーナルレコードの種別",
    }),
    jnl_arc_uj_code: nameOnly({ en: "UJ codes to archive", ja: "アーカイブする UJ コード" }),
    jnl_arc_check_level: choice("1|2"),
    jnl_arc_trn_stat: choice("Y|N"),
    jnl_unload_check: choice("Y|N", MEANINGS.jnl_unload_check),
    jnl_auto_unload: choice("Y|N", {
      en: "unload journal files without an operator",
      ja: "ジャーナルファイルを自動でアンロードするかどうか",
    }),
    jnl_auto_unload_path: path({
      list: true,
      en: "directories that receive unloaded journals",
      ja: "アンロードジャーナルファイルの格納ディレクトリ",
    }),
    jnl_max_file_dispersion: nameOnly(MEANINGS.jnl_max_file_dispersion),
    jnl_min_file_dispersion: nameOnly(MEANINGS.jnl_min_file_dispersion),
    watch_time: nameOnly(MEANINGS.watch_time),
  }),
  commands: {
    jnladdfg: fileGroupCommand({ source: "30003D5230e/DEFI0045.HTM", completeAsOf: "30" }),
    jnladdpf: physicalFileCommand({ source: "30003D5230e/DEFI0047.HTM", completeAsOf: "D0" }, path),
  },
});
