import { compareText } from "../text/collections.js";
import { digest } from "./fingerprint.js";
import type { Finding } from "./outcome.js";

export interface BaselineEntry {
  /** Relative to the baseline file. */
  readonly file: string;
  readonly rule: string;
  readonly fingerprint: string;
  /** Identical findings share an entry. One more than this is new. */
  readonly count: number;
}

export interface Baseline {
  readonly version: 1;
  readonly findings: readonly BaselineEntry[];
}

/** Turns a path of the report into one of the baseline. */
export type ToBaselinePath = (path: string) => string;

function entryOf({ file, rule, identity }: Finding, toPath: ToBaselinePath): BaselineEntry {
  return { file: toPath(file), rule, fingerprint: digest(identity), count: 1 };
}

function keyOf({ file, rule, fingerprint }: BaselineEntry): string {
  return [file, rule, fingerprint].join("\0");
}

function tally(entries: readonly BaselineEntry[]): Map<string, BaselineEntry> {
  const byKey = new Map<string, BaselineEntry>();
  for (const entry of entries)
    byKey.set(keyOf(entry), { ...entry, count: entry.count + (byKey.get(keyOf(entry))?.count ?? 0) });
  return byKey;
}

export function recordBaseline(findings: readonly Finding[], toPath: ToBaselinePath): Baseline {
  const entries = [...tally(findings.map((finding) => entryOf(finding, toPath)))];
  return { version: 1, findings: entries.sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry) };
}

/** @returns the findings that are new, and the entries that found too few matches */
export function subtractBaseline(
  findings: readonly Finding[],
  baseline: Baseline,
  toPath: ToBaselinePath,
): { fresh: Finding[]; unmatched: BaselineEntry[] } {
  const left = tally(baseline.findings);
  const fresh = findings.filter((finding) => {
    const key = keyOf(entryOf(finding, toPath));
    const entry = left.get(key);
    if (!entry || entry.count === 0) return true;
    left.set(key, { ...entry, count: entry.count - 1 });
    return false;
  });
  return { fresh, unmatched: [...left.values()].filter(({ count }) => count > 0) };
}
