import type { Command } from "../../model/definition.js";
import { commandsNamed, wholeSetting } from "../../model/definition.js";
import { effective, effectiveIn } from "../../model/effective.js";
import { written } from "../../model/labels.js";
import type { Node } from "../../model/node.js";
import { nodeIdOf } from "../../model/profile.js";
import { groupBy } from "../../text/collections.js";
import { FIRST_HERE, type Report, type Rule, rule, SET_HERE } from "../rule.js";

const messages = {
  secondDefault: { en: "only one dcbindht may leave out -n", ja: "-n を省略できる dcbindht は 1 個だけです" },
  noPort: {
    en: "the first scdmulti needs -p unless scd_port is set",
    ja: "scd_port を指定しない場合、最初の scdmulti には -p が必要です",
  },
  oneHost: {
    en: "with -w, dcsvgdef takes one host, but -h has {count}",
    ja: "-w を指定した dcsvgdef のホストは 1 個だけですが、-h に {count} 個あります",
  },
  unpaired: {
    en: "trnlnkrm has {managers} names in -a and {switches} in -s, but they pair by position",
    ja: "trnlnkrm の -a は {managers} 個、-s は {switches} 個です。同じ順序で 1 対 1 に指定します",
  },
  thirdEntry: {
    en: "the node {id} has a third dcprcport, but two serve even a running and a standby system",
    ja: "ノード {id} の dcprcport が 3 個以上あります。系切り替え構成でも実行系と待機系の 2 個までです",
  },
  ownPort: {
    en: "{setting} for this node must equal {port} in betranrc",
    ja: "自ノードの {setting} は、betranrc の {port} と同じでなければなりません",
  },
} as const;

type Reporter = Report<typeof messages>;

export const commandCombination: Rule = rule({
  id: "command-combination",
  severity: "error",
  subjects: ["dcbindht", "scdmulti -p", "dcsvgdef", "trnlnkrm", "dcprcport", "prc_port"],
  summary: {
    en: "Commands that are each valid break a rule about their number or their pairing.",
    ja: "定義コマンドの個数や対応関係に誤りがあります。",
  },
  why: {
    en: "A few commands depend on their neighbours: a default that only one may take, lists that pair up, a port that two files repeat.",
    ja: "省略できるのが 1 個だけのオプションや、対で指定する値など、ほかの定義コマンドとの関係に条件があります。",
  },
  messages,
  example: {
    faulty: { betranrc: "set node_id=nd01\ndcbindht -h front\ndcbindht -h back\n" },
    correction: ["-h back", "-h back -n backnet"],
  },
  check(node, report) {
    checkOneDefaultAddress(node, report);
    checkFirstSchedulerPort(node, report);
    checkRemoteApiHost(node, report);
    checkSwitchesPairUp(node, report);
    for (const addresses of node.all("multinode-physical")) {
      const entriesById = groupBy(commandsNamed(addresses, "dcprcport"), ({ settings }) => settings.get("-w")?.value);
      checkTwoEntriesAtMost(entriesById, report);
      checkOwnPort(node, entriesById.get(nodeIdOf(node) ?? "") ?? [], report);
    }
  },
});

function checkOneDefaultAddress(node: Node, report: Reporter): void {
  for (const common of node.all("system-common")) {
    const [first, ...others] = commandsNamed(common, "dcbindht").filter(
      (each) => effective(node, each, "-n").origin === "omitted",
    );
    for (const other of others) report(other, "secondDefault", {}, { related: [{ place: first, note: FIRST_HERE }] });
  }
}

function checkFirstSchedulerPort(node: Node, report: Reporter): void {
  const [first] = commandsNamed(node.one("schedule") ?? [], "scdmulti");
  if (!first) return;
  const ports = [effective(node, first, "-p"), effective(node, first.definition, "scd_port")];
  if (ports.every(({ origin }) => origin === "omitted")) report(first, "noPort", {});
}

function checkRemoteApiHost(node: Node, report: Reporter): void {
  for (const { settings } of node.commands("user-network", "dcsvgdef")) {
    const hosts = settings.get("-h");
    if (!hosts || !settings.has("-w")) continue;
    if (hosts.items.length > 1) report(hosts, "oneHost", { count: hosts.items.length });
  }
}

function checkSwitchesPairUp(node: Node, report: Reporter): void {
  for (const { settings } of node.commands("extended-rm", "trnlnkrm")) {
    const [managers, switches] = [settings.get("-a"), settings.get("-s")];
    if (!managers || !switches || managers.items.length === switches.items.length) continue;
    report(switches, "unpaired", { managers: managers.items.length, switches: switches.items.length });
  }
}

function checkTwoEntriesAtMost(entriesById: ReadonlyMap<string, readonly Command[]>, report: Reporter): void {
  for (const [id, entries] of entriesById) {
    const third = entries[2]?.settings.get("-w");
    if (third) report(third, "thirdEntry", { id });
  }
}

/** With system switchover a node has two entries, and the other one is the standby system's. */
function checkOwnPort(node: Node, ownEntries: readonly Command[], report: Reporter): void {
  const { setting: own, value } = effectiveIn(node, "system-common", "prc_port");
  if (!own || value === undefined) return;
  const ports = ownEntries.map(({ settings }) => settings.get("-p"));
  const oneMayMatch = ports.some((each) => each?.value === undefined || each.value === value);
  const [port] = ports;
  if (!port || oneMayMatch) return;
  const related = [{ place: wholeSetting(own), note: SET_HERE }];
  report(port, "ownPort", { setting: written(port), port: written(own) }, { related });
}
