import { choice, command, definition, from, identifier, nameOnly, path, physicalFile, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const archiveJournalDefinition: DefinitionSpec = definition({
  id: "archive-journal",
  title: { en: "Archive journal service definition", ja: "アーカイブジャーナルサービス定義" },
  completeAsOf: "C0",
  operands: from("30003D5230e/DEFI0058.HTM", {
    jnl_dual: choice("Y|N", { default: "N", en: "keep each file in duplicate", ja: "ファイルを二重化するかどうか" }),
    jnl_singleoperation: choice("Y|N", {
      default: "N",
      en: "go on with a duplicated group when only one side works",
      ja: "二重化したグループを片系だけでも使用するかどうか",
    }),
    jnl_rerun_swap: choice("Y|N", {
      default: "N",
      en: "swap journal files on a restart",
      ja: "再開始時にジャーナルファイルをスワップするかどうか",
    }),
    jnl_max_file_dispersion: uint(1, 8, {
      default: "1",
      en: "upper limit of element files in a file group",
      ja: "ファイルグループ当たりの要素ファイル数の上限",
    }),
    jnl_min_file_dispersion: nameOnly({
      en: "element files that a file group needs to stay usable",
      ja: "ファイルグループの使用に必要な要素ファイル数",
    }),
    jnl_unload_check: choice("Y|N", {
      en: "N reuses a file group that was not unloaded",
      ja: "N の場合、アンロード前のファイルグループも再使用する",
    }),
    jnl_arc_max_datasize: nameOnly({ en: "largest transfer to the archive", ja: "アーカイブ時の転送データの最大長" }),
  }),
  commands: {
    jnladdfg: command({
      source: "30003D5230e/DEFI0058.HTM",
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
      source: "30003D5230e/DEFI0060.HTM",
      completeAsOf: "30",
      en: "assigns physical files to a file group",
      ja: "ファイルグループに物理ファイルを割り当てる",
      items: {
        "-g": identifier(8, { required: true, en: "name of the file group", ja: "ファイルグループ名" }),
        "-e": identifier(8, { en: "name of the element file", ja: "要素ファイル名" }),
        "-a": physicalFile({
          required: true,
          en: "physical file, side A when duplicated",
          ja: "物理ファイル（二重化時は A 系）",
        }),
        "-b": path({ en: "physical file of side B", ja: "B 系の物理ファイル" }),
      },
    }),
  },
});
