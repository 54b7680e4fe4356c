import type { Claim } from "../../model/fleet.js";
import { resourcesOf } from "../../model/fleet.js";
import type { Listener } from "../../model/listeners.js";
import { canShare } from "../../model/listeners.js";
import { profileOf } from "../../model/profile.js";
import type { Rule } from "../rule.js";
import { rule } from "../rule.js";
import { IN_OTHER_NODE, reportsClash, twoNodes } from "./rivals.js";

export const hostConflict: Rule = rule({
  id: "host-conflict",
  severity: "error",
  betweenNodes: true,
  subjects: ["name_port", "prc_port", "system_id", "scd_port", "sts_file_name_1", "jnladdpf"],
  summary: {
    en: "Two nodes on one host share a port, a system_id or a physical file.",
    ja: "同じホストの複数のノードが、ポート番号、system_id、または物理ファイルを共用しています。",
  },
  why: {
    en: "The OpenTP1 systems of one machine must differ in these, and a copied node keeps them. It is checked for declared nodes with one host. A standby may share them with its running system.",
    ja: "同じマシン上の OpenTP1 どうしでは、これらを別々にする必要があります。ノードをコピーしたときに変更が漏れがちです。host が同じノードの間で検査します。実行系と待機系の間では共用できます。",
  },
  messages: {
    port: {
      en: "{name} of {node} uses port {value}, which {otherName} of {other} also uses on the host {host}, so one of them cannot listen",
      ja: "{node} の {name} のポート番号 {value} は、同じホスト {host} にある {other} の {otherName} でも使われているため、後から起動するサービスはこのポートを使用できません",
    },
    id: {
      en: "{node} and {other} both have system_id={value}, but the OpenTP1 systems on the host {host} must differ in it",
      ja: "{node} と {other} の system_id がどちらも {value} です。同じホスト {host} の OpenTP1 には別々の値が必要です",
    },
    file: {
      en: "{node} and {other} both use the physical file {value} on the host {host}, but each OpenTP1 system needs its own",
      ja: "{node} と {other} が、ホスト {host} の物理ファイル {value} を共用しています。OpenTP1 ごとに別のファイルが必要です",
    },
  },
  example: {
    faulty: {
      ".tp1lint.json": twoNodes({ host: "ap01" }),
      "a/betranrc": "set node_id=nd01\nset name_port=10000\n",
      "b/betranrc": "set node_id=nd02\nset name_port=10000 # b\n",
    },
    correction: ["10000 # b", "11000 # b"],
  },
  check(node, report, { fleet }) {
    const host = node.options.declared?.host;
    if (!host) return;
    const own = profileOf(node);
    // A range of ports is one mistake.
    const reported = new Set<Listener | undefined>();
    for (const [resource, { place = own.top, listener }] of resourcesOf(own)) {
      if (!place || (listener && reported.has(listener))) continue;
      const mayShare = (claim: Claim): boolean => !!listener && !!claim.listener && canShare(listener, claim.listener);
      const rival = fleet
        .claimsOf(own, resource)
        .find((claim) => !mayShare(claim) && reportsClash(own, claim.node, claim.place));
      if (!rival) continue;
      reported.add(listener);
      const [kind, value = ""] = resource.split(/ (.*)/s) as ["port" | "id" | "file", string];
      const values = {
        node: own.name,
        other: rival.node.name,
        host,
        value,
        name: listener?.name ?? "",
        otherName: rival.listener?.name ?? "",
      };
      const related = [{ place: rival.place ?? rival.node.top, note: IN_OTHER_NODE }];
      report(place, kind, values, { related, restsOn: [listener?.doubt, rival.listener?.doubt], about: kind });
    }
  },
});
