import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

import type FastGlob from "fast-glob";
import type { Skipped } from "../model/source.js";
import { codeOf, RunError, systemError } from "../text/run-error.js";
import { CONFIGURATION_FILE, type Configurations } from "./configuration.js";
import type { Folders } from "./folders.js";
import { checkFileCount } from "./limits.js";
import { displayPath, withSlashes } from "./paths.js";
import { notRegularError } from "./read-file.js";
import { NEVER_ENTERED } from "./suspicion.js";

/** The files that the user asked for, by absolute path. */
export class Targets {
  /** True for a file that was named, false for one that a walk or a glob found. */
  readonly files = new Map<string, boolean>();
  readonly skipped: Skipped[] = [];
  private readonly walked = new Set<string>();
  private readonly cwd: string;
  private readonly folders: Folders;
  private readonly configurations: Configurations;

  constructor(cwd: string, folders: Folders, configurations: Configurations) {
    this.cwd = cwd;
    this.folders = folders;
    this.configurations = configurations;
  }

  /** A path that exists is never taken for a glob. */
  async add(path: string): Promise<void> {
    if (path === "") throw new RunError({ en: "a path is empty", ja: "パスが空です" });
    const absolute = resolve(this.cwd, path);
    let stats: ReturnType<typeof statSync>;
    try {
      stats = statSync(absolute);
    } catch (error) {
      // Loaded late, since most runs name no glob.
      const { default: fastGlob } = await import("fast-glob");
      if (codeOf(error) !== "ENOENT" || !fastGlob.isDynamicPattern(withSlashes(path)))
        throw systemError("read", path, error);
      this.addGlob(withSlashes(path), fastGlob);
      return;
    }
    if (stats.isDirectory()) this.addFolder(absolute);
    else if (stats.isFile()) this.addFile(absolute, true);
    else throw notRegularError(path);
  }

  /** Naming a node's directory names its `lib/sysconf` too. */
  addFolder(folder: string): void {
    this.walk(folder);
    const sysconf = this.folders.sysconfBeside(folder);
    if (sysconf) this.walk(sysconf);
  }

  addFile(absolute: string, named: boolean): void {
    if (this.configurations.of(dirname(absolute)).ignoresFile(absolute)) this.skip(absolute, "ignored");
    else this.files.set(absolute, named || (this.files.get(absolute) ?? false));
    checkFileCount(this.files.size + this.skipped.length + this.walked.size);
  }

  private walk(folder: string): void {
    if (this.walked.has(folder)) return;
    this.walked.add(folder);
    const { entries, error, absent } = this.folders.list(folder);
    if (error) throw systemError("read", displayPath(folder, this.cwd), error);
    if (absent) this.skip(folder, "vanished");
    checkFileCount(this.files.size + this.walked.size + entries.length);
    for (const entry of entries)
      if (!entry.isFolder && entry.name !== CONFIGURATION_FILE) this.addFile(entry.absolute, false);
    for (const { absolute, skip } of this.folders.subfolders(folder)) {
      const reason = skip ?? (this.configurations.of(folder).ignoresFolder(absolute) ? "ignored" : undefined);
      if (reason) this.skip(absolute, reason);
      else this.walk(absolute);
    }
  }

  private addGlob(glob: string, fastGlob: typeof FastGlob): void {
    // The leading folders that exist are taken as they are, whatever characters their names have.
    const parts = glob.split("/");
    const folderOf = (count: number): string =>
      resolve(
        this.cwd,
        parts
          .slice(0, count)
          .map((part) => `${part}/`)
          .join(""),
      );
    let literal = 0;
    while (literal < parts.length - 1 && existsSync(folderOf(literal + 1))) literal++;
    const base = folderOf(literal);
    const ignore = NEVER_ENTERED.map((name) => `**/${name}/**`);
    const pattern = parts.slice(literal).join("/").replace(/\/+$/, "");
    let matches: string[];
    try {
      matches = fastGlob.sync(pattern, { cwd: base, onlyFiles: false, followSymbolicLinks: false, ignore });
    } catch (error) {
      throw systemError("read", glob, error);
    }
    if (matches.length === 0)
      throw new RunError({ en: `no file matches ${glob}`, ja: `${glob} に一致するファイルがありません` });
    for (const absolute of matches.map((match) => join(base, match))) {
      const entry = this.folders.entryAt(absolute);
      if (!entry) continue;
      if (!entry.isFolder) this.addFile(absolute, false);
      else if (entry.skip) this.skip(absolute, entry.skip);
      else this.addFolder(absolute);
    }
  }

  private skip(absolute: string, reason: Skipped["reason"]): void {
    this.skipped.push({ path: displayPath(absolute, this.cwd), reason });
  }
}
