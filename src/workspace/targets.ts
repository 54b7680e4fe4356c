import { CONFIG_FILE } from "../config/scopes.js";
import type { Skipped } from "../model/source.js";
import { ancestryOf, relativePath } from "../text/paths.js";
import { codeOf, RunError, systemError } from "../text/run-error.js";
import type { Configurations } from "./configurations.js";
import type { FileKind, GlobListing } from "./file-system.js";
import { kindAt } from "./file-system.js";
import type { Folders } from "./folders.js";
import { checkFileCount } from "./limits.js";
import type { NodeRoots } from "./node-roots.js";
import { notRegularError } from "./read-file.js";

/** The files that the user asked for, by absolute path. */
export class Targets {
  /** True for a file that was named, false for one that a walk or a glob found. */
  readonly files = new Map<string, boolean>();
  /** The files and folders as they were given. */
  readonly named: string[] = [];
  readonly skipped: Skipped[] = [];
  private readonly walked = new Set<string>();
  private isSurvey = false;
  private readonly cwd: string;
  private readonly folders: Folders;
  private readonly roots: NodeRoots;
  private readonly configurations: Configurations;

  constructor(cwd: string, folders: Folders, roots: NodeRoots, configurations: Configurations) {
    this.cwd = cwd;
    this.folders = folders;
    this.roots = roots;
    this.configurations = configurations;
  }

  /** A path that exists is never taken for a glob. */
  async add(path: string): Promise<void> {
    if (path === "") throw new RunError({ en: "a path is empty", ja: "パスが空です" });
    const { fileSystem } = this.folders;
    const absolute = fileSystem.resolve(this.cwd, path);
    let kind: FileKind;
    try {
      kind = fileSystem.kindOf(absolute);
    } catch (error) {
      if (codeOf(error) === "ENOENT" && (await this.addGlob(path, absolute))) return;
      throw systemError("read", path, error);
    }
    this.named.push(absolute);
    if (kind === "folder") this.addFolder(absolute);
    else if (kind === "file") this.addFile(absolute, true);
    else throw notRegularError(path);
  }

  /** As `addFolder`, for a run that lints only a part of what it finds. What it cannot list need not concern it. */
  survey(folder: string): void {
    this.isSurvey = true;
    this.named.push(folder);
    this.addFolder(folder);
  }

  /** Naming a node's directory names its `lib/sysconf` too. */
  addFolder(folder: string): void {
    this.walk(folder);
    const sysconf = this.roots.sysconfBeside(folder);
    if (sysconf) this.walk(sysconf);
  }

  addFile(absolute: string, named: boolean): void {
    if (this.configurations.ignoresFile(absolute)) this.skip(absolute, "ignored");
    else this.files.set(absolute, named || (this.files.get(absolute) ?? false));
    if (!this.isSurvey) checkFileCount(this.files.size + this.skipped.length + this.walked.size);
  }

  private walk(folder: string): void {
    if (this.walked.has(folder)) return;
    this.walked.add(folder);
    const { entries, error, absent } = this.folders.list(folder);
    if (error && !this.isSurvey) throw systemError("read", relativePath(this.cwd, folder), error);
    if (absent) this.skip(folder, "vanished");
    if (!this.isSurvey) checkFileCount(this.files.size + this.walked.size + entries.length);
    for (const entry of entries) if (!entry.isFolder && entry.name !== CONFIG_FILE) this.addFile(entry.absolute, false);
    for (const { absolute, skip } of this.roots.subfolders(folder)) {
      const reason = skip ?? (this.configurations.ignoresFolder(absolute) ? "ignored" : undefined);
      if (reason) this.skip(absolute, reason);
      else this.walk(absolute);
    }
  }

  /** @returns false if the path is no glob */
  private async addGlob(glob: string, absoluteGlob: string): Promise<boolean> {
    const { fileSystem } = this.folders;
    // The leading folders that exist are taken as they are, whatever characters their names have.
    const base = [...ancestryOf(absoluteGlob)].find((folder) => kindAt(fileSystem, folder) === "folder") ?? this.cwd;
    const list: GlobListing = (folder) => {
      const { entries, error } = this.folders.list(folder);
      if (error && codeOf(error) !== "ENOTDIR") throw error;
      return entries.filter(({ skip }) => skip !== "linkLoop");
    };
    const matches = await fileSystem.glob?.(relativePath(base, absoluteGlob), base, list).catch((error: unknown) => {
      throw systemError("read", glob, error);
    });
    if (!matches) return false;
    this.named.push(base);
    if (matches.length === 0)
      throw new RunError({ en: `no file matches ${glob}`, ja: `${glob} に一致するファイルがありません` });
    for (const absolute of matches) {
      const entry = this.folders.entryAt(absolute);
      if (!entry) continue;
      if (!entry.isFolder) this.addFile(absolute, false);
      else if (entry.skip && entry.skip !== "alias") this.skip(absolute, entry.skip);
      else this.addFolder(absolute);
    }
    return true;
  }

  private skip(absolute: string, reason: Skipped["reason"]): void {
    this.skipped.push({ path: relativePath(this.cwd, absolute), reason });
  }
}
