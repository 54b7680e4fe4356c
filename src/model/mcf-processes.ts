import { DATA_COMMUNICATION_PARTS } from "../catalog/catalog.js";
import { CONFIRMED_PROTOCOLS } from "../catalog/constraints/selectors.js";
import type { Text } from "../text/language.js";
import { childOf, parentOf, stemOf } from "../text/paths.js";
import type { Command, Definition } from "./definition.js";
import { commandsNamed } from "./definition.js";
import type { Doubt } from "./doubt.js";
import { doubt } from "./doubt.js";
import type { Node } from "./node.js";
import { perNode } from "./node.js";

/** One communication or application startup process. A part that could not be linked is a process of one source. */
export interface McfProcess {
  readonly common: Definition | undefined;
  readonly data: Definition | undefined;
  readonly application: Definition | undefined;
  /** Present where the common part's link to that source is only inferred. */
  readonly dataDoubt?: Doubt | undefined;
  readonly applicationDoubt?: Doubt | undefined;
}

interface Link {
  readonly to: Definition;
  readonly inferred: boolean;
}

type KeyOf = (part: Definition) => string | undefined;

const SAME_STEM: KeyOf = ({ file }) =>
  file.name.includes(".") ? childOf(parentOf(file.absolute), stemOf(file.name)) : undefined;
const SAME_PREFIX: KeyOf = ({ file }) => {
  const prefix = /^(.*[^._-])[._-][^._-]+$/.exec(stemOf(file.name))?.[1];
  return prefix && childOf(parentOf(file.absolute), prefix);
};
const SAME_FOLDER: KeyOf = ({ file }) => parentOf(file.absolute);
const SAME_NODE: KeyOf = () => "node";

const INFERRED_LINK: Text = {
  en: "{other} is taken to go with {common} only because no other source does",
  ja: "{common} と {other} の対応は、ほかに候補がないことからの推定です",
};

/** MCF sources name each other's objects, not each other. So their links are given, shown by names, or inferred. */
export const mcfProcessesOf: (node: Node) => readonly McfProcess[] = perNode((node) => {
  const dataLinks = linkDataParts(node);
  const paired = new Set([...dataLinks.values()].map(({ to }) => to));
  const processOf = (common: Definition | undefined, data: Definition | undefined): McfProcess => {
    const application = common && linkApplication(node, common);
    return {
      common,
      data,
      application: application?.to,
      dataDoubt: common && linkDoubt(node, common, dataLinks.get(common)),
      applicationDoubt: common && linkDoubt(node, common, application),
    };
  };
  const commonIn = ({ file }: Definition): Definition | undefined =>
    file.definitions.find(({ spec }) => spec.id === "mcf-communication");
  return [
    ...node.all("mcf-communication").map((common) => processOf(common, dataLinks.get(common)?.to)),
    ...dataParts(node).flatMap((data) => (paired.has(data) ? [] : processOf(commonIn(data), data))),
  ];
});

function linkDoubt(node: Node, common: Definition, link: Link | undefined): Doubt | undefined {
  // A declared node has all its sources, unless its manager shows that it has not.
  const isSettled =
    node.options.declared && hasEveryCommonPart(node) && dataParts(node).length >= registeredServices(node);
  if (!link?.inferred || isSettled) return undefined;
  return doubt(INFERRED_LINK, { common: common.file.name, other: link.to.file.name }, "links");
}

/** By common part, the surest way first. */
function linkDataParts(node: Node): Map<Definition, Link> {
  const [commons, parts] = [node.all("mcf-communication"), dataParts(node)];
  const links = new Map<Definition, Link>();
  const paired = new Set<Definition>();
  const pair = (common: Definition | undefined, data: Definition | undefined, inferred: boolean): void => {
    if (!common || !data || links.has(common)) return;
    links.set(common, { to: data, inferred });
    paired.add(data);
  };
  const pairBy = (keyOf: KeyOf, inferred: boolean, among: (part: Definition) => boolean = () => true): void => {
    const partsByKey = soleByKey(parts.filter(among), keyOf);
    for (const [key, common] of soleByKey(commons.filter(among), keyOf)) {
      const data = partsByKey.get(key);
      if (data && !paired.has(data)) pair(common, data, inferred);
    }
  };
  for (const link of node.options.links ?? []) pair(atPath(commons, link.common), atPath(parts, link.data), false);
  for (const common of commons)
    pair(
      common,
      common.file.definitions.find(({ spec }) => DATA_COMMUNICATION_PARTS.includes(spec.id)),
      false,
    );
  const hasEverySource = hasEveryDataPart(node) && commons.length === parts.length;
  pairBy(SAME_STEM, false);
  // A prefix may be no more than `mcf_`.
  pairBy(SAME_PREFIX, !hasEverySource);
  pairBy(SAME_FOLDER, true);
  pairBy(SAME_NODE, true);
  if (!hasEverySource) return links;
  const isLeftOver = (part: Definition): boolean => !links.has(part) && !paired.has(part);
  pairBy((part) => String(dealsInBuffers(part)), true, isLeftOver);
  pairBy(SAME_NODE, true, isLeftOver);
  return links;
}

function linkApplication(node: Node, common: Definition): Link | undefined {
  const applications = node.all("mcf-application");
  const given = atPath(applications, node.options.links?.find((link) => link.common === common.file.path)?.application);
  if (given) return { to: given, inferred: false };
  const object = objectUsedBy(common);
  const possible = applications.filter((each) => !contradicts(common, each));
  const named =
    only(possible.filter(({ file }) => file.name === object)) ??
    only(possible.filter(({ file }) => stemOf(file.name) === object)) ??
    only(possible.filter((each) => object !== undefined && objectMadeBy(each) === object));
  if (named) return { to: named, inferred: false };
  const sole = applications.length === 1 ? possible[0] : undefined;
  const oneObjectInAll = node.all("mcf-communication").every((each) => objectUsedBy(each) === object);
  return sole && oneObjectInAll ? { to: sole, inferred: true } : undefined;
}

function objectUsedBy(common: Definition): string | undefined {
  return optionValue(common, "mcftenv", "-a");
}

function objectMadeBy(application: Definition): string | undefined {
  return optionValue(application, "mcfaenv", "-a");
}

function contradicts(common: Definition, application: Definition): boolean {
  const [used, made] = [objectUsedBy(common), objectMadeBy(application)];
  return used !== undefined && made !== undefined && used !== made;
}

/** Whether every common part names another object than the one that an application definition makes. */
export function isContradictedByAll(node: Node, application: Definition): boolean {
  const commons = node.all("mcf-communication");
  return commons.length > 0 && commons.every((common) => contradicts(common, application));
}

/** The number of `mcfmcname`. A spare copy of the manager definition does not add to it. */
export function registeredServices(node: Node): number {
  const managers = node.declaring("mcf-manager").filter(({ file }) => file.role !== "ignored");
  const counts = managers.map((manager) => [manager.misplaced, commandsNamed(manager, "mcfmcname").length] as const);
  const inOwnFile = counts.reduce((most, [misplaced, count]) => (misplaced ? most : Math.max(most, count)), 0);
  return counts.reduce((sum, [misplaced, count]) => sum + (misplaced ? count : 0), inOwnFile);
}

/** Whether the node holds the data communication part of every service that the manager registers. */
export function hasEveryDataPart(node: Node): boolean {
  const services = registeredServices(node);
  return services > 0 && dataParts(node).length >= services;
}

/** Whether the node holds a common part for every service that the manager or the other sources show. */
export function hasEveryCommonPart(node: Node): boolean {
  return node.all("mcf-communication").length >= Math.max(registeredServices(node), dataParts(node).length);
}

export function dataParts(node: Node): Definition[] {
  return DATA_COMMUNICATION_PARTS.flatMap((id) => node.all(id));
}

export function possibleNifSources(node: Node): Definition[] {
  const isOfOther = ({ protocol = "" }: Command): boolean =>
    protocol === "udp" || CONFIRMED_PROTOCOLS.includes(protocol);
  return node
    .declaring("mcf-other-protocols")
    .filter(({ commands }) => commands.some(({ name }) => name === "mcftpcmn") || !commands.some(isOfOther));
}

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
