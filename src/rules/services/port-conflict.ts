import { pick } from "../../catalog/constraints/selectors.js";
import { commandsNamed, type Place, topOf } from "../../model/definition.js";
import type { Doubt } from "../../model/doubt.js";
import { effective, effectiveIn, numberOf } from "../../model/effective.js";
import { type Node, selectedIn } from "../../model/node.js";
import { startedFiles } from "../../model/servers.js";
import { notStartedDoubt } from "../../model/usage.js";
import type { Wording } from "../../text/language.js";
import { type Rule, rule } from "../rule.js";

/** Something that listens on a range of ports. */
interface Listener {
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

const SERVICE_PORTS = [
  pick("system-common", "name_port"),
  pick("system-common", "prc_port"),
  pick("schedule", "scd_port"),
  pick("client", "clt_port"),
  pick("client", "cltcon_port"),
  pick("client", "clttrn_port"),
] as const;
const RAP_PORTS = [
  pick("rap-listener", "rap_listen_port"),
  pick("rap-client-manager", "rap_client_manager_port"),
] as const;
const HIGHEST_PORT = 65535;

export const portConflict: Rule = rule({
  id: "port-conflict",
  severity: "error",
  prevents: ["KFCA14834-E"],
  subjects: [
    ...[...SERVICE_PORTS, ...RAP_PORTS].map(({ key }) => key),
    "scdmulti -p",
    "scdmulti -m",
    "mcftalccn -r portno",
  ],
  summary: {
    en: "Two services of a node listen on one port.",
    ja: "ノード内の複数のサービスが同じポート番号を使っています。",
  },
  why: {
    en: "The second to start cannot have the port. The ports are spread over many files, and one scdmulti takes a whole range.",
    ja: "後から起動するサービスはポートを使用できません。ポート番号は多くのファイルに分かれており、scdmulti は連続した複数のポートを使います。",
  },
  messages: {
    taken: {
      en: "{name} uses port {port}, which {other} also uses, so one of them cannot listen",
      ja: "{name} のポート番号 {port} は {other} でも使われているため、後から起動するサービスはこのポートを使用できません",
    },
  },
  example: {
    faulty: { betranrc: "set node_id=nd01\nset name_port=10010\n", scd: "set scd_port=10010\n" },
    correction: ["scd_port=10010", "scd_port=10020"],
  },
  check(node, report) {
    const taken = new Map<number, Listener>();
    for (const listener of [
      ...servicesOf(node),
      ...multiSchedulersOf(node),
      ...rapServicesOf(node),
      ...connectionsOf(node),
    ]) {
      let reported = false;
      for (let port = listener.first; port < listener.first + listener.count && port <= HIGHEST_PORT; port++) {
        const other = taken.get(port);
        if (!other) taken.set(port, listener);
        else if (!reported && listener.place && !canShare(listener, other)) {
          reported = true;
          const related = [{ place: other.place, note: { en: "also used here", ja: "同じポート番号の指定" } }];
          const restsOn = [listener.doubt, other.doubt, other.place ?? defaultsIn(node)];
          report(listener.place, "taken", { name: listener.name, port, other: other.name }, { related, restsOn });
        }
      }
    }
  },
});

/** Only name_port has a default. */
function defaultsIn(node: Node): Place | undefined {
  const common = node.one("system-common");
  return common && topOf(common.file);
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
    return { name: "mcftalccn -r portno", first, count: 1, place: port, owner: connection.definition, ownAddress };
  });
}

function canShare(a: Listener, b: Listener): boolean {
  return (a.owner !== undefined && a.owner === b.owner) || (!!a.ownAddress && !!b.ownAddress);
}
