import type { LintReport } from "../engine/diagnostic.js";
import type { Cell, DifferenceView } from "../report/difference.js";
import type { Card } from "../report/explain.js";
import type { Estimate } from "./desk.js";
import { byId, type Child, element, fill, tableOf } from "./dom.js";
import { MOST_ROWS, notShown } from "./lists.js";
import { type Word, word } from "./words.js";

const hint = (key: Word): HTMLElement => element("p", { class: "hint" }, word(key));

export function showCard(card: Card | undefined): void {
  const rows = card?.rows.flatMap(([label, value]) => [element("dt", {}, label), element("dd", {}, value)]) ?? [];
  fill(
    byId("card"),
    card
      ? [element("h3", {}, card.title), element("p", { class: "hint" }, card.subtitle), element("dl", {}, ...rows)]
      : [hint("explainHint")],
  );
}

export function showGaps({ skipped, unchecked }: LintReport): void {
  const listed = (headings: readonly Word[], rows: readonly (readonly Child[])[], total: number): Child[] =>
    total === 0
      ? [hint("none")]
      : [
          tableOf(
            headings.map((key) => word(key)),
            rows,
          ),
          notShown(total),
        ];
  const code = (text: string): HTMLElement => element("code", {}, text);
  fill(byId("gaps"), [
    element("h2", {}, word("skipped")),
    ...listed(
      ["place", "reason"],
      skipped.slice(0, MOST_ROWS).map(({ path, reason }) => [code(path), reason]),
      skipped.length,
    ),
    element("h2", {}, word("unchecked")),
    hint("uncheckedHint"),
    ...listed(
      ["place", "name", "reason"],
      unchecked
        .slice(0, MOST_ROWS)
        .map(({ file, line, name, reason }) => [code(`${file}:${line}`), code(name), reason]),
      unchecked.length,
    ),
  ]);
}

export function showEstimates(estimates: readonly Estimate[]): void {
  const nodes = estimates
    .slice(0, MOST_ROWS)
    .flatMap(({ name, needs }) => [element("h2", {}, word("node", { name })), ...needs.map(barsOf)]);
  fill(byId("estimate"), [...nodes, notShown(estimates.length), hint("estimateHint")]);
}

function barsOf({
  operand,
  title,
  unit,
  need,
  lowerBound,
  configured,
  verdict,
}: Estimate["needs"][number]): HTMLElement {
  const longest = Math.max(1, need, configured ?? 0);
  const bar = (count: number): HTMLElement =>
    element("div", { class: "gauge", style: `width: ${(100 * count) / longest}%` });
  const amount = (count: number): string => count.toLocaleString("en") + (unit === "KB" ? " KB" : "");
  return element(
    "div",
    { class: `need ${verdict}` },
    element("div", {}, element("code", {}, operand), element("small", {}, title)),
    element("div", { "aria-hidden": "true" }, bar(need), bar(configured ?? 0)),
    element(
      "div",
      { class: "figures" },
      element("span", {}, word(lowerBound ? "needAtLeast" : "need", { need: amount(need) })),
      element(
        "span",
        { class: "hint" },
        configured === null ? word("notConfigured") : word("configured", { configured: amount(configured) }),
      ),
    ),
    element("b", {}, word(verdict)),
  );
}

export function showDifference({ sections, summary }: DifferenceView): void {
  const cellOf = ({ quoted = [], words }: Cell): Child =>
    element("span", {}, quoted.length > 0 && element("code", {}, `${quoted.join(", ")} `), words);
  const tables = sections.flatMap(({ title, nodes, headings, rows }) => [
    element("h2", {}, nodes ? `${title}: ${nodes.join(", ")}` : title),
    tableOf(
      headings,
      rows.slice(0, MOST_ROWS).map((row) => row.map(cellOf)),
    ),
    notShown(rows.length),
  ]);
  fill(byId("difference"), [element("p", {}, element("strong", {}, summary)), ...tables]);
}
