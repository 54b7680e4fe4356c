import { distance } from "fastest-levenshtein";
import type { Text } from "./language.js";

/** Levenshtein distance, except that swapping two neighbours, the commonest typo, is one edit. */
export function editsBetween(written: string, known: string, mostSwaps = 2): number {
  let least = distance(written, known);
  // Farther names are of no interest, and a swap saves one edit.
  if (mostSwaps === 0 || least < 2 || least > 2 * mostSwaps) return least;
  for (let at = 0; at + 1 < written.length; at++) {
    const pair = written.charAt(at + 1) + written.charAt(at);
    if (pair.charAt(0) === pair.charAt(1) || !known.slice(Math.max(0, at - 1), at + 3).includes(pair)) continue;
    least = Math.min(
      least,
      1 + editsBetween(written.slice(0, at) + pair + written.slice(at + 2), known, mostSwaps - 1),
    );
  }
  return least;
}

/** The known names within reach of a written one, nearest first. Letter case is not counted. */
export function similarNames(written: string, known: Iterable<string>, reach = defaultReach(written)): string[] {
  const lower = written.toLowerCase();
  const near: { name: string; edits: number }[] = [];
  for (const name of known) {
    if (Math.abs(name.length - written.length) > reach) continue;
    const count = editsBetween(lower, name.toLowerCase(), 1);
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
