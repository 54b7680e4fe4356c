import type { DefinitionId, Item } from "../catalog/schema.js";
import { variantsFor } from "../model/check-setting.js";
import type { DefinitionFile } from "../model/definition.js";
import type { Node } from "../model/node.js";
import { append, compareText, groupBy } from "../text/collections.js";
import { commentOn } from "./comments.js";
import { type Entry, entriesOf } from "./entries.js";
import { filesFromNode } from "./node-files.js";
import type { Parameter } from "./parameter.js";

export interface SheetValue {
  readonly text: string;
  /** `absent`: the node lacks the file or the command. */
  readonly origin: "written" | "inherited" | "default" | "absent";
}

export interface SheetRow {
  readonly definition: DefinitionId | null;
  readonly file: string;
  readonly command: string;
  readonly name: string;
  readonly item: Item | undefined;
  /** One for each node. */
  readonly values: SheetValue[];
  /** The nodes that have the file do not all use the same. */
  differs: boolean;
  /** Each comment, with the nodes that have it. */
  readonly comments: Map<string, string[]>;
}

/** A row, with what it takes to fill it in. */
interface OpenRow {
  readonly row: SheetRow;
  readonly parameter: Parameter;
  /** What the first node with the file uses. */
  first?: string | null | undefined;
}

const ABSENT: SheetValue = { text: "", origin: "absent" };
const ORIGINS: Readonly<Record<Parameter["origin"], SheetValue["origin"]>> = {
  written: "written",
  unchecked: "written",
  inherited: "inherited",
  model: "inherited",
  default: "default",
  unknown: "default",
};
/** A command without options has a row too. */
const PRESENT: Parameter = { name: "", origin: "written", shown: "○", compared: "present" };
/** A reader starts with what the system as a whole is. */
const FIRST_KINDS: readonly (DefinitionId | null)[] = ["environment", "system-services", "system-common"];

/**
 * A row for each value, and a column for each node. Every node is seen twice, for the rows and then for its column,
 * since a node's default belongs in a row that only a later node may bring.
 */
export class ParameterSheet {
  readonly nodes: string[] = [];
  private readonly withDefaults: boolean;
  /** By file, by entry, by parameter. */
  private readonly files = new Map<string, Map<string, Map<string, OpenRow>>>();
  private count = 0;

  constructor(withDefaults: boolean) {
    this.withDefaults = withDefaults;
  }

  get rowCount(): number {
    return this.count;
  }

  /** By definition and file, and within a file as it is written. */
  get rows(): SheetRow[] {
    const rows = [...this.files.values()].flatMap((entries) =>
      [...entries.values()].flatMap((each) => [...each.values()].map(({ row }) => row)),
    );
    const rank = ({ definition }: SheetRow): number =>
      FIRST_KINDS.includes(definition) ? FIRST_KINDS.indexOf(definition) : FIRST_KINDS.length;
    return rows.sort(
      (a, b) =>
        rank(a) - rank(b) || compareText(a.definition ?? "~", b.definition ?? "~") || compareText(a.file, b.file),
    );
  }

  addRows(node: Node): void {
    for (const [fileKey, file, path] of askedFiles(node)) {
      const entries = this.files.get(fileKey) ?? new Map<string, Map<string, OpenRow>>();
      this.files.set(fileKey, entries);
      for (const [entryKey, entry] of this.entriesIn(node, file)) {
        const rows = entries.get(entryKey) ?? new Map<string, OpenRow>();
        entries.set(entryKey, rows);
        // A row must not keep its node alive through a place.
        for (const [id, { setting, place, ...parameter }] of [...parametersOf(entry)].sort(
          ([, a], [, b]) => positionOf(a) - positionOf(b),
        )) {
          if (rows.has(id)) continue;
          const { name, command = entry.label } = parameter;
          const item = parameter.item && {
            ...parameter.item,
            type: variantsFor(parameter.item, node.target)[0]?.type ?? parameter.item.type,
          };
          rows.set(id, {
            parameter,
            row: {
              definition: file.kind ?? null,
              file: path,
              command,
              name,
              item,
              values: [],
              differs: false,
              comments: new Map(),
            },
          });
          this.count++;
        }
      }
    }
  }

  addColumn(node: Node): void {
    this.nodes.push(node.options.name);
    const own = new Map(askedFiles(node).map(([key, file]) => [key, file]));
    for (const [fileKey, entries] of this.files) {
      const file = own.get(fileKey);
      const ownEntries = file && this.entriesIn(node, file);
      for (const [entryKey, rows] of entries) {
        const entry = ownEntries?.get(entryKey);
        for (const [id, open] of rows) {
          if (file)
            this.fill(open, entry && (parametersOf(entry).get(id) ?? entry.counterpartOf(id, open.parameter) ?? null));
          else open.row.values.push(ABSENT);
        }
      }
    }
  }

  /** @param parameter absent where the node lacks the command, and null where the command lacks the value */
  private fill(open: OpenRow, parameter: Parameter | null | undefined): void {
    const { row } = open;
    const compared = parameter?.compared ?? null;
    if (open.first === undefined) open.first = compared;
    row.differs ||= open.first !== compared;
    const value =
      parameter === undefined
        ? ABSENT
        : { text: parameter?.shown ?? "", origin: ORIGINS[parameter?.origin ?? "default"] };
    const last = row.values.at(-1);
    row.values.push(last?.text === value.text && last.origin === value.origin ? last : value);
    const comment = parameter?.place && commentOn(parameter.place);
    if (comment) append(row.comments, comment, this.nodes.at(-1) as string);
  }

  private entriesIn(node: Node, file: DefinitionFile): Map<string, Entry> {
    const byLabel = groupBy(entriesOf(node, file, this.withDefaults), ({ label }) => label);
    return new Map(
      [...byLabel].flatMap(([label, entries]) => entries.map((entry, index) => [`${label}\n${index}`, entry] as const)),
    );
  }
}

/** As written, and then what is inherited or left out. */
function positionOf({ place }: Parameter): number {
  return place?.start ?? Number.MAX_SAFE_INTEGER;
}

function parametersOf({ label, parameters }: Entry): ReadonlyMap<string, Parameter> {
  return label && parameters.size === 0 ? new Map([["", PRESENT]]) : parameters;
}

/** Nodes share a row where their files have one name, in whichever folder each keeps it. */
function askedFiles(node: Node): [key: string, file: DefinitionFile, path: string][] {
  const files = [...filesFromNode(node)].filter(([{ role }]) => role === "linted");
  const namesakes = groupBy(files, ([{ name }]) => name);
  return files.map(([file, path]) => [
    `${file.kind} ${namesakes.get(file.name)?.length === 1 ? file.name : path}`,
    file,
    path,
  ]);
}
