import { definitionByFileName } from "../catalog/catalog.js";
import type { SkipReason } from "../model/source.js";
import { compareText } from "../text/collections.js";
import { ancestryOf, childOf, fileNameOf, isWithin, parentOf } from "../text/paths.js";
import { codeOf } from "../text/run-error.js";
import type { FileSystem, FolderEntry } from "./file-system.js";
import { isBackupName, NEVER_ENTERED, skipReasonByName } from "./skipped-names.js";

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

/** The folders of a file system, each listed once. */
export class Folders {
  readonly fileSystem: FileSystem;
  private readonly listings = new Map<string, Listing>();
  private readonly entries = new Map<string, Entry>();

  constructor(fileSystem: FileSystem) {
    this.fileSystem = fileSystem;
  }

  list(folder: string): Listing {
    let listing = this.listings.get(folder);
    if (!listing) {
      listing = this.read(folder);
      this.listings.set(folder, listing);
      for (const entry of listing.entries) this.entries.set(entry.absolute, entry);
    }
    return listing;
  }

  entryAt(absolute: string): Entry | undefined {
    this.list(parentOf(absolute));
    return this.entries.get(absolute);
  }

  private read(folder: string): Listing {
    try {
      const found = this.fileSystem.list(folder);
      const names = new Set(found.map(({ name }) => name));
      const entries = found
        .filter(({ name }) => !NEVER_ENTERED.includes(name))
        .map((entry) => this.toEntry(folder, entry, names));
      return { entries: entries.sort((a, b) => compareText(a.name, b.name)), isRepositoryRoot: names.has(".git") };
    } catch (error) {
      return codeOf(error) === "ENOENT" ? { entries: [], absent: true } : { entries: [], error };
    }
  }

  private toEntry(folder: string, { name, kind }: FolderEntry, siblings: ReadonlySet<string>): Entry {
    const absolute = childOf(folder, name);
    if (kind === "other") return { name, absolute, isFolder: false, skip: "notRegular" };
    const { isFolder, skip } =
      kind === "link" ? this.followLink(absolute) : { isFolder: kind === "folder", skip: undefined };
    if (isFolder) return { name, absolute, isFolder, skip: skip ?? (isBackupName(name) ? "backup" : undefined) };
    return { name, absolute, isFolder, skip: skip ?? skipReasonByName(name, (other) => siblings.has(other)) };
  }

  private followLink(link: string): Pick<Entry, "isFolder" | "skip"> {
    try {
      const kind = this.fileSystem.kindOf(link);
      if (kind === "other") return { isFolder: false, skip: "notRegular" };
      const target = this.fileSystem.realPath(link);
      if (kind === "folder" && this.leadsBack(link, target)) return { isFolder: true, skip: "linkLoop" };
      // A second name for something in the same folder would make all that it declares a duplicate.
      const isAlias =
        parentOf(target) === this.fileSystem.realPath(parentOf(link)) && !definitionByFileName(fileNameOf(link));
      return { isFolder: kind === "folder", skip: isAlias ? "alias" : undefined };
    } catch (error) {
      if (codeOf(error) === "EACCES") return { isFolder: false, skip: undefined };
      return { isFolder: false, skip: codeOf(error) === "ELOOP" ? "linkLoop" : "danglingLink" };
    }
  }

  /** Whether a link's target holds any folder of the path that led to the link. */
  private leadsBack(link: string, target: string): boolean {
    return [...ancestryOf(parentOf(link))].some((folder) => isWithin(target, this.fileSystem.realPath(folder)));
  }
}
