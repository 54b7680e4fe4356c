import { distance } from "fastest-levenshtein";
import type { Text } from "./language.js";

/** Levenshtein distance, except that swapping two neighbours, the commonest typo, is one edit. */
function edits(written: string, known: string): number {
  const plain = distance(written, known);
  if (plain !== 2 || written.length !== known.length) return plain;
  let at = 0;
  while (written[at] === known[at]) at++;
  const swapped = `${written.slice(0, at)}${written.charAt(at + 1)}${written.charAt(at)}${written.slice(at + 2)}`;
  return swapped === known ? 1 : plain;
}

/** The known names within reach of a written one, nearest first. Letter case is not counted. */
export function similarNames(written: string, known: Iterable<string>, reach = defaultReach(written)): string[] {
  const lower = written.toLowerCase();
  const near: { name: string; edits: number }[] = [];
  for (const name of known) {
    if (Math.abs(name.length - written.length) > reach) continue;
    const count = edits(lower, name.toLowerCase());
    if (count <= reach) near.push({ name, edits: count });
  }
  return near.sort((a, b) => a.edits - b.edits).map(({ name }) => name);
}

function defaultReach(written: string): number {
  return Math.min(3, Math.floor((written.length + 1) / 3));
}

export function didYouMean(name: string | undefined): Text | undefined {
  return name === undefined ? undefined : { en: `did you mean ${name}?`, ja: `${name} の誤りではありませんか` };
}
