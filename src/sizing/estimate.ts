import { compareEditions, DEFAULT_EDITION } from "../catalog/editions.js";
import type { DefinitionId } from "../catalog/schema.js";
import { type Effective, effective, effectiveIn, numberOf } from "../model/effective.js";
import { openFilesOf } from "../model/forced-values.js";
import type { Node } from "../model/node.js";
import { isFileless } from "../model/usage.js";
import { DYNAMIC_POOL, STATIC_POOL, socketsFor, toKilobytes, WORK_AREA } from "./formulas.js";
import type { Workload } from "./inputs.js";
import { protocolReadings, socketReadings } from "./readings.js";
import { sharedMemoryOf, staticPoolKilobytes } from "./shared-memory.js";
import { type Term, type Total, termsOf, totalOf } from "./terms.js";

/** A figure that the formulas give, beside the operand that must cover it. */
export interface Need {
  readonly operand: string;
  readonly definition: DefinitionId;
  readonly unit: "KB" | "descriptors";
  readonly need: number;
  readonly lowerBound: boolean;
  /** Null when the files do not tell. */
  readonly configured: number | null;
  readonly configuredBy: Effective["origin"];
  readonly file: string | null;
  /** `open`: it covers a lower bound, or is not known. */
  readonly verdict: "enough" | "tooSmall" | "open";
}

export type EstimateNote = "noMcf" | "unlinked" | "overcounted" | "laterEdition";

export interface NodeEstimate {
  readonly name: string;
  readonly path: string;
  readonly mcfStaticBytes: number;
  readonly mcfWorkAreaKB: number;
  readonly mcfDynamicBytes: number;
  readonly terms: readonly Term[];
  readonly missing: readonly string[];
  readonly needs: readonly Need[];
  readonly notes: readonly EstimateNote[];
  /** What may follow the `@` of a workload name. */
  readonly processes: readonly string[];
}

/** The manual says to write these when its formulas give less. */
const LEAST_MCF_SOCKETS = 64;
const LEAST_MCF_FILES = 500;

export function estimateNode(node: Node, workload: Workload): NodeEstimate {
  const memory = sharedMemoryOf(node, workload);
  const hasMcf = memory.terms.length > 0;
  // Edition 50 adds a term to the first formula of the manager, and what it counts is not confirmed.
  const laterEdition = hasMcf && compareEditions(node.target.edition ?? DEFAULT_EDITION, "50") >= 0;
  const [workArea, staticPool] = [WORK_AREA, STATIC_POOL].map((formulas) => {
    const { value, lowerBound } = totalOf(memory.terms, formulas);
    return { value, lowerBound: lowerBound || laterEdition };
  }) as [Total, Total];
  const dynamicPool = totalOf(memory.terms, DYNAMIC_POOL);

  const sockets = socketReadings(node, "maximumProcesses");
  const processSockets = termsOf("processSockets", sockets, workload);
  const hasJournal = !isFileless(node);
  const journalSockets = hasJournal ? termsOf("journalSockets", sockets, workload) : [];
  const mcfSockets = hasMcf ? termsOf("mcfSockets", {}, workload) : [];
  const mcfFiles = memory.processes.map((process) =>
    termsOf("mcfFiles", process.data ? protocolReadings(process.data) : {}, workload, process),
  );

  const operand = (
    definition: DefinitionId,
    key: string,
    unit: Need["unit"],
    total: Total,
    convert: (value: number) => number,
  ): Need =>
    toNeed(
      { operand: key, definition, unit },
      { ...total, value: convert(total.value) },
      configuredValue(node, definition, key),
    );
  const mostFiles = {
    value: Math.max(0, ...mcfFiles.map((terms) => totalOf(terms).value)),
    lowerBound: mcfFiles.length === 0 || totalOf(mcfFiles.flat()).lowerBound,
  };
  const mcfNeeds = [
    operand("mcf-manager", "mcfmcomn -p", "KB", workArea, toKilobytes),
    operand("environment", "static_shmpool_size", "KB", staticPool, () => staticPoolKilobytes(node, memory.terms)),
    operand("environment", "dynamic_shmpool_size", "KB", dynamicPool, toKilobytes),
    operand("mcf-common-info", "max_socket_descriptors", "descriptors", totalOf(mcfSockets), (peers) =>
      Math.max(LEAST_MCF_SOCKETS, socketsFor(peers)),
    ),
    operand("mcf-common-info", "max_open_fds", "descriptors", mostFiles, (files) => Math.max(LEAST_MCF_FILES, files)),
  ];

  const terms = [...memory.terms, ...mcfSockets, ...mcfFiles.flat(), ...processSockets, ...journalSockets];
  const notes: Record<EstimateNote, boolean> = {
    noMcf: !hasMcf,
    unlinked: memory.processes.some(({ unlinked }) => unlinked),
    overcounted: memory.overcounted,
    laterEdition,
  };
  return {
    name: node.options.name,
    path: node.options.path,
    mcfStaticBytes: staticPool.value,
    mcfWorkAreaKB: toKilobytes(workArea.value),
    mcfDynamicBytes: dynamicPool.value,
    terms,
    missing: [...new Set(terms.flatMap(({ missing }) => missing))],
    needs: [
      ...(hasMcf ? mcfNeeds : []),
      operand("process", "max_socket_descriptors", "descriptors", totalOf(processSockets), socketsFor),
      ...(hasJournal
        ? [operand("journal", "max_socket_descriptors", "descriptors", totalOf(journalSockets), socketsFor)]
        : []),
    ],
    notes: (Object.keys(notes) as EstimateNote[]).filter((note) => notes[note]),
    processes: memory.processes.flatMap(({ aliases }) => aliases),
  };
}

function configuredValue(node: Node, definition: DefinitionId, key: string): Effective {
  if (key === "max_open_fds") return openFilesOf(node);
  if (definition !== "mcf-manager") return effectiveIn(node, definition, key);
  const [common] = node.commands("mcf-manager", "mcfmcomn");
  return common ? effective(node, common, "-p") : { origin: "unknown" };
}

function toNeed(
  subject: Pick<Need, "operand" | "definition" | "unit">,
  { value, lowerBound }: Total,
  found: Effective,
): Need {
  const configured = numberOf(found) ?? null;
  const covered = configured !== null && !lowerBound ? "enough" : "open";
  const verdict = configured !== null && configured < value ? "tooSmall" : covered;
  return {
    ...subject,
    need: value,
    lowerBound,
    configured,
    configuredBy: found.origin,
    file: found.setting?.file.path ?? null,
    verdict,
  };
}
