import { choice, command, definition, from, identifier, nameOnly, path, shape, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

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
    jnl_rerun_swap: choice("Y|N", {
      en: "swap journal files on a restart",
      ja: "再開始時にジャーナルファイルをスワップするかどうか",
    }),
    jnl_dual: choice("Y|N", { en: "keep each file in duplicate", ja: "ファイルを二重化するかどうか" }),
    jnl_singleoperation: choice("Y|N"),
    jnl_rerun_reserved_file_open: choice("Y|N", {
      en: "open reserved files on a restart",
      ja: "再開始時に予約ファイルをオープンするかどうか",
    }),
    jnl_arc_name: shape("resource-group@node-id", /^[^@]+@[^@]+$/, {
      en: "where the journal is archived",
      ja: "アーカイブ先のリソースグループとノード",
    }),
    jnl_arc_buff_size: nameOnly({ en: "buffer for archiving", ja: "アーカイブ用バッファの大きさ" }),
    jnl_arc_max_datasize: nameOnly({ en: "largest transfer to the archive", ja: "アーカイブ時の転送データの最大長" }),
    jnl_arc_terminate_check: choice("Y|N"),
    jnl_arc_rec_kind: nameOnly({
      en: "kinds of journal record to archive",
      ja: "アーカイブするジャーナルレコードの種別",
    }),
    jnl_arc_uj_code: nameOnly({ en: "UJ codes to archive", ja: "アーカイブする UJ コード" }),
    jnl_arc_check_level: choice("1|2"),
    jnl_arc_trn_stat: choice("Y|N"),
    jnl_unload_check: choice("Y|N", {
      en: "N reuses a file group that was not unloaded",
      ja: "N の場合、アンロード前のファイルグループも再使用する",
    }),
    jnl_auto_unload: choice("Y|N", {
      en: "unload journal files without an operator",
      ja: "ジャーナルファイルを自動でアンロードするかどうか",
    }),
    jnl_auto_unload_path: path({
      list: true,
      en: "directories that receive unloaded journals",
      ja: "アンロードジャーナルファイルの格納ディレクトリ",
    }),
    jnl_max_file_dispersion: nameOnly({
      en: "upper limit of element files in a file group",
      ja: "ファイルグループ当たりの要素ファイル数の上限",
    }),
    jnl_min_file_dispersion: nameOnly({
      en: "element files that a file group needs to stay usable",
      ja: "ファイルグループの使用に必要な要素ファイル数",
    }),
    watch_time: nameOnly({ en: "how long to wait for a reply", ja: "応答を待つ時間の上限" }),
  }),
  commands: {
    jnladdfg: command({
      source: "30003D5230e/DEFI0045.HTM",
      completeAsOf: "30",
      minCount: 2,
      maxCount: 256,
      en: "declares a file group",
      ja: "ファイルグループを定義する",
      items: {
        "-g": identifier(8, { required: true, en: "name of the file group", ja: "ファイルグループ名" }),
        "1": choice("ONL", {
          en: "keyword that may follow the group name",
          ja: "グループ名の後ろに指定できるキーワード",
        }),
      },
    }),
    jnladdpf: command({
      source: "30003D5230e/DEFI0047.HTM",
      completeAsOf: "D0",
      en: "assigns physical files to a file group",
      ja: "ファイルグループに物理ファイルを割り当てる",
      items: {
        "-g": identifier(8, { required: true, en: "name of the file group", ja: "ファイルグループ名" }),
        "-e": identifier(8, { en: "name of the element file", ja: "要素ファイル名" }),
        "-a": path({
          required: true,
          en: "physical file, side A when duplicated",
          ja: "物理ファイル（二重化時は A 系）",
        }),
        "-b": path({ en: "physical file of side B", ja: "B 系の物理ファイル" }),
      },
    }),
  },
});
