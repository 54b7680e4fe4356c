import { pick } from "../catalog/constraints/selectors.js";
import { HIGHEST_PORT } from "../catalog/schema.js";
import type { Wording } from "../text/language.js";
import type { Place } from "./definition.js";
import { commandsNamed } from "./definition.js";
import type { Doubt } from "./doubt.js";
import { effective, effectiveIn, numberOf } from "./effective.js";
import type { Node } from "./node.js";
import { perNode, selectedIn } from "./node.js";
import { startedFiles } from "./servers.js";
import { notStartedDoubt, usageDoubt } from "./usage.js";

/** Something that listens on a range of ports. */
export interface Listener {
  readonly name: Wording;
  readonly first: number;
  readonly count: number;
  /** Absent for a default. */
  readonly place: Place | undefined;
  /** Listeners of one owner share their port, as the connections of one MCF process do. */
  readonly owner?: object;
  /** It binds one address, so another that does the same may have the same port. */
  readonly ownAddress?: boolean;
  /** Why it may never run beside the others. */
  readonly doubt?: Doubt | undefined;
}

export const SERVICE_PORTS = [
  pick("system-common", "name_port"),
  pick("system-common", "prc_port"),
  pick("schedule", "scd_port"),
  pick("client", "clt_port"),
  pick("client", "cltcon_port"),
  pick("client", "clttrn_port"),
] as const;

export const RAP_PORTS = [
  pick("rap-listener", "rap_listen_port"),
  pick("rap-client-manager", "rap_client_manager_port"),
] as const;

export const listenersOf: (node: Node) => readonly Listener[] = perNode((node) => [
  ...servicesOf(node),
  ...multiSchedulersOf(node),
  ...rapServicesOf(node),
  ...connectionsOf(node),
]);

export function portsOf({ first, count }: Listener): number[] {
  return Array.from({ length: Math.max(0, Math.min(count, HIGHEST_PORT - first + 1)) }, (_, index) => first + index);
}

function servicesOf(node: Node): Listener[] {
  return SERVICE_PORTS.flatMap(({ definition, key }) => {
    const found = effectiveIn(node, definition, key);
    const first = numberOf(found);
    const name = found.setting ? key : { en: `${key} (by default)`, ja: `${key}（省略時の値）` };
    return first ? { name, first, count: 1, place: found.setting } : [];
  });
}

/** Without `-p`, a group's ports follow those of the command before it. */
function multiSchedulersOf(node: Node): Listener[] {
  const listeners: Listener[] = [];
  let next: number | undefined;
  for (const command of commandsNamed(node.one("schedule") ?? [], "scdmulti")) {
    const port = effective(node, command, "-p");
    const first = port.origin === "omitted" ? next : numberOf(port);
    const count = numberOf(effective(node, command, "-m"));
    next = first && count && first + count;
    if (first && count) listeners.push({ name: `scdmulti -m ${count}`, first, count, place: port.setting ?? command });
  }
  return listeners;
}

function rapServicesOf(node: Node): Listener[] {
  return RAP_PORTS.flatMap((selector) => selectedIn(node.all(selector.definition), selector)).flatMap((setting) => {
    const first = numberOf(setting);
    return first
      ? {
          name: setting.key,
          first,
          count: 1,
          place: setting,
          doubt: startedFiles(node).has(setting.file) ? undefined : notStartedDoubt(setting.file),
        }
      : [];
  });
}

function connectionsOf(node: Node): Listener[] {
  return commandsNamed(node.all("mcf-tcpip"), "mcftalccn").flatMap((connection) => {
    const port = connection.settings.get("-r portno");
    const first = port && numberOf(port);
    if (!first || effective(node, connection, "-y mode").value !== "server") return [];
    const ownAddress = ["-r ipaddr", "-r hostname"].some(
      (key) => effective(node, connection, key).origin !== "omitted",
    );
    return {
      name: "mcftalccn -r portno",
      first,
      count: 1,
      place: port,
      owner: connection.definition,
      ownAddress,
      doubt: usageDoubt(node, connection.file),
    };
  });
}

export function canShare(a: Listener, b: Listener): boolean {
  return (a.owner !== undefined && a.owner === b.owner) || (!!a.ownAddress && !!b.ownAddress);
}
