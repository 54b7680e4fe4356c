import { choice, command, definition, from, identifier, path, physicalFile, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

export const checkpointDumpDefinition: DefinitionSpec = definition({
  id: "checkpoint-dump",
  title: { en: "Checkpoint dump service definition", ja: "チェックポイントダンプサービス定義" },
  completeAsOf: "B0",
  operands: {
    ...from("30003D5230e/DEFI0048.HTM", {
      jnl_objservername: identifier(8, {
        required: true,
        en: "system service whose dumps this file describes",
        ja: "ダンプの対象となるシステムサービス",
      }),
      jnl_max_datasize: uint(32000, 4_000_000, {
        default: "32768",
        unit: "bytes",
        en: "size of the dump I/O buffer",
        ja: "ダンプの入出力バッファ長",
      }),
      assurance_count: uint(1, 2, {
        default: "1",
        en: "dump generations kept valid",
        ja: "有効性を保証するダンプの世代数",
      }),
    }),
    ...from("30003d52b0/DEFI0036.HTM", {
      jnl_reduced_mode: uint(0, 2, {
        default: "0",
        en: "option for reduced-mode operation",
        ja: "縮退運転のオプション",
      }),
      jnl_reserved_file_auto_open: choice("Y|N", {
        default: "N",
        en: "open reserved files without an operator",
        ja: "予約ファイルを自動でオープンするかどうか",
      }),
      jnl_dual: choice("Y|N", { default: "N", ...MEANINGS.jnl_dual }),
      jnl_singleoperation: choice("Y|N", { default: "N", ...MEANINGS.jnl_singleoperation }),
      jnl_cdskip_limit: uint(1, 32767, {
        added: { absentUpTo: "30", seenIn: "50" },
        en: "checkpoints that may be skipped",
        ja: "チェックポイントのスキップ回数の上限",
      }),
      jnl_cdskip_msg: choice("Y|N", {
        default: "N",
        added: { absentUpTo: "30", seenIn: "50" },
        en: "name the transaction that made a checkpoint skip",
        ja: "スキップの原因となったトランザクションを通知するかどうか",
      }),
      cpd_message_id_change_level: uint(0, 1, {
        default: "0",
        added: { absentUpTo: "50", seenIn: "B0" },
        en: "level at which message IDs are changed",
        ja: "メッセージ ID の変更レベル",
      }),
      watch_time: uint(0, 65535, { unit: "s", ...MEANINGS.watch_time }),
    }),
  },
  commands: {
    jnladdfg: command({
      source: "30003D52C0/DEFI0092.HTM",
      completeAsOf: "C0",
      minCount: 2,
      maxCount: 60,
      en: "declares a file group",
      ja: "ファイルグループを定義する",
      items: {
        "-j": identifier(8, {
          en: "marks the group for the server recovery journal",
          ja: "サーバリカバリジャーナル用のグループであることを示す",
        }),
        "-g": identifier(8, { required: true, en: "name of the file group", ja: "ファイルグループ名" }),
        "1": choice("ONL", {
          en: "keyword that may follow the group name",
          ja: "ファイルグループ名の後ろの指定",
        }),
      },
    }),
    jnladdpf: command({
      source: "30003D5230e/DEFI0050.HTM",
      completeAsOf: "30",
      en: "assigns physical files to a file group",
      ja: "ファイルグループに物理ファイルを割り当てる",
      items: {
        "-j": identifier(8, {
          en: "marks the file for the server recovery journal",
          ja: "サーバリカバリジャーナル用のファイルであることを示す",
        }),
        "-g": identifier(8, { required: true, en: "name of the file group", ja: "ファイルグループ名" }),
        "-a": physicalFile({
          required: true,
          en: "physical file, side A when duplicated",
          ja: "物理ファイル（二重化時は A 系）",
        }),
        "-b": path({ absolute: true, en: "physical file of side B", ja: "B 系の物理ファイル" }),
      },
    }),
  },
});
