import { firstEndingAfter } from "../../grammar/spans.js";
import type { Span } from "../../grammar/syntax-tree.js";
import type { Range } from "./diagnostic.js";

/** Turns offsets into lines and columns. Everything before the report works with offsets alone. */
export class Lines {
  /** Each line with its line end. The last one reaches past the text, so that every offset has a line. */
  private readonly spans: Span[] = [];

  constructor(text: string) {
    let start = 0;
    for (const { index, 0: lineEnd } of text.matchAll(/\r\n?|\n/g)) {
      this.spans.push({ start, end: index + lineEnd.length });
      start = index + lineEnd.length;
    }
    this.spans.push({ start, end: text.length + 1 });
  }

  lineAt(offset: number): Span {
    return this.spans[firstEndingAfter(this.spans, offset)] as Span;
  }

  rangeOf({ start, end }: Span): Range {
    const [line, endLine] = [firstEndingAfter(this.spans, start), firstEndingAfter(this.spans, end)];
    return {
      line: line + 1,
      column: start - (this.spans[line] as Span).start + 1,
      endLine: endLine + 1,
      endColumn: end - (this.spans[endLine] as Span).start + 1,
    };
  }
}

const linesByFile = new WeakMap<object, Lines>();

/** Worked out only for files that have something to report. */
export function linesOf(file: { readonly text: string }): Lines {
  let lines = linesByFile.get(file);
  if (!lines) {
    lines = new Lines(file.text);
    linesByFile.set(file, lines);
  }
  return lines;
}
