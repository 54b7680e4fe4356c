import { DATA_COMMUNICATION_PARTS } from "../catalog/catalog.js";
import { directoryOf, stemOf } from "../text/paths.js";
import { commandsNamed, type Definition } from "./definition.js";
import { type Node, perNode } from "./node.js";

/** One communication or application startup process. A part that could not be linked is a process of one source. */
export interface McfProcess {
  readonly common: Definition | undefined;
  readonly data: Definition | undefined;
  readonly application: Definition | undefined;
}

/** Ways in which a common part and a data communication part show that they belong together, surest first. */
const PAIRINGS: readonly ((part: Definition) => string | undefined)[] = [
  ({ file }) => (file.name.includes(".") ? stemOf(file.path) : undefined),
  ({ file }) => /^(.*[^/._-])[._-][^/._-]+$/.exec(`${directoryOf(file.path)}/${stemOf(file.name)}`)?.[1],
  ({ file }) => directoryOf(file.path),
  () => "the only one in the node",
];

export function dataParts(node: Node): Definition[] {
  return DATA_COMMUNICATION_PARTS.flatMap((id) => node.all(id));
}

/** MCF sources name each other's objects, not each other. They are linked only where that takes no guess. */
export const mcfProcessesOf: (node: Node) => readonly McfProcess[] = perNode((node) => {
  const commons = node.all("mcf-communication");
  const parts = dataParts(node);
  const dataOf = new Map<Definition, Definition>();
  const applicationOf = new Map<Definition, Definition>();

  for (const link of node.options.links ?? []) {
    const common = atPath(commons, link.common);
    const [data, application] = [atPath(parts, link.data), atPath(node.all("mcf-application"), link.application)];
    if (common && data) dataOf.set(common, data);
    if (common && application) applicationOf.set(common, application);
  }
  for (const common of commons) {
    const inSameFile = common.file.definitions.find(({ spec }) => DATA_COMMUNICATION_PARTS.includes(spec.id));
    if (inSameFile && !dataOf.has(common)) dataOf.set(common, inSameFile);
  }
  const paired = new Set(dataOf.values());
  const pairBy = (keyOf: (part: Definition) => string | undefined, among: (part: Definition) => boolean): void => {
    const [commonsByKey, partsByKey] = [soleByKey(commons.filter(among), keyOf), soleByKey(parts.filter(among), keyOf)];
    for (const [key, common] of commonsByKey) {
      const data = partsByKey.get(key);
      if (!common || !data || dataOf.has(common) || paired.has(data)) continue;
      dataOf.set(common, data);
      paired.add(data);
    }
  };
  for (const keyOf of PAIRINGS) pairBy(keyOf, () => true);
  // With every source at hand, what is left over can be told by elimination.
  if (hasEveryDataPart(node) && commons.length === parts.length) {
    const isLeftOver = (part: Definition): boolean => !dataOf.has(part) && !paired.has(part);
    pairBy((part) => String(dealsInBuffers(part)), isLeftOver);
    pairBy(() => "the last", isLeftOver);
  }

  return [
    ...commons.map((common) => ({
      common,
      data: dataOf.get(common),
      application: applicationOf.get(common) ?? linkedApplication(node, common, commons),
    })),
    ...parts
      .filter((data) => !paired.has(data))
      .map((data) => ({ common: data.file.definitions.find(({ spec }) => spec.id === "mcf-communication"), data }))
      .map((process) => ({
        ...process,
        application: process.common && linkedApplication(node, process.common, commons),
      })),
  ];
});

/** A protocol needs the buffers of its common part, and an application startup process has none. */
function dealsInBuffers({ spec, commands }: Definition): boolean {
  return spec.id === "mcf-communication"
    ? commands.some(({ name }) => name === "mcftbuf")
    : spec.id !== "mcf-application-startup";
}

function atPath(definitions: readonly Definition[], path: string | undefined): Definition | undefined {
  return definitions.find(({ file }) => file.path === path);
}

function only<Member>(members: readonly Member[]): Member | undefined {
  return members.length === 1 ? members[0] : undefined;
}

/** A key that several share maps to nothing. */
function soleByKey(
  parts: readonly Definition[],
  keyOf: (part: Definition) => string | undefined,
): Map<string, Definition | undefined> {
  const sole = new Map<string, Definition | undefined>();
  for (const part of parts) {
    const key = keyOf(part);
    if (key !== undefined) sole.set(key, sole.has(key) ? undefined : part);
  }
  return sole;
}

function optionValue(definition: Definition, command: string, key: string): string | undefined {
  return commandsNamed(definition, command)[0]?.settings.get(key)?.value;
}

function linkedApplication(node: Node, common: Definition, commons: readonly Definition[]): Definition | undefined {
  const applications = node.all("mcf-application");
  const object = optionValue(common, "mcftenv", "-a");
  const named =
    only(applications.filter(({ file }) => file.name === object || stemOf(file.name) === object)) ??
    only(applications.filter((each) => object !== undefined && optionValue(each, "mcfaenv", "-a") === object));
  if (named) return named;
  const oneObjectInAll = commons.every((each) => optionValue(each, "mcftenv", "-a") === object);
  return oneObjectInAll ? only(applications) : undefined;
}

/** Whether the node holds the data communication part of every service that the manager registers. */
export function hasEveryDataPart(node: Node): boolean {
  const services = node.commands("mcf-manager", "mcfmcname").length;
  return services > 0 && dataParts(node).length >= services;
}

/** Whether the node holds a common part for every service that the manager or the other sources show. */
export function hasEveryCommonPart(node: Node): boolean {
  const services = Math.max(node.commands("mcf-manager", "mcfmcname").length, dataParts(node).length);
  return node.all("mcf-communication").length >= services;
}
