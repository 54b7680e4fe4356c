import { pick } from "../catalog/constraints/selectors.js";
import type { Definition, DefinitionFile, SettingItem } from "./definition.js";
import { type Effective, effective } from "./effective.js";
import { FileNames } from "./file-names.js";
import { type Node, perNode, selectedIn } from "./node.js";

/** A user service definition, with what it inherits from usrrc. */
export interface Server {
  readonly definition: Definition;
  /** Absent when usrrc, which may decide it, is not at hand. */
  readonly kind: "SUP" | "SPP" | "MHP" | undefined;
  readonly group: string | undefined;
  /** Absent when the list is not written or could not be read. */
  readonly services: ReadonlySet<string> | undefined;
  /** Where usrconf starts it. */
  readonly startedAt: SettingItem | undefined;
  readonly residentProcesses: number | undefined;
  readonly maximumProcesses: number | undefined;
}

export const filesByName: (node: Node) => FileNames<DefinitionFile> = perNode((node) => {
  const names = new FileNames<DefinitionFile>();
  for (const file of node.files) names.add(file.name, file);
  return names;
});

/** The files that usrconf starts. A name that fits several files settles none of them. */
export const startedFiles: (node: Node) => ReadonlyMap<DefinitionFile, SettingItem> = perNode((node) => {
  const started = new Map<DefinitionFile, SettingItem>();
  for (const { items } of selectedIn(node.inUse("user-services"), pick("user-services", "dcsvstart -u"))) {
    for (const item of items) {
      const [file, ...others] = filesByName(node).find(item.text);
      if (file && others.length === 0 && !started.has(file)) started.set(file, item);
    }
  }
  return started;
});

export const serversOf: (node: Node) => readonly Server[] = perNode((node) =>
  node
    .declaring("user-service")
    .filter(({ misplaced }) => !misplaced)
    .map((definition) => toServer(node, definition)),
);

function toServer(node: Node, definition: Definition): Server {
  const operand = (key: string): Effective => effective(node, definition, key);
  const kind = kindOf(operand("type"), operand("receive_from"));
  const service = operand("service");
  const counts = kind === "SUP" ? [1] : operand("parallel_count").value?.split(",").map(Number);
  return {
    definition,
    kind,
    group: operand("service_group").value,
    services:
      service.value === undefined ? undefined : new Set(service.setting?.items.map(({ text }) => serviceName(text))),
    startedAt: startedFiles(node).get(definition.file),
    residentProcesses: counts?.[0],
    maximumProcesses: counts && Math.max(...counts),
  };
}

function serviceName(entry: string): string {
  return (entry.split("=")[0] ?? "").trim();
}

function kindOf(type: Effective, receiveFrom: Effective): Server["kind"] {
  if (type.value === "MHP") return "MHP";
  if (receiveFrom.value === "none") return "SUP";
  const notMhp = type.value === "other" || type.origin === "omitted";
  return notMhp && receiveFrom.value !== undefined ? "SPP" : undefined;
}

/** The processes of the servers that usrconf starts. A count that is not known adds nothing. */
export function startedProcesses(node: Node, count: "residentProcesses" | "maximumProcesses"): number {
  return serversOf(node).reduce((sum, server) => sum + (server.startedAt ? (server[count] ?? 0) : 0), 0);
}
