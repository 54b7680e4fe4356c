import { commandsNamed, wholeSetting } from "../../model/definition.js";
import { effective, effectiveIn, numberOf } from "../../model/effective.js";
import { inEffect, written } from "../../model/labels.js";
import { serversOf } from "../../model/servers.js";
import { type Rule, rule, SET_HERE } from "../rule.js";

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
    ja: "存在しないサービスへの制限や、プロセス数で到達できない制限は、指定しても働きません。",
  },
  messages: {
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
  },
  example: {
    faulty: {
      stock:
        'set service_group="stock"\nset module="stock"\nset service="find=stock_find"\nset parallel_count=2,8\nscdsvcdef -c fnid -p 4\n',
    },
    correction: ["fnid", "find"],
  },
  check(node, report) {
    const rpcLimit = effectiveIn(node, "system-common", "rpc_max_message_size");
    for (const definition of [...node.all("user-default"), ...node.all("user-service")]) {
      const counts = definition.settings.get("parallel_count");
      const [resident = 0, maximum = 0] = counts?.value?.split(",").map(Number) ?? [];
      if (counts && maximum > 0 && resident > maximum) report(counts, "reversed", { setting: written(counts) });

      const size = definition.settings.get("njs_input_max_message_size");
      if (size && rpcLimit.setting && (numberOf(size) ?? 0) > (numberOf(rpcLimit) ?? Number.POSITIVE_INFINITY)) {
        const related = [{ place: wholeSetting(rpcLimit.setting), note: SET_HERE }];
        report(size, "messageSize", { setting: written(size), limit: written(rpcLimit.setting) }, { related });
      }
    }

    for (const { definition, services, kind, maximumProcesses: maximum } of serversOf(node)) {
      // In any other server the whole command is ignored, and has that finding.
      if (kind === "MHP" || kind === "SUP" || effective(node, definition, "receive_from").value === "socket") continue;
      const processes = effective(node, definition, "parallel_count");
      for (const { settings } of commandsNamed(definition, "scdsvcdef")) {
        const [service, limit] = [settings.get("-c"), settings.get("-p")];
        if (service?.value !== undefined && services && !services.has(service.value))
          report(service, "noService", { setting: written(service) });
        else if (limit && maximum !== undefined && (numberOf(limit) ?? -1) >= maximum) {
          const related = [{ place: processes.setting && wholeSetting(processes.setting), note: SET_HERE }];
          report(
            limit,
            "noLimit",
            { setting: written(limit), maximum, processes: inEffect(definition, "parallel_count", processes) },
            { related },
          );
        }
      }
    }
  },
});
