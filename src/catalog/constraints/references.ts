import type { Text } from "../../text/language.js";
import type { DefinitionId } from "../schema.js";
import { pick, type Selector } from "./selectors.js";

/** A value that must be a name which some other value declares. */
export interface NameReference {
  readonly from: Selector;
  /** All of one kind of definition. */
  readonly to: readonly [Selector, ...Selector[]];
  /** `earlier`: further up in the same file. */
  readonly within: "earlier" | "definition" | "node";
  /** What the declaring command must also say. */
  readonly where?: { readonly key: string; readonly value: string };
  /** An option that both commands must agree in. */
  readonly same?: string;
  /** What it may name instead in a source of TP1/NET/OSAS-NIF (30003D7910/OSAS0094.HTM). */
  readonly orInNif?: Selector;
  /** Names that need no declaration. */
  readonly builtIn?: readonly string[];
  readonly effect?: Text;
  readonly source: string;
}

/** A value that is the name of a definition file. */
export interface FileReference {
  readonly from: Selector;
  /** The first is what the file is taken for, unless its content shows one of the others. */
  readonly to: readonly [DefinitionId, ...DefinitionId[]];
  readonly source: string;
}

export const FILE_REFERENCES: readonly FileReference[] = [
  { from: pick("journal", "jnldfsv -r"), to: ["system-journal"], source: "30003D5230e/DEFI0019.HTM" },
  { from: pick("journal", "jnldfsv -c"), to: ["checkpoint-dump"], source: "30003D5230e/DEFI0019.HTM" },
  { from: pick("global-archive-journal", "jnldfsv -a"), to: ["archive-journal"], source: "30003D5330e/OPER0416.HTM" },
  {
    from: pick("user-services", "dcsvstart -u"),
    to: ["user-service", "rap-listener", "rap-client-manager"],
    source: "30003D52C0/DEFI0068.HTM",
  },
  { from: pick("mqc", "mqcgwpnam -n"), to: ["user-service"], source: "30003d9010/MQUG0124.HTM" },
  { from: pick("rmm", "rmm_check_services"), to: ["monitored-rm"], source: "30003D5230e/DEFI0070.HTM" },
  { from: pick("realtime-statistics", "rtsput -f"), to: ["realtime-items"], source: "30003D5230e/DEFI0088.HTM" },
  { from: pick("mcf-manager", "mcfmcname -s syssvname"), to: ["mcf-service-info"], source: "30003D7900/OSAS0088.HTM" },
];

function fileGroupOf(journal: DefinitionId, source: string): NameReference {
  return { from: pick(journal, "jnladdpf -g"), to: [pick(journal, "jnladdfg -g")], within: "earlier", source };
}

function inNode(from: Selector, to: Selector, source: string): NameReference {
  return { from, to: [to], within: "node", source };
}

const QUEUE_GROUP: Selector = pick("mcf-manager", "mcfmqgid -q quegrpid");

export const NAME_REFERENCES: readonly NameReference[] = [
  fileGroupOf("system-journal", "30003D52D0/DEFI0090.HTM"),
  fileGroupOf("archive-journal", "30003D5230e/DEFI0060.HTM"),
  fileGroupOf("checkpoint-dump", "30003D5230e/DEFI0050.HTM"),
  {
    ...inNode(
      pick("checkpoint-dump", "jnl_objservername"),
      pick("system-services", "dcsvstart -m"),
      "30003D5230e/DEFI0048.HTM",
    ),
    builtIn: ["_tjl", "_mqa"],
  },
  {
    from: pick("dam", "damcache 1"),
    to: [pick("dam", "damfile 1")],
    // The text says "beforehand", but the format lists damcache first.
    within: "definition",
    source: "30003D5230e/DEFI0062.HTM",
  },
  {
    from: pick("ist", "ist_node_group"),
    to: [pick("multinode", "dcmarea -m"), pick("multinode", "dcmarea -g")],
    within: "node",
    source: "30003d52b0/DEFI0111.HTM",
  },
  inNode(pick("multinode", "dcmarea -w"), pick("multinode-physical", "dcprcport -w"), "30003D5230e/DEFI0055.HTM"),
  inNode(pick("multinode-physical", "dcprcport -w"), pick("multinode", "dcmarea -w"), "30003D5230e/DEFI0055.HTM"),
  ...(["user-service", "user-default"] as const).map((server) => ({
    ...inNode(pick(server, "trnrmid -i"), pick("transaction", "trnstring -i"), "30003D5230e/DEFI0096.HTM"),
    same: "-n",
    effect: { en: "the server cannot reach the resource manager", ja: "サーバはリソースマネジャにアクセスできません" },
  })),
  {
    from: pick("mcf-tcpip", "mcftalccn -A mastercn"),
    to: [pick("mcf-tcpip", "mcftalccn -c")],
    within: "definition",
    source: "30003D7041/TCPI0024.HTM",
  },
  inNode(pick("user-service", "scdbufgrp -g"), pick("schedule", "scdbufgrp -g"), "30003D52C0/DEFI0140.HTM"),
  ...(["user-service", "user-default"] as const).map((server) => ({
    ...inNode(pick(server, "scdmulti -g"), pick("schedule", "scdmulti -g"), "30003D52C0/DEFI0141.HTM"),
    effect: { en: "the user server does not start", ja: "ユーザサーバは起動できません" },
  })),
  inNode(QUEUE_GROUP, pick("message-queue", "quegrp -g"), "30003D52D0/DEFI0149.HTM"),
  inNode(pick("mcf-manager", "mcfmsvg -g servgrpn"), pick("user-service", "service_group"), "30003D52C0/DEFI0173.HTM"),
  {
    ...inNode(pick("mcf-application", "mcfaalcap -g quegrpid"), QUEUE_GROUP, "30003D5230e/DEFI0138.HTM"),
    where: { key: "-q quekind", value: "itq" },
  },
  inNode(pick("mcf-application-startup", "mcftalcle -k quegrpid"), QUEUE_GROUP, "30003D5230e/DEFI0120.HTM"),
  inNode(pick("mcf-tcpip", "mcftalcle -k quegrpid"), QUEUE_GROUP, "30003D5230e/DEFI0120.HTM"),
  inNode(
    pick("mcf-application", "mcfaalcap -g servgrpn"),
    pick("user-service", "service_group"),
    "30003D52D0/DEFI0149.HTM",
  ),
  {
    ...inNode(
      pick("mcf-application", "mcfaalcap -n lname"),
      pick("mcf-application-startup", "mcftalcle -l"),
      "30003D5230e/DEFI0138.HTM",
    ),
    where: { key: "-t", value: "send" },
    orInNif: pick("mcf-other-protocols", "mcftalcle -l"),
  },
  {
    ...inNode(
      pick("mcf-application", "mcfaalcap -n cname"),
      pick("mcf-application-startup", "mcftpsvr -c"),
      "30003D5230e/DEFI0138.HTM",
    ),
    orInNif: pick("mcf-other-protocols", "mcftalccn -c"),
  },
];
