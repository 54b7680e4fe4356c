import type { DefinitionId } from "../../catalog/schema.js";
import { topOf, wholeSetting } from "../../model/definition.js";
import { effective, effectiveIn, numberOf } from "../../model/effective.js";
import { inEffect, written, writtenInFull } from "../../model/labels.js";
import type { Node } from "../../model/node.js";
import { baseStaticBytes, STATIC_POOL, toKilobytes } from "../../sizing/formulas.js";
import { sharedMemoryOf, staticPoolKilobytes } from "../../sizing/shared-memory.js";
import { totalOf } from "../../sizing/terms.js";
import { type Rule, rule, SET_HERE } from "../rule.js";

export const staticPoolTooSmall: Rule = rule({
  id: "static-pool-too-small",
  severity: "warning",
  prevents: ["KFCA00803-E", "KFCA00830-E", "KFCA00855-E", "KFCA10240-E"],
  subjects: [
    "static_shmpool_size",
    "mcfmcomn -p",
    "name_total_size",
    "name_cache_size",
    "prc_process_count",
    "server_count",
    "tim_watch_count",
  ],
  summary: {
    en: "static_shmpool_size cannot hold what the definitions put in it.",
    ja: "static_shmpool_size が、定義から求めた所要量を下回っています。",
  },
  why: {
    en: "MCF and the other services all take their tables from this pool. Each figure is a lower bound, so the real need is larger.",
    ja: "MCF もほかのサービスも、このプールからテーブルを確保します。示す値は下限で、実際の所要量はさらに大きくなります。",
  },
  messages: {
    belowMcf: {
      en: "{pool} is below the {need} KB that MCF alone needs at least, so shared memory will run short",
      ja: "{pool} は MCF だけで最低限必要な {need} KB を下回るため、共用メモリが不足します",
      help: { en: "tp1lint estimate shows each term", ja: "内訳は tp1lint estimate で確認できます" },
    },
    workArea: {
      en: "{setting} is above {pool}, the pool that the MCF work area is taken from; both are in KB",
      ja: "{setting} が、MCF 作業領域の確保元である {pool} を超えています。単位はどちらも KB です",
    },
    besideWorkArea: {
      en: "{pool} is below the {need} KB that {setting} and the second formulas of MCF take from it, so shared memory will run short",
      ja: "{pool} は、{setting} の作業領域と MCF の第 2 式の合計 {need} KB を下回るため、共用メモリが不足します",
      help: { en: "tp1lint estimate shows each term", ja: "内訳は tp1lint estimate で確認できます" },
    },
    belowServices: {
      severity: "info",
      en: "{pool} is below the {need} KB that the process, timer and name services need at least",
      ja: "{pool} は、プロセス、タイマ、ネームの各サービスで最低限必要な {need} KB を下回っています",
    },
  },
  example: {
    faulty: { env: "set static_shmpool_size=4096\n", mcfmngr: "mcfmcomn -p 8000\n" },
    correction: ["4096", "16384"],
  },
  check(node, report, { workload }) {
    const environment = node.one("environment");
    const found = environment && effective(node, environment, "static_shmpool_size");
    const size = found && numberOf(found);
    if (!environment || !found || size === undefined) return;
    const pool = inEffect(environment, "static_shmpool_size", found);
    const place = found.setting ?? topOf(environment.file);
    const [mcfmcomn] = node.commands("mcf-manager", "mcfmcomn");
    const workArea = mcfmcomn?.settings.get("-p");

    if (workArea && (numberOf(workArea) ?? 0) > size) {
      report(
        workArea,
        "workArea",
        { setting: written(workArea), pool },
        { related: [{ place: found.setting ? wholeSetting(found.setting) : place, note: SET_HERE }] },
      );
    }
    const { terms, overcounted } = sharedMemoryOf(node, workload);
    const mcf = overcounted ? 0 : toKilobytes(totalOf(terms, STATIC_POOL).value);
    const withWorkArea = overcounted ? 0 : staticPoolKilobytes(node, terms);
    const services = servicesKilobytes(node);
    if (size < mcf)
      report(
        place,
        "belowMcf",
        { pool, need: mcf },
        { related: [{ place: mcfmcomn, note: { en: "the MCF manager definition", ja: "MCFマネジャ定義" } }] },
      );
    else if (workArea && (numberOf(workArea) ?? size + 1) <= size && size < withWorkArea)
      report(
        place,
        "besideWorkArea",
        { pool, need: withWorkArea, setting: writtenInFull(workArea) },
        { related: [{ place: wholeSetting(workArea), note: SET_HERE }] },
      );
    else if (size < services) report(place, "belowServices", { pool, need: services });
  },
});

function servicesKilobytes(node: Node): number {
  // The formula is that of a node which is not an archive node.
  if (node.one("global-archive-journal") || !node.one("process")) return 0;
  const value = (definition: DefinitionId, key: string): number => numberOf(effectiveIn(node, definition, key)) ?? 0;
  const base = baseStaticBytes(
    value("environment", "server_count"),
    value("process", "prc_process_count"),
    value("timer", "tim_watch_count"),
  );
  return toKilobytes(base) + value("name", "name_total_size") + value("name", "name_cache_size");
}
