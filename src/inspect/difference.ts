import type { Finding } from "../engine/outcome.js";
import type { Need } from "../sizing/estimate.js";
import type { Change } from "./changes.js";

/** A need of memory or descriptors that has moved. */
export interface MovedNeed
  extends Pick<Need, "operand" | "definition" | "unit" | "lowerBound" | "configured" | "verdict"> {
  readonly old: number;
  readonly new: number;
}

export interface NodeDifference {
  /** The new node's name, or the old one's if it is gone. */
  readonly name: string;
  readonly changes: readonly Change[];
  readonly sizing: readonly MovedNeed[];
}

/** What `diff` finds. */
export interface Difference {
  readonly nodes: readonly NodeDifference[];
  readonly findings: { readonly new: readonly Finding[]; readonly gone: readonly Finding[] };
}

export function movedNeeds(olds: readonly Need[], news: readonly Need[]): MovedNeed[] {
  return news.flatMap(({ operand, definition, unit, need, lowerBound, configured, verdict }) => {
    const old = olds.find((each) => each.operand === operand && each.definition === definition)?.need ?? 0;
    return old === need ? [] : { operand, definition, unit, old, new: need, lowerBound, configured, verdict };
  });
}
