import type { Range } from "../text/lines.js";
import { printable, widthOf } from "../text/printable.js";

const TAB_STOP = 8;
/** How much of a long line is shown before the finding, and from its start on. */
const BEFORE = 100;
const AFTER = 140;

/** A source line as a terminal shows it, and the carets that go under a range of it. */
export function excerptOf(
  sourceLine: string,
  { line, column, endLine, endColumn }: Range,
): { text: string; indent: string; carets: string } {
  const start = column - 1;
  const from = Math.max(0, start - BEFORE);
  const to = Math.min(sourceLine.length, start + AFTER);
  const end = endLine === line ? Math.min(endColumn - 1, to) : to;

  // Tabs become blanks: the gutter would shift a terminal's own tab stops.
  const extend = (shown: string, more: string): string =>
    more.split("\t").reduce((text, piece, index) => {
      const tab = index === 0 ? "" : " ".repeat(TAB_STOP - (widthOf(text) % TAB_STOP));
      return text + tab + printable(piece);
    }, shown);
  const before = extend(from > 0 ? "..." : "", sourceLine.slice(from, start));
  const through = extend(before, sourceLine.slice(start, end));
  return {
    text: extend(through, sourceLine.slice(end, to)) + (to < sourceLine.length ? "..." : ""),
    indent: " ".repeat(widthOf(before)),
    carets: "^".repeat(Math.max(1, widthOf(through) - widthOf(before))),
  };
}
