import type { Finding, Run } from "../engine/outcome.js";
import { mostSevere } from "../engine/outcome.js";
import { kindOf } from "../model/labels.js";
import { counted, type Text } from "../text/language.js";
import type { Range } from "../text/lines.js";
import { printable, printablePath } from "../text/printable.js";
import { excerptOf } from "./excerpt.js";
import { type Colors, findingsByFile, type ReportOptions } from "./format.js";
import { SKIP_REASONS, UNCHECKED_REASONS } from "./reasons.js";
import { SEVERITY_NAMES } from "./severities.js";
import { summaryOf } from "./summary.js";

const MOST_FINDINGS_A_FILE = 50;

const HELP: Text = { en: "help", ja: "対処" };
const RELATED: Text = { en: "related", ja: "関連" };

const NO_COLORS: Colors = { bold: String, dim: String, red: String, yellow: String, cyan: String, green: String };

/** The default report: each finding with its source line. */
export function* text(run: Run, options: ReportOptions): Generator<string> {
  const { language, verbose, colors = NO_COLORS } = options;
  for (const [path, findings] of findingsByFile(run)) {
    for (const finding of mostSevere(findings, MOST_FINDINGS_A_FILE)) yield describe(finding, options, colors);
    const more = findings.length - MOST_FINDINGS_A_FILE;
    if (more <= 0) continue;
    const note = {
      en: `${counted(more, "more finding")} not shown (at most ${MOST_FINDINGS_A_FILE} a file); --format compact lists all`,
      ja: `残り ${more} 件は省略しました（表示は 1 ファイル ${MOST_FINDINGS_A_FILE} 件まで）。すべて表示するには --format compact を指定してください`,
    };
    yield `${printablePath(path)}: ${note[language]}\n\n`;
  }
  if (verbose) yield* details(run, options);
  const fixable = run.findings.filter(({ fix }) => fix).length;
  if (fixable > 0)
    yield `${{ en: `${counted(fixable, "finding")} can be fixed with --fix`, ja: `${fixable} 件は --fix で修正できます` }[language]}\n`;
  yield `${colors.bold(summaryOf(run, language, verbose).join("\n"))}\n`;
}

function describe(finding: Finding, { language }: ReportOptions, colors: Colors): string {
  const { file, line, column, severity, message, rule, help, related } = finding;
  const paint = { error: colors.red, warning: colors.yellow, info: colors.cyan }[severity];
  const place = colors.bold(`${printablePath(file)}:${line}:${column}:`);
  const lines = [
    `${place} ${paint(`${SEVERITY_NAMES[severity][language]}:`)} ${printable(message)} ${colors.dim(`[${rule}]`)}`,
    ...frame(finding, "  ", paint, colors),
    ...related.flatMap((each) => [
      `  ${RELATED[language]}: ${printable(`${each.file}:${each.line}:${each.column}: ${each.message}`)}`,
      ...(each.file === file && each.line === line ? [] : frame(each, "    ", colors.dim, colors)),
    ]),
    ...(help ? [`  ${colors.green(`${HELP[language]}:`)} ${printable(help)}`] : []),
  ];
  return `${lines.join("\n")}\n\n`;
}

function frame(
  at: Range & { readonly sourceLine: string },
  margin: string,
  paint: (text: string) => string,
  colors: Colors,
): string[] {
  if (at.sourceLine === "") return [];
  const { text: shown, indent, carets } = excerptOf(at.sourceLine, at);
  const number = String(at.line);
  return [
    `${margin}${colors.dim(`${number} |`)} ${shown}`,
    `${margin}${colors.dim(`${" ".repeat(number.length)} |`)} ${indent}${paint(carets)}`,
  ];
}

function* details({ files, nodes, skipped, unchecked }: Run, { language }: ReportOptions): Generator<string> {
  const sections: [Text, string[]][] = [
    ...nodes.map(({ name, files: own }): [Text, string[]] => [
      { en: `Node ${printable(name)}`, ja: `ノード ${printable(name)}` },
      [...own],
    ]),
    [
      { en: "Checked", ja: "検査したファイル" },
      files.map(({ path, definition }) => `${path}: ${kindOf(definition)[language]}`),
    ],
    [
      { en: "Skipped", ja: "対象外のファイル" },
      skipped.map(({ path, reason }) => `${path}: ${SKIP_REASONS[reason][language]}`),
    ],
    [
      { en: "Not checked", ja: "未検査の値" },
      unchecked.map(
        ({ file, line, column, name, reason }) =>
          `${file}:${line}:${column}: ${name}: ${UNCHECKED_REASONS[reason][language]}`,
      ),
    ],
  ];
  for (const [title, lines] of sections.filter(([, each]) => each.length > 0)) {
    yield `${title[language]}:\n`;
    for (const line of lines) yield `  ${printablePath(line)}\n`;
    yield "\n";
  }
}
