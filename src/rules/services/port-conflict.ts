import { type Place, topOf } from "../../model/definition.js";
import type { Listener } from "../../model/listeners.js";
import { canShare, listenersOf, portsOf, RAP_PORTS, SERVICE_PORTS } from "../../model/listeners.js";
import type { Node } from "../../model/node.js";
import { type Rule, rule } from "../rule.js";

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
    for (const listener of listenersOf(node)) {
      let reported = false;
      for (const port of portsOf(listener)) {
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
