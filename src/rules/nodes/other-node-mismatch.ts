import { type Command, commandsNamed, type Definition, type Setting, wholeSetting } from "../../model/definition.js";
import { effectiveIn, numberOf } from "../../model/effective.js";
import type { Fleet } from "../../model/fleet.js";
import { inEffect } from "../../model/labels.js";
import type { Node } from "../../model/node.js";
import { nodeIdOf, profileOf } from "../../model/profile.js";
import { type Report, type Rule, rule } from "../rule.js";

const messages = {
  buffer: {
    en: "{own} differs from {theirs} of the archive node {id}, but the two must be equal",
    ja: "{own} がアーカイブノード {id} の {theirs} と異なります。同じ値にする必要があります",
  },
  noGroup: {
    en: "the archive node {id} has no resource group {group}, so this node runs without archiving (KFCA04133-W)",
    ja: "アーカイブノード {id} にリソースグループ {group} がないため、アーカイブなしで動作します（KFCA04133-W）",
  },
  dataSize: {
    severity: "info",
    en: "{own} is above {theirs} of the archive node {id}; if the buffer then cannot hold jnl_max_datasize, archiving does not start (KFCA04133-W)",
    ja: "{own} がアーカイブノード {id} の {theirs} より大きくなっています。バッファが jnl_max_datasize に満たない場合、アーカイブが開始されません（KFCA04133-W）",
  },
  table: {
    en: "the node {id} shares these tables but has no {name}, so KFCA25533-W repeats until OpenTP1 stops",
    ja: "テーブルを共用するノード {id} に {name} がないため、OpenTP1 の停止まで KFCA25533-W が繰り返し出力されます",
  },
} as const;

type Reporter = Report<typeof messages>;
const OTHER_NODE = { en: "in the other node", ja: "相手ノードの定義" } as const;

export const otherNodeMismatch: Rule = rule({
  id: "other-node-mismatch",
  severity: "warning",
  betweenNodes: true,
  prevents: ["KFCA04133-W", "KFCA25533-W"],
  subjects: ["jnl_arc_name", "jnl_arc_ipc_buff_size", "jnl_arc_max_datasize", "ist_node", "istdef"],
  summary: {
    en: "A node disagrees with its archive node, or with a node that shares its tables.",
    ja: "アーカイブノードや、テーブルを共用するノードと定義が一致しません。",
  },
  why: {
    en: "Each node starts by itself, and the mismatch shows only when they connect. It is judged when both are linted together and node_id identifies the other.",
    ja: "各ノードは単独では開始できるため、接続して初めて不一致が表面化します。両方のノードを一緒に検査し、node_id で相手を特定できる場合に判定します。",
  },
  messages,
  example: {
    faulty: {
      "front/betranrc": "set node_id=fr01\n",
      "front/jnl": "set jnl_arc_ipc_buff_size=131072\njnldfsv -r sysjnl -c cpdtrn\n",
      "front/sysjnl": "set jnl_arc_name=arc1@ar01\n",
      "archive/betranrc": "set node_id=ar01\n",
      "archive/jar": "set jnl_arc_ipc_buff_size=61440\njnldfsv -a arc1\n",
    },
    correction: ["131072", "61440"],
  },
  check(node, report, { fleet }) {
    for (const journal of node.inUse("system-journal")) checkArchive(node, journal, fleet, report);
    for (const ist of node.inUse("ist")) checkSharedTables(node, ist, fleet, report);
  },
});

function checkArchive(node: Node, journal: Definition, fleet: Fleet, report: Reporter): void {
  const destination = journal.settings.get("jnl_arc_name");
  const [group = "", id] = destination?.value?.split("@") ?? [];
  if (!destination || id === undefined) return;
  const peer = fleet.peerById(profileOf(node), id)?.archive;
  const archive = peer?.definition;
  if (!peer || !archive) {
    report.unchecked(destination, "jnl_arc_name");
    return;
  }

  const groups = commandsNamed(archive, "jnldfsv").flatMap(({ settings }) => settings.get("-a") ?? []);
  if (
    groups.length > 0 &&
    groups.every(({ value, items }) => value !== undefined && items.every(({ text }) => text !== group))
  ) {
    report(destination, "noGroup", { id, group }, { related: [{ place: groups[0], note: OTHER_NODE }] });
  }

  const key = "jnl_arc_ipc_buff_size";
  const [own, theirs] = [effectiveIn(node, "journal", key), peer.bufferSize];
  if (
    theirs.setting &&
    numberOf(own) !== undefined &&
    numberOf(theirs) !== undefined &&
    numberOf(own) !== numberOf(theirs)
  ) {
    const values = { own: inEffect(journal, key, own), theirs: inEffect(archive, key, theirs), id };
    report(own.setting ?? destination, "buffer", values, {
      related: [{ place: wholeSetting(theirs.setting), note: OTHER_NODE }],
    });
  }

  const sent = journal.settings.get("jnl_arc_max_datasize");
  const taken = peer.journals.get(group)?.settings.get("jnl_arc_max_datasize");
  if (sent && taken && (numberOf(sent) ?? 0) > (numberOf(taken) ?? Number.POSITIVE_INFINITY)) {
    const [ownSize, theirSize] = [sent, taken].map(({ key: name, value }) => `${name}=${value}`) as [string, string];
    report(
      sent,
      "dataSize",
      { own: ownSize, theirs: theirSize, id },
      { related: [{ place: wholeSetting(taken), note: OTHER_NODE }] },
    );
  }
}

function checkSharedTables(node: Node, ist: Definition, fleet: Fleet, report: Reporter): void {
  const membersOf = ({ settings }: Definition): string[] =>
    settings.has("ist_node_group") ? [] : (settings.get("ist_node")?.value?.split(",") ?? []);
  const tablesOf = (definition: Definition): Setting[] =>
    commandsNamed(definition, "istdef").flatMap(({ settings }: Command) => settings.get("1") ?? []);
  const ownId = nodeIdOf(node);
  const reported = new Set<Setting>();
  for (const id of membersOf(ist).filter((member) => member !== ownId)) {
    const theirs = fleet.peerById(profileOf(node), id)?.ist;
    if (!theirs || ownId === undefined || !membersOf(theirs).includes(ownId)) continue;
    const shared = tablesOf(theirs);
    for (const table of tablesOf(ist)) {
      const name = table.value;
      if (
        name === undefined ||
        reported.has(table) ||
        theirs.file.unreadWords.has(name) ||
        shared.some(({ value = name }) => value === name)
      )
        continue;
      reported.add(table);
      report(table, "table", { id, name }, { related: [{ place: theirs.settings.get("ist_node"), note: OTHER_NODE }] });
    }
  }
}
