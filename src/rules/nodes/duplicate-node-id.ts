import { profileOf } from "../../model/profile.js";
import type { Rule } from "../rule.js";
import { rule } from "../rule.js";
import { IN_OTHER_NODE, reportsClash, twoNodes } from "./rivals.js";

export const duplicateNodeId: Rule = rule({
  id: "duplicate-node-id",
  severity: "error",
  betweenNodes: true,
  subjects: ["node_id"],
  summary: {
    en: "Two nodes of one system have the same node_id.",
    ja: "同じシステムの複数のノードで node_id が重複しています。",
  },
  why: {
    en: "Nodes know each other by it. It is checked for declared nodes with one system. A standby shares it with its running system.",
    ja: "ノードどうしはこの識別子で互いを識別します。system が同じノードの間で検査します。実行系と待機系では同じ値を使えます。",
  },
  messages: {
    duplicate: {
      en: "{node} and {other} both have node_id={id}, so the system {system} cannot tell them apart",
      ja: "{node} と {other} の node_id がどちらも {id} のため、システム {system} の中で区別できません",
      help: {
        en: 'give each its own, or mark a standby with "standbyOf"',
        ja: 'ノードごとに別の値を指定してください。待機系であれば "standbyOf" を指定してください',
      },
    },
  },
  example: {
    faulty: {
      ".tp1lint.json": twoNodes({ system: "bank" }),
      "a/betranrc": "set node_id=nd01\n",
      "b/betranrc": "set node_id=nd01 # b\n",
    },
    correction: ["nd01 # b", "nd02 # b"],
  },
  check(node, report, { fleet }) {
    const system = node.options.declared?.system;
    if (!system) return;
    const own = profileOf(node);
    const { setting, value: id } = own.nodeId;
    if (!setting || id === undefined) return;
    const other = fleet.withId(own, id).find((each) => reportsClash(own, each, each.nodeId.setting));
    if (!other) return;
    const related = [{ place: other.nodeId.setting, note: IN_OTHER_NODE }];
    report(setting, "duplicate", { node: own.name, other: other.name, id, system }, { related });
  },
});
