import { fingerprinter } from "../engine/fingerprint.js";
import type { Run } from "../engine/outcome.js";
import type { ReportOptions } from "./format.js";
import { findingsInRepository, jsonArray } from "./format.js";

const SEVERITIES = { error: "major", warning: "minor", info: "info" } as const;

/** A GitLab Code Quality report. */
export function* gitlab(run: Run, options: ReportOptions): Generator<string> {
  const fingerprintOf = fingerprinter();
  yield* jsonArray(findingsInRepository(run, options), "", (finding) => ({
    description: finding.message,
    check_name: finding.rule,
    fingerprint: fingerprintOf(finding),
    severity: SEVERITIES[finding.severity],
    location: { path: finding.file, lines: { begin: finding.line, end: finding.endLine } },
  }));
  yield "\n";
}
