import { commandsNamed, wholeSetting } from "../../model/definition.js";
import { effective, numberOf } from "../../model/effective.js";
import { forcedSynchronousSenders } from "../../model/forced-values.js";
import { inEffect, written } from "../../model/labels.js";
import { mcfProcessesOf } from "../../model/mcf-processes.js";
import type { Node } from "../../model/node.js";
import type { Report } from "../rule.js";
import { type Rule, rule, SET_HERE } from "../rule.js";

const messages = {
  senders: {
    en: "{setting} is above {processes}, so MCF uses {used}",
    ja: "{setting} は {processes} より大きいため、{used} が仮定されます",
  },
  parallelism: {
    severity: "info",
    en: "{setting} is above the number of connections, so MCF uses {used}",
    ja: "{setting} はコネクション数より大きいため、{used} が仮定されます",
  },
  trace: {
    severity: "info",
    en: "{setting} is not below {size}, and a message larger than the trace buffer is not traced",
    ja: "{setting} が {size} 以上です。トレースバッファより大きいメッセージはトレースに残りません",
  },
} as const;

type Reporter = Report<typeof messages>;

export const cappedValue: Rule = rule({
  id: "capped-value",
  severity: "warning",
  subjects: ["mcfmcomn -c", "prc_process_count", "mcfttred -m", "mcfttrc -t msgsize", "mcfttrc -t size"],
  summary: {
    en: "Another value keeps an MCF option from having its full effect.",
    ja: "ほかの値が上限となり、MCF のオプションの指定値が有効になりません。",
  },
  why: {
    en: "MCF uses the smaller figure without a message, so raising the option changes nothing.",
    ja: "メッセージなしで小さい方の値が使われるため、このオプションを大きくしても効果がありません。",
  },

  messages,
  overrules: true,
  example: {
    faulty: { mcfmngr: "mcfmcomn -p 300 -c 200\n", prc: "set prc_process_count=128\n" },
    correction: ["-c 200", "-c 100"],
  },
  check(node, report) {
    checkSynchronousSenders(node, report);
    checkParallelism(node, report);
    checkTracedMessageSize(node, report);
  },
});

function checkSynchronousSenders(node: Node, report: Reporter): void {
  for (const mcfmcomn of node.commands("mcf-manager", "mcfmcomn")) {
    const setting = mcfmcomn.settings.get("-c");
    const forced = forcedSynchronousSenders(node, mcfmcomn);
    if (setting && !node.one("process") && !node.whole) report.unchecked(setting, "mcfmcomn -c");
    if (forced) report.overruled({ scope: mcfmcomn, key: "-c", used: String(forced.used), forced: true });
    if (!setting || !forced) continue;
    const { because, used } = forced;
    const values = {
      setting: written(setting),
      processes: inEffect(mcfmcomn.definition, "prc_process_count", because),
      used,
    };
    report(setting, "senders", values, {
      related: [{ place: because.setting && wholeSetting(because.setting), note: SET_HERE }],
    });
  }
}

function checkParallelism(node: Node, report: Reporter): void {
  for (const { common, data } of mcfProcessesOf(node)) {
    const setting = commandsNamed(common ?? [], "mcfttred")[0]?.settings.get("-m");
    const connections = commandsNamed(data ?? [], "mcftalccn");
    const isCounted = connections.length > 0 && !data?.file.unreadWords.has("mcftalccn");
    if (!setting || !isCounted) continue;
    if ((numberOf(setting) ?? 0) <= connections.length) continue;
    report.overruled({ ...setting, used: String(connections.length), forced: true });
    report(
      setting,
      "parallelism",
      { setting: written(setting), used: connections.length },
      { related: [{ place: connections[0], note: SET_HERE }] },
    );
  }
}

function checkTracedMessageSize(node: Node, report: Reporter): void {
  for (const trace of node.commands("mcf-communication", "mcfttrc")) {
    const setting = trace.settings.get("-t msgsize");
    const size = effective(node, trace, "-t size");
    if (setting && (numberOf(setting) ?? 0) >= (numberOf(size) ?? Number.POSITIVE_INFINITY)) {
      report(setting, "trace", { setting: written(setting), size: inEffect(trace, "-t size", size) });
    }
  }
}
