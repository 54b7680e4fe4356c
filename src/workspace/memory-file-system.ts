import { fileNameOf, parentOf, resolvePath } from "../text/paths.js";
import type { FileContent, FileKind, FileSystem, FolderEntry, GlobListing } from "./file-system.js";
import { fileSystemError, kindAt, realPathOrSelf } from "./file-system.js";

function notFound(): never {
  throw fileSystemError("ENOENT", "no such file or directory");
}

const EMPTY: FileSystem = {
  resolve: resolvePath,
  list: notFound,
  kindOf: notFound,
  realPath: notFound,
  read: notFound,
};

/** Files in memory, by themselves or laid over another file system as standard input and unsaved text are. */
export class MemoryFileSystem implements FileSystem {
  private readonly files: ReadonlyMap<string, FileContent>;
  private readonly folders = new Map<string, Map<string, FileKind>>();
  private readonly below: FileSystem;

  /** @param files by absolute path */
  constructor(files: ReadonlyMap<string, FileContent>, below: FileSystem = EMPTY) {
    this.files = files;
    this.below = below;
    for (const file of files.keys()) {
      for (let path = file; path !== parentOf(path); path = parentOf(path)) {
        const entries = this.folders.get(parentOf(path)) ?? new Map();
        this.folders.set(parentOf(path), entries.set(fileNameOf(path), path === file ? "file" : "folder"));
      }
    }
  }

  get sharedFolders(): readonly string[] | undefined {
    return this.below.sharedFolders;
  }

  resolve(folder: string, written: string): string {
    return this.below.resolve(folder, written);
  }

  list(folder: string): readonly FolderEntry[] {
    const own = this.folders.get(folder);
    if (!own) return this.below.list(folder);
    const kinds = new Map<string, FolderEntry["kind"]>(own);
    for (const { name, kind } of kindAt(this.below, folder) === "folder" ? this.below.list(folder) : []) {
      if (kinds.get(name) !== "file") kinds.set(name, kind);
    }
    return [...kinds].map(([name, kind]) => ({ name, kind }));
  }

  kindOf(path: string): FileKind {
    if (this.files.has(path)) return "file";
    return this.folders.has(path) ? "folder" : this.below.kindOf(path);
  }

  realPath(path: string): string {
    const isOwn = this.files.has(path) || this.folders.has(path);
    return isOwn ? realPathOrSelf(this.below, path) : this.below.realPath(path);
  }

  read(path: string, mostBytes: number): FileContent {
    const content = this.files.get(path) ?? this.below.read(path, mostBytes);
    return typeof content === "string" ? content : content.subarray(0, mostBytes);
  }

  async glob(pattern: string, folder: string, list: GlobListing): Promise<string[] | undefined> {
    return this.below.glob?.(pattern, folder, list);
  }
}
