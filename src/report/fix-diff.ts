import { printable } from "../text/printable.js";

const CONTEXT = 3;

/** A file before and after its fixes, each as it is and with passwords masked. */
export interface Change {
  readonly path: string;
  readonly before: { readonly text: string; readonly masked: string };
  readonly after: { readonly text: string; readonly masked: string };
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** A unified diff. No fix adds or removes a line, so lines pair up by number and no search for them is needed. */
export function* unifiedDiff({ path, before, after }: Change): Generator<string> {
  const [old, fresh, oldShown, freshShown] = [before.text, after.text, before.masked, after.masked].map(linesOf) as [
    string[],
    string[],
    string[],
    string[],
  ];
  const changed = old.flatMap((line, index) => (line === fresh[index] ? [] : index));
  // A line that is not shown as it is would keep the patch from applying, so the context stops short of it.
  const isAltered = (index: number): boolean =>
    old[index] !== oldShown[index] || /^\s*::|##\w*\[/.test(old[index] ?? "");
  const contextAround = (first: number, last: number): number => {
    let context = 0;
    while (context < CONTEXT && !isAltered(first - context - 1) && !isAltered(last + context + 1)) context++;
    return context;
  };
  const isNear = (line: number, next: number | undefined): boolean =>
    next !== undefined &&
    next - line <= 2 * CONTEXT + 1 &&
    !old.slice(line + 1, next).some((_, index) => isAltered(line + 1 + index));
  yield `--- a/${printable(path)}\n+++ b/${printable(path)}\n`;
  for (let first = 0, last = 0; first < changed.length; first = ++last) {
    while (isNear(changed[last] as number, changed[last + 1])) last++;
    const context = contextAround(changed[first] as number, changed[last] as number);
    const from = Math.max(0, (changed[first] as number) - context);
    const to = Math.min(old.length, (changed[last] as number) + context + 1);
    yield `@@ -${from + 1},${to - from} +${from + 1},${to - from} @@\n`;
    for (let index = from; index < to; index++) {
      if (old[index] === fresh[index]) yield row(" ", oldShown[index]);
      else yield row("-", oldShown[index]) + row("+", freshShown[index]);
    }
  }
}

function row(mark: string, line = ""): string {
  const ending = /\r?\n$/.exec(line)?.[0];
  const body = line
    .slice(0, line.length - (ending?.length ?? 0))
    .split("\t")
    .map(printable)
    .join("\t");
  return `${mark}${body}${ending ?? "\n\\ No newline at end of file\n"}`;
}
