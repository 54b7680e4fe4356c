import { isNotesName, originalsOf } from "../model/copy-names.js";
import { fixedNameOf } from "../model/fixed-names.js";
import type { SkipReason } from "../model/source.js";
import { compareText } from "../text/collections.js";
import { ancestryOf, childOf, fileNameOf, isWithin, parentOf } from "../text/paths.js";
import { codeOf } from "../text/run-error.js";
import type { FileSystem, FolderEntry } from "./file-system.js";

export const NEVER_ENTERED: readonly string[] = [".git", "node_modules", ".svn", ".hg", "CVS"];

export interface Entry {
  readonly name: string;
  readonly absolute: string;
  readonly isFolder: boolean;
  readonly isLink?: boolean;
  /** Why a walk passes it by. A file may still be read if a definition names it. */
  readonly skip: SkipReason | undefined;
  /** For a link to something in the same folder, the path of that. */
  readonly sameAs?: string | undefined;
}

export interface Listing {
  readonly entries: readonly Entry[];
  /** Why the folder could not be read. */
  readonly error?: unknown;
  /** It has vanished. */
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
      const entries = found
        .filter(({ name }) => !NEVER_ENTERED.includes(name))
        .map((entry) => this.toEntry(folder, entry));
      return {
        entries: withCopiesSkipped(entries).sort((a, b) => compareText(a.name, b.name)),
        isRepositoryRoot: found.some(({ name }) => name === ".git"),
      };
    } catch (error) {
      return codeOf(error) === "ENOENT" ? { entries: [], absent: true } : { entries: [], error };
    }
  }

  private toEntry(folder: string, { name, kind }: FolderEntry): Entry {
    const absolute = childOf(folder, name);
    if (kind === "link") return { name, absolute, isLink: true, ...this.followLink(absolute) };
    return { name, absolute, isFolder: kind === "folder", skip: kind === "other" ? "notRegular" : undefined };
  }

  private followLink(link: string): Omit<Entry, "name" | "absolute"> {
    try {
      const kind = this.fileSystem.kindOf(link);
      if (kind === "other") return { isFolder: false, skip: "notRegular" };
      const target = this.fileSystem.realPath(link);
      if (kind === "folder" && this.leadsBack(link, target)) return { isFolder: true, skip: "linkLoop" };
      const isBeside = parentOf(target) === this.fileSystem.realPath(parentOf(link));
      return {
        isFolder: kind === "folder",
        skip: undefined,
        sameAs: isBeside ? childOf(parentOf(link), fileNameOf(target)) : undefined,
      };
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

/** Of two names for the same definitions only one is read: the other would make all that they declare a duplicate. */
function withCopiesSkipped(entries: readonly Entry[]): Entry[] {
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const isCopy = ({ name, isFolder }: Entry): boolean =>
    originalsOf(name, isFolder ? "folder" : "file").some((original) => {
      const other = byName.get(original);
      return other?.isFolder === isFolder && !other.skip;
    });
  const reasonFor = (entry: Entry): SkipReason | undefined => {
    if (isCopy(entry)) return "backup";
    if (!entry.isFolder && isNotesName(entry.name)) return "notDefinition";
    const target = entry.sameAs && byName.get(fileNameOf(entry.sameAs));
    return target && !isCopy(target) && !fixedNameOf(entry.name) ? "alias" : undefined;
  };
  return entries.map((entry) => (entry.skip ? entry : { ...entry, skip: reasonFor(entry) }));
}
