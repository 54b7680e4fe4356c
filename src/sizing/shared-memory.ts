import { numberOf } from "../model/effective.js";
import { type McfProcess, mcfProcessesOf, registeredServices } from "../model/mcf-processes.js";
import type { Node } from "../model/node.js";
import { FORMULAS, type Product, SECOND_FORMULAS, STATIC_POOL, toKilobytes, WORK_AREA } from "./formulas.js";
import type { Workload } from "./inputs.js";
import { managerReadings, processReadings, usesMcf, usesXmap3 } from "./readings.js";
import { type ProcessNames, type Term, termsOf, totalOf } from "./terms.js";

export interface SizedProcess extends McfProcess, ProcessNames {
  /** Its two sources were put together for the arithmetic only. Sums do not depend on which goes with which. */
  readonly unlinked: boolean;
}

export interface SharedMemory {
  readonly terms: readonly Term[];
  readonly processes: readonly SizedProcess[];
  /** There are more sources than the manager has services, so the sums may count spare copies. */
  readonly overcounted: boolean;
}

const XMAP3_INPUTS: readonly string[] = [
  "mappingServices",
  ...(FORMULAS.mappingStatic as readonly Product[]).flatMap(([, ...inputs]) => inputs),
];

/** Applies appendix B.2 to a node. */
export function sharedMemoryOf(node: Node, workload: Workload): SharedMemory {
  if (!usesMcf(node)) return { terms: [], processes: [], overcounted: false };
  const services = registeredServices(node);
  const processes = sizedProcesses(node, workload.mcfProcesses ?? services);
  const xmap3 = usesXmap3(node) || XMAP3_INPUTS.some((name) => (workload[name] ?? 0) > 0);
  const manager = managerReadings(node, processes, xmap3);
  const terms = [
    ...termsOf("managerStatic1", manager, workload),
    ...termsOf("managerStatic2", manager, workload),
    ...processes.flatMap((process) => {
      const readings = processReadings(node, process);
      return [
        ...termsOf("processStatic1", readings, workload, process),
        ...termsOf("processStatic2", readings, workload, process),
      ];
    }),
    ...(xmap3 ? [...termsOf("commandStatic", {}, workload), ...termsOf("mappingStatic", {}, workload)] : []),
    ...termsOf("managerDynamic", {}, workload),
    ...(xmap3 ? termsOf("commandDynamic", {}, workload) : []),
  ];
  return {
    terms,
    processes,
    overcounted: services > 0 && processes.length > Math.max(services, workload.mcfProcesses ?? 0),
  };
}

/** The processes that the sources show, and then nameless ones until there are as many as are registered. */
function sizedProcesses(node: Node, registered: number): SizedProcess[] {
  const found = mcfProcessesOf(node);
  const linked = found.filter(({ common, data }) => common && data);
  const commons = found.filter(({ data }) => !data);
  const parts = found.filter(({ common }) => !common);
  const rest = Array.from(
    { length: Math.max(commons.length, parts.length, registered - linked.length) },
    (_, index) => ({
      common: commons[index]?.common,
      application: commons[index]?.application,
      data: parts[index]?.data,
    }),
  );
  return [...linked, ...rest].map((process, index) => {
    const [first = `process${index + 1}`, ...others] = new Set(
      [process.common, process.data].flatMap((part) => part?.file.name ?? []),
    );
    const aliases = [first, ...others] as const;
    return { ...process, aliases, label: aliases.join(", "), unlinked: index >= linked.length && others.length > 0 };
  });
}

/** MCF takes all of `mcfmcomn -p` from the static pool, even where its formulas need less, and the second formulas beside it. */
export function staticPoolKilobytes(node: Node, terms: readonly Term[]): number {
  const workArea = node.commands("mcf-manager", "mcfmcomn")[0]?.settings.get("-p");
  const configured = numberOf({ value: workArea?.value }) ?? 0;
  if (configured <= toKilobytes(totalOf(terms, WORK_AREA).value)) return toKilobytes(totalOf(terms, STATIC_POOL).value);
  return configured + toKilobytes(totalOf(terms, SECOND_FORMULAS).value);
}
