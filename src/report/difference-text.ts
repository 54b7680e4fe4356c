import { printable } from "../text/printable.js";
import type { Cell, DifferenceView } from "./difference.js";
import { table } from "./table.js";

function plainCell({ quoted = [], words = "" }: Cell): string {
  return [quoted.join(", "), words].filter(Boolean).join(words.startsWith("（") ? "" : " ");
}

export function* differenceText({ sections, summary }: DifferenceView): Generator<string> {
  for (const { title, nodes, headings, rows } of sections) {
    yield `${printable(nodes ? `${title}: ${nodes.join(", ")}` : title)}\n`;
    yield `${table([headings, ...rows.map((row) => row.map(plainCell))], "  ")}\n`;
  }
  yield `${summary}\n`;
}
