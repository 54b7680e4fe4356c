import type { Span } from "../../grammar/syntax-tree.js";

/** Puts an asterisk in place of each character of the spans, which are sorted by their start. Offsets do not move. */
export function mask(text: string, spans: readonly Span[]): string {
  let masked = "";
  for (const { start, end } of spans) {
    if (end <= masked.length) continue;
    masked += text.slice(masked.length, start);
    masked += text.slice(masked.length, end).replace(/[^\r\n]/g, "*");
  }
  return masked + text.slice(masked.length);
}
