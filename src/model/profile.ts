import type { Selector } from "../catalog/constraints/selectors.js";
import { pick } from "../catalog/constraints/selectors.js";
import { stemOf } from "../text/paths.js";
import type { Definition, Place, SettingItem } from "./definition.js";
import { topOf } from "./definition.js";
import type { Effective } from "./effective.js";
import { effective, effectiveIn, numberOf } from "./effective.js";
import type { Listener } from "./listeners.js";
import { listenersOf } from "./listeners.js";
import type { Node, Placement } from "./node.js";
import { perNode, selectedIn } from "./node.js";
import { serversOf } from "./servers.js";
import { usageDoubt } from "./usage.js";

/** What other nodes need to know of a node. It outlives the node, so it holds little. */
export interface Profile {
  readonly name: string;
  readonly root: string;
  readonly placement: Placement | undefined;
  /** The top of its betranrc, where a finding about an omitted operand stands. */
  readonly top: Place | undefined;
  readonly nodeId: Effective;
  readonly systemId: Effective;
  readonly namePort: Effective;
  readonly myHost: Effective;
  readonly schedulePort: Effective;
  /** The names by which other nodes may reach it, in lower case. */
  readonly hostNames: readonly string[];
  readonly listeners: readonly Listener[];
  readonly physicalFiles: readonly SettingItem[];
  /** Absent when its servers are not all known. */
  readonly serviceGroups: ReadonlySet<string> | undefined;
  /** The ports of its RAP-processing listeners. Absent when they are not all known. */
  readonly remoteApiPorts: readonly number[] | undefined;
  readonly ist: Definition | undefined;
  readonly archive: Archive | undefined;
}

export interface Archive {
  readonly definition: Definition;
  readonly bufferSize: Effective;
  /** The archive journal definitions, by resource group. */
  readonly journals: ReadonlyMap<string, Definition>;
}

const PHYSICAL_FILES: readonly Selector[] = [
  ...[1, 2, 3, 4, 5, 6, 7].map((number) => pick("status", `sts_file_name_${number}`)),
  ...(["system-journal", "checkpoint-dump"] as const).flatMap((id) => [
    pick(id, "jnladdpf -a"),
    pick(id, "jnladdpf -b"),
  ]),
  pick("message-queue", "quegrp -f"),
  pick("dam", "damfile 2"),
  pick("tam", "tamtable 2"),
];

/** A path with a variable, such as $DCDIR, may be another on each node. */
const FIXED_PATH = /^(?:\/|[A-Za-z]:[\\/])[^$%]*$/;

export function nodeIdOf(node: Node): string | undefined {
  return effectiveIn(node, "system-common", "node_id").value;
}

export const profileOf: (node: Node) => Profile = perNode((node) => {
  const { name, root, declared: placement } = node.options;
  const common = node.one("system-common");
  const operand = (key: string): Effective => effectiveIn(node, "system-common", key);
  const boundHosts = selectedIn(common ? [common] : [], pick("system-common", "dcbindht -h")).map(({ value }) => value);
  const hostNames = [placement?.host, operand("my_host").value, ...boundHosts].flatMap(
    (host) => host?.toLowerCase() ?? [],
  );
  return {
    name,
    root,
    placement,
    top: common && topOf(common.file),
    nodeId: operand("node_id"),
    systemId: operand("system_id"),
    namePort: operand("name_port"),
    myHost: operand("my_host"),
    schedulePort: effectiveIn(node, "schedule", "scd_port"),
    // MYHOST is a keyword, and no name.
    hostNames: [...new Set(hostNames)].filter((host) => host !== "myhost"),
    listeners: listenersOf(node),
    physicalFiles: physicalFilesOf(node),
    serviceGroups: serviceGroupsOf(node),
    remoteApiPorts: remoteApiPortsOf(node),
    ist: node.one("ist"),
    archive: archiveOf(node),
  };
});

function physicalFilesOf(node: Node): SettingItem[] {
  return PHYSICAL_FILES.flatMap((selector) => {
    const inUse = node.inUse(selector.definition).filter(({ file }) => !usageDoubt(node, file));
    return selectedIn(inUse, selector).flatMap(({ items }) =>
      items.filter(({ valid, text }) => valid && FIXED_PATH.test(text)),
    );
  });
}

function hasEveryServer(node: Node): boolean {
  return node.whole && !node.serversMayBeElsewhere && !node.files.some(({ kind }) => !kind);
}

function serviceGroupsOf(node: Node): Set<string> | undefined {
  const groups = serversOf(node).flatMap(({ group, kind }) => (kind === "SUP" ? [] : [group]));
  return hasEveryServer(node) && !groups.includes(undefined) ? new Set(groups as string[]) : undefined;
}

function remoteApiPortsOf(node: Node): number[] | undefined {
  const ports = node.all("rap-listener").map((listener) => numberOf(effective(node, listener, "rap_listen_port")));
  // rapdfgen's input need not be kept with the definitions that it generates.
  return ports.length > 0 && !ports.includes(undefined) ? (ports as number[]) : undefined;
}

function archiveOf(node: Node): Archive | undefined {
  const definition = node.one("global-archive-journal");
  if (!definition) return undefined;
  const journals = new Map(node.all("archive-journal").map((journal) => [stemOf(journal.file.name), journal]));
  return { definition, bufferSize: effective(node, definition, "jnl_arc_ipc_buff_size"), journals };
}
