import type { BaselineVersion } from "../engine/baseline.js";
import { LATEST_BASELINE } from "../engine/baseline.js";
import { type Outcome, type Run, summarize } from "../engine/outcome.js";
import { DISK, workingDirectory } from "../host/disk.js";
import { stagedDeletions } from "../host/git.js";
import { encodeData, progressLine, STDERR, STDOUT } from "../host/terminal.js";
import { unifiedDiff } from "../report/fix-diff.js";
import { counted } from "../text/language.js";
import { printable } from "../text/printable.js";
import type { BaselineFile } from "../workspace/baseline-file.js";
import { ChangeScope } from "../workspace/changed-files.js";
import type { FixedFile } from "../workspace/fix-workspace.js";
import { fixWorkspace } from "../workspace/fix-workspace.js";
import type { LintRequest } from "../workspace/lint-workspace.js";
import { lintWorkspace, requireDefinitions } from "../workspace/lint-workspace.js";
import type { Workspace } from "../workspace/workspace.js";
import { type Arguments, usageError } from "./arguments.js";
import type { FlagName } from "./flags.js";
import type { Invocation } from "./invocation.js";
import { printReport } from "./lint-report.js";
import type { OutputFile } from "./output-file.js";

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
  const recording = await baselineFileOf(args, "write-baseline");
  const workspace = await invocation.open(args.isOn("changed") ? [] : invocation.paths);
  const { outcome, files, fixed } = await lint(invocation, workspace, recording ? LATEST_BASELINE : baseline?.version);
  // Both are checked before anything is written.
  const [reportFile, recordFile] = await outputFilesOf(args, workspace, outcome);

  // A machine format on standard output must stay parseable, so whatever else there is to say goes beside it.
  const aside = (args.value("format") ?? "text") === "text" || reportFile ? STDOUT : STDERR;
  if (args.isOn("fix")) await (await import("../host/write-fixes.js")).writeFixes(files);
  else for (const file of files) await invocation.say(unifiedDiff(file), aside);
  if (recording) {
    await recordFile?.write(encodeData([recording.textFor(outcome)]));
    const [count, path] = [outcome.findings.length, printable(recording.path)];
    const done = {
      en: `recorded ${counted(count, "finding")} in ${path}\n`,
      ja: `${count} 件の指摘を ${path} に記録しました\n`,
    };
    await invocation.say([done[invocation.language]], aside);
  }

  const fixes = args.isOn("fix") ? { fixed } : {};
  const [reported, counts] = baselineFile && baseline ? baselineFile.subtract(outcome, baseline) : [outcome, {}];
  const run = recording
    ? summarize({ ...outcome, findings: [] }, { ...fixes, baselined: outcome.findings.length })
    : summarize(reported, { ...fixes, ...counts });
  await printReport(invocation, workspace, run, reportFile);
  return exitStatus(invocation, run);
}

async function outputFilesOf(
  args: Arguments,
  workspace: Workspace,
  { files }: Outcome,
): Promise<(OutputFile | undefined)[]> {
  if (!args.value("output") && !args.value("write-baseline")) return [];
  const { outputFile } = await import("./output-file.js");
  const read = files.map(({ path }) => path);
  const [report, record] = (["output", "write-baseline"] as const).map((flag) => {
    const path = args.value(flag);
    return path
      ? outputFile(workspace, { flag, path, read, holds: flag === "output" ? undefined : "baseline" })
      : undefined;
  });
  if (report && report.absolute === record?.absolute) {
    throw usageError(
      "--output and --write-baseline name the same file",
      "--output と --write-baseline に同じファイルは指定できません",
    );
  }
  return [report, record];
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
  /** The fixes, which are not saved yet. */
  readonly files: readonly FixedFile[];
  readonly fixed: number;
}

async function lint(
  invocation: Invocation,
  workspace: Workspace,
  baselineVersion: BaselineVersion | undefined,
): Promise<Linted> {
  const { args, paths } = invocation;
  const changed = args.isOn("changed");

  const inputs = [args.value("baseline") ?? [], args.value("config") ?? []].flat();
  const change = changed
    ? new ChangeScope(workspace, [...args.positionals, ...(await stagedDeletions())], inputs)
    : undefined;
  const { language } = invocation;
  const onProgress = progressLine(invocation);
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
    return { outcome: lintWorkspace(workspace, request), files: [], fixed: 0 };
  const { before, after, files, count } = fixWorkspace(workspace, request);
  return { outcome: args.isOn("fix") ? after : before, files, fixed: count };
}

async function exitStatus(invocation: Invocation, { summary: { errors, warnings } }: Run): Promise<number> {
  const { args, language } = invocation;
  const limit = Number(args.value("max-warnings") ?? Number.POSITIVE_INFINITY);
  if (warnings > limit) {
    const reason = {
      en: `${counted(warnings, "warning")}, more than --max-warnings ${limit}`,
      ja: `警告が ${warnings} 件あり、--max-warnings の ${limit} 件を超えています`,
    };
    await invocation.say([`tp1lint: ${reason[language]}\n`], STDERR);
  }
  return errors > 0 || warnings > limit ? 1 : 0;
}
