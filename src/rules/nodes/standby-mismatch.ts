import type { Profile } from "../../model/profile.js";
import { profileOf } from "../../model/profile.js";
import type { Rule } from "../rule.js";
import { rule } from "../rule.js";
import { IN_OTHER_NODE, twoNodes } from "./rivals.js";

export const standbyMismatch: Rule = rule({
  id: "standby-mismatch",
  severity: "error",
  betweenNodes: true,
  subjects: ["my_host"],
  summary: {
    en: "A standby and its running system go by different host names.",
    ja: "実行系と待機系でホスト名が異なります。",
  },
  why: {
    en: "With system switchover both must use one host name: my_host, or without it the machine's own. It is checked for a declared node with standbyOf.",
    ja: "系切り替え構成では、両方の系で同じホスト名（my_host、省略時はマシンのホスト名）を使う必要があります。standbyOf を指定したノードで検査します。",
  },
  messages: {
    differs: {
      en: "the standby {standby} goes by the host name {standbyHost} and {running} by {runningHost}, but a switchover needs the same my_host on both",
      ja: "待機系 {standby} のホスト名は {standbyHost}、実行系 {running} は {runningHost} です。系切り替えには、両方に同じ my_host が必要です",
    },
  },
  example: {
    faulty: {
      ".tp1lint.json": twoNodes({}, { standbyOf: "a" }),
      "a/betranrc": 'set node_id=nd01\nset my_host="bank"\n',
      "b/betranrc": 'set node_id=nd01\nset my_host="bank2"\n',
    },
    correction: ["bank2", "bank"],
  },
  check(node, report, { fleet }) {
    const runningName = node.options.declared?.standbyOf;
    if (!runningName) return;
    const standby = profileOf(node);
    const running = fleet.named(standby, runningName);
    const [standbyHost, runningHost] = [hostNameOf(standby), running && hostNameOf(running)];
    const place = standby.myHost.setting ?? standby.top;
    if (!running || !place) return;
    if (standbyHost === undefined || runningHost === undefined) {
      if (standby.myHost.setting || running.myHost.setting) report.unchecked(place, "my_host");
      return;
    }
    if (standbyHost.toLowerCase() === runningHost.toLowerCase()) return;
    const related = [{ place: running.myHost.setting ?? running.top, note: IN_OTHER_NODE }];
    report(place, "differs", { standby: standby.name, running: running.name, standbyHost, runningHost }, { related });
  },
});

function hostNameOf({ myHost, placement }: Profile): string | undefined {
  return myHost.origin === "omitted" || myHost.value === "MYHOST" ? placement?.host : myHost.value;
}
