import type { Configuration } from "../config/scopes.js";
import { assembleNode } from "../model/assemble.js";
import { withoutTemplateEnding } from "../model/fixed-names.js";
import type { McfLink, Node } from "../model/node.js";
import type { Candidate, FileIdentity, ParsedText, SkipReason } from "../model/source.js";
import { fileNameOf, parentOf } from "../text/paths.js";
import { codeOf, RunError, systemError } from "../text/run-error.js";
import { WordCount } from "./limits.js";
import type { NodePlan, PlannedFile } from "./node-plan.js";
import { isSysconf } from "./node-roots.js";
import { readCandidate } from "./read-file.js";
import type { Workspace } from "./workspace.js";

export interface Loading {
  /** The node is only looked at for the sake of others, so none of its files counts as linted. */
  readonly asContext?: boolean;
  /** Is told of each file near the node that turns out to matter to it. */
  readonly onNearby?: (file: string) => void;
}

/** Reads the files of a plan, and puts them together as a node. */
export function loadNode(workspace: Workspace, plan: NodePlan, { asContext = false, onNearby }: Loading = {}): Node {
  const { options } = workspace;
  const configuration = workspace.configurationOfNode(plan);
  const scoped = workspace.settingsOfNode(plan);
  const { edition = scoped.edition ?? configuration.learnedEdition, platform = scoped.platform } = options;
  const found = (file: string): string => {
    onNearby?.(file);
    return workspace.display(file);
  };
  const words = new WordCount();
  return assembleNode(
    plan.files.map((file) => candidateOf(workspace, plan, file, asContext, words)),
    {
      name: workspace.nameOf(plan),
      path: workspace.display(plan.root),
      root: plan.root,
      declared: plan.declared && {
        ...plan.declared.declaration,
        order: plan.declared.order,
        scope: configuration.directory,
      },
      nearby: plan.declared ? undefined : workspace.neighbourhood.nearby(plan, found),
      catalog: configuration.catalogFor(platform),
      secretNames: configuration.secretNames,
      target: { edition, platform },
      links: linksOf(workspace, configuration),
      truncated: plan.truncated,
    },
  );
}

function linksOf(workspace: Workspace, { config, directory }: Configuration): McfLink[] | undefined {
  const shown = (source: string | undefined): string | undefined =>
    source && workspace.display(workspace.options.fileSystem.resolve(directory, source));
  return config.links?.map(({ common, data, application }) => ({
    common: shown(common) ?? "",
    data: shown(data),
    application: shown(application),
  }));
}

function candidateOf(
  workspace: Workspace,
  plan: NodePlan,
  { absolute, name, inferred }: PlannedFile,
  asContext: boolean,
  words: WordCount,
): Candidate {
  const configuration = workspace.configurationOf(absolute, plan);
  const named = workspace.targets.files.get(absolute);
  const otherRole = named === undefined && configuration.ignoresFile(absolute) ? "ignored" : "context";
  const role = named !== undefined && !asContext ? "linted" : otherRole;
  const identity = { path: workspace.display(absolute), absolute, name, role, inferred } as const;
  const entry = workspace.folders.entryAt(absolute);
  // A glob of `definitions` may take in a folder's README or dotfiles, but not on purpose.
  const configuredKind = named || !/^(?:readme|\.)/i.test(name) ? configuration.kindOf(absolute) : undefined;
  const hasOwnSuffix = !!plan.suffix && withoutTemplateEnding(fileNameOf(absolute)) !== name;
  const isOverruled =
    named || (entry?.skip === "notDefinition" && configuredKind) || (entry?.skip === "backup" && hasOwnSuffix);
  const { definition } = workspace.options;
  return {
    identity,
    named,
    skipReason: isOverruled ? undefined : entry?.skip,
    sameAs: entry?.sameAs,
    inSysconf: isSysconf(parentOf(absolute)),
    kind: (named && definition) || configuredKind,
    kindIfUnknown: named === false ? definition : undefined,
    read: (wanted) => {
      const parsed = workspace.parsed.get(absolute) ?? readOrSkip(workspace, configuration, identity, wanted, words);
      if (plan.declared && typeof parsed !== "string") workspace.parsed.set(absolute, parsed);
      return parsed;
    },
  };
}

function readOrSkip(
  workspace: Workspace,
  configuration: Configuration,
  { absolute, path, role }: FileIdentity,
  wanted: boolean,
  words: WordCount,
): ParsedText | SkipReason {
  const skip = workspace.folders.entryAt(absolute)?.skip;
  if (skip === "notRegular" || skip === "danglingLink" || skip === "linkLoop") return skip;
  const { encoding = configuration.encodingOf(absolute) } = workspace.options;
  const fileName = fileNameOf(absolute);
  const isTemplate = withoutTemplateEnding(fileName) !== fileName || configuration.isTemplate(absolute);
  try {
    const reading = {
      path,
      wanted,
      catalog: configuration.catalogFor(),
      encoding,
      isTemplate,
      words,
      trees: workspace.options.trees,
    };
    return readCandidate((mostBytes) => workspace.read(absolute, mostBytes), reading);
  } catch (error) {
    if (codeOf(error) === "ENOENT" && !workspace.targets.files.get(absolute)) return "vanished";
    if (role !== "linted" && (error instanceof RunError || codeOf(error))) return "unreadable";
    throw systemError("read", path, error);
  }
}
