import { compareEditions, DEFAULT_EDITION } from "../../catalog/editions.js";
import type { Setting } from "../../model/definition.js";
import { type Command, commandsNamed, wholeSetting } from "../../model/definition.js";
import { earlierEditionDoubt } from "../../model/doubt.js";
import { effective, effectiveIn, numberOf } from "../../model/effective.js";
import { inEffect, written } from "../../model/labels.js";
import type { Node } from "../../model/node.js";
import { type Report, type Rule, rule, SET_HERE } from "../rule.js";

const IST_BYTES = 64 * 1024;
const TAM_BYTES = 2_147_483_647;
const POOL_BYTES = 31_457_280;
const MULTINODE_NODES = 128;
/** That of a 32-bit system. A 64-bit one stops at 6893, but the files do not show which it is. */
const BRANCHES_WITH_MCF = 7484;

const messages = {
  istTables: {
    en: "the IST tables take {bytes} bytes in all, but the limit is {limit}",
    ja: "IST テーブルの合計が {bytes} バイトで、上限の {limit} バイトを超えています",
  },
  tamMemory: {
    en: "tam_max_tblnum times tam_max_filesize is {bytes}, more than {limit}, so the TAM service does not start (KFCA02894-E)",
    ja: "tam_max_tblnum と tam_max_filesize の積 {bytes} が {limit} を超えるため、TAM サービスを開始できません（KFCA02894-E）",
  },
  tamTables: {
    severity: "warning",
    en: "{setting} is below the {count} tamtable commands, so the TAM service may not start (KFCA02894-E)",
    ja: "{setting} が tamtable の数 {count} より小さいため、TAM サービスを開始できないおそれがあります（KFCA02894-E）",
  },
  pool: {
    en: "cell length times cell count is {bytes} bytes, but the limit is {limit}",
    ja: "セル長とセル数の積が {bytes} バイトで、上限の {limit} バイトを超えています",
  },
  nodes: {
    en: "nodeaddr has {count} nodes, but the limit is {limit}",
    ja: "nodeaddr のノードが {count} 個ありますが、上限は {limit} 個です",
  },
  branches: {
    en: "{setting} is out of range: with MCF it must be 1 to {limit}",
    ja: "{setting} は範囲外です。MCF を使う場合に指定できる範囲は 1〜{limit} です",
  },
  timeChecks: {
    severity: "info",
    en: "{checks} is below {branches} in trn, and each transaction branch takes one time check",
    ja: "{checks} が trn の {branches} より小さくなっています。時間監視はトランザクションブランチごとに一つ必要です",
  },
} as const;

type Reporter = Report<typeof messages>;

export const serviceLimit: Rule = rule({
  id: "service-limit",
  severity: "error",
  prevents: ["KFCA02894-E"],
  subjects: [
    "istdef",
    "tam_max_tblnum",
    "tam_max_filesize",
    "tamtable",
    "scdbufgrp -l",
    "scdbufgrp -n",
    "dcprcport",
    "trn_tran_process_count",
    "tim_watch_count",
  ],
  summary: {
    en: "Values that are each in range exceed a limit together.",
    ja: "個々の値は範囲内でも、合計や積が上限を超えています。",
  },
  why: {
    en: "Some limits apply to a sum or a product, or are narrower when another service is used.",
    ja: "合計や積に対する上限や、ほかのサービスを使うと狭くなる範囲があります。",
  },
  messages,
  example: { faulty: { ist: "set ist_node=nd01,nd02\nistdef rates 1024 128\n" }, correction: ["128", "64"] },
  check(node, report) {
    checkIstTableSizes(node, report);
    checkScheduleBufferPools(node, report);
    checkMultinodeSize(node, report);
    checkTamTables(node, report);
    checkTransactionBranches(node, report);
  },
});

/** A value that is not known makes the product 0, which exceeds no limit. */
function productOf(node: Node, command: Command, ...keys: string[]): number {
  return keys.reduce((product, key) => product * (numberOf(effective(node, command, key)) ?? 0), 1);
}

function checkIstTableSizes(node: Node, report: Reporter): void {
  for (const ist of node.all("ist")) {
    let bytes = 0;
    let firstOver: Command | undefined;
    for (const table of commandsNamed(ist, "istdef")) {
      bytes += productOf(node, table, "2", "3");
      if (bytes > IST_BYTES) firstOver ??= table;
    }
    if (firstOver)
      report(
        firstOver,
        "istTables",
        { bytes, limit: IST_BYTES },
        { restsOn: [earlierEditionDoubt(node.target, "C0"), ...ist.commands] },
      );
  }
}

function checkScheduleBufferPools(node: Node, report: Reporter): void {
  // Later editions allow larger pools, and their limit on this product is not confirmed.
  if (compareEditions(node.target.edition ?? DEFAULT_EDITION, "A1") >= 0) return;
  for (const pool of node.commands("schedule", "scdbufgrp")) {
    const bytes = productOf(node, pool, "-l", "-n");
    if (bytes > POOL_BYTES && !pool.settings.has("-e"))
      report(pool, "pool", { bytes, limit: POOL_BYTES }, { restsOn: [earlierEditionDoubt(node.target, "30")] });
  }
}

function checkMultinodeSize(node: Node, report: Reporter): void {
  for (const addresses of node.all("multinode-physical")) {
    const ids = commandsNamed(addresses, "dcprcport").flatMap(({ settings }) => settings.get("-w") ?? []);
    const nodes = [...new Map(ids.map((id) => [id.value, id])).values()];
    const firstOver = nodes[MULTINODE_NODES];
    if (firstOver)
      report(
        firstOver,
        "nodes",
        { count: nodes.length, limit: MULTINODE_NODES },
        { restsOn: [earlierEditionDoubt(node.target, "30")] },
      );
  }
}

function checkTamTables(node: Node, report: Reporter): void {
  for (const tam of node.all("tam")) {
    const [tables, size] = [tam.settings.get("tam_max_tblnum"), tam.settings.get("tam_max_filesize")];
    const most = tables && numberOf(tables);
    if (!tables || most === undefined) continue;
    const count = commandsNamed(tam, "tamtable").length;
    const bytes = most * ((size && numberOf(size)) ?? 0);
    if (count > most) report(tables, "tamTables", { setting: written(tables), count });
    // A later edition gives this cause only for a definition without tamtable.
    else if (bytes > TAM_BYTES && count === 0) report(size ?? tables, "tamMemory", { bytes, limit: TAM_BYTES });
  }
}

function checkTransactionBranches(node: Node, report: Reporter): void {
  const branches = node.one("transaction")?.settings.get("trn_tran_process_count");
  const count = branches && numberOf(branches);
  if (!branches || count === undefined) return;
  const [mcf] = node.commands("system-services", "dcsvstart").flatMap(({ settings }) => settings.get("-m") ?? []);
  const fitsMcf = count >= 1 && count <= BRANCHES_WITH_MCF;
  if (!mcf || fitsMcf) {
    checkTimeChecks(node, branches, count, report);
    return;
  }
  const related = [{ place: wholeSetting(mcf), note: SET_HERE }];
  report(
    branches,
    "branches",
    { setting: written(branches), limit: BRANCHES_WITH_MCF },
    { related, restsOn: [count > 0 ? earlierEditionDoubt(node.target, "B0") : undefined] },
  );
}

function checkTimeChecks(node: Node, branches: Setting, count: number, report: Reporter): void {
  const checks = effectiveIn(node, "timer", "tim_watch_count");
  if ((numberOf(checks) ?? count) >= count) return;
  const values = { checks: inEffect(branches.scope, "tim_watch_count", checks), branches: written(branches) };
  const related = [{ place: checks.setting && wholeSetting(branches), note: SET_HERE }];
  report(checks.setting ?? branches, "timeChecks", values, { related });
}
