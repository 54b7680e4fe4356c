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
  // Jenkins rejects a report without a test case.
  if (byFile.size === 0) byFile.set("tp1lint", []);
  const cleanFiles = [...byFile.values()].filter(({ length }) => length === 0).length;
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="tp1lint" ${counts(run.findings, cleanFiles)}>\n`;
  for (const [path, findings] of byFile) {
    const file = escapeXml(path);
    yield `  <testsuite name="${file}" ${counts(findings, Number(findings.length === 0))}>\n`;
    if (findings.length === 0) yield `    <testcase name="tp1lint" classname="${file}"/>\n`;
    const seen = new Map<string, number>();
    for (const finding of findings) {
      const { line, column, severity, rule, message } = finding;
      const text = `${file}:${line}:${column}: ${severity}: ${escapeXml(fullMessage(finding, " | "))}`;
      const body =
        severity === "info"
          ? `<system-out>${text}</system-out>`
          : `<failure type="${severity}" message="${escapeXml(message)}">${text}</failure>`;
      // GitLab keeps one case of each name.
      const name = `${rule} ${line}:${column}`;
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      yield `    <testcase name="${name}${count > 1 ? ` (${count})` : ""}" classname="${file}" file="${file}" line="${line}">${body}</testcase>\n`;
    }
    yield "  </testsuite>\n";
  }
  yield "</testsuites>\n";
}
