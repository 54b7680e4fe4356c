import type { DefinitionSpec } from "../../catalog/schema.js";
import { placeIn } from "../../model/definition.js";
import { titleOf } from "../../model/labels.js";
import { oneOf } from "../../text/language.js";
import { type Rule, rule } from "../rule.js";

const MOST_NAMED = 3;

export const misplacedStatement: Rule = rule({
  id: "misplaced-statement",
  severity: "warning",
  summary: {
    en: "A statement belongs to another definition.",
    ja: "ほかの定義に記述するオペランドまたは定義コマンドです。",
  },
  why: {
    en: "Each service reads its own definition, so the one that the statement is meant for does not see it. Its values are still checked.",
    ja: "各サービスは自分の定義だけを読み込むため、意図したサービスには反映されません。値の検査は行います。",
  },
  messages: {
    misplaced: { en: "{name} belongs in {homes}, not in {host}", ja: "{name} は{host}ではなく、{homes}に記述します" },
  },
  example: { faulty: { prc: "set jnl_watch_time=120\n" }, correction: { files: { jnl: "set jnl_watch_time=120\n" } } },
  check(node, report) {
    for (const file of node.files) {
      for (const problem of file.nameProblems) {
        if (problem.kind !== "misplaced") continue;
        const others = problem.homes.length > MOST_NAMED ? [{ en: "another definition", ja: "その他の定義" }] : [];
        const homes = oneOf([...problem.homes.slice(0, MOST_NAMED).map(titleOf), ...others]);
        report(placeIn(file, problem), "misplaced", {
          name: problem.text,
          homes,
          host: titleOf(file.definitions[0]?.spec as DefinitionSpec),
        });
      }
    }
  },
});
