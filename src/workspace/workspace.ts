import type { Target } from "../catalog/editions.js";
import type { DefinitionId } from "../catalog/schema.js";
import type { Config, ScopedSettings } from "../config/keys.js";
import type { Configuration } from "../config/scopes.js";
import { compareText, memoized } from "../text/collections.js";
import type { Encoding } from "../text/encodings.js";
import type { Language } from "../text/language.js";
import { childOf, parentOf, relativePath } from "../text/paths.js";
import { Configurations } from "./configurations.js";
import { declaredNodesOf } from "./declared-nodes.js";
import type { FileContent, FileSystem } from "./file-system.js";
import { kindAt } from "./file-system.js";
import { Folders } from "./folders.js";
import { inferNodes } from "./inferred-nodes.js";
import { Neighbourhood } from "./neighbourhood.js";
import type { NodePlan } from "./node-plan.js";
import { plannedFile } from "./node-plan.js";
import { NodeRoots } from "./node-roots.js";
import { ParseCache } from "./parse-cache.js";
import { Targets } from "./targets.js";
import type { TreeCache } from "./tree-cache.js";

/** What the command line or the library's caller says. Each wins over the configuration. */
export interface WorkspaceOptions extends Target {
  readonly fileSystem: FileSystem;
  readonly cwd: string;
  readonly config?: string | Config | undefined;
  readonly encoding?: Encoding | undefined;
  readonly definition?: DefinitionId | undefined;
  /** Leaves the `facts` of the configuration unread. */
  readonly withoutFacts?: boolean | undefined;
  /** Outlives the workspace, where one is made after each edit. */
  readonly trees?: TreeCache | undefined;
  /** The names of the nodes to keep to. */
  readonly nodes?: readonly string[] | undefined;
}

/** The files of one run, their nodes and their configurations. */
export class Workspace {
  readonly options: WorkspaceOptions;
  readonly folders: Folders;
  readonly roots: NodeRoots;
  readonly configurations: Configurations;
  readonly targets: Targets;
  readonly neighbourhood: Neighbourhood;
  readonly parsed = new ParseCache();
  /** By absolute path, what fixes have made of files that are not saved yet. */
  readonly edited = new Map<string, Uint8Array>();
  /** Files that form one node wherever they lie, with the names that reports give them. */
  private readonly loose = new Map<string, string>();
  private readonly looseByName = new Map<string, string>();
  private readonly declaredIn = memoized((configuration: Configuration) => declaredNodesOf(configuration, this));

  constructor(options: WorkspaceOptions) {
    const { fileSystem, cwd, config } = options;
    this.options = options;
    this.folders = new Folders(fileSystem);
    this.roots = new NodeRoots(this.folders, fileSystem.sharedFolders ?? []);
    this.configurations = new Configurations(fileSystem, cwd, config, !options.withoutFacts);
    this.targets = new Targets(cwd, this.folders, this.roots, this.configurations);
    this.neighbourhood = new Neighbourhood(this.folders, this.roots, this.configurations, this.targets.named);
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

  configurationOfNode({ root, declared }: NodePlan): Configuration {
    return declared?.configuration ?? this.configurations.of(root);
  }

  /** A `lib/sysconf` or a layer may lie outside the reach of its node's configuration. */
  configurationOf(file: string, plan: NodePlan): Configuration {
    const own = this.configurations.of(parentOf(file));
    return own === this.configurations.none ? this.configurationOfNode(plan) : own;
  }

  /** What the configuration says of a node as a whole. */
  settingsOfNode(plan: NodePlan): ScopedSettings {
    const { edition, platform, workload } = plan.declared?.declaration ?? {};
    const own = plan.declared && { ...(edition && { edition }), ...(platform && { platform }), workload };
    return this.configurationOfNode(plan).settingsFor(
      plan.files.map(({ absolute }) => absolute),
      own,
    );
  }

  /** A declared node has a name. Any other goes by its folder, and its suffix. */
  nameOf({ root, suffix, declared }: NodePlan): string {
    return declared?.name ?? (suffix ? childOf(this.display(root), `*${suffix}`) : this.display(root));
  }

  /** Every node that the configurations of this run declare, asked for or not. */
  declaredNodes(): NodePlan[] {
    return this.configurations.loaded.flatMap(this.declaredIn);
  }

  /** Every node that has one of the files which the user asked for. */
  plans(): NodePlan[] {
    const targets = new Map([...this.targets.files].filter(([file]) => !this.loose.has(file)));
    const declared = this.declaredNodes();
    const declaredFiles = new Set(declared.flatMap(({ files }) => files.map(({ absolute }) => absolute)));
    const asked = declared.filter(({ files }) => files.some(({ absolute }) => this.targets.files.has(absolute)));
    const others = new Map([...targets].filter(([file]) => !declaredFiles.has(file)));
    const loose = [...this.loose.keys()].filter((file) => !declaredFiles.has(file)).map(plannedFile);
    return [
      ...(loose.length > 0 ? [{ root: this.options.cwd, files: loose, truncated: false }] : []),
      ...asked,
      ...inferNodes(others, this, (file) => declaredFiles.has(file)),
    ];
  }
}
