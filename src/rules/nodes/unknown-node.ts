import { labelOf, pick } from "../../catalog/constraints/selectors.js";
import { writtenInFull } from "../../model/labels.js";
import { selectedIn } from "../../model/node.js";
import { profileOf } from "../../model/profile.js";
import { usageDoubt } from "../../model/usage.js";
import type { Rule } from "../rule.js";
import { rule } from "../rule.js";
import { twoNodes } from "./rivals.js";

const NODE_LISTS = [pick("ist", "ist_node"), pick("multinode", "dcmarea -w")] as const;

export const unknownNode: Rule = rule({
  id: "unknown-node",
  severity: "error",
  betweenNodes: true,
  subjects: ["ist_node", "dcmarea -w"],
  summary: {
    en: "ist_node or nodeconf names a node that the system does not have.",
    ja: "ist_node や nodeconf に、システムにないノードを指定しています。",
  },
  why: {
    en: "Each item must be the node_id of a node. It is checked for declared nodes with a system, which must then list all its nodes.",
    ja: "指定できるのは、どれかのノードの node_id だけです。system を指定したノードで検査するため、そのシステムのノードはすべて宣言してください。",
  },
  messages: {
    unknown: {
      en: "{setting} is the node_id of no node of the system {system}, so OpenTP1 cannot reach it",
      ja: "{setting} は、システム {system} のどのノードの node_id とも一致しないため、通信できません",
      help: {
        en: 'if that node exists, declare it under "nodes"',
        ja: '実在するノードであれば "nodes" に宣言してください',
      },
    },
  },
  example: {
    faulty: {
      ".tp1lint.json": twoNodes({ system: "bank" }),
      "a/betranrc": "set node_id=nd01\n",
      "a/ist": "set ist_node=nd01,nd20\n",
      "b/betranrc": "set node_id=nd02\n",
    },
    correction: ["nd20", "nd02"],
  },
  check(node, report, { fleet }) {
    const system = node.options.declared?.system;
    if (!system) return;
    const own = profileOf(node);
    for (const selector of NODE_LISTS) {
      for (const setting of selectedIn(node.inUse(selector.definition), selector)) {
        if (setting.scope.settings.has("ist_node_group")) continue;
        for (const item of setting.items.filter(({ valid, text }) => valid && fleet.withId(own, text).length === 0)) {
          // A node whose identifier could not be read may be the one.
          if (fleet.withId(own, undefined).length > 0) report.unchecked(item, labelOf(selector));
          else
            report(
              item,
              "unknown",
              { setting: writtenInFull(setting, item), system },
              { restsOn: [usageDoubt(node, item.file)] },
            );
        }
      }
    }
  },
});
