import type { Finding, Run } from "../engine/outcome.js";
import { escapeXml } from "../text/printable.js";
import { findingsByFile, fullMessage } from "./format.js";

function counts(findings: readonly Finding[], cleanFiles: number): string {
  const failures = findings.filter(({ severity }) => severity !== "info").length;
  return `tests="${findings.length + cleanFiles}" failures="${failures}" errors="0"`;
}

/** A suite for each file and a case for each finding. A clean file has one case that passes, and so does an info. */
export function* junit(run: Run): Generator<string> {
  const byFile = findingsByFile(run);
  const cleanFiles = [...byFile.values()].filter(({ length }) => length === 0).length;
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="tp1lint" ${counts(run.findings, cleanFiles)}>\n`;
  for (const [path, findings] of byFile) {
    const file = escapeXml(path);
    yield `  <testsuite name="${file}" ${counts(findings, Number(findings.length === 0))}>\n`;
    if (findings.length === 0) yield `    <testcase name="tp1lint" classname="${file}"/>\n`;
    for (const finding of findings) {
      const { line, column, severity, rule, message } = finding;
      const text = `${file}:${line}:${column}: ${severity}: ${escapeXml(fullMessage(finding, " | "))}`;
      const body =
        severity === "info"
          ? `<system-out>${text}</system-out>`
          : `<failure type="${severity}" message="${escapeXml(message)}">${text}</failure>`;
      yield `    <testcase name="${rule} ${line}:${column}" classname="${file}" file="${file}" line="${line}">${body}</testcase>\n`;
    }
    yield "  </testsuite>\n";
  }
  yield "</testsuites>\n";
}
