import type { DefinitionId } from "../../catalog/schema.js";
import { type Place, wholeSetting } from "../../model/definition.js";
import { effective, effectiveIn, numberOf } from "../../model/effective.js";
import { inEffect } from "../../model/labels.js";
import { type Server, serversOf } from "../../model/servers.js";
import { type Rule, rule } from "../rule.js";

export const tooManyServers: Rule = rule({
  id: "too-many-servers",
  severity: "warning",
  prevents: ["KFCA00830-E"],
  subjects: ["prc_process_count", "scd_server_count", "parallel_count", "dcsvstart -u"],
  summary: {
    en: "usrconf starts more processes or servers than the node allows.",
    ja: "usrconf で起動するプロセスやサーバの数が上限を超えています。",
  },
  why: {
    en: "The servers past the limit do not start. System services and non-resident processes are not counted, so the real need is larger.",
    ja: "上限を超えたサーバは起動できません。システムサービスと非常駐プロセスは数えないため、実際の所要量はさらに大きくなります。",
  },
  messages: {
    processes: {
      en: "{limit} is below the {count} resident processes of the servers in usrconf, so a server does not start (KFCA00830-E)",
      ja: "{limit} は usrconf のサーバの常駐プロセス数 {count} を下回るため、起動できないサーバがあります（KFCA00830-E）",
    },
    servers: {
      severity: "error",
      en: "{limit} is below the {count} queue-receiving servers in usrconf, so a server does not start (KFCA00830-E)",
      ja: "{limit} は usrconf のキュー受信型サーバの数 {count} を下回るため、起動できないサーバがあります（KFCA00830-E）",
    },
  },
  example: {
    faulty: {
      prc: "set prc_process_count=32\n",
      usrconf: "dcsvstart -u stock\n",
      stock: 'set service_group="stock"\nset module="stock"\nset service="find=stock_find"\nset parallel_count=40\n',
    },
    correction: ["=32", "=128"],
  },
  check(node, report) {
    const started = serversOf(node)
      .filter(({ startedAt }) => startedAt)
      .sort((a, b) => (a.startedAt?.start ?? 0) - (b.startedAt?.start ?? 0));
    const compare = (
      message: "processes" | "servers",
      definition: DefinitionId,
      key: string,
      weigh: (server: Server) => number,
    ): void => {
      const limit = effectiveIn(node, definition, key);
      const room = numberOf(limit) ?? Number.POSITIVE_INFINITY;
      let count = 0;
      let refused: Server | undefined;
      for (const server of started) {
        count += weigh(server);
        if (count > room) refused ??= server;
      }
      if (!refused) return;
      // Naming a server's file must show the finding that its parallel_count causes.
      const [heaviest] = started.toSorted((a, b) => weigh(b) - weigh(a));
      const counts =
        message === "processes"
          ? heaviest && effective(node, heaviest.definition, "parallel_count").setting
          : undefined;
      const related = [
        {
          place: limit.setting && refused.startedAt,
          note: { en: "the first server past the limit", ja: "上限を超える最初のサーバ" },
        },
        {
          place: counts && wholeSetting(counts),
          note: { en: "the most resident processes", ja: "常駐プロセス数が最も多いサーバ" },
        },
      ];
      report(
        limit.setting ?? (refused.startedAt as Place),
        message,
        { limit: inEffect(refused.definition, key, limit), count },
        { related, restsOn: started.map(({ startedAt }) => startedAt) },
      );
    };
    compare("processes", "process", "prc_process_count", ({ residentProcesses = 0 }) => residentProcesses);
    compare("servers", "schedule", "scd_server_count", ({ definition }) =>
      Number(effective(node, definition, "receive_from").value === "queue"),
    );
  },
});
