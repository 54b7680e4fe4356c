import { type Step, stepsFor } from "../catalog/constraints/applying.js";
import type { DefinitionId } from "../catalog/schema.js";
import type { DefinitionFile, Setting } from "../model/definition.js";
import type { Node } from "../model/node.js";
import { compareText, pairUp } from "../text/collections.js";
import { type Entry, entriesOf, textOfStatement } from "./entries.js";
import { filesFromNode } from "./node-files.js";
import type { Parameter } from "./parameter.js";

/** One difference between two nodes. */
export interface Change {
  /** A `statement`, `file` or `node` comes or goes as a whole. */
  readonly kind: "value" | "statement" | "file" | "node";
  readonly file: string;
  readonly definition: DefinitionId | null;
  readonly command?: string | undefined;
  readonly name: string;
  readonly old: string | null;
  readonly new: string | null;
  readonly oldOrigin?: Parameter["origin"] | undefined;
  readonly newOrigin?: Parameter["origin"] | undefined;
  /** Of the new value. */
  readonly adjustment?: Parameter["adjustment"] | undefined;
  /** The file that an inherited value comes from. */
  readonly via: string | null;
  readonly model?: string | undefined;
  /** Empty where no manual says what applying it takes. */
  readonly needs: readonly Step[];
  /** The servers, applications or other definitions whose values it changes. */
  readonly reaches?: readonly string[];
  /** It only follows from a change that `reaches` it. */
  readonly follows?: boolean;
}

export type Sides<Side> = readonly [old: Side, new: Side];

/** A change, with what ties it to the others. */
interface Found {
  readonly change: Change;
  /** The written values that it changes, adds or removes. */
  readonly edits: readonly (Setting | undefined)[];
  /** The values that it inherits, if it is written on neither side. */
  readonly inherits: readonly (Setting | undefined)[];
  /** The user asked for its file. */
  readonly isAsked: boolean;
}

/** The files that stand for each other: by their paths, else by their names, else by a kind that a node has one of. */
export function pairedFiles([oldNode, newNode]: Sides<Node>): Sides<DefinitionFile | undefined>[] {
  const [olds, news] = [filesFromNode(oldNode), filesFromNode(newNode)];
  const asked = [olds, news].map((files) => [...files.keys()].filter(({ role }) => role === "linted"));
  const areSingle = asked.every(({ length }) => length === 1) && asked[0]?.[0]?.kind === asked[1]?.[0]?.kind;
  const soleKind = ({ definitions: [own] }: DefinitionFile): string | undefined =>
    own?.spec.file || own?.spec.id === "mcf-manager" ? own.spec.id : undefined;
  return pairUp(
    [...olds.keys()],
    [...news.keys()],
    [
      (file) => (areSingle && file.role === "linted" ? "the two files that were named" : undefined),
      (file) => olds.get(file) ?? news.get(file),
      ({ name }) => name,
      soleKind,
    ],
  );
}

/** What differs in the values that OpenTP1 will use. */
export function changesBetween(nodes: Sides<Node>): Change[] {
  const found = pairedFiles(nodes).flatMap((files) => new FileComparison(nodes, files).changes());
  const byEdit = new Map(
    found.flatMap((each) => each.edits.flatMap((setting) => (setting ? [[setting, each] as const] : []))),
  );
  const sourceOf = ({ inherits }: Found): Found | undefined =>
    inherits.map((setting) => setting && byEdit.get(setting)).find(Boolean);
  const reached = new Map<Found, Set<string>>();
  for (const each of found) {
    const source = sourceOf(each);
    const { file, command } = each.change;
    if (source)
      reached.set(
        source,
        (reached.get(source) ?? new Set()).add(file === source.change.file ? (command ?? file) : file),
      );
  }
  return found
    .filter((each) => each.isAsked || sourceOf(each)?.isAsked)
    .map((each) => {
      const reaches = reached.get(each);
      if (sourceOf(each)?.isAsked) return { ...each.change, follows: true };
      return reaches ? { ...each.change, reaches: [...reaches].sort(compareText) } : each.change;
    })
    .sort(
      (a, b) =>
        compareText(a.file, b.file) || compareText(a.command ?? "", b.command ?? "") || compareText(a.name, b.name),
    );
}

class FileComparison {
  private readonly nodes: Sides<Node>;
  private readonly files: Sides<DefinitionFile | undefined>;
  /** The new one, if there is one. */
  private readonly file: DefinitionFile;

  constructor(nodes: Sides<Node>, files: Sides<DefinitionFile | undefined>) {
    this.nodes = nodes;
    this.files = files;
    this.file = (files[1] ?? files[0]) as DefinitionFile;
  }

  changes(): Found[] {
    const [olds, news] = this.files.map((file, side) => file && entriesOf(this.nodes[side] as Node, file));
    if (!olds || !news) return [this.wholeFile(olds ?? news ?? [])];
    const contentOf = ({ label, parameters }: Entry): string =>
      JSON.stringify([label, [...parameters].map(([id, { compared }]) => [id, compared]).sort()]);
    // Of several commands that name the same, those that have not changed are paired first.
    return pairUp(olds, news, [(entry) => (entry.label ? contentOf(entry) : ""), ({ label }) => label]).flatMap(
      ([old, fresh]) => (old && fresh ? this.values(old, fresh) : this.wholeStatement(old, fresh)),
    );
  }

  private found(
    change: Omit<Change, "file" | "definition" | "via" | "needs"> & Partial<Change>,
    names: readonly string[],
    edits: Found["edits"],
    inherits: Found["inherits"] = [],
  ): Found {
    const { kind } = this.file;
    const isInherited = inherits.some(Boolean);
    return {
      change: {
        file: this.pathOf(this.file),
        definition: kind ?? null,
        via: null,
        ...change,
        needs: isInherited ? [] : stepsFor(kind, names),
      },
      edits,
      inherits,
      isAsked: this.files.some((file) => file?.role === "linted"),
    };
  }

  private pathOf(file: DefinitionFile): string {
    return this.nodes.map((node) => filesFromNode(node).get(file)).find(Boolean) ?? file.name;
  }

  private wholeFile(entries: readonly Entry[]): Found {
    const [old, fresh] = this.files.map((file) => (file ? (file.kind ?? "?") : null));
    const names = entries.flatMap(({ label, parameters }) => (label ? commandOf(label) : [...parameters.keys()]));
    return this.found(
      { kind: "file", name: this.file.name, old: old ?? null, new: fresh ?? null },
      names,
      entries.flatMap(writtenIn),
    );
  }

  private wholeStatement(old: Entry | undefined, fresh: Entry | undefined): Found {
    const entry = (old ?? fresh) as Entry;
    const textOf = (each: Entry | undefined, file: DefinitionFile | undefined): string | null =>
      each?.statement && file ? textOfStatement(file, each.statement) : null;
    const change = {
      kind: "statement",
      name: entry.label,
      old: textOf(old, this.files[0]),
      new: textOf(fresh, this.files[1]),
    } as const;
    return this.found(change, [commandOf(entry.label)], writtenIn(entry));
  }

  private values(old: Entry, fresh: Entry): Found[] {
    return [...new Map([...old.parameters, ...fresh.parameters])].flatMap(([id, either]) => {
      const [before, after] = [old.counterpartOf(id, either), fresh.counterpartOf(id, either)];
      if ((before?.compared ?? null) === (after?.compared ?? null)) return [];
      const isEdited = [before, after].some((each) => each?.origin === "written" || each?.origin === "unchecked");
      const inherited = (isEdited ? [after] : [after, before]).find(
        (each) => each?.origin === "inherited" || each?.origin === "model",
      );
      const change = {
        kind: "value",
        command: either.name ? (either.command ?? (fresh.label || undefined)) : undefined,
        name: either.name || fresh.label,
        old: before?.shown ?? null,
        new: after?.shown ?? null,
        oldOrigin: before?.origin,
        newOrigin: after?.origin,
        adjustment: after?.adjustment,
        via: inherited?.setting ? this.pathOf(inherited.setting.file) : null,
        model: inherited?.model,
      } as const;
      const edits = [before, after].map((each) => (each?.origin === "written" ? each.setting : undefined));
      return this.found(
        change,
        [fresh.label ? commandOf(fresh.label) : id],
        edits,
        isEdited ? [] : [after?.setting, before?.setting],
      );
    });
  }
}

function commandOf(label: string): string {
  return label.split(" ")[0] as string;
}

function writtenIn({ parameters }: Entry): (Setting | undefined)[] {
  return [...parameters.values()].map(({ origin, setting }) => (origin === "written" ? setting : undefined));
}
