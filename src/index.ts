import { parseText } from "../grammar/parse.js";
import type { Statement, Word } from "../grammar/syntax-tree.js";
import { EDITIONS, type Edition, PLATFORMS, type Platform } from "./catalog/editions.js";
import { DEFINITION_IDS, type DefinitionId } from "./catalog/schema.js";
import type { Config } from "./config/keys.js";
import type { Diagnostic, LintReport } from "./engine/diagnostic.js";
import { summarize } from "./engine/outcome.js";
import { syntaxDiagnostics } from "./engine/syntax-only.js";
import { DISK, workingDirectory } from "./host/disk.js";
import { toLintReport } from "./report/json.js";
import { ENCODINGS, type Encoding } from "./text/encodings.js";
import { LANGUAGES, type Language } from "./text/language.js";
import { RunError } from "./text/run-error.js";
import { lintWorkspace, requireDefinitions } from "./workspace/lint-workspace.js";
import { decodeWithinLimits } from "./workspace/read-file.js";
import { workspaceOfSources } from "./workspace/sources.js";
import { Workspace } from "./workspace/workspace.js";

export type { Config, DefinitionId, Diagnostic, Edition, LintReport, Platform, Statement };
export { RunError };

/** Text, or bytes whose encoding is detected. */
export type Source = string | Uint8Array;

export interface Options {
  readonly lang?: Language;
  readonly edition?: Edition;
  readonly platform?: Platform;
  readonly encoding?: Encoding;
  /** The kind of the files, where their names and content do not tell. */
  readonly definition?: DefinitionId;
}

export interface LintOptions extends Options {
  /** The name of a single source. It may decide the kind of definition. */
  readonly filename?: string;
  readonly config?: Config;
}

export interface LintFilesOptions extends Options {
  readonly cwd?: string;
  /** The names of the nodes to keep to, as `--node` takes them. */
  readonly nodes?: readonly string[];
  /** A configuration, or the path of one, in place of the nearest `.tp1lint.json`. */
  readonly config?: Config | string;
}

export interface ParseResult {
  /** The decoded source. Offsets count its UTF-16 code units. */
  readonly text: string;
  readonly statements: readonly Statement[];
  readonly comments: readonly Word[];
  readonly diagnostics: readonly Diagnostic[];
}

const UNNAMED = "<text>";

/** Parses one file. It knows no operand, and reports only what is wrong with the syntax. */
export function parse(source: Source, options: Pick<LintOptions, "lang" | "encoding" | "filename"> = {}): ParseResult {
  checkOptions(options);
  const { filename: path = UNNAMED, lang = "en" } = options;
  const decoded = decodeWithinLimits(path, source, options.encoding);
  const tree = parseText(decoded.text);
  const { diagnostics } = toLintReport(summarize(syntaxDiagnostics(path, { ...decoded, tree }, lang)), lang);
  return { text: decoded.text, statements: tree.statements, comments: tree.comments, diagnostics };
}

/** Lints one source, or several by file name as one node. It does not touch the disk. */
export function lint(sources: Source | Readonly<Record<string, Source>>, options: LintOptions = {}): LintReport {
  checkOptions(options);
  const { filename = UNNAMED } = options;
  const files = typeof sources === "string" || sources instanceof Uint8Array ? { [filename]: sources } : sources;
  return reportOn(workspaceOfSources(files, options), options.lang, []);
}

/** Lints files, directories and globs as the command does. Rejects with a `RunError` where that exits with 2. */
export async function lintFiles(
  paths: string | readonly string[],
  options: LintFilesOptions = {},
): Promise<LintReport> {
  checkOptions(options);
  const cwd = DISK.resolve(workingDirectory(), options.cwd ?? ".");
  const workspace = new Workspace({ ...options, fileSystem: DISK, cwd });
  const list = [paths].flat();
  for (const path of list) await workspace.targets.add(path);
  const report = reportOn(workspace, options.lang, list);
  requireDefinitions(report.files.length, workspace, list);
  return report;
}

function reportOn(workspace: Workspace, chosen: Language | undefined, paths: readonly string[]): LintReport {
  const language = chosen ?? workspace.configuredLanguage(paths) ?? "en";
  return toLintReport(summarize(lintWorkspace(workspace, { language, detailed: true })), language);
}

/** Callers in JavaScript have no compiler to stop a wrong value. */
function checkOptions(options: Options): void {
  const choices = {
    lang: LANGUAGES,
    edition: EDITIONS,
    platform: PLATFORMS,
    encoding: ENCODINGS,
    definition: DEFINITION_IDS,
  };
  for (const [name, allowed] of Object.entries<readonly string[]>(choices)) {
    const value = options[name as keyof Options];
    if (value !== undefined && !allowed.includes(value))
      throw new TypeError(`${name} cannot be ${value}; use one of ${allowed.join(", ")}`);
  }
}
