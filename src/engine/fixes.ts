import type { Edit } from "../text/edits.js";
import type { Finding } from "./outcome.js";

export interface FixPlan {
  /** Sorted, and none touches another. */
  readonly edits: readonly Edit[];
  readonly findings: number;
}

/** The fixes of one file that can be made together. A fix that overlaps another waits for the next pass. */
export function planFixes(findings: readonly Finding[]): FixPlan {
  const fixes = findings.flatMap(({ edits }) => (edits?.length ? [edits] : []));
  fixes.sort((a, b) => (a[0] as Edit).start - (b[0] as Edit).start);
  const chosen: (readonly Edit[])[] = [];
  let end = 0;
  for (const fix of fixes) {
    if ((fix[0] as Edit).start < end) continue;
    chosen.push(fix);
    end = (fix.at(-1) as Edit).end;
  }
  return { edits: chosen.flat(), findings: chosen.length };
}
