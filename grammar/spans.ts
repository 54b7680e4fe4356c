import type { Span } from "./syntax-tree.js";

export function contains(outer: Span, offset: number): boolean {
  return outer.start <= offset && offset < outer.end;
}

/** Binary search: the first index for which a test holds, given that it holds for all later ones. */
export function firstWhere(length: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index of the first span that ends after the offset, in spans that are sorted and do not overlap. */
export function firstEndingAfter(spans: readonly Span[], offset: number): number {
  return firstWhere(spans.length, (index) => (spans[index] as Span).end > offset);
}

/** The span that holds the offset, among spans that are sorted and do not overlap. */
export function spanAt<S extends Span>(spans: readonly S[], offset: number): S | undefined {
  const span = spans[firstEndingAfter(spans, offset)];
  return span && contains(span, offset) ? span : undefined;
}

/** From the start of the first span to the end of the last, or `otherwise` when there is none. */
export function extent(spans: readonly Span[], otherwise: Span): Span {
  return { start: (spans[0] ?? otherwise).start, end: (spans.at(-1) ?? otherwise).end };
}
