import type { Text } from "../../text/language.js";
import type { DefinitionId } from "../schema.js";
import { pick, type Selector } from "./selectors.js";

/** Values that may be written only once. */
export interface UniqueName {
  readonly what: Text;
  readonly of: readonly Selector[];
  /** Further values that these must differ from, but that may repeat among themselves. */
  readonly against?: readonly Selector[];
  readonly within: "definition" | "node";
  /** Only this many leading characters count. */
  readonly significant?: number;
  readonly effect?: Text;
  /** OpenTP1 goes on in spite of the repeat. */
  readonly tolerated?: boolean;
  /** Of the commands that share a value, only the last has any effect. */
  readonly lastWins?: boolean;
  /** The manual does not name the option, so a repeat is no more than a warning. */
  readonly unconfirmed?: boolean;
  readonly source: string;
}

const JOURNALS: readonly DefinitionId[] = ["system-journal", "archive-journal", "checkpoint-dump"];
const FILE_GROUP: Text = { en: "file group", ja: "ファイルグループ名" };
const ELEMENT_FILE: Text = { en: "element file", ja: "要素ファイル名" };
const PHYSICAL_FILE: Text = { en: "physical file", ja: "物理ファイル" };
const QUEUE_GROUP: Text = { en: "queue group", ja: "キューグループ ID" };

function inEachFile(what: Text, definition: DefinitionId, name: string, source: string): UniqueName {
  return { what, of: [pick(definition, name)], within: "definition", source };
}

export const UNIQUE_NAMES: readonly UniqueName[] = [
  inEachFile(FILE_GROUP, "system-journal", "jnladdfg -g", "30003D5330e/OPER0155.HTM"),
  inEachFile(FILE_GROUP, "archive-journal", "jnladdfg -g", "30003D5330e/OPER0255.HTM"),
  inEachFile(ELEMENT_FILE, "system-journal", "jnladdpf -e", "30003D52D0/DEFI0090.HTM"),
  inEachFile(ELEMENT_FILE, "archive-journal", "jnladdpf -e", "30003D5230e/DEFI0060.HTM"),
  { what: FILE_GROUP, of: [pick("checkpoint-dump", "jnladdfg -g")], within: "node", source: "30003D52C0/DEFI0092.HTM" },
  {
    what: { en: "system service", ja: "システムサービス名" },
    of: [pick("checkpoint-dump", "jnl_objservername")],
    within: "node",
    effect: {
      en: "a system service has one checkpoint dump definition",
      ja: "チェックポイントダンプサービス定義はシステムサービスごとに一つです",
    },
    source: "30003D5230e/DEFI0019.HTM",
  },
  {
    what: PHYSICAL_FILE,
    of: JOURNALS.flatMap((journal) => [pick(journal, "jnladdpf -a"), pick(journal, "jnladdpf -b")]),
    against: [
      ...[1, 2, 3, 4, 5, 6, 7].map((number) => pick("status", `sts_file_name_${number}`)),
      pick("message-queue", "quegrp -f"),
      pick("dam", "damfile 2"),
      pick("tam", "tamtable 2"),
      pick("xa-resource", "xarfile -a"),
    ],
    within: "node",
    source: "30003D52D0/DEFI0090.HTM",
  },
  inEachFile(QUEUE_GROUP, "message-queue", "quegrp -g", "30003D5230e/DEFI0077.HTM"),
  inEachFile(PHYSICAL_FILE, "message-queue", "quegrp -f", "30003D5230e/DEFI0077.HTM"),
  inEachFile({ en: "table", ja: "テーブル名" }, "ist", "istdef 1", "30003D52C0/DEFI0112.HTM"),
  {
    what: { en: "schedule buffer group", ja: "スケジュールバッファグループ名" },
    of: [pick("schedule", "scdbufgrp -g")],
    within: "node",
    source: "30003D5230e/DEFI0035.HTM",
  },
  {
    ...inEachFile({ en: "node", ja: "ノード" }, "system-common", "all_node", "30003d5350/OPER0493.HTM"),
    effect: { en: "OpenTP1 warns of a repeat with KFCA00604-W", ja: "重複すると KFCA00604-W が出力されます" },
    tolerated: true,
  },
  {
    ...inEachFile(
      { en: "user server", ja: "ユーザサーバ名" },
      "user-services",
      "dcsvstart -u",
      "30003D5630e/HMSG0304.HTM",
    ),
    effect: {
      en: "a server that is running does not start again (KFCA00830-E)",
      ja: "起動済みのサーバを重ねて起動することはできません（KFCA00830-E）",
    },
  },
  {
    ...inEachFile({ en: "service", ja: "サービス名" }, "xatmi", "xatsrvadd -s", "30003D52C0/DEFI0118.HTM"),
    significant: 15,
    effect: { en: "only the first 15 characters count", ja: "有効なのは先頭の 15 文字だけです" },
  },
  {
    ...inEachFile({ en: "service", ja: "サービス名" }, "user-service", "scdsvcdef -c", "30003D52C0/DEFI0142.HTM"),
    effect: { en: "OpenTP1 uses only the last scdsvcdef", ja: "最後の scdsvcdef だけが有効になります" },
    tolerated: true,
    lastWins: true,
  },
  inEachFile(QUEUE_GROUP, "mcf-manager", "mcfmqgid -q quegrpid", "30003D5230e/DEFI0120.HTM"),
  inEachFile(
    { en: "buffer group", ja: "バッファグループ番号" },
    "mcf-communication",
    "mcftbuf -g groupno",
    "30003D52C0/DEFI0181.HTM",
  ),
  {
    what: { en: "object file", ja: "オブジェクトファイル名" },
    of: [pick("system-services", "dcsvstart -m"), pick("mcf-manager", "mcfmcname -s mcfsvname")],
    against: [pick("mcf-communication", "mcftenv -a")],
    within: "node",
    source: "30003D52D0/DEFI0146.HTM",
  },
  {
    what: { en: "internal communication path", ja: "内部通信路名" },
    of: [pick("mcf-application-startup", "mcftpsvr -c")],
    within: "node",
    effect: {
      en: "the application startup process ends abnormally",
      ja: "アプリケーション起動プロセスが異常終了します",
    },
    source: "30003D5230e/DEFI0133.HTM",
  },
  {
    what: { en: "logical terminal", ja: "論理端末名称" },
    of: [
      pick("mcf-application-startup", "mcftalcle -l"),
      pick("mcf-tcpip", "mcftalcle -l"),
      { ...pick("mcf-other-protocols", "mcftalcle -l"), protocols: ["udp"] },
    ],
    within: "node",
    source: "30003D52C0/DEFI0183.HTM",
  },
  {
    what: { en: "connection", ja: "コネクション ID" },
    of: [pick("mcf-tcpip", "mcftalccn -c")],
    within: "node",
    source: "30003D7020/c3D7020.epub",
  },
  {
    what: { en: "connection", ja: "コネクション ID" },
    of: [{ ...pick("mcf-other-protocols", "mcftalccn -c"), protocols: ["tp", "x25", "ua", "slup2", "hsc2"] }],
    within: "node",
    source: "30003D7300/c3D7300.epub#mcftalccn",
  },
  {
    ...inEachFile(
      { en: "active connection", ja: "現用コネクション" },
      "mcf-tcpip",
      "mcftalccn -A mastercn",
      "30003D7041/TCPI0024.HTM",
    ),
    effect: { en: "it can have only one standby connection", ja: "現用と交代用のコネクションは 1 対 1 で定義します" },
  },
  {
    what: { en: "process identifier", ja: "MCF 通信プロセス識別子" },
    of: [pick("mcf-communication", "mcftenv -s")],
    within: "node",
    unconfirmed: true,
    source: "30003D52C0/DEFI0174.HTM",
  },
];
