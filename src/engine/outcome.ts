import type { UncheckedReason } from "../model/definition.js";
import type { Skipped } from "../model/source.js";
import { SEVERITIES, type Severity } from "../rules/rule.js";
import { compareText } from "../text/collections.js";
import type { Edit } from "../text/edits.js";
import type { Diagnostic, LintReport, NodeListing, RelatedLocation, Summary, UncheckedValue } from "./diagnostic.js";

/** A diagnostic with what reports, baselines and fixes need of its file, so that the file can be let go. */
export interface Finding extends Diagnostic {
  /** With passwords masked. Empty for a finding about a file as a whole. */
  readonly sourceLine: string;
  readonly related: readonly (RelatedLocation & { readonly sourceLine: string })[];
  /** What the finding is about, in words that do not depend on lines, language or path. */
  readonly identity: string;
  /** The same for a baseline, in a run that has one. */
  readonly recordedAs: string | undefined;
  readonly messageWithoutDoubt: string;
  readonly edits: readonly Edit[] | undefined;
}

/** The result of linting one node, or many. */
export interface Outcome {
  readonly files: LintReport["files"];
  readonly skipped: readonly Skipped[];
  readonly findings: readonly Finding[];
  readonly uncheckedCount: number;
  /** Some of those are of names or types that the user's own manual would give. */
  readonly manualWouldHelp: boolean;
  /** These two are empty unless the details were asked for. */
  readonly nodes: readonly NodeListing[];
  readonly unchecked: readonly (UncheckedValue & { readonly reason: UncheckedReason })[];
}

export interface Run extends Outcome {
  readonly summary: Summary;
}

export function byPosition(a: Pick<Diagnostic, "file" | "line" | "column">, b: typeof a): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}

export function summarize(outcome: Outcome, more: Partial<Summary> = {}): Run {
  const count = (severity: Severity): number =>
    outcome.findings.filter((finding) => finding.severity === severity).length;
  const summary = {
    errors: count("error"),
    warnings: count("warning"),
    infos: count("info"),
    unchecked: outcome.uncheckedCount,
    ...more,
  };
  return { ...outcome, summary };
}

/** Where not all can be shown, warnings must not crowd out the error that fails the run. */
export function mostSevere<Shown extends Pick<Diagnostic, "severity">>(
  findings: readonly Shown[],
  most: number,
): readonly Shown[] {
  if (findings.length <= most) return findings;
  const shown = new Set(
    SEVERITIES.flatMap((each) => findings.filter(({ severity }) => severity === each)).slice(0, most),
  );
  return findings.filter((finding) => shown.has(finding));
}
