import type { Target } from "../catalog/editions.js";
import type { DefinitionId } from "../catalog/schema.js";
import type { Config } from "../config/keys.js";
import type { Configuration } from "../config/scopes.js";
import { compareText } from "../text/collections.js";
import type { Encoding } from "../text/encodings.js";
import type { Language } from "../text/language.js";
import { parentOf, relativePath } from "../text/paths.js";
import { Configurations } from "./configurations.js";
import type { FileContent, FileSystem } from "./file-system.js";
import { kindAt } from "./file-system.js";
import { Folders } from "./folders.js";
import type { NodePlan } from "./node-plan.js";
import { planNodes } from "./node-plan.js";
import { NodeRoots } from "./node-roots.js";
import { Targets } from "./targets.js";

/** What the command line or the library's caller says. Each wins over the configuration. */
export interface WorkspaceOptions extends Target {
  readonly fileSystem: FileSystem;
  readonly cwd: string;
  readonly config?: string | Config | undefined;
  readonly encoding?: Encoding | undefined;
  readonly definition?: DefinitionId | undefined;
}

/** The files of one run, their nodes and their configurations. */
export class Workspace {
  readonly options: WorkspaceOptions;
  readonly folders: Folders;
  readonly roots: NodeRoots;
  readonly configurations: Configurations;
  readonly targets: Targets;
  /** By absolute path, what fixes have made of files that are not saved yet. */
  readonly edited = new Map<string, Uint8Array>();
  /** Files that form one node wherever they lie, with the names that reports give them. */
  private readonly loose = new Map<string, string>();
  private readonly looseByName = new Map<string, string>();

  constructor(options: WorkspaceOptions) {
    const { fileSystem, cwd, config } = options;
    this.options = options;
    this.folders = new Folders(fileSystem);
    this.roots = new NodeRoots(this.folders);
    this.configurations = new Configurations(fileSystem, cwd, config);
    this.targets = new Targets(cwd, this.folders, this.roots, this.configurations);
  }

  /** Adds a file that comes from no folder, as standard input and the sources of `lint()` do. */
  addLooseFile(absolute: string, name: string): void {
    this.loose.set(absolute, name);
    this.looseByName.set(name, absolute);
    if (!this.configurations.ignoresFile(absolute)) this.targets.addFile(absolute, true);
  }

  /** Makes a path absolute that a user wrote or a report prints. */
  resolve(path: string): string {
    return this.looseByName.get(path) ?? this.options.fileSystem.resolve(this.options.cwd, path);
  }

  /** A path as reports print it: relative to the working directory. */
  display(absolute: string): string {
    return this.loose.get(absolute) ?? relativePath(this.options.cwd, absolute);
  }

  read(file: string, mostBytes: number): FileContent {
    return this.edited.get(file)?.subarray(0, mostBytes) ?? this.options.fileSystem.read(file, mostBytes);
  }

  /** A report has one language: that of the configuration of the first path, in alphabetical order. */
  configuredLanguage(paths: readonly string[]): Language | undefined {
    const { cwd, fileSystem } = this.options;
    const [first = cwd] = paths.map((path) => this.resolve(path)).sort(compareText);
    return this.configurations.of(kindAt(fileSystem, first) === "folder" ? first : parentOf(first)).config.lang;
  }

  /** A `lib/sysconf` may lie outside the reach of its node's configuration. */
  configurationOf(file: string, { root }: NodePlan): Configuration {
    const own = this.configurations.of(parentOf(file));
    return own === this.configurations.none ? this.configurations.of(root) : own;
  }

  plans(): NodePlan[] {
    const inFolders = new Map([...this.targets.files].filter(([file]) => !this.loose.has(file)));
    const plans = planNodes(inFolders, this.folders, this.roots);
    if (this.loose.size === 0) return plans;
    return [{ root: this.options.cwd, files: [...this.loose.keys()], truncated: false }, ...plans];
  }
}
