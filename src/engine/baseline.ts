import type { Severity } from "../rules/rule.js";
import { SEVERITIES } from "../rules/rule.js";
import { compareText } from "../text/collections.js";
import { fileNameOf } from "../text/paths.js";
import { digest } from "./fingerprint.js";
import type { Finding } from "./outcome.js";

export const BASELINE_VERSIONS = [1, 2] as const;
export type BaselineVersion = (typeof BASELINE_VERSIONS)[number];
/** The one that is written. */
export const LATEST_BASELINE: BaselineVersion = 2;

export interface BaselineEntry {
  /** Relative to the baseline file. */
  readonly file: string;
  readonly rule: string;
  readonly fingerprint: string;
  /** From version 2 on. A finding that has become graver than this is new. */
  readonly severity?: Severity | undefined;
  /** Identical findings share an entry. One more than this is new. */
  readonly count: number;
}

export interface Baseline {
  readonly version: BaselineVersion;
  readonly findings: readonly BaselineEntry[];
}

/** Turns a path of the report into one of the baseline. */
export type ToBaselinePath = (path: string) => string;

function entryOf(finding: Finding, version: BaselineVersion, toPath: ToBaselinePath): BaselineEntry {
  const { file, rule, severity, recordedAs = "", nodes = [] } = finding;
  if (version === 1) return { file: toPath(file), rule, fingerprint: digest(recordedAs), count: 1 };
  // The name of a node that is not declared is a path, and only its suffix is the same from everywhere.
  return { file: toPath(file), rule, severity, fingerprint: digest(recordedAs, ...nodes.map(fileNameOf)), count: 1 };
}

function keyOf({ file, rule, fingerprint, severity }: BaselineEntry): string {
  return [file, rule, fingerprint, severity].join("\0");
}

function tally(entries: readonly BaselineEntry[]): Map<string, BaselineEntry> {
  const byKey = new Map<string, BaselineEntry>();
  for (const entry of entries)
    byKey.set(keyOf(entry), { ...entry, count: entry.count + (byKey.get(keyOf(entry))?.count ?? 0) });
  return byKey;
}

export function recordBaseline(findings: readonly Finding[], toPath: ToBaselinePath): Baseline {
  const entries = [...tally(findings.map((finding) => entryOf(finding, LATEST_BASELINE, toPath)))];
  return {
    version: LATEST_BASELINE,
    findings: entries.sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry),
  };
}

/** @returns the findings that are new, and the entries that found too few matches */
export function subtractBaseline(
  findings: readonly Finding[],
  baseline: Baseline,
  toPath: ToBaselinePath,
): { fresh: Finding[]; unmatched: BaselineEntry[] } {
  const left = tally(baseline.findings);
  const fresh = findings.filter((finding) => {
    const own = entryOf(finding, baseline.version, toPath);
    const asGrave = own.severity ? SEVERITIES.slice(0, SEVERITIES.indexOf(own.severity) + 1).toReversed() : [undefined];
    const entry = asGrave
      .map((severity) => left.get(keyOf({ ...own, severity })))
      .find((each) => each && each.count > 0);
    if (entry) left.set(keyOf(entry), { ...entry, count: entry.count - 1 });
    return !entry;
  });
  return { fresh, unmatched: [...left.values()].filter(({ count }) => count > 0) };
}
