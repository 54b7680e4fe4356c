import { resolve } from "node:path";
import type { BaselineVersion } from "../engine/baseline.js";
import { LATEST_BASELINE } from "../engine/baseline.js";
import { type Outcome, type Run, summarize } from "../engine/outcome.js";
import { DISK, workingDirectory } from "../host/disk.js";
import { stagedDeletions } from "../host/git.js";
import { batched, print, progressLine, STDERR, STDOUT, usesColor } from "../host/terminal.js";
import { writeAtomically, writeFixes } from "../host/write-file.js";
import type { Change } from "../report/fix-diff.js";
import { unifiedDiff } from "../report/fix-diff.js";
import { FORMATS, type FormatName } from "../report/formats.js";
import { counted } from "../text/language.js";
import { printable } from "../text/printable.js";
import type { BaselineFile } from "../workspace/baseline-file.js";
import { ChangeScope } from "../workspace/changed-files.js";
import { realPathOrSelf } from "../workspace/file-system.js";
import { fixWorkspace } from "../workspace/fix-workspace.js";
import type { LintRequest } from "../workspace/lint-workspace.js";
import { lintWorkspace, requireDefinitions } from "../workspace/lint-workspace.js";
import { definitionIn } from "../workspace/read-file.js";
import type { Workspace } from "../workspace/workspace.js";
import { type Arguments, usageError } from "./arguments.js";
import type { FlagName } from "./flags.js";
import type { Invocation } from "./invocation.js";
import { VERSION } from "./version.js";

const EXCLUSIVE: readonly (readonly [FlagName, FlagName])[] = [
  ["fix", "fix-dry-run"],
  ["baseline", "write-baseline"],
  ["changed", "write-baseline"],
  ["changed", "stdin-filename"],
];

export async function lintCommand(invocation: Invocation): Promise<number> {
  const { args } = invocation;
  checkFlags(args);
  const baselineFile = await baselineFileOf(args, "baseline");
  const baseline = baselineFile?.read();
  const { outcome, changes, fixed } = await lint(
    invocation,
    args.value("write-baseline") ? LATEST_BASELINE : baseline?.version,
  );
  refuseToOverwrite(args, outcome);

  const fixes = args.isOn("fix") ? { fixed } : {};
  const recording = await baselineFileOf(args, "write-baseline");
  if (recording) writeAtomically(recording.absolute, recording.path, [recording.textFor(outcome)]);
  const [reported, counts] = baselineFile && baseline ? baselineFile.subtract(outcome, baseline) : [outcome, {}];
  const run = recording
    ? summarize({ ...outcome, findings: [] }, { ...fixes, baselined: outcome.findings.length })
    : summarize(reported, { ...fixes, ...counts });

  // A machine format on standard output must stay parseable, so whatever else there is to say goes beside it.
  const aside = (args.value("format") ?? "text") === "text" || args.value("output") ? STDOUT : STDERR;
  for (const change of changes) await print(unifiedDiff(change), aside);
  if (recording) {
    const [count, path] = [outcome.findings.length, printable(args.value("write-baseline") ?? "")];
    await print(
      [
        {
          en: `recorded ${counted(count, "finding")} in ${path}\n`,
          ja: `${count} 件の指摘を ${path} に記録しました\n`,
        }[invocation.language],
      ],
      aside,
    );
  }
  await report(invocation, run);
  return exitStatus(invocation, run);
}

function checkFlags(args: Arguments): void {
  const isGiven = (name: FlagName): boolean => args.values(name).length > 0 && args.isOn(name) !== false;
  const clash = EXCLUSIVE.find((pair) => pair.every(isGiven));
  if (clash)
    throw usageError(
      `--${clash[0]} and --${clash[1]} cannot be combined`,
      `--${clash[0]} と --${clash[1]} は同時に指定できません`,
    );
  if (args.isOn("fix") && args.positionals.includes("-")) {
    throw usageError(
      "--fix cannot write to standard input; use --fix-dry-run",
      "標準入力は --fix で書き換えられません。--fix-dry-run を使用してください",
    );
  }
  const limit = args.value("max-warnings") ?? "0";
  if (!/^\d+$/.test(limit))
    throw usageError(
      `--max-warnings must be a whole number, not ${limit}`,
      `--max-warnings には 0 以上の整数を指定してください（${limit}）`,
    );
}

async function baselineFileOf(args: Arguments, flag: FlagName): Promise<BaselineFile | undefined> {
  const path = args.value(flag);
  return path === undefined
    ? undefined
    : new (await import("../workspace/baseline-file.js")).BaselineFile(DISK, workingDirectory(), path);
}

interface Linted {
  readonly outcome: Outcome;
  /** The fixes to show, for a dry run. */
  readonly changes: readonly Change[];
  readonly fixed: number;
}

async function lint(invocation: Invocation, baselineVersion: BaselineVersion | undefined): Promise<Linted> {
  const { args, paths } = invocation;
  const changed = args.isOn("changed");
  const workspace = await invocation.open(changed ? [] : paths);
  const inputs = [args.value("baseline") ?? [], args.value("config") ?? []].flat();
  const change = changed
    ? new ChangeScope(workspace, [...args.positionals, ...(await stagedDeletions())], inputs)
    : undefined;
  const { language } = invocation;
  const onProgress = progressLine(language);
  const request = {
    language,
    baselineVersion,
    detailed: !!args.isOn("verbose") || invocation.wantsJson,
    change,
    onProgress,
  };
  try {
    const linted = await lintOrFix(args, workspace, request);
    if (!changed) requireDefinitions(linted.outcome.files.length, workspace, paths);
    return linted;
  } finally {
    onProgress.clear();
  }
}

async function lintOrFix(args: Arguments, workspace: Workspace, request: LintRequest): Promise<Linted> {
  if (!args.isOn("fix") && !args.isOn("fix-dry-run"))
    return { outcome: lintWorkspace(workspace, request), changes: [], fixed: 0 };
  const { before, after, files, count } = fixWorkspace(workspace, request);
  if (args.isOn("fix-dry-run")) return { outcome: before, changes: files, fixed: 0 };
  writeFixes(files);
  return { outcome: after, changes: [], fixed: count };
}

/** `--output conf/prc`, or a forgotten value that swallows the path, must not cost a definition. */
function refuseToOverwrite(args: Arguments, { files }: Outcome): void {
  for (const flag of ["output", "write-baseline"] as const) {
    const path = args.value(flag);
    if (path === undefined) continue;
    const target = realPathOrSelf(DISK, resolve(path));
    if (definitionIn(DISK, target) || files.some((file) => realPathOrSelf(DISK, resolve(file.path)) === target)) {
      throw usageError(
        `--${flag} would overwrite the definition ${path}`,
        `--${flag} の出力先 ${path} は定義ファイルのため、上書きできません`,
      );
    }
  }
}

async function report({ args, language }: Invocation, run: Run): Promise<void> {
  const shown = args.isOn("quiet")
    ? { ...run, findings: run.findings.filter(({ severity }) => severity === "error") }
    : run;
  const options = { language, verbose: args.isOn("verbose") ?? false, version: VERSION };
  const format = await FORMATS[(args.value("format") ?? "text") as FormatName]();
  const output = args.value("output");
  if (output) writeAtomically(DISK.resolve(workingDirectory(), output), output, batched(format(shown, options)));
  const colors = usesColor(args.isOn("color"), process.env)
    ? (await import("picocolors")).default.createColors(true)
    : undefined;
  await print((output ? await FORMATS.text() : format)(shown, { ...options, colors }));
}

async function exitStatus({ args, language }: Invocation, { summary: { errors, warnings } }: Run): Promise<number> {
  const limit = Number(args.value("max-warnings") ?? Number.POSITIVE_INFINITY);
  if (warnings > limit) {
    const reason = {
      en: `${counted(warnings, "warning")}, more than --max-warnings ${limit}`,
      ja: `警告が ${warnings} 件あり、--max-warnings の ${limit} 件を超えています`,
    };
    await print([`tp1lint: ${reason[language]}\n`], STDERR);
  }
  return errors > 0 || warnings > limit ? 1 : 0;
}
