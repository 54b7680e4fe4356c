import type { Configuration } from "../config/scopes.js";
import { assembleNode } from "../model/assemble.js";
import type { Node } from "../model/node.js";
import type { Candidate, SkipReason } from "../model/source.js";
import type { DecodedText } from "../text/encodings.js";
import { fileNameOf, parentOf } from "../text/paths.js";
import { codeOf, RunError, systemError } from "../text/run-error.js";
import type { NodePlan } from "./node-plan.js";
import { isSysconf } from "./node-roots.js";
import { readCandidate } from "./read-file.js";
import type { Workspace } from "./workspace.js";

/** Reads the files of a plan, and puts them together as a node. */
export function loadNode(workspace: Workspace, plan: NodePlan, peers: readonly Node[] = []): Node {
  const { options } = workspace;
  const configuration = workspace.configurations.of(plan.root);
  const scoped = configuration.settingsFor(plan.files);
  const { edition = scoped.edition, platform = scoped.platform } = options;
  const shown = (source: string | undefined): string | undefined =>
    source && workspace.display(options.fileSystem.resolve(configuration.directory, source));
  return assembleNode(
    plan.files.map((file) => candidateOf(workspace, plan, file)),
    {
      path: workspace.display(plan.root),
      catalog: configuration.catalog,
      target: { edition, platform },
      links: configuration.config.links?.map(({ common, data, application }) => ({
        common: shown(common) ?? "",
        data: shown(data),
        application: shown(application),
      })),
      peers,
      truncated: plan.truncated,
    },
  );
}

function roleOf(workspace: Workspace, configuration: Configuration, file: string): Candidate["role"] {
  if (workspace.targets.files.has(file)) return "linted";
  return configuration.ignoresFile(file) ? "ignored" : "context";
}

function candidateOf(workspace: Workspace, plan: NodePlan, file: string): Candidate {
  const configuration = workspace.configurationOf(file, plan);
  const { definition, encoding = configuration.encodingOf(file) } = workspace.options;
  const named = workspace.targets.files.get(file);
  const role = roleOf(workspace, configuration, file);
  const configuredKind = configuration.kindOf(file);
  const found = named ? undefined : workspace.folders.entryAt(file)?.skip;
  const isOverruled = configuredKind && found === "notDefinition" && !/^(?:readme|\.)/i.test(fileNameOf(file));
  const skipReason = isOverruled ? undefined : found;
  const path = workspace.display(file);
  const read = (wanted: boolean): DecodedText | SkipReason => {
    if (skipReason === "notRegular" || skipReason === "danglingLink" || skipReason === "linkLoop") return skipReason;
    try {
      const reading = { path, wanted, catalog: configuration.catalog, encoding };
      return readCandidate((mostBytes) => workspace.read(file, mostBytes), reading);
    } catch (error) {
      if (codeOf(error) === "ENOENT" && !named) return "vanished";
      if (role !== "linted" && (error instanceof RunError || codeOf(error))) return "unreadable";
      throw systemError("read", path, error);
    }
  };
  return {
    path,
    role,
    named,
    skipReason,
    inSysconf: isSysconf(parentOf(file)),
    kind: (named && definition) || configuredKind,
    kindIfUnknown: named === false ? definition : undefined,
    read,
  };
}
