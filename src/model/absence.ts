import type { DefinitionId } from "../catalog/schema.js";
import { parentOf } from "../text/paths.js";
import type { DefinitionFile } from "./definition.js";
import type { Doubt } from "./doubt.js";
import { doubt } from "./doubt.js";
import { hasEveryDataPart } from "./mcf-processes.js";
import type { Node } from "./node.js";
import { usageDoubt } from "./usage.js";

const REASONS = {
  elsewhere: {
    en: "it may be in a file that is not among those linted",
    ja: "検査対象にないファイルで定義されている可能性があります",
  },
  noEnvironment: {
    en: "the node has no env, which may set DCUAPCONFPATH to another directory of servers",
    ja: "ノードに env がなく、DCUAPCONFPATH で別のディレクトリが指定されている可能性があります",
  },
  otherDirectory: {
    en: "DCUAPCONFPATH puts the servers in a directory that may not be among those linted",
    ja: "DCUAPCONFPATH のディレクトリが検査対象に含まれていない可能性があります",
  },
  nearby: { en: "{path} may belong to this node", ja: "{path} がこのノードのファイルである可能性があります" },
  beside: {
    en: "{name} is taken to belong to this node only because its folder lies beside it",
    ja: "{name} をこのノードのファイルと見なしたのは、ディレクトリが隣にあることからの推定です",
  },
  unsuffixed: {
    en: "{name} lacks the suffix of this node's files, and may not belong to it",
    ja: "{name} にはこのノードの接尾辞がなく、このノードのファイルではない可能性があります",
  },
} as const;

export const MAY_BE_ELSEWHERE: Doubt = doubt(REASONS.elsewhere, {}, "nodes");

/** Whether a node shows enough of a kind of definition to say that something is not among it. */
export function canTellAbsence(node: Node, id: DefinitionId): boolean {
  if (node.hasUnread(id)) return false;
  if (node.declaring(id).length > 0) return true;
  if (id === "user-service") return node.whole && !node.serversMayBeElsewhere;
  // MCF sources and lib/sysconf are often kept elsewhere, even for a whole node.
  return node.whole && !id.startsWith("mcf-");
}

/**
 * What it rests on that a name in one file matches nothing among the definitions of a kind.
 * @param nearby a file near the node that may have what is missing
 */
export function absenceDoubts(
  node: Node,
  from: DefinitionFile,
  id: DefinitionId,
  nearby: string | undefined,
): (Doubt | undefined)[] {
  const home = node.declaring(id)[0] ?? node.one("system-common");
  return [
    nearby === undefined ? undefined : doubt(REASONS.nearby, { path: nearby }, "nodes"),
    elsewhereDoubt(node, id),
    usageDoubt(node, from),
    membershipDoubt([from, ...(home ? [home.file] : [])]),
  ];
}

function elsewhereDoubt(node: Node, id: DefinitionId): Doubt | undefined {
  if (id === "user-service" && node.whole) {
    if (node.serversMayBeElsewhere) return doubt(REASONS.otherDirectory, {}, "nodes");
    return node.one("environment") || node.options.declared ? undefined : doubt(REASONS.noEnvironment, {}, "nodes");
  }
  return hasAllOf(node, id) ? undefined : MAY_BE_ELSEWHERE;
}

function hasAllOf(node: Node, id: DefinitionId): boolean {
  if (id === "mcf-application-startup") return hasEveryDataPart(node);
  if (id === "mcf-manager") return node.all(id).length > 0;
  if (id === "user-service" || id === "mcf-service-info") return false;
  return node.whole || node.one(id) !== undefined;
}

/** That these files run together is inferred, unless they all came to the node in one way. */
export function membershipDoubt(files: readonly DefinitionFile[]): Doubt | undefined {
  const joined = files.find(({ inferred }) => inferred);
  if (!joined?.inferred) return undefined;
  const cameAlike = ({ inferred, absolute }: DefinitionFile): boolean =>
    inferred === joined.inferred && parentOf(absolute) === parentOf(joined.absolute);
  return files.every(cameAlike) ? undefined : doubt(REASONS[joined.inferred], { name: joined.name }, "nodes");
}

/** Text that could not be understood mentions the name, and may be what declares it. */
export function isInUnreadText(node: Node, id: DefinitionId, name: string): boolean {
  return (
    node.declaring(id).some(({ file }) => file.unreadWords.has(name)) ||
    node.files.some(({ kind, unreadWords }) => !kind && unreadWords.has(name))
  );
}
