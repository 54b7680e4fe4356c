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
  // A masked line would keep the patch from applying, so it is not offered as context.
  const context = before.text === before.masked ? CONTEXT : 0;
  yield `--- a/${printable(path)}\n+++ b/${printable(path)}\n`;
  for (let first = 0, last = 0; first < changed.length; first = ++last) {
    while ((changed[last + 1] ?? Number.POSITIVE_INFINITY) - (changed[last] as number) <= 2 * context + 1) last++;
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
