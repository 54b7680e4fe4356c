import { firstWhere } from "../../grammar/spans.js";
import type { Span } from "../../grammar/syntax-tree.js";

/** Lines and columns start at 1. Columns count UTF-16 code units, and the end is exclusive. */
export interface Range {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Turns offsets into lines and columns. Everything before the report works with offsets alone. */
export class Lines {
  private readonly starts: number[] = [0];
  private readonly length: number;

  constructor(text: string) {
    this.length = text.length;
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) this.starts.push(lineEnd.lastIndex);
  }

  /** The line with its line end. */
  lineAt(offset: number): Span {
    const index = this.indexAt(offset);
    return { start: this.starts[index] as number, end: this.starts[index + 1] ?? this.length };
  }

  /** A place behind the end of its line is that end. */
  offsetAt(line: number, column: number): number {
    const start = this.starts[line - 1] ?? this.length;
    return Math.min(start + column - 1, (this.starts[line] ?? this.length + 1) - 1);
  }

  rangeOf({ start, end }: Span): Range {
    const first = this.indexAt(start);
    const last = this.indexAt(end);
    return {
      line: first + 1,
      column: start - (this.starts[first] as number) + 1,
      endLine: last + 1,
      endColumn: end - (this.starts[last] as number) + 1,
    };
  }

  private indexAt(offset: number): number {
    return firstWhere(this.starts.length, (index) => (this.starts[index] as number) > offset) - 1;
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
