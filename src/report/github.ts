import type { Run } from "../engine/outcome.js";
import { printable } from "../text/printable.js";
import { findingsInRepository, fullMessage, type ReportOptions } from "./format.js";
import { summaryOf } from "./summary.js";

const COMMANDS = { error: "error", warning: "warning", info: "notice" } as const;

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export function* github(run: Run, options: ReportOptions): Generator<string> {
  for (const finding of findingsInRepository(run, options)) {
    const { file, line, column, endLine, endColumn, severity, rule } = finding;
    // GitHub takes columns only for an annotation on one line.
    const columns = endLine === line ? `,col=${column},endColumn=${endColumn}` : "";
    const properties = `file=${escapeProperty(file)},line=${line},endLine=${endLine}${columns},title=${rule}`;
    yield `::${COMMANDS[severity]} ${properties}::${escapeData(fullMessage(finding, "\n"))}\n`;
  }
  yield `${summaryOf(run, options.language, false).join("\n")}\n`;
}
