import { DATA_COMMUNICATION_PARTS, definitionByFileName } from "../catalog/catalog.js";
import type { FileReference } from "../catalog/constraints/references.js";
import { FILE_REFERENCES } from "../catalog/constraints/references.js";
import { labelOf } from "../catalog/constraints/selectors.js";
import type { DefinitionId } from "../catalog/schema.js";
import { repeats } from "../text/collections.js";
import type { Wording } from "../text/language.js";
import { stemOf } from "../text/paths.js";
import { isPlainlyCopyName } from "./copy-names.js";
import type { Definition, DefinitionFile } from "./definition.js";
import type { Doubt } from "./doubt.js";
import { doubt } from "./doubt.js";
import { effectiveIn } from "./effective.js";
import { dataParts, isContradictedByAll, mcfProcessesOf, registeredServices } from "./mcf-processes.js";
import type { Node } from "./node.js";
import { perNode, selectedIn } from "./node.js";
import { filesByName } from "./servers.js";

/**
 * Whether OpenTP1 uses a file. A doubt says why it may not. `untold`: the definition that would start or name it is
 * not at hand, so it is taken to be in use until it clashes with another of its kind.
 */
export type Usage = "used" | "untold" | Doubt;

const REASONS = {
  notFixedName: {
    en: "OpenTP1 reads {fixed} and not {name}",
    ja: "OpenTP1 が読み込むのは {name} ではなく {fixed} です",
  },
  copyName: { en: "{name} is named like a copy", ja: "{name} はコピーのような名前です" },
  onlyComments: {
    en: "{name} holds only comments, and nothing shows that its service is started",
    ja: "{name} にはコメントしかなく、このサービスを使用するかどうか分かりません",
  },
  fileless: {
    en: "a node with jnl_fileless_option=Y does not use {name}",
    ja: "jnl_fileless_option=Y のノードでは {name} は使用されません",
  },
  notStarted: { en: "usrconf does not start {name}", ja: "{name} は usrconf で起動されていません" },
  notNamed: { en: "no {referrer} names {name}", ja: "{name} はどの {referrer} にも指定されていません" },
  surplus: {
    en: "the node has {count} sources like {name} for {registered} mcfmcname, so one may be a spare",
    ja: "mcfmcname が {registered} 個なのに対して {name} と同じ種類のソースが {count} 個あり、使われていないファイルの可能性があります",
  },
  rival: {
    en: "nothing shows that {name} and {other} are both in use",
    ja: "{name} と {other} が両方とも使われているかどうか分かりません",
  },
} as const;

/** Every node runs these services, so an empty file of theirs is no placeholder. */
const ALWAYS_STARTED: readonly DefinitionId[] = [
  "system-common",
  "system-services",
  "status",
  "transaction",
  "journal",
];
const NEED_JOURNAL_FILES: readonly DefinitionId[] = [
  "journal",
  "system-journal",
  "checkpoint-dump",
  "global-archive-journal",
  "xa-resource",
  "dam",
  "tam",
];

const usagesOf = perNode(() => new Map<DefinitionFile, Usage>());

function usageOf(node: Node, file: DefinitionFile): Usage {
  const usages = usagesOf(node);
  if (!usages.has(file)) usages.set(file, file.kind ? findUsage(node, file, file.kind) : "untold");
  return usages.get(file) as Usage;
}

/** The doubt that a conclusion has which needs the file to be in use. */
export function usageDoubt(node: Node, file: DefinitionFile): Doubt | undefined {
  const usage = usageOf(node, file);
  return typeof usage === "string" ? undefined : usage;
}

/** Of two files of a kind that nothing vouches for, one may be a copy of the other. */
export function rivalDoubt(node: Node, files: readonly DefinitionFile[]): Doubt | undefined {
  const familyOf = ({ kind }: DefinitionFile): string | undefined =>
    kind && DATA_COMMUNICATION_PARTS.includes(kind) ? "data part" : kind;
  const [[file, other] = []] = repeats(
    files.filter((each) => usageOf(node, each) === "untold"),
    familyOf,
  );
  return file && other && spare("rival", file, { other: other.name });
}

export function isFileless(node: Node): boolean {
  return effectiveIn(node, "system-common", "jnl_fileless_option").value === "Y";
}

export function notStartedDoubt(file: DefinitionFile): Doubt {
  return spare("notStarted", file);
}

function spare(reason: keyof typeof REASONS, { name }: DefinitionFile, values: Record<string, Wording> = {}): Doubt {
  return doubt(REASONS[reason], { name, ...values }, "ignore");
}

function findUsage(node: Node, file: DefinitionFile, kind: DefinitionId): Usage {
  if (NEED_JOURNAL_FILES.includes(kind) && isFileless(node)) return spare("fileless", file);
  if (node.isReferenced(file)) return usageOfReferenced(node, file);
  if (isPlainlyCopyName(file.name)) return spare("copyName", file);
  if (file.tree.statements.length === 0 && !ALWAYS_STARTED.includes(kind)) return spare("onlyComments", file);
  const fixed = node.options.catalog.get(kind).file;
  if (fixed) return hasPlaceOfFixedName(node, file, kind) ? "used" : spare("notFixedName", file, { fixed });
  if (kind === "mcf-application") return usageOfApplications(node, file);
  if (kind === "mcf-communication") return usageOfProcessPart(node, file, node.all(kind).length);
  if (DATA_COMMUNICATION_PARTS.includes(kind)) return usageOfProcessPart(node, file, dataParts(node).length);
  const reference = FILE_REFERENCES.find(({ to }) => to.includes(kind));
  return reference ? usageOfUnreferenced(node, file, reference) : usageOfSoleKind(node, file, kind);
}

/** A name that fits several files, as `sv` fits `sv.a` and `sv.b`, vouches for none of them. */
function usageOfReferenced(node: Node, file: DefinitionFile): Usage {
  const fitting = [file.name, stemOf(file.name)].flatMap((name) => filesByName(node).find(name));
  const other = fitting.find((each) => each !== file && each.kind === file.kind && node.isReferenced(each));
  return other && stemOf(other.name) === stemOf(file.name) ? spare("rival", file, { other: other.name }) : "used";
}

/** `process.conf` stands for `prc` where the files are renamed when they are installed, which betranrc shows. */
function hasPlaceOfFixedName(node: Node, file: DefinitionFile, kind: DefinitionId): boolean {
  if (definitionByFileName(file.name) === kind) return node.one(kind)?.file === file || file.name === "dcscdmlt";
  return (
    node.one(kind)?.file === file &&
    (stemOf(file.name) === node.options.catalog.get(kind).file || node.one("system-common")?.file.name !== "betranrc")
  );
}

function usageOfUnreferenced(node: Node, file: DefinitionFile, { from }: FileReference): Usage {
  const referrer = node.one(from.definition);
  if (!referrer) return "untold";
  const isUnread =
    referrer.file.unreadWords.has(file.name) || selectedIn([referrer], from).some(({ value }) => value === undefined);
  if (isUnread) return "untold";
  if (from.definition === "user-services") return notStartedDoubt(file);
  return spare("notNamed", file, { referrer: labelOf(from) });
}

/** A node has one MCF manager definition and one of the message queue service, under any name. */
function usageOfSoleKind(node: Node, file: DefinitionFile, kind: DefinitionId): Usage {
  const other = node.all(kind).find((each) => each.file !== file);
  return other ? spare("rival", file, { other: other.file.name }) : "used";
}

function usageOfProcessPart(node: Node, file: DefinitionFile, count: number): Usage {
  if (node.options.links?.some(({ common, data }) => common === file.path || data === file.path)) return "used";
  const registered = registeredServices(node);
  if (registered === 0) return "untold";
  return count > registered ? spare("surplus", file, { count, registered }) : "used";
}

function usageOfApplications(node: Node, file: DefinitionFile): Usage {
  const processes = mcfProcessesOf(node).filter(({ common }) => common);
  const users = processes.filter(({ application }) => application?.file === file);
  const doubts = users.map(({ common }) => common && usageDoubt(node, common.file));
  if (users.length > 0) return doubts.includes(undefined) ? "used" : (doubts[0] as Doubt);
  const applications = node.all("mcf-application");
  if (applications.length === 1 && !isContradictedByAll(node, file.definitions[0] as Definition)) return "untold";
  const other = applications.find((each) => each.file !== file);
  if (processes.length === 0 && other) return spare("rival", file, { other: other.file.name });
  return spare("notNamed", file, { referrer: "mcftenv -a" });
}
