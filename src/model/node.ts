import { type Catalog, definitionByFileName } from "../catalog/catalog.js";
import { FILE_REFERENCES } from "../catalog/constraints/references.js";
import type { Selector } from "../catalog/constraints/selectors.js";
import type { Target } from "../catalog/editions.js";
import type { DefinitionId } from "../catalog/schema.js";
import { append } from "../text/collections.js";
import { fileNameOf, parentOf } from "../text/paths.js";
import {
  type Command,
  commandsNamed,
  type Definition,
  type DefinitionFile,
  type Scope,
  type Setting,
} from "./definition.js";
import type { SecretNames } from "./secret-names.js";
import type { SkippedFile } from "./source.js";

/** The sources of one MCF process, as the configuration ties them together. Paths are as reports print them. */
export interface McfLink {
  readonly common: string;
  readonly data?: string | undefined;
  readonly application?: string | undefined;
}

/** Definitions near a node that belong to no other, and so may be its own. Each answer is a path as reports print it. */
export interface Nearby {
  fileNamed(name: string): string | undefined;
  fileMentioning(word: string): string | undefined;
}

/** Where a declared node runs. */
export interface Placement {
  /** The configuration that declares it. Hosts, systems and names mean something only within one. */
  readonly scope: string;
  /** Its position there. */
  readonly order: number;
  readonly host?: string | undefined;
  readonly system?: string | undefined;
  readonly standbyOf?: string | undefined;
}

export interface NodeOptions {
  /** Its declared name, or else its directory and suffix. */
  readonly name: string;
  /** The node's directory, as reports print it. */
  readonly path: string;
  /** Its directory, absolute. */
  readonly root: string;
  /** The configuration lists its files, so none is elsewhere and their links are certain. */
  readonly declared?: Placement | undefined;
  readonly nearby?: Nearby | undefined;
  readonly catalog: Catalog;
  readonly target: Target;
  readonly secretNames?: SecretNames;
  readonly links?: readonly McfLink[] | undefined;

  /** Part of the directory could not be looked at, so the node is not whole whatever it holds. */
  readonly truncated?: boolean;
}

const WHOLE_NODE: readonly DefinitionId[] = ["system-common", "system-services", "status"];

/** One OpenTP1 system, or as much of it as the files show. */
export class Node {
  readonly files: readonly DefinitionFile[];
  readonly skipped: readonly SkippedFile[];
  readonly options: NodeOptions;
  /** It has betranrc, sysconf and sts, so a reference to something absent is an error. */
  readonly whole: boolean;
  private readonly unreadKinds: ReadonlySet<DefinitionId | undefined>;
  private readonly ownFiles: ReadonlySet<DefinitionFile>;
  private readonly referenced: ReadonlySet<DefinitionFile>;
  private readonly byKind = new Map<DefinitionId, Definition[]>();
  private readonly soleByKind = new Map<DefinitionId, Definition | undefined>();

  constructor(
    files: readonly DefinitionFile[],
    skipped: Node["skipped"],
    referenced: ReadonlySet<DefinitionFile>,
    options: NodeOptions,
  ) {
    this.files = files;
    this.ownFiles = new Set(files);
    this.skipped = skipped;
    this.referenced = referenced;
    this.options = options;
    this.unreadKinds = new Set(skipped.map(({ fixedName }) => fixedName?.kind));
    for (const file of files)
      for (const definition of file.definitions) append(this.byKind, definition.spec.id, definition);
    const unread = skipped.some(({ reason, role }) => reason === "unreadable" && role !== "ignored");
    this.whole = !options.truncated && !unread && WHOLE_NODE.every((id) => this.one(id));
  }

  /** False for a folder that is only read for the sake of another, or turns out to have no definition. */
  get hasLintedFile(): boolean {
    return this.files.some(({ role }) => role === "linted");
  }

  get target(): Target {
    return this.options.target;
  }

  /** Everything that declares names of this kind: also misplaced statements and ignored files. */
  declaring(id: DefinitionId): readonly Definition[] {
    return this.byKind.get(id) ?? [];
  }

  /** The files of this kind that rules apply to. */
  all(id: DefinitionId): Definition[] {
    return this.declaring(id).filter(({ misplaced, file }) => !misplaced && file.role !== "ignored");
  }

  /** As `all`, less the spare copies: second files of a kind with a fixed name, and journals that `jnl` does not name. */
  inUse(id: DefinitionId): Definition[] {
    const all = this.all(id);
    const sole = this.one(id);
    if (this.options.catalog.get(id).file) return all.filter((each) => each === sole || isFixed(each));
    const referrer = FILE_REFERENCES.find(({ to, from }) => to[0] === id && from.command === "jnldfsv")?.from
      .definition;
    return referrer && this.one(referrer) ? all.filter(({ file }) => this.referenced.has(file)) : all;
  }

  /** The definition of a kind that a node has only one of. Absent if there is none, or no telling which. */
  one(id: DefinitionId): Definition | undefined {
    if (!this.soleByKind.has(id)) {
      const own = this.declaring(id).filter(({ misplaced }) => !misplaced);
      const notIgnored = own.filter(({ file }) => file.role !== "ignored");
      const withFixedName = own.filter(({ file, spec }) => file.name.toLowerCase() === spec.file);
      const fixed = withFixedName.find(({ file, spec }) => file.name === spec.file) ?? withFixedName[0];
      this.soleByKind.set(id, fixed ?? [notIgnored, own].find(({ length }) => length === 1)?.[0]);
    }
    return this.soleByKind.get(id);
  }

  /** Whether the node has the file of this fixed name, though it could not be read. */
  hasUnread(id: DefinitionId): boolean {
    return this.unreadKinds.has(id);
  }

  /** A command wherever it stands, except in ignored files. */
  commands(id: DefinitionId, name: string): Command[] {
    return commandsNamed(
      this.declaring(id).filter(({ file }) => file.role !== "ignored"),
      name,
    );
  }

  has(file: DefinitionFile): boolean {
    return this.ownFiles.has(file);
  }

  /** Whether a definition names the file. */
  isReferenced(file: DefinitionFile): boolean {
    return this.referenced.has(file);
  }

  /** `env` puts the user service definitions in a directory that is not part of the node. */
  get serversMayBeElsewhere(): boolean {
    const variables = this.one("environment")?.variables;
    const directory = variables?.get("DCUAPCONFPATH")?.items[0]?.text;
    const isApart = directory !== undefined && directory !== variables?.get("DCCONFPATH")?.value;
    if (!isApart || this.options.declared) return false;
    const name = directory.split(/[\\/]/).findLast(Boolean);
    const folders = this.all("user-service").map(({ file }) => parentOf(file.absolute));
    return !folders.some((folder) => folder !== this.options.root && fileNameOf(folder) === name);
  }
}

function isFixed({ file, spec }: Definition): boolean {
  return definitionByFileName(file.name) === spec.id;
}

export function scopesIn(definitions: readonly Definition[], command: string | undefined): readonly Scope[] {
  return command === undefined ? definitions : commandsNamed(definitions, command);
}

/** What is written for a selector's item in these definitions. */
export function selectedIn(definitions: readonly Definition[], { command, key, protocols }: Selector): Setting[] {
  const applies = (scope: Scope): boolean =>
    !protocols || (scope.kind === "command" && protocols.includes(scope.protocol ?? ""));
  return scopesIn(definitions, command).flatMap((scope) => (applies(scope) && scope.settings.get(key)) || []);
}

/** Works a view of a node out once, however many rules ask for it. */
export function perNode<View>(compute: (node: Node) => View): (node: Node) => View {
  const views = new WeakMap<Node, View>();
  return (node) => {
    if (!views.has(node)) views.set(node, compute(node));
    return views.get(node) as View;
  };
}
