import type { Setting } from "../../model/definition.js";
import { type Server, serversOf } from "../../model/servers.js";
import { repeats } from "../../text/collections.js";
import { FIRST_HERE, type Rule, rule } from "../rule.js";

export const duplicateServiceGroup: Rule = rule({
  id: "duplicate-service-group",
  severity: "error",
  prevents: ["KFCA00830-E"],
  subjects: ["service_group", "dcsvstart -u"],
  summary: {
    en: "usrconf starts two servers of one service group.",
    ja: "同じサービスグループのサーバを usrconf で複数起動しています。",
  },
  why: {
    en: "A service group runs once in a node. Two files may share one as long as they are not started together.",
    ja: "同じサービスグループは、ノード内で一つしか起動できません。同時に起動しなければ、複数のファイルで同じ名前を使えます。",
  },
  messages: {
    duplicate: {
      en: "usrconf starts both {first} and {server} with the service group {group}, so one of them does not start (KFCA00830-E)",
      ja: "usrconf で起動する {first} と {server} のサービスグループがどちらも {group} のため、一方が起動できません（KFCA00830-E）",
    },
  },
  example: {
    faulty: {
      usrconf: "dcsvstart -u stock1,stock2\n",
      usrrc: "set receive_from=queue\n",
      stock1: 'set service_group="stock"\nset module="stock"\nset service="find=stock_find"\n',
      stock2: 'set service_group="stock"\nset module="stock_new"\nset service="find=stock_find"\n',
    },
    correction: [",stock2", ""],
  },
  check(node, report) {
    const started = serversOf(node).filter(({ startedAt, kind }) => startedAt && kind !== "SUP");
    const groupOf = ({ definition }: Server): Setting => definition.settings.get("service_group") as Setting;
    for (const [repeat, first] of repeats(
      started.sort((a, b) => (a.startedAt?.start ?? 0) - (b.startedAt?.start ?? 0)),
      ({ group }) => group,
    )) {
      const values = {
        first: first.definition.file.name,
        server: repeat.definition.file.name,
        group: repeat.group ?? "",
      };
      const related = [
        { place: groupOf(first), note: FIRST_HERE },
        { place: repeat.startedAt, note: { en: "started here", ja: "起動の指定" } },
      ];
      report(groupOf(repeat), "duplicate", values, { related });
    }
  },
});
