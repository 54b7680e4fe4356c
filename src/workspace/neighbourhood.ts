import { isCopyFolderName, isOtherTextName } from "../model/copy-names.js";
import type { Nearby } from "../model/node.js";
import { groupBy, memoized } from "../text/collections.js";
import { toText } from "../text/decode.js";
import { ancestryOf, childOf, fileNameOf, isWithin, parentOf, relativePath } from "../text/paths.js";
import type { Configurations } from "./configurations.js";
import type { Entry, Folders } from "./folders.js";
import type { NodePlan } from "./node-plan.js";
import { plannedFile } from "./node-plan.js";
import type { NodeRoots } from "./node-roots.js";
import { isSysconf } from "./node-roots.js";
import { definitionIn } from "./read-file.js";

/** How far up from a node, and from there down again, a layer of it is looked for: `hosts/ap01/conf` to `common/conf/uap`. */
const LEVELS = 3;
/** A monorepo must not be read for the sake of one node. */
const MOST_FOLDERS = 2000;
const MOST_FILES_READ = 500;
const HEAD_BYTES = 16 * 1024;
const MCF_COMMAND = /^[ \t]*mcf[amt]\w+\s+-/m;

/** The files under one folder that no node has for its own. */
interface Strays {
  readonly byName: ReadonlyMap<string, readonly string[]>;
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

/** What lies around the nodes that no configuration declares. */
export class Neighbourhood {
  private readonly folders: Folders;
  private readonly roots: NodeRoots;
  private readonly configurations: Configurations;
  private readonly named: readonly string[];
  private readonly sourceFolders = memoized((parent: string) => this.findSourceFolders(parent));
  private readonly strays = memoized((folder: string) => this.findStrays(folder));
  private readonly definitionText = memoized((file: string) => definitionIn(this.folders.fileSystem, file)?.text);
  private readonly isInReach = memoized((folder: string) => this.findReach(folder));

  /** @param named the paths that the user gave, absolute */
  constructor(folders: Folders, roots: NodeRoots, configurations: Configurations, named: readonly string[]) {
    this.folders = folders;
    this.roots = roots;
    this.configurations = configurations;
    this.named = named;
  }

  /** The folders of MCF sources that lie beside a node, if it is the only one there. */
  sourcesBeside(root: string): readonly string[] {
    const found = this.roots.isBoundary(root) ? undefined : this.sourceFolders(parentOf(root));
    return found?.node === root ? found.folders : [];
  }

  /** The node whose MCF sources a folder holds. */
  ownerOfSources(folder: string): string | undefined {
    for (const top of this.upFrom(folder)) {
      const found = this.roots.isBoundary(top) ? undefined : this.sourceFolders(parentOf(top));
      if (found?.folders.includes(top)) return found.node;
    }
    return undefined;
  }

  /** Looks around a node only when asked, and tells of each file that it finds. */
  nearby({ root, files }: NodePlan, onFound: (file: string) => string): Nearby {
    let own: Set<string> | undefined;
    const first = (
      pick: (strays: Strays) => readonly string[],
      fits: (text: string) => boolean,
    ): string | undefined => {
      own ??= new Set(files.map(({ absolute }) => absolute));
      for (const folder of this.around(root)) {
        const others = pick(this.strays(folder)).filter((file) => !own?.has(file));
        const found = others.slice(0, MOST_FILES_READ).find((file) => fits(this.definitionText(file) ?? ""));
        if (found) return onFound(found);
      }
      return undefined;
    };
    return {
      fileNamed: (name) => first(({ byName }) => byName.get(name) ?? [], Boolean),
      fileMentioning: memoized((word) =>
        first(
          ({ files: all }) => all,
          (text) => hasWord(text, word),
        ),
      ),
    };
  }

  /** The folders with files in which a layer of the node is looked for. */
  foldersAround(root: string): string[] {
    return this.around(root).flatMap((each) => this.strays(each).folders);
  }

  /** Whether no other node stands between a node and a folder near it. */
  mayHoldLayerOf(root: string, folder: string): boolean {
    return this.around(root).some((each) => each === folder || this.strays(each).folders.includes(folder));
  }

  private around(root: string): string[] {
    return this.upFrom(root, LEVELS + 1).filter((folder) => folder === root || this.isInReach(folder));
  }

  private upFrom(folder: string, count = LEVELS): string[] {
    const folders = [...ancestryOf(folder)].slice(0, count);
    const boundary = folders.findIndex((each) => this.roots.isBoundary(each));
    return boundary < 0 ? folders : folders.slice(0, boundary + 1);
  }

  /** Folders that merely share a parent are unrelated, unless that is a repository, an installation or what was named. */
  private findReach(folder: string): boolean {
    const holdsNamed = this.named.filter((path) => isWithin(folder, path));
    const joinsNamed = new Set(holdsNamed.map((path) => relativePath(folder, path).split("/")[0])).size > 1;
    if (joinsNamed || this.named.some((path) => isWithin(path, folder))) return true;
    if (this.folders.entryAt(childOf(folder, "conf"))?.isFolder) return true;
    return this.upFrom(folder, Number.POSITIVE_INFINITY).some(
      (each) => this.folders.list(each).isRepositoryRoot || this.configurations.hasFile(each),
    );
  }

  private subfoldersOf(folder: string): string[] {
    const isOpen = ({ name, skip }: Entry): boolean => !skip && !name.startsWith(".") && !isCopyFolderName(name);
    return this.roots
      .subfolders(folder)
      .filter(isOpen)
      .map(({ absolute }) => absolute);
  }

  private filesIn(folder: string): string[] {
    return this.folders
      .list(folder)
      .entries.flatMap(({ isFolder, skip, absolute }) => (isFolder || skip ? [] : absolute));
  }

  private findSourceFolders(parent: string): { node: string; folders: string[] } | undefined {
    if (!this.isInReach(parent) || this.roots.isNode(this.roots.rootOf(parent))) return undefined;
    const children = this.subfoldersOf(parent);
    const nodes = children.filter((child) => this.roots.isNode(child));
    const [node, ...others] = nodes;
    if (!node || others.length > 0) return undefined;
    return { node, folders: children.filter((child) => child !== node && this.holdsOnlySources(child)) };
  }

  /** MCF sources, and no node that they could belong to instead. */
  private holdsOnlySources(folder: string): boolean {
    const inside = [folder, ...this.subfoldersOf(folder)];
    if (inside.length > MOST_FOLDERS || inside.some((each) => this.roots.isNode(each))) return false;
    const files = inside.flatMap((each) => this.filesIn(each)).filter((file) => !isOtherTextName(fileNameOf(file)));
    return files.slice(0, MOST_FILES_READ).some((file) => MCF_COMMAND.test(this.headOf(file)));
  }

  private headOf(file: string): string {
    try {
      return toText(this.folders.fileSystem.read(file, HEAD_BYTES)).text;
    } catch {
      return "";
    }
  }

  /** A subfolder that holds a node keeps what else it holds for that node. */
  private findStrays(top: string): Strays {
    let foldersLeft = MOST_FOLDERS;
    const filesUnder = (folder: string, depth: number): string[] | undefined => {
      if (this.roots.isMain(folder) || foldersLeft-- <= 0) return undefined;
      const below = depth > 1 ? this.subfoldersOf(folder).map((each) => filesUnder(each, depth - 1)) : [];
      return below.includes(undefined)
        ? undefined
        : [...this.filesIn(folder), ...below.flatMap((files) => files ?? [])];
    };
    const configuration = this.configurations.of(top);
    const files = [
      ...this.filesIn(top),
      ...this.subfoldersOf(top).flatMap((each) => filesUnder(each, LEVELS) ?? []),
    ].filter((file) => !isSysconf(parentOf(file)) && !configuration.ignoresFile(file));
    return {
      files,
      folders: [...new Set(files.map(parentOf))],
      byName: groupBy(files, (file) => plannedFile(file).name),
    };
  }
}

function hasWord(text: string, word: string): boolean {
  return text.includes(word) && text.split(/[\s"'=,;\\]+/).includes(word);
}
