import { readFactsFile } from "../config/facts-file.js";
import type { Config } from "../config/keys.js";
import { readConfig } from "../config/read-config.js";
import { CONFIG_FILE, Configuration } from "../config/scopes.js";
import { childOf, parentOf, relativePath } from "../text/paths.js";
import type { FileContent, FileSystem } from "./file-system.js";
import { kindAt } from "./file-system.js";
import { readWhole } from "./read-file.js";

/** Finds the configuration of each folder: the nearest one above it, unless the user gave one for all. */
export class Configurations {
  readonly none: Configuration;
  /** Those that the run has come upon so far. */
  readonly loaded: Configuration[] = [];
  private readonly fileSystem: FileSystem;
  private readonly cwd: string;
  private readonly readsFacts: boolean;
  private readonly given: Configuration | undefined;

  private readonly byFolder = new Map<string, Configuration>();

  constructor(fileSystem: FileSystem, cwd: string, given: string | Config | undefined, readsFacts = true) {
    this.readsFacts = readsFacts;
    this.fileSystem = fileSystem;
    this.cwd = cwd;
    this.none = new Configuration({ config: {} }, cwd, cwd);
    if (typeof given === "string") this.given = this.load(fileSystem.resolve(cwd, given));
    else if (given) this.given = this.parse("config", JSON.stringify(given), cwd);
  }

  of(folder: string): Configuration {
    if (this.given) return this.given;
    let found = this.byFolder.get(folder);
    if (!found) {
      found = this.find(folder);
      this.byFolder.set(folder, found);
    }
    return found;
  }

  /** Whether a walk passes a folder by. Nothing brings back the files of one that has a configuration of its own. */
  ignoresFolder(folder: string): boolean {
    const outer = this.of(parentOf(folder));
    return outer.ignoresFolder(folder) && (!outer.bringsFilesBack || (!this.given && this.hasFile(folder)));
  }

  ignoresFile(file: string): boolean {
    return this.of(parentOf(file)).ignoresFile(file);
  }

  /** The absolute paths of what a configuration names under `facts`. */
  factsFilesOf({ directory, config }: Pick<Configuration, "directory" | "config">): string[] {
    return (config.facts ?? []).map((written) => this.fileSystem.resolve(directory, written));
  }

  private find(folder: string): Configuration {
    if (this.hasFile(folder)) return this.load(childOf(folder, CONFIG_FILE));
    return parentOf(folder) === folder ? this.none : this.of(parentOf(folder));
  }

  /** A broken link counts, so that it is reported and the run does not go on without its configuration. */
  hasFile(folder: string): boolean {
    try {
      return this.fileSystem.list(folder).some(({ name }) => name === CONFIG_FILE);
    } catch {
      // A folder that may be passed through but not listed.
      return kindAt(this.fileSystem, childOf(folder, CONFIG_FILE)) !== undefined;
    }
  }

  private load(file: string): Configuration {
    const path = relativePath(this.cwd, file);
    return this.parse(path, readWhole(this.fileSystem, file, path), parentOf(file));
  }

  private parse(path: string, content: FileContent, folder: string): Configuration {
    const { fileSystem } = this;
    const exists = (written: string): boolean => kindAt(fileSystem, fileSystem.resolve(folder, written)) !== undefined;
    const read = readConfig(path, content, exists);
    const factsFiles = this.readsFacts ? this.factsFilesOf({ directory: folder, config: read.config }) : [];
    const learned = factsFiles.map((file) => {
      const shown = relativePath(this.cwd, file);
      return readFactsFile(shown, readWhole(fileSystem, file, shown));
    });
    const configuration = new Configuration(read, folder, this.cwd, learned);
    this.loaded.push(configuration);
    return configuration;
  }
}
