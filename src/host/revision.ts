import { spawnSync } from "node:child_process";
import { ancestryOf, childOf, fileNameOf, isWithin, parentOf, relativePath, resolvePath } from "../text/paths.js";
import { RunError } from "../text/run-error.js";
import type { FileKind, FileSystem, FolderEntry, GlobListing } from "../workspace/file-system.js";
import { fileSystemError, kindAt } from "../workspace/file-system.js";
import { DISK, workingDirectory } from "./disk.js";
import { decodePath } from "./legacy-names.js";

interface Blob {
  readonly id: string;
  readonly size: number;
  readonly isLink: boolean;
  readonly repository: string;
}

const [LINK_MODE, SUBMODULE_MODE] = ["120000", "160000"];
const MOST_LINKS = 40;
/** The files of a folder up to this size are fetched with one start of git. */
const SMALL_BYTES = 64 * 1024;
const TREE_LINE = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s;

function git(repository: string, args: readonly string[], input = "", maxBuffer = 2 ** 30): Buffer | undefined {
  // The way there may be ASCII even where the absolute path is not UTF-8.
  const { status, stdout, error } = spawnSync("git", ["-C", relativePath(workingDirectory(), repository), ...args], {
    input,
    maxBuffer,
  });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === "ENOENT")
    throw new RunError({
      en: "--git needs git, which is not installed",
      ja: "--git には git が必要ですが、インストールされていません",
    });
  return status === 0 || code === "ENOBUFS" ? stdout : undefined;
}

/** The disk as it would be with another revision checked out. Nothing is written. */
export class Revision implements FileSystem {
  readonly sharedFolders = DISK.sharedFolders ?? [];
  readonly resolve = DISK.resolve;
  private readonly root: string;
  private readonly blobs = new Map<string, Blob>();
  private readonly folders = new Map<string, Map<string, FolderEntry["kind"]>>();
  private readonly contents = new Map<string, Uint8Array>();

  /** @param inside any path in the repository, as the user wrote it */
  constructor(revision: string, inside: string) {
    const root = [...ancestryOf(DISK.resolve(workingDirectory(), inside))].find((folder) =>
      kindAt(DISK, childOf(folder, ".git")),
    );
    if (!root || !git(root, ["rev-parse", "--git-dir"]))
      throw new RunError({
        en: `${inside} is not in a git repository that can be read`,
        ja: `${inside} は git リポジトリの中にないか、リポジトリを読み込めません`,
      });
    this.root = root;
    this.folders.set(root, new Map([[".git", "folder"]]));
    if (revision.startsWith("-") || !this.addTree(root, revision))
      throw new RunError({ en: `git knows no revision ${revision}`, ja: `${revision} というリビジョンはありません` });
  }

  list(folder: string): readonly FolderEntry[] {
    const real = this.realPath(folder);
    if (!isWithin(this.root, real)) return DISK.list(real);
    const entries = this.folders.get(real);
    if (!entries && this.blobs.has(real)) throw fileSystemError("ENOTDIR");
    return [...(entries ?? [])].map(([name, kind]) => ({ name, kind }));
  }

  kindOf(path: string): FileKind {
    const real = this.realPath(path);
    if (!isWithin(this.root, real)) return DISK.kindOf(real);
    return this.blobs.has(real) ? "file" : "folder";
  }

  realPath(path: string, links = 0): string {
    if (!isWithin(this.root, path) || path === this.root) return path;
    const real = childOf(this.realPath(parentOf(path), links), fileNameOf(path));
    if (!isWithin(this.root, real)) return DISK.realPath(real);
    if (!this.folders.get(parentOf(real))?.has(fileNameOf(real))) throw fileSystemError("ENOENT");
    if (!this.blobs.get(real)?.isLink) return real;
    if (links > MOST_LINKS) throw fileSystemError("ELOOP");
    const target = decodePath(Buffer.from(this.contentOf(real, SMALL_BYTES)).toString("latin1"));
    return this.realPath(resolvePath(parentOf(real), target), links + 1);
  }

  read(path: string, mostBytes: number): Uint8Array | string {
    const real = this.realPath(path);
    return isWithin(this.root, real) ? this.contentOf(real, mostBytes) : DISK.read(real, mostBytes);
  }

  async glob(pattern: string, folder: string, list: GlobListing): Promise<string[] | undefined> {
    return DISK.glob?.(pattern, folder, list);
  }

  /** @returns false if git does not have the revision */
  private addTree(repository: string, revision: string): boolean {
    const listing = git(repository, ["ls-tree", "-r", "-l", "-z", "--full-tree", revision]);
    for (const line of listing?.toString("latin1").split("\0") ?? []) {
      const [, mode, id = "", size, name] = TREE_LINE.exec(line) ?? [];
      if (name === undefined) continue;
      const path = childOf(repository, decodePath(name));
      const isLink = mode === LINK_MODE;
      if (mode !== SUBMODULE_MODE) {
        this.blobs.set(path, { id, size: Number(size), isLink, repository });
        this.addEntry(path, isLink ? "link" : "file");
      } else if (kindAt(DISK, childOf(path, ".git"))) this.addTree(path, id);
    }
    return listing !== undefined;
  }

  private addEntry(path: string, kind: FolderEntry["kind"]): void {
    const folder = parentOf(path);
    if (!this.folders.has(folder)) this.addEntry(folder, "folder");
    this.folders.set(folder, (this.folders.get(folder) ?? new Map()).set(fileNameOf(path), kind));
  }

  private contentOf(path: string, mostBytes: number): Uint8Array {
    const blob = this.blobs.get(path);
    if (!blob) throw fileSystemError("EISDIR");
    if (blob.size <= SMALL_BYTES && !this.contents.has(blob.id)) this.fetchFolder(parentOf(path), blob.repository);
    const content =
      this.contents.get(blob.id) ??
      git(blob.repository, ["cat-file", "blob", blob.id], "", Math.min(blob.size, mostBytes));
    if (!content) throw fileSystemError("EIO");
    return content.subarray(0, mostBytes);
  }

  private fetchFolder(folder: string, repository: string): void {
    const blobs = [...(this.folders.get(folder)?.keys() ?? [])]
      .flatMap((name) => this.blobs.get(childOf(folder, name)) ?? [])
      .filter(({ size }) => size <= SMALL_BYTES);
    const output = git(repository, ["cat-file", "--batch"], blobs.map(({ id }) => `${id}\n`).join("")) ?? Buffer.of();
    let at = 0;
    for (const { id, size } of blobs) {
      const heading = `${id} blob ${size}\n`;
      if (output.toString("latin1", at, at + heading.length) !== heading) return;
      at += heading.length;
      this.contents.set(id, output.subarray(at, at + size));
      at += size + 1;
    }
  }
}
