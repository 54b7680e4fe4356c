import { printablePath, widthOf } from "../text/printable.js";

/** A cell wider than this pushes its neighbours aside in its own row, and leaves the other rows narrow. */
const WIDEST_COLUMN = 72;

/** Lines up rows of cells. @param rightAligned the indexes of the columns that hold numbers */
export function table(rows: readonly (readonly string[])[], margin = "", rightAligned: readonly number[] = []): string {
  const cells = rows.map((row) => row.map(printablePath));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [index, cell] of row.entries()) {
      if (widthOf(cell) <= WIDEST_COLUMN) widths[index] = Math.max(widths[index] ?? 0, widthOf(cell));
    }
  }
  const pad = (cell: string, index: number): string => {
    const blanks = " ".repeat(Math.max(0, (widths[index] ?? 0) - widthOf(cell)));
    return rightAligned.includes(index) ? blanks + cell : cell + blanks;
  };
  return cells.map((row) => `${(margin + row.map(pad).join("  ")).trimEnd()}\n`).join("");
}

/** A path as seen from a node's directory, so that two environments print the same. */
export function withinNode(nodePath: string, path: string): string {
  const [base, parts] = [nodePath === "." ? [] : nodePath.split("/"), path.split("/")];
  let shared = 0;
  while (shared < base.length && base[shared] === parts[shared]) shared++;
  return [...base.slice(shared).map(() => ".."), ...parts.slice(shared)].join("/");
}
