import { type Place, topOf } from "../../model/definition.js";
import { effectiveIn, numberOf } from "../../model/effective.js";
import { openFilesOf } from "../../model/forced-values.js";
import { inEffect, written } from "../../model/labels.js";
import { dataParts } from "../../model/mcf-processes.js";
import type { Node } from "../../model/node.js";
import { isFileless } from "../../model/usage.js";
import { socketsFor } from "../../sizing/formulas.js";
import type { Workload } from "../../sizing/inputs.js";
import { protocolReadings, socketReadings } from "../../sizing/readings.js";
import { termsOf, totalOf } from "../../sizing/terms.js";
import type { Report } from "../rule.js";
import { type Rule, rule } from "../rule.js";

const messages = {
  sockets: {
    en: "{setting} is below the {need} that {processes} processes need ({processes} / 0.8), so a process can end with KFCA00307-E",
    ja: "{setting} は、{processes} 個のプロセスに必要な {need}（{processes} ÷ 0.8）を下回るため、KFCA00307-E で異常終了するおそれがあります",
  },
  files: {
    en: "{setting} is below the {need} descriptors that the connections of {source} need, so a connection can fail",
    ja: "{setting} は、{source} のコネクションに必要な {need} を下回るため、コネクションを確立できないおそれがあります",
  },
} as const;

type Reporter = Report<typeof messages>;

export const tooFewDescriptors: Rule = rule({
  id: "too-few-descriptors",
  severity: "warning",
  prevents: ["KFCA00307-E", "KFCA14834-E"],
  subjects: [
    "process:max_socket_descriptors",
    "journal:max_socket_descriptors",
    "system-common:max_socket_descriptors",
    "mcf-common-info:max_socket_descriptors",
    "mcf-common-info:max_open_fds",
    "parallel_count",
  ],
  summary: {
    en: "A service has too few file descriptors for its peers or connections.",
    ja: "通信相手やコネクションの数に対して、ファイル記述子が不足しています。",
  },
  why: {
    en: "A process that runs out of them ends abnormally. Only resident processes are counted, so the real need is larger.",
    ja: "ファイル記述子が足りなくなるとプロセスが異常終了します。常駐プロセスだけを数えるため、実際の所要量はさらに大きくなります。",
  },
  messages,
  example: {
    faulty: {
      prc: "set prc_process_count=128\nset max_socket_descriptors=32\n",
      usrconf: "dcsvstart -u stock\n",
      stock: 'set service_group="stock"\nset module="stock"\nset service="find=stock_find"\nset parallel_count=40\n',
    },
    correction: ["=32", "=128"],
  },
  check(node, report, { workload }) {
    checkServiceSockets(node, workload, report);
    checkMcfSockets(node, workload, report);
    checkMcfFiles(node, workload, report);
  },
});

function checkServiceSockets(node: Node, workload: Workload, report: Reporter): void {
  const usrconf = node.one("user-services");
  const started = {
    place: usrconf && (usrconf.commands[0] ?? topOf(usrconf.file)),
    note: { en: "the servers that are started", ja: "起動するサーバの指定" },
  };
  // Both services may fall back to the one value in betranrc.
  const reported = new Set<Place>();
  for (const [service, formula] of [
    ["process", "processSockets"],
    ["journal", "journalSockets"],
  ] as const) {
    const { setting, value } = effectiveIn(node, service, "max_socket_descriptors");
    if (!setting || reported.has(setting)) continue;
    if (service === "journal" && isFileless(node)) continue;
    const processes = totalOf(termsOf(formula, socketReadings(node, "residentProcesses"), workload)).value;
    const need = socketsFor(processes);
    if ((numberOf({ value }) ?? need) >= need) continue;
    reported.add(setting);
    report(setting, "sockets", { setting: written(setting), need, processes }, { related: [started] });
  }
}

/** Only the workload tells how many peers MCF has. */
function checkMcfSockets(node: Node, workload: Workload, report: Reporter): void {
  const setting = node.one("mcf-common-info")?.settings.get("max_socket_descriptors");
  const processes = totalOf(termsOf("mcfSockets", {}, workload)).value;
  const need = socketsFor(processes);
  if (setting && (numberOf(setting) ?? need) < need)
    report(setting, "sockets", { setting: written(setting), need, processes });
}

function checkMcfFiles(node: Node, workload: Workload, report: Reporter): void {
  const common = node.one("mcf-common-info");
  const files = openFilesOf(node);
  const needs = dataParts(node).map((data) => {
    const process = { label: data.file.name, aliases: [data.file.name] as const };
    return { data, need: totalOf(termsOf("mcfFiles", protocolReadings(data), workload, process)).value };
  });
  const [largest] = needs.sort((a, b) => b.need - a.need);
  // A value that is forced down has the finding of descriptor-limit.
  if (!common || !largest || files.value !== effectiveIn(node, "mcf-common-info", "max_open_fds").value) return;
  if ((numberOf(files) ?? largest.need) >= largest.need) return;
  const values = {
    setting: inEffect(common, "max_open_fds", files),
    need: largest.need,
    source: largest.data.file.name,
  };
  const related = [{ place: largest.data.commands[0], note: { en: "the connections", ja: "コネクションの定義" } }];
  report(files.setting ?? topOf(common.file), "files", values, { related });
}
