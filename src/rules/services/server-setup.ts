import type { Definition } from "../../model/definition.js";
import { commandsNamed, wholeSetting } from "../../model/definition.js";
import { effective, effectiveIn, numberOf } from "../../model/effective.js";
import { inEffect, written } from "../../model/labels.js";
import type { Node } from "../../model/node.js";
import type { Server } from "../../model/servers.js";
import { serversOf } from "../../model/servers.js";
import type { Report } from "../rule.js";
import { type Rule, rule, SET_HERE } from "../rule.js";

const messages = {
  reversed: {
    en: "{setting} has more resident processes than its maximum; the order is resident,maximum",
    ja: "{setting} は常駐プロセス数が最大プロセス数を超えています。「常駐プロセス数,最大プロセス数」の順に指定します",
  },
  noService: {
    en: "scdsvcdef {setting} is ignored: the service operand has no such service",
    ja: "scdsvcdef {setting} は無視されます。service オペランドにないサービスです",
  },
  noLimit: {
    en: "scdsvcdef {setting} is ignored: it takes effect only below the maximum of {maximum} in {processes}",
    ja: "scdsvcdef {setting} は無視されます。有効なのは {processes} の最大プロセス数 {maximum} より小さい場合だけです",
  },
  messageSize: {
    severity: "error",
    en: "{setting} must not exceed {limit} in betranrc",
    ja: "{setting} は betranrc の {limit} 以下でなければなりません",
  },
} as const;

type Reporter = Report<typeof messages>;

export const serverSetup: Rule = rule({
  id: "server-setup",
  severity: "warning",
  subjects: ["parallel_count", "scdsvcdef -c", "scdsvcdef -p", "njs_input_max_message_size", "rpc_max_message_size"],
  summary: {
    en: "The figures or service names of a user server do not fit together.",
    ja: "ユーザサーバの数値やサービス名の指定が互いに合っていません。",
  },
  why: {
    en: "A limit for a service that the server lacks, or one that its processes cannot reach, controls nothing.",
    ja: "存在しないサービスへの指定や、最大プロセス数以上の同時実行数の指定は無効です。",
  },

  messages,
  overrules: true,
  example: {
    faulty: {
      stock:
        'set service_group="stock"\nset module="stock"\nset service="find=stock_find"\nset parallel_count=2,8\nscdsvcdef -c fnid -p 4\n',
    },
    correction: ["fnid", "find"],
  },
  check(node, report) {
    for (const definition of [...node.all("user-default"), ...node.all("user-service")]) {
      checkProcessCounts(definition, report);
      checkMessageSize(node, definition, report);
    }
    for (const server of serversOf(node)) checkServiceLimits(node, server, report);
  },
});

function checkProcessCounts({ settings }: Definition, report: Reporter): void {
  const counts = settings.get("parallel_count");
  if (!counts) return;
  const [resident = 0, maximum = 0] = counts.value?.split(",").map(Number) ?? [];
  if (maximum > 0 && resident > maximum) report(counts, "reversed", { setting: written(counts) });
}

function checkMessageSize(node: Node, { settings }: Definition, report: Reporter): void {
  const size = settings.get("njs_input_max_message_size");
  const limit = size && effectiveIn(node, "system-common", "rpc_max_message_size").setting;
  if (!size || !limit) return;
  if ((numberOf(size) ?? 0) <= (numberOf(limit) ?? Number.POSITIVE_INFINITY)) return;
  const related = [{ place: wholeSetting(limit), note: SET_HERE }];
  report(size, "messageSize", { setting: written(size), limit: written(limit) }, { related });
}

function checkServiceLimits(node: Node, server: Server, report: Reporter): void {
  const { definition, services, kind, maximumProcesses: maximum } = server;
  // In any other server the whole command is ignored, and has that finding.
  const takesLimits =
    kind !== "MHP" && kind !== "SUP" && effective(node, definition, "receive_from").value !== "socket";
  if (!takesLimits) return;
  for (const { settings } of commandsNamed(definition, "scdsvcdef")) {
    const [service, limit] = [settings.get("-c"), settings.get("-p")];
    if (service?.value !== undefined && services?.has(service.value) === false) {
      report(service, "noService", { setting: written(service) });
      report.overruled({ scope: service.scope });
      continue;
    }
    if (!limit || maximum === undefined) continue;
    if ((numberOf(limit) ?? -1) < maximum) continue;
    const processes = effective(node, definition, "parallel_count");
    const values = { setting: written(limit), maximum, processes: inEffect(definition, "parallel_count", processes) };
    const related = [{ place: processes.setting && wholeSetting(processes.setting), note: SET_HERE }];
    report(limit, "noLimit", values, { related });
    report.overruled(limit);
  }
}
