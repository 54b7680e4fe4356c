import { printable } from "../text/printable.js";
import type { Cell, DifferenceView } from "./difference.js";

/** In a code span, nothing is markup, a link or a mention. Only a table's `|` is seen before the span is. */
function code(text: string): string {
  const plain = printable(text)
    .replace(/\\(?=\|)/g, "\\x5c")
    .replaceAll("|", "\\|");
  const longestRun = (plain.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
  const fence = "`".repeat(longestRun + 1);
  const margin = longestRun > 0 || plain === "" ? " " : "";
  return fence + margin + plain + margin + fence;
}

function cell({ quoted = [], words = "" }: Cell): string {
  return [quoted.map(code).join(", "), words].filter(Boolean).join(" ");
}

function row(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |\n`;
}

export function* differenceMarkdown({ sections, summary }: DifferenceView): Generator<string> {
  yield `**tp1lint: ${summary}**\n`;
  for (const { title, nodes, headings, rows } of sections) {
    yield `\n### ${title}${nodes ? `: ${cell({ quoted: nodes })}` : ""}\n\n`;
    yield row(headings) + row(headings.map(() => "---"));
    for (const cells of rows) yield row(cells.map(cell));
  }
}
