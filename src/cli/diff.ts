import { CONFIG_FILE } from "../config/scopes.js";
import { DISK, workingDirectory } from "../host/disk.js";
import { Revision } from "../host/revision.js";
import { encodeData, printBytes, progressLine } from "../host/terminal.js";
import type { Sides } from "../inspect/changes.js";
import { differenceJson, differenceView } from "../report/difference.js";
import { differenceMarkdown } from "../report/difference-markdown.js";
import { differenceText } from "../report/difference-text.js";
import { childOf } from "../text/paths.js";
import { RunError, withKnown } from "../text/run-error.js";
import { compareSides, type Side } from "../workspace/compare-sides.js";
import { type FileSystem, kindAt } from "../workspace/file-system.js";
import { MemoryFileSystem } from "../workspace/memory-file-system.js";
import { readWhole } from "../workspace/read-file.js";
import { addFilesOfNamedNodes, goesBy } from "../workspace/select-nodes.js";
import { Workspace } from "../workspace/workspace.js";
import { usageError } from "./arguments.js";
import type { Invocation } from "./invocation.js";

export async function diffCommand(invocation: Invocation): Promise<number> {
  const { args } = invocation;
  const revision = args.value("git");
  const sides = revision === undefined ? await namedSides(invocation) : await sidesOfRevision(invocation, revision);
  const { language } = invocation;
  const onProgress = progressLine(invocation);
  try {
    const difference = compareSides(sides, language, onProgress);
    onProgress.clear();
    if (invocation.wantsJson) await invocation.printJson(differenceJson(difference));
    else if (args.value("format") === "markdown")
      await printBytes(encodeData(differenceMarkdown(differenceView(difference, language))));
    else await invocation.say(differenceText(differenceView(difference, language)));
    return difference.nodes.some(({ changes }) => changes.length > 0) ? 1 : 0;
  } finally {
    onProgress.clear();
  }
}

async function namedSides(invocation: Invocation): Promise<Sides<Side>> {
  const [old, fresh, ...more] = invocation.args.positionals;
  if (old === undefined || fresh === undefined || more.length > 0)
    throw usageError(
      "diff needs two folders or nodes, or --git and a revision",
      "比較する二つのディレクトリまたはノード、あるいは --git とリビジョンを指定してください",
    );
  return [await namedSide(invocation, old), await namedSide(invocation, fresh)];
}

/** A declared node, else a path, else a node by its suffix. */
async function namedSide(invocation: Invocation, name: string): Promise<Side> {
  const asNode = await invocation.open([], { nodes: [name] });
  asNode.configurations.of(asNode.options.cwd);
  const declared = asNode.declaredNodes().map((plan) => asNode.nameOf(plan));
  if (declared.includes(name)) {
    addFilesOfNamedNodes(asNode);
    return { workspace: asNode, name };
  }
  const absolute = asNode.resolve(name);
  const kind = kindAt(DISK, absolute);
  if (kind) return { workspace: await invocation.open([name]), name, folder: kind === "folder" ? absolute : undefined };
  asNode.targets.survey(asNode.options.cwd);
  if (asNode.plans().some((plan) => goesBy(asNode, plan, name))) return { workspace: asNode, name };
  throw new RunError(
    withKnown(
      { en: `${name} is neither a folder nor a node`, ja: `${name} というディレクトリやノードはありません` },
      name,
      declared,
    ),
  );
}

async function sidesOfRevision(invocation: Invocation, revision: string): Promise<Sides<Side>> {
  const { positionals } = invocation.args;
  const paths = positionals.length > 0 ? positionals : ["."];
  const past = new Revision(revision, paths[0] as string);
  const has = (fileSystem: FileSystem, path: string): boolean =>
    kindAt(fileSystem, DISK.resolve(workingDirectory(), path)) !== undefined;
  // A path may have come or gone. One that neither side has is left to fail, or to be a glob.
  const current = await invocation.open(paths.filter((path) => has(DISK, path) || !has(past, path)));
  try {
    const workspace = new Workspace({ ...current.options, fileSystem: withCurrentConfiguration(past, current) });
    for (const path of paths) if (has(past, path) || !has(DISK, path)) await workspace.targets.add(path);
    if (positionals.length === 0) addFilesOfNamedNodes(workspace);
    workspace.declaredNodes();
    const name = paths.slice(0, 3).join(", ");
    return [
      { workspace, name: `${name} (${revision})` },
      { workspace: current, name },
    ];
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    throw new RunError({ en: `${revision}: ${error.text.en}`, ja: `${revision}: ${error.text.ja}` });
  }
}

/** A revision from before the configuration was written has the same layout, and is read with today's. */
function withCurrentConfiguration(past: FileSystem, current: Workspace): FileSystem {
  const { config } = current.options;
  const { configurations } = current;
  const files = configurations.loaded
    .flatMap((each) => [
      typeof config === "string" ? current.resolve(config) : childOf(each.directory, CONFIG_FILE),
      ...configurations.factsFilesOf(each),
    ])
    .filter((file) => !kindAt(past, file));
  return new MemoryFileSystem(new Map(files.map((file) => [file, readWhole(DISK, file, current.display(file))])), past);
}
