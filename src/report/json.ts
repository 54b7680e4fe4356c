import type { Diagnostic, LintReport } from "../engine/diagnostic.js";
import type { Finding, Run } from "../engine/outcome.js";
import type { Language } from "../text/language.js";
import { jsonArray, type ReportOptions } from "./format.js";
import { SKIP_REASONS, UNCHECKED_REASONS } from "./reasons.js";

export function toDiagnostic({
  sourceLine,
  identity,
  recordedAs,
  edits,
  messageWithoutDoubt,
  help,
  related,
  fix,
  ...diagnostic
}: Finding): Diagnostic {
  return {
    ...diagnostic,
    ...(help && { help }),
    related: related.map(({ sourceLine: _, ...location }) => location),
    ...(fix && { fix }),
  };
}

export function toLintReport(
  { files, nodes, skipped, findings, unchecked, summary }: Run,
  language: Language,
): LintReport {
  return {
    version: 1,
    files,
    nodes,
    skipped: skipped.map(({ path, reason }) => ({ path, reason: SKIP_REASONS[reason][language] })),
    diagnostics: findings.map(toDiagnostic),
    unchecked: unchecked.map((value) => ({ ...value, reason: UNCHECKED_REASONS[value.reason][language] })),
    summary,
  };
}

export function* json(run: Run, { language }: ReportOptions): Generator<string> {
  const { version, files, nodes, skipped, unchecked, summary } = toLintReport({ ...run, findings: [] }, language);
  yield `{\n  "version": ${version},\n  "files": `;
  yield* jsonArray(files, "  ");
  yield ',\n  "nodes": ';
  yield* jsonArray(nodes, "  ");
  yield ',\n  "skipped": ';
  yield* jsonArray(skipped, "  ");
  yield ',\n  "diagnostics": ';
  yield* jsonArray(run.findings, "  ", toDiagnostic);
  yield ',\n  "unchecked": ';
  yield* jsonArray(unchecked, "  ");
  yield `,\n  "summary": ${JSON.stringify(summary)}\n}\n`;
}
