import type { Finding, Run } from "../engine/outcome.js";
import { encodeData, encodeText, printBytes, STANDARD_INPUT, usesColor } from "../host/terminal.js";
import type { ReportOptions } from "../report/format.js";
import { FORMATS, type FormatName } from "../report/formats.js";
import { ancestryOf, childOf, relativePath } from "../text/paths.js";
import { kindAt } from "../workspace/file-system.js";
import type { Workspace } from "../workspace/workspace.js";
import type { Arguments } from "./arguments.js";
import type { Invocation } from "./invocation.js";
import type { OutputFile } from "./output-file.js";
import { VERSION } from "./version.js";

const FOR_PEOPLE: readonly FormatName[] = ["text", "compact"];

/** Prints a run in the format that was asked for. With a file, that format goes there and the readable one is printed. */
export async function printReport(
  invocation: Invocation,
  workspace: Workspace,
  run: Run,
  file: OutputFile | undefined,
): Promise<void> {
  const { args, language, encoding } = invocation;
  const findings = await findingsToShow(args, run);
  const options = {
    language,
    verbose: args.isOn("verbose") ?? false,
    version: VERSION,
    pathInRepository: pathsInRepository(workspace),
  };
  const render = async (name: FormatName, colors?: ReportOptions["colors"]): Promise<Iterable<Uint8Array>> => {
    const pieces = (await FORMATS[name]())({ ...run, findings }, { ...options, colors });
    return FOR_PEOPLE.includes(name) ? encodeText(pieces, encoding) : encodeData(pieces);
  };
  const format = (args.value("format") ?? "text") as FormatName;
  await file?.write(await render(format));
  const colors = usesColor(args.isOn("color"), process.env)
    ? (await import("picocolors")).default.createColors(true)
    : undefined;
  await printBytes(await render(file ? "text" : format, colors));
}

/** Outside a repository, paths start at the working directory as in every other format. */
function pathsInRepository(workspace: Workspace): (path: string) => string {
  const { cwd, fileSystem } = workspace.options;
  const root = [...ancestryOf(cwd)].find((folder) => kindAt(fileSystem, childOf(folder, ".git"))) ?? cwd;
  return root === cwd
    ? (path) => path
    : (path) => (path === STANDARD_INPUT ? path : relativePath(root, workspace.resolve(path)));
}

async function findingsToShow(args: Arguments, { findings }: Run): Promise<readonly Finding[]> {
  const shown = args.isOn("quiet") ? findings.filter(({ severity }) => severity === "error") : findings;
  if (!process.env.PRE_COMMIT || !args.isOn("changed") || args.value("output")) return shown;
  const paths = new Set(args.positionals);
  const flags = process.argv.filter((word) => !paths.has(word));
  return (await import("../host/pre-commit-batches.js")).notYetPrinted(shown, args.positionals, flags);
}
