/** Bytes as they are saved, or text that needs no decoding, such as an editor's. */
export type FileContent = Uint8Array | string;

/** `other` is a device, a FIFO or a socket. */
export type FileKind = "file" | "folder" | "other";

export interface FolderEntry {
  readonly name: string;
  readonly kind: FileKind | "link";
}

export interface GlobEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

export type GlobListing = (folder: string) => readonly GlobEntry[];

/**
 * All that the workspace needs of a disk, a git revision or a set of dropped files. Paths are absolute, with `/`.
 * A call that fails throws an error with a POSIX `code`, such as ENOENT.
 */
export interface FileSystem {
  /** Folders that unrelated users and programs share, such as the temporary directory. */
  readonly sharedFolders?: readonly string[];
  /** Makes a path absolute that a user wrote, in whatever form this system allows. */
  resolve(folder: string, written: string): string;
  list(folder: string): readonly FolderEntry[];
  /** Of what a link leads to. */
  kindOf(path: string): FileKind;
  /** With every link followed. */
  realPath(path: string): string;
  /** Bytes are cut off after `mostBytes`. */
  read(path: string, mostBytes: number): FileContent;
  /** The matches below a folder, or nothing if the pattern is no glob. Absent where paths are taken literally. */
  glob?(pattern: string, folder: string, list: GlobListing): Promise<string[] | undefined>;
}

/** For a file system that is not the disk to fail as the disk does. */
export function fileSystemError(code: string, message = code): Error {
  return Object.assign(new Error(message), { code });
}

export function toBytes(content: FileContent): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

/** Absent where there is nothing, or nothing that may be looked at. */
export function kindAt(fileSystem: FileSystem, path: string): FileKind | undefined {
  try {
    return fileSystem.kindOf(path);
  } catch {
    return undefined;
  }
}

export function realPathOrSelf(fileSystem: FileSystem, path: string): string {
  try {
    return fileSystem.realPath(path);
  } catch {
    return path;
  }
}
