import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";

import { definitionByFileName, MANUAL_CATALOG } from "../catalog/catalog.js";
import { hasAmbiguousName } from "../model/assemble.js";
import type { SkipReason } from "../model/source.js";
import { compareText } from "../text/collections.js";
import { codeOf } from "../text/run-error.js";
import { isFolder, isWithin } from "./paths.js";
import { holdsDefinition } from "./read-file.js";
import { isBackupFolderName, isBackupName, NEVER_ENTERED, suspicionOf } from "./suspicion.js";

export interface Entry {
  readonly name: string;
  readonly absolute: string;
  readonly isFolder: boolean;
  /** Why a walk passes it by. A file may still be read if a definition names it. */
  readonly skip: SkipReason | undefined;
}

export interface Listing {
  readonly entries: readonly Entry[];
  /** Why the folder could not be read. */
  readonly error?: unknown;
  /** It has vanished, its name is not UTF-8, or only standard input names it. */
  readonly absent?: boolean;
  readonly isRepositoryRoot?: boolean;
}

/** The folders of the disk, each listed once, and the nodes that they form. */
export class Folders {
  private readonly listings = new Map<string, Listing>();
  private readonly entries = new Map<string, Entry>();
  private readonly fixedNames = new Map<string, string[]>();
  private readonly roots = new Map<string, string>();
  /** A file that exists only as standard input. */
  private readonly virtualFile: string | undefined;

  constructor(virtualFile: string | undefined) {
    this.virtualFile = virtualFile;
  }

  list(folder: string): Listing {
    let listing = this.listings.get(folder);
    if (!listing) {
      listing = readFolder(folder);
      this.listings.set(folder, listing);
      for (const entry of listing.entries) this.entries.set(entry.absolute, entry);
    }
    return listing;
  }

  entryAt(absolute: string): Entry | undefined {
    this.list(dirname(absolute));
    return this.entries.get(absolute);
  }

  /** The subfolders that a walk enters, and those that it passes by with their reasons. */
  subfolders(folder: string): Entry[] {
    return this.list(folder)
      .entries.filter(({ isFolder }) => isFolder)
      .map((entry) =>
        !entry.skip && isBackupFolderName(entry.name) && this.isNode(this.rootOf(folder))
          ? { ...entry, skip: "backup" }
          : entry,
      );
  }

  /** The directory of the node that a folder belongs to. A folder with no node above it is its own. */
  rootOf(folder: string): string {
    let root = this.roots.get(folder);
    if (root === undefined) {
      root = (isSysconf(folder) ? this.ownerOfSysconf(folder) : this.nodeAtOrAbove(folder)) ?? folder;
      this.roots.set(folder, root);
    }
    return root;
  }

  isNode(folder: string): boolean {
    return this.fixedNamesIn(folder).length > 0;
  }

  /** The `lib/sysconf` beside a node's directory, if it is that node's. */
  sysconfBeside(root: string): string | undefined {
    const sysconf = join(dirname(root), "lib", "sysconf");
    return sysconf !== root && isFolder(sysconf) && this.rootOf(sysconf) === root ? sysconf : undefined;
  }

  private nodeAtOrAbove(folder: string): string | undefined {
    const names = this.fixedNamesIn(folder);
    // A folder of user service definitions may have usrrc with it, and still belongs to the node above.
    const serversOnly = names.length === 1 && names[0] === "usrrc";
    if (names.length > 0 && !serversOnly) return folder;
    const [parent, name] = [dirname(folder), basename(folder)];
    const detached =
      parent === folder ||
      this.list(folder).isRepositoryRoot ||
      isBackupFolderName(name) ||
      isBackupName(name) ||
      NEVER_ENTERED.includes(name);
    const above = detached ? undefined : this.rootOf(parent);
    const joins =
      above !== undefined && this.isNode(above) && !(serversOnly && this.fixedNamesIn(above).includes("usrrc"));
    return joins ? above : undefined;
  }

  private ownerOfSysconf(sysconf: string): string | undefined {
    const installation = dirname(dirname(sysconf));
    const nodes = this.list(installation).entries.filter(
      (entry) => entry.isFolder && !entry.skip && this.isNode(entry.absolute),
    );
    const conf = nodes.find(({ name }) => name === "conf");
    if (!conf && this.isNode(installation)) return installation;
    return (conf ?? (nodes.length === 1 ? nodes[0] : undefined))?.absolute;
  }

  private fixedNamesIn(folder: string): string[] {
    let names = this.fixedNames.get(folder);
    if (!names) {
      const files = this.list(folder).entries.filter(
        (entry) => !entry.isFolder && !entry.skip && definitionByFileName(entry.name),
      );
      const plain = files.filter(({ name }) => !hasAmbiguousName(name));
      const telling =
        plain.length > 0 ? plain : files.filter(({ absolute }) => holdsDefinition(absolute, MANUAL_CATALOG));
      const virtual =
        this.virtualFile && dirname(this.virtualFile) === folder
          ? [basename(this.virtualFile)].filter(definitionByFileName)
          : [];
      names = [...new Set([...telling.map(({ name }) => name), ...virtual].map((name) => name.toLowerCase()))];
      this.fixedNames.set(folder, names);
    }
    return names;
  }
}

export function isSysconf(folder: string): boolean {
  return basename(folder) === "sysconf" && basename(dirname(folder)) === "lib";
}

function readFolder(folder: string): Listing {
  try {
    const found = readdirSync(folder, { withFileTypes: true });
    const names = new Set(found.map(({ name }) => name));
    const prefix = join(folder, sep);
    const entries = found
      .filter(({ name }) => !NEVER_ENTERED.includes(name))
      .map((dirent): Entry => {
        const { name } = dirent;
        const absolute = prefix + name;
        const kind = dirent.isSymbolicLink()
          ? followLink(absolute)
          : {
              isFolder: dirent.isDirectory(),
              skip: dirent.isFile() || dirent.isDirectory() ? undefined : ("notRegular" as const),
            };
        const byName = kind.isFolder
          ? isBackupName(name)
            ? "backup"
            : undefined
          : suspicionOf(name, (other) => names.has(other));
        return { name, absolute, isFolder: kind.isFolder, skip: kind.skip ?? byName };
      });
    return { entries: entries.sort((a, b) => compareText(a.name, b.name)), isRepositoryRoot: names.has(".git") };
  } catch (error) {
    return codeOf(error) === "ENOENT" ? { entries: [], absent: true } : { entries: [], error };
  }
}

function followLink(link: string): Pick<Entry, "isFolder" | "skip"> {
  try {
    const stats = statSync(link);
    if (!stats.isFile() && !stats.isDirectory()) return { isFolder: false, skip: "notRegular" };
    const target = realpathSync(link);
    const home = realpathSync(dirname(link));
    // A second name for something in the same folder would make all that it declares a duplicate.
    const alias = dirname(target) === home && !definitionByFileName(basename(link)) ? "alias" : undefined;
    return { isFolder: stats.isDirectory(), skip: stats.isDirectory() && leadsBack(link, target) ? "linkLoop" : alias };
  } catch (error) {
    const code = codeOf(error);
    return { isFolder: false, skip: code === "ELOOP" ? "linkLoop" : code === "EACCES" ? undefined : "danglingLink" };
  }
}

/** Whether a link's target holds any folder of the path that led to the link. */
function leadsBack(link: string, target: string): boolean {
  for (let folder = dirname(link); ; folder = dirname(folder)) {
    if (isWithin(target, realpathSync(folder))) return true;
    if (folder === dirname(folder)) return false;
  }
}
