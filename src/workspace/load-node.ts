import type { Configuration } from "../config/scopes.js";
import { assembleNode } from "../model/assemble.js";
import type { Node } from "../model/node.js";
import type { Candidate, FileIdentity, ParsedText, SkipReason } from "../model/source.js";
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
      root: plan.root,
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

function roleOf(workspace: Workspace, configuration: Configuration, file: string): FileIdentity["role"] {
  if (workspace.targets.files.has(file)) return "linted";
  return configuration.ignoresFile(file) ? "ignored" : "context";
}

function candidateOf(workspace: Workspace, plan: NodePlan, file: string): Candidate {
  const configuration = workspace.configurationOf(file, plan);
  const { definition, encoding = configuration.encodingOf(file) } = workspace.options;
  const named = workspace.targets.files.get(file);
  const role = roleOf(workspace, configuration, file);
  const isHidden = !named && fileNameOf(file).startsWith(".");
  const configuredKind = isHidden ? undefined : configuration.kindOf(file);
  const entry = workspace.folders.entryAt(file);
  const name = fileNameOf(file);
  // A glob of `definitions` may take in a folder's README, but not on purpose.
  const isOverruled = named || (configuredKind && entry?.skip === "notDefinition" && !/^readme/i.test(name));
  const skipReason = isOverruled ? undefined : entry?.skip;
  const path = workspace.display(file);
  const read = (wanted: boolean): ParsedText | SkipReason => {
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
    identity: { path, absolute: file, name, role },
    named,
    skipReason,
    sameAs: entry?.sameAs,
    inSysconf: isSysconf(parentOf(file)),
    kind: (named && definition) || configuredKind,
    kindIfUnknown: named === false ? definition : undefined,
    read,
  };
}
