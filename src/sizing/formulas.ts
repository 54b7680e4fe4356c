import type { InputName } from "./inputs.js";

/**
 * A constant times some inputs. The manual's brackets are multiplied out, so that an input which is
 * not known takes only its own products out of a sum, and what is left is a lower bound.
 */
export type Product = readonly [constant: number, ...inputs: InputName[]];

/** Appendix B.2 of the System Definition manual, and the pages on mcf, prc and jnl. Memory is in bytes. */
export const FORMULAS = {
  managerStatic1: [
    [25000],
    [19000, "mcfProcesses"],
    [600, "allTerminals"],
    [50, "allApplications"],
    [800, "mhpServiceGroups"],
    [400, "mhpServices"],
    [700, "queueGroups"],
    [1000, "mappingServices"],
    [96000, "performanceTrace"],
  ],
  managerStatic2: [[7000], [70, "sequencedTerminals"]],
  processStatic1: [
    [2000],
    [50, "connections"],
    [2000, "terminals"],
    [800, "queuedOutput"],
    [800, "applications"],
    [500, "nifConnections"],
    [3500, "nifTerminals"],
    [100, "timerRequests"],
    [1, "timerMessageLength", "timerRequests"],
  ],
  processStatic2: [[4500], [2, "traceBufferSize"]],
  commandStatic: [[512]],
  mappingStatic: [
    [700],
    [2600, "mappingAttributes"],
    [32, "residentMaps"],
    [32, "residentPagecMaps"],
    [80, "lruMaps"],
    [80, "lruPagecMaps"],
    [1, "residentMapBytes"],
    [1, "residentPagecBytes"],
    [1, "smallMapBytes"],
    [1, "smallPagecBytes"],
    [1, "largestMapBytes", "largeMaps"],
    [1, "largestPagecBytes", "largePagecMaps"],
  ],
  managerDynamic: [
    [600, "receiveSegments", "memoryInputMessages"],
    [1, "receiveLength", "receiveSegments", "memoryInputMessages"],
    [1600, "memoryInputMessages"],
    [2000, "messagingProcesses"],
    [1600, "inputMessages"],
    [600, "sendSegments", "memoryOutputMessages"],
    [1, "sendLength", "sendSegments", "memoryOutputMessages"],
    // The manual gives H and I the same meaning.
    [2 * 1600, "memoryOutputMessages"],
    [1600, "outputMessages"],
  ],
  commandDynamic: [[14000]],
  mcfSockets: [
    [1, "sendingProcesses"],
    [1, "systemProcesses"],
    [1, "concurrentCommands"],
  ],
  mcfFiles: [[1, "protocolDescriptors"], [30]],
  processSockets: [
    [1, "uapProcesses"],
    [1, "clientTransactions"],
    [1, "multinodeRequesters"],
    [1, "systemProcesses"],
  ],
  journalSockets: [
    [1, "uapProcesses"],
    [1, "clientTransactions"],
    [1, "listedNodes"],
    [1, "listingNodes"],
    [1, "systemProcesses"],
  ],
} as const satisfies Record<string, readonly Product[]>;

export type FormulaName = keyof typeof FORMULAS;

/** `mcfmcomn -p` leaves out both second formulas. */
export const WORK_AREA: readonly FormulaName[] = ["managerStatic1", "processStatic1", "commandStatic", "mappingStatic"];
export const SECOND_FORMULAS: readonly FormulaName[] = ["managerStatic2", "processStatic2"];
export const STATIC_POOL: readonly FormulaName[] = [...WORK_AREA, ...SECOND_FORMULAS];
export const DYNAMIC_POOL: readonly FormulaName[] = ["managerDynamic", "commandDynamic"];

export function toKilobytes(bytes: number): number {
  return Math.ceil(bytes / 1024);
}

/** peers / 0.8, rounded up. 0.8 has no exact binary form, so the division is by 4/5. */
export function socketsFor(peers: number): number {
  return Math.ceil((peers * 5) / 4);
}

/** The journal buffer of the MCF manager, from the messages that a queue group retains. */
export function managerJournalBytes(retainedMessages: number): number {
  return 260 + 24 * retainedMessages;
}

/** The part of the static pool that the process, timer and system manager services take at least (appendix B.1). */
export function baseStaticBytes(servers: number, processes: number, timeChecks: number): number {
  return 128 * (servers + 3) + 6024 + (944 * processes + 60624) + (32 * timeChecks + 1440);
}
