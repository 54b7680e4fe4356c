import type { Command, Setting, SettingItem } from "../../model/definition.js";
import { commandsNamed } from "../../model/definition.js";
import { effectiveIn, numberOf } from "../../model/effective.js";
import type { Fleet } from "../../model/fleet.js";
import { quote, writtenInFull } from "../../model/labels.js";
import { portsOf } from "../../model/listeners.js";
import type { Profile } from "../../model/profile.js";
import { profileOf } from "../../model/profile.js";
import type { Text } from "../../text/language.js";
import { oneOf } from "../../text/language.js";
import { didYouMean, similarNames } from "../../text/spelling.js";
import type { Report, Rule } from "../rule.js";
import { rule } from "../rule.js";
import { IN_OTHER_NODE, twoNodes } from "./rivals.js";

const messages = {
  namePort: {
    en: "{entry} names port {port}, but the name service of {other} listens on {actual}, so this node does not find its servers",
    ja: "{entry} のポート番号は {port} ですが、{other} のネームサービスのポート番号は {actual} のため、そのノードのサーバを検索できません",
  },
  port: {
    en: "dcsvgdef sends to port {port} of {host}, but {other} takes such requests on {actual}, so the RPC fails",
    ja: "dcsvgdef の送信先は {host} のポート番号 {port} ですが、{other} が要求を受け付けるポート番号は {actual} のため、RPC が失敗します",
  },
  group: {
    en: "dcsvgdef sends requests for {group} to {host}, but no server of {other} has that service group, so the RPC fails",
    ja: "dcsvgdef は {group} への要求を {host} に送信しますが、{other} にそのサービスグループがないため、RPC が失敗します",
  },
  otherSystem: {
    severity: "warning",
    en: "{entry} names a host of {other} in the system {otherSystem}, but this node is in {system}, so requests go to the other system",
    ja: "{entry} はシステム {otherSystem} の {other} のホストです。このノードのシステムは {system} のため、要求がほかのシステムに送信されます",
  },
  nearMiss: {
    severity: "warning",
    en: "{entry} names the host {host}, which no node declares; did you mean {meant}?",
    ja: "{entry} のホスト {host} はどのノードにも宣言されていません。{meant} の誤りではありませんか",
  },
} as const;

type Reporter = Report<typeof messages>;

export const destinationMismatch: Rule = rule({
  id: "destination-mismatch",
  severity: "error",
  betweenNodes: true,
  subjects: ["all_node", "dcsvgdef"],
  summary: {
    en: "all_node or dcsvgdef does not fit the node that it points to.",
    ja: "all_node や dcsvgdef の指定が、相手ノードの定義と合っていません。",
  },
  why: {
    en: "Each node starts by itself, and the mistake shows only when a request is sent. It is checked for declared nodes with a system. A host is known by its host, my_host and dcbindht; any other is counted as not checked.",
    ja: "各ノードは単独では開始できるため、要求を送信して初めて誤りが表面化します。system を指定したノードで検査します。ホストは host、my_host、dcbindht の名前で照合し、それ以外は未検査として数えます。",
  },
  messages,
  example: {
    faulty: {
      ".tp1lint.json": twoNodes({ system: "bank", host: "ap01" }, { system: "bank", host: "ap02" }),
      "a/betranrc": 'set node_id=nd01\nset all_node="ap02:10020"\n',
      "b/betranrc": "set node_id=nd02\nset name_port=10002\n",
    },
    correction: ["10020", "10002"],
  },
  check(node, report, { fleet }) {
    if (!node.options.declared?.system) return;
    const own = profileOf(node);
    const listed = effectiveIn(node, "system-common", "all_node").setting;
    for (const item of listed?.items ?? [])
      checkListedNode(item, nodesAt(own, listed as Setting, item, fleet, report), report);
    for (const route of commandsNamed(node.inUse("user-network"), "dcsvgdef")) {
      const hosts = route.settings.get("-h");
      for (const item of hosts?.items ?? [])
        checkRoute(route, item, nodesAt(own, hosts as Setting, item, fleet, report), report);
    }
  },
});

function addressOf({ text }: SettingItem): { host: string; port: number | undefined } {
  const [host = "", port] = text.split(":");
  return { host, port: numberOf({ value: port }) };
}

/** The nodes of the same system that an entry's host has. Where there are none, it says why. */
function nodesAt(own: Profile, setting: Setting, item: SettingItem, fleet: Fleet, report: Reporter): Profile[] {
  if (!item.valid) return [];
  const { host } = addressOf(item);
  const system = own.placement?.system ?? "";
  const onHost = fleet.withHostName(own, host);
  const inSystem = onHost.filter(({ placement }) => placement?.system === system);
  if (inSystem.length > 0) return withOtherSystemNoted(own, setting, item, onHost, report) ? [] : inSystem;
  const foreign = onHost.find(({ placement }) => placement?.system);
  const meant = onHost.length === 0 ? fleet.similarHost(own, host) : undefined;
  if (foreign) reportOtherSystem(own, setting, item, foreign, report);
  else if (meant) report(item, "nearMiss", { entry: writtenInFull(setting, item), host, meant });
  else report.unchecked(item, setting.scope.kind === "command" ? "dcsvgdef -h" : setting.key);
  return [];
}

/** Where two systems share a machine, the port tells which one an entry points to. */
function withOtherSystemNoted(
  own: Profile,
  setting: Setting,
  item: SettingItem,
  onHost: readonly Profile[],
  report: Reporter,
): boolean {
  const port = addressOf(item).port ?? numberOf(setting.scope.settings.get("-p") ?? {});
  const listening = onHost.filter(({ listeners }) => listeners.some(({ first }) => first === port));
  const [first] = listening;
  if (!first || listening.some(({ placement }) => placement?.system === own.placement?.system)) return false;
  if (first.placement?.system) reportOtherSystem(own, setting, item, first, report);
  return true;
}

function reportOtherSystem(own: Profile, setting: Setting, item: SettingItem, other: Profile, report: Reporter): void {
  const values = {
    entry: writtenInFull(setting, item),
    other: other.name,
    otherSystem: other.placement?.system ?? "",
    system: own.placement?.system ?? "",
  };
  report(item, "otherSystem", values, { related: [{ place: other.top, note: IN_OTHER_NODE }] });
}

function checkListedNode(item: SettingItem, nodes: readonly Profile[], report: Reporter): void {
  const { port } = addressOf(item);
  const ports = nodes.map(({ namePort }) => numberOf(namePort));
  const [other] = nodes;
  if (!other || (port !== undefined && ports.includes(port))) return;
  // Which port an entry without one stands for is not confirmed.
  if (port === undefined || ports.includes(undefined)) {
    report.unchecked(item, "all_node");
    return;
  }
  const values = {
    entry: `all_node=${quote(item)}`,
    port,
    other: namesOf(nodes),
    actual: oneOf([...new Set(ports as number[])]),
  };
  report(item, "namePort", values, { related: [{ place: other.namePort.setting ?? other.top, note: IN_OTHER_NODE }] });
}

function namesOf(nodes: readonly Profile[]): Text {
  const running = nodes.filter(({ placement }) => !placement?.standbyOf);
  return oneOf((running.length > 0 ? running : nodes).map(({ name }) => name));
}

/** With -w the port is that of a RAP-processing listener, and without it that of the schedule service. */
function requestPortsOf(
  { remoteApiPorts, schedulePort, listeners }: Profile,
  remoteApi: boolean,
): readonly number[] | undefined {
  if (remoteApi) return remoteApiPorts;
  const port = numberOf(schedulePort);
  const multiSchedulers = listeners.filter(({ place }) => place?.file === schedulePort.setting?.file).flatMap(portsOf);
  return port === undefined ? undefined : [...new Set([port, ...multiSchedulers])];
}

function checkRoute(route: Command, item: SettingItem, nodes: readonly Profile[], report: Reporter): void {
  const [first] = nodes;
  if (!first) return;
  const { host, port = numberOf(route.settings.get("-p") ?? {}) } = addressOf(item);
  const remoteApi = route.settings.has("-w");
  const reached = nodes.filter(
    (each) => port === undefined || requestPortsOf(each, remoteApi)?.includes(port) !== false,
  );
  if (port !== undefined && reached.length === 0) {
    const actual = oneOf([...new Set(nodes.flatMap((each) => requestPortsOf(each, remoteApi) ?? []))]);
    const place = addressOf(item).port === undefined ? (route.settings.get("-p") ?? item) : item;
    const related = [{ place: remoteApi ? first.top : first.schedulePort.setting, note: IN_OTHER_NODE }];
    report(place, "port", { host, port, other: namesOf(nodes), actual }, { related, about: host });
    return;
  }
  if (port === undefined || reached.some((each) => !requestPortsOf(each, remoteApi)))
    report.unchecked(item, "dcsvgdef -h");
  // A RAP-processing server passes a request on, so the group may be on any node.
  if (!remoteApi) checkGroups(route, host, reached, report);
}

function checkGroups(route: Command, host: string, nodes: readonly Profile[], report: Reporter): void {
  for (const item of route.settings.get("-g")?.items ?? []) {
    // What else than a plain name -g takes is not confirmed.
    const isPlain = item.valid && /^\w+$/.test(item.text);
    if (!isPlain || nodes.some(({ serviceGroups }) => serviceGroups?.has(item.text) ?? true)) continue;
    const help = didYouMean(similarNames(item.text, nodes[0]?.serviceGroups ?? [])[0]);
    const related = [{ place: nodes[0]?.top, note: IN_OTHER_NODE }];
    report(item, "group", { group: item.text, host, other: namesOf(nodes) }, { help, related, about: host });
  }
}
