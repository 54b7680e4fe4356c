import { CONFIRMED_PROTOCOLS } from "../catalog/constraints/selectors.js";
import { commandsNamed, type Definition, type DefinitionFile, type Scope } from "../model/definition.js";
import { type Effective, effective, effectiveIn, numberOf } from "../model/effective.js";
import { dataParts, hasEveryDataPart, type McfProcess, mcfProcessesOf } from "../model/mcf-processes.js";
import type { Node } from "../model/node.js";
import { serversOf, startedProcesses } from "../model/servers.js";
import type { InputName } from "./inputs.js";

/** What the files say about one input. */
export interface Reading {
  readonly value: number;
  /** `unused`: the node does not use the facility. `partial`: files are absent that could add to the count. */
  readonly origin: "files" | "default" | "unused" | "partial";
  readonly files: readonly DefinitionFile[];
}

export type Readings = Partial<Record<InputName, Reading | undefined>>;

const UNUSED: Reading = { value: 0, origin: "unused", files: [] };

function tally(value: number, from: readonly Scope[], whole = true): Reading | undefined {
  if (!whole && value === 0) return undefined;
  return { value, origin: whole ? "files" : "partial", files: [...new Set(from.map(({ file }) => file))] };
}

function count(definition: Definition | undefined, command: string): Reading | undefined {
  return definition && tally(commandsNamed(definition, command).length, [definition]);
}

function reading(found: Effective): Reading | undefined {
  const value = numberOf(found);
  if (value === undefined) return undefined;
  return found.setting
    ? { value, origin: "files", files: [found.setting.file] }
    : { value, origin: "default", files: [] };
}

/** An option of a command that a definition has at most once. */
function option(node: Node, definition: Definition | undefined, name: string, key: string): Reading | undefined {
  if (!definition) return undefined;
  const [command] = commandsNamed(definition, name);
  if (command) return reading(effective(node, command, key));
  if (definition.file.unreadWords.has(name)) return undefined;
  return reading({ origin: "default", value: definition.spec.commands.get(name)?.items.get(key)?.default });
}

export function usesMcf(node: Node): boolean {
  const started = node.commands("system-services", "dcsvstart").some(({ settings }) => settings.has("-m"));
  const sources =
    node.declaring("mcf-manager").length + node.all("mcf-application").length + mcfProcessesOf(node).length;
  return started || sources > 0;
}

export function usesXmap3(node: Node): boolean {
  return (
    node.commands("mcf-manager", "mcfmcomn").some(({ settings }) => settings.has("-m mapsvname")) ||
    node.commands("mcf-other-protocols", "mcftxp").length > 0 ||
    node.commands("mcf-other-protocols", "mcftalccn").some(({ settings }) => settings.get("-p")?.value === "xp")
  );
}

/** The services of MHPs by service group, from the user service definitions and the applications together. */
export function mhpServices(node: Node): Map<string, Set<string>> {
  const groups = new Map<string, Set<string>>();
  const add = (group: string | undefined, services: Iterable<string | undefined>): void => {
    if (group === undefined) return;
    const known = groups.get(group) ?? new Set();
    for (const service of services) if (service !== undefined) known.add(service);
    groups.set(group, known);
  };
  for (const { kind, group, services = [], definition } of serversOf(node)) {
    if (kind === "MHP" && definition.file.role !== "ignored") add(group, services);
  }
  for (const application of node.commands("mcf-application", "mcfaalcap")) {
    const used = (key: string): string | undefined => effective(node, application, key).value;
    if (used("-g type") === "MHP") add(used("-g servgrpn"), [used("-v servname")]);
  }
  return groups;
}

export function managerReadings(node: Node, processes: readonly McfProcess[], xmap3: boolean): Readings {
  const manager = node.one("mcf-manager");
  const parts = dataParts(node);
  const applications = node.commands("mcf-application", "mcfaalcap");
  const services = count(manager, "mcfmcname");
  const noProcess = services?.value === 0 && processes.length === 0;
  const everyApplication = applications.length > 0 && processes.every(({ application }) => application);
  const groups = mhpServices(node);
  const mhps = [
    ...serversOf(node).flatMap(({ kind, definition }) => (kind === "MHP" ? definition : [])),
    ...node.all("mcf-application"),
  ];
  const everyMhp = everyApplication || (node.whole && !node.serversMayBeElsewhere);
  return {
    mcfProcesses: services ?? tally(processes.length, parts, false),
    allTerminals: tally(commandsNamed(parts, "mcftalcle").length, parts, hasEveryDataPart(node) || noProcess),
    allApplications: tally(applications.length, node.all("mcf-application"), everyApplication),
    mhpServiceGroups: tally(groups.size, mhps, everyMhp),
    mhpServices: tally(
      [...groups.values()].reduce((sum, { size }) => sum + size, 0),
      mhps,
      everyMhp,
    ),
    queueGroups: count(manager, "mcfmqgid"),
    mappingServices: xmap3 ? undefined : UNUSED,
    performanceTrace: reading(effectiveIn(node, "mcf-common-info", "mcf_prf_trace_level")),
    sequencedTerminals: option(node, manager, "mcfmcomn", "-n"),
  };
}

export function processReadings(node: Node, { common, data, application }: McfProcess): Readings {
  const [timer] = common ? commandsNamed(common, "mcfttim") : [];
  const usesTimer =
    ["-p timereqno", "-p msgsize"].some((key) => timer?.settings.has(key)) ||
    timer?.settings.get("-p usertime")?.value === "yes";
  const timerOption = (key: string): Reading | undefined =>
    common && !usesTimer ? UNUSED : option(node, common, "mcfttim", key);
  return {
    ...(data && protocolReadings(data)),
    applications: count(application, "mcfaalcap"),
    timerRequests: timerOption("-p timereqno"),
    timerMessageLength: timerOption("-p msgsize"),
    traceBufferSize: option(node, common, "mcfttrc", "-t size"),
  };
}

export function protocolReadings(data: Definition): Readings {
  const terminals = count(data, "mcftalcle");
  if (data.spec.id === "mcf-application-startup") {
    return {
      connections: tally(1, [data]),
      terminals,
      nifConnections: UNUSED,
      nifTerminals: UNUSED,
      protocolDescriptors: UNUSED,
    };
  }
  const connections = commandsNamed(data, "mcftalccn");
  const isNif = commandsNamed(data, "mcftpcmn").length > 0;
  const protocols = connections.flatMap(({ settings }) => settings.get("-p")?.value ?? []);
  // None of the confirmed protocols is one that the descriptor table or the NIF terms single out.
  const ordinary =
    data.spec.id === "mcf-tcpip" || protocols.every((protocol) => CONFIRMED_PROTOCOLS.includes(protocol));
  const withoutNif = ordinary ? UNUSED : undefined;
  const ofNif = (found: Reading | undefined): Reading | undefined => (isNif ? found : withoutNif);
  return {
    connections: tally(connections.length, [data]),
    terminals,
    nifConnections: ofNif(tally(connections.length, [data])),
    nifTerminals: ofNif(terminals),
    protocolDescriptors: ordinary || isNif ? tally(2 * connections.length, [data]) : undefined,
  };
}

/** @param load the peak for sizing, or the resident processes that are certain to run */
export function socketReadings(node: Node, load: "residentProcesses" | "maximumProcesses"): Readings {
  const started = serversOf(node).filter(({ startedAt }) => startedAt);
  const list = node.one("user-services");
  const everyServer =
    node.whole && !node.serversMayBeElsewhere && started.every((server) => server[load] !== undefined);
  const client = node.one("client");
  const clientCounts = client?.settings.get("parallel_count")?.value?.split(",").map(Number);
  const multinode = node.one("multinode") || effectiveIn(node, "system-common", "multi_node_option").value === "Y";
  const archives = node.inUse("system-journal").some(({ settings }) => settings.has("jnl_arc_name"));
  const listed = effectiveIn(node, "system-common", "all_node");
  const unless = (used: unknown): Reading | undefined => (used || !node.whole ? undefined : UNUSED);
  return {
    uapProcesses: tally(startedProcesses(node, load), list ? [list] : [], everyServer),
    clientTransactions:
      client && clientCounts
        ? tally(load === "residentProcesses" ? (clientCounts[0] ?? 0) : Math.max(...clientCounts), [client])
        : unless(client),
    multinodeRequesters: unless(multinode),
    listedNodes:
      archives && listed.origin !== "unknown"
        ? tally(listed.setting?.items.length ?? 0, listed.setting ? [listed.setting.scope] : [])
        : unless(archives),
    listingNodes: unless(archives),
  };
}
