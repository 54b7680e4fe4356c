import { basename, dirname, resolve } from "node:path";
import { definitionByFileName } from "../catalog/catalog.js";
import type { Target } from "../catalog/editions.js";
import type { DefinitionId } from "../catalog/schema.js";
import type { LintSettings } from "../engine/lint-node.js";
import { assembleNode } from "../model/assemble.js";
import type { Node } from "../model/node.js";
import type { Candidate, SkipReason } from "../model/source.js";
import { compareText } from "../text/collections.js";
import { decode } from "../text/decode.js";
import type { DecodedText, Encoding } from "../text/encodings.js";
import type { Language } from "../text/language.js";
import { codeOf, RunError, systemError } from "../text/run-error.js";
import type { Config } from "./config.js";
import { type Configuration, Configurations } from "./configuration.js";
import { Folders, isSysconf } from "./folders.js";
import { checkLines } from "./limits.js";
import { type NodePlan, planNodes } from "./node-plan.js";
import { displayPath, isFolder } from "./paths.js";
import { isBinaryFile, readCandidate } from "./read-file.js";
import { Targets } from "./targets.js";

/** What the command line or the library's caller says. Each wins over the configuration. */
export interface WorkspaceOptions extends Target {
  readonly cwd: string;
  readonly config?: string | Config | undefined;
  readonly encoding?: Encoding | undefined;
  readonly definition?: DefinitionId | undefined;
  readonly onRead?: (bytes: number) => void;
  /** Standard input. Without a file name it stands alone. */
  readonly input?: { readonly filename: string | undefined; readonly bytes: Uint8Array } | undefined;
}

/** The bytes of a node's files by absolute path. What is in it is used in place of the disk, and what is read is put in. */
export type Contents = Map<string, Uint8Array>;

export const STANDARD_INPUT = "<stdin>";
/** The definitions by which one node is of interest to another. */
const PEER_KINDS: readonly (DefinitionId | undefined)[] = ["global-archive-journal", "ist"];

/** The files of one run, their nodes and their configurations. */
export class Workspace {
  readonly options: WorkspaceOptions;
  readonly folders: Folders;
  readonly configurations: Configurations;
  readonly targets: Targets;
  private readonly inputFile: string | undefined;

  constructor(options: WorkspaceOptions) {
    const { cwd, config, input } = options;
    this.options = options;
    this.inputFile = input && resolve(cwd, input.filename ?? STANDARD_INPUT);
    this.folders = new Folders(this.inputFile);
    this.configurations = new Configurations(cwd, config);
    this.targets = new Targets(cwd, this.folders, this.configurations);
    if (this.inputFile) this.targets.addFile(this.inputFile, true);
  }

  display(absolute: string): string {
    return displayPath(absolute, this.options.cwd);
  }

  /** A report has one language: that of the configuration of the first path, in alphabetical order. */
  configuredLanguage(paths: readonly string[]): Language | undefined {
    const { cwd } = this.options;
    const [first = cwd] = paths.map((path) => resolve(cwd, path)).sort(compareText);
    return this.configurations.of(isFolder(first) ? first : dirname(first)).config.lang;
  }

  plans(): NodePlan[] {
    const { inputFile } = this;
    const files = new Map(this.targets.files);
    const alone = inputFile !== undefined && !this.options.input?.filename && files.delete(inputFile);
    return [
      ...(alone ? [{ root: this.options.cwd, files: [inputFile], truncated: false }] : []),
      ...planNodes(files, this.folders),
    ];
  }

  /** The nodes that others may be checked against. They stay in memory, so only the files that matter are read. */
  peersOf(plans: readonly NodePlan[]): Node[] {
    const kindOf = (file: string): DefinitionId | undefined => definitionByFileName(basename(file));
    return (plans.length > 1 ? plans : [])
      .filter(({ files }) => files.some((file) => PEER_KINDS.includes(kindOf(file))))
      .map((plan) => {
        const archives = plan.files.some((file) => kindOf(file) === "global-archive-journal");
        const files = plan.files.filter(
          (file) => archives || kindOf(file) === "ist" || kindOf(file) === "system-common",
        );
        return this.load({ ...plan, files });
      });
  }

  load(plan: NodePlan, contents: Contents = new Map(), peers: readonly Node[] = []): Node {
    const configuration = this.configurations.of(plan.root);
    const scoped = configuration.settingsFor(plan.files);
    const { edition = scoped.edition, platform = scoped.platform, input } = this.options;
    if (this.inputFile && input && !contents.has(this.inputFile)) contents.set(this.inputFile, input.bytes);
    const shown = (source: string | undefined): string | undefined =>
      source && this.display(resolve(configuration.directory, source));
    return assembleNode(
      plan.files.map((file) => this.candidate(file, plan, contents)),
      {
        path: this.display(plan.root),
        catalog: configuration.catalog,
        target: { edition, platform },
        links: configuration.config.links?.map(({ common, data, application }) => ({
          common: shown(common) ?? "",
          data: shown(data),
          application: shown(application),
        })),
        peers,
        truncated: plan.truncated,
      },
    );
  }

  settingsOf(plan: NodePlan): Omit<LintSettings, "language" | "listsUnchecked"> {
    const configuration = this.configurations.of(plan.root);
    return {
      workload: configuration.settingsFor(plan.files).workload ?? {},
      maxLineLength: configuration.config.maxLineLength,
      levelsFor: (path) => {
        const file = resolve(this.options.cwd, path);
        return this.configurationOf(file, plan).settingsFor([file]).rules ?? {};
      },
    };
  }

  /** A `lib/sysconf` may lie outside the reach of its node's configuration. */
  private configurationOf(file: string, { root }: NodePlan): Configuration {
    const own = this.configurations.of(dirname(file));
    return own === this.configurations.none ? this.configurations.of(root) : own;
  }

  private candidate(file: string, plan: NodePlan, contents: Contents): Candidate {
    const configuration = this.configurationOf(file, plan);
    const named = this.targets.files.get(file);
    const role = named !== undefined ? "linted" : configuration.ignoresFile(file) ? "ignored" : "context";
    const configuredKind = configuration.kindOf(file);
    const found = named ? undefined : this.folders.entryAt(file)?.skip;
    const suspicion =
      configuredKind && found === "notDefinition" && !/^(?:readme|\.)/i.test(basename(file)) ? undefined : found;
    const { definition } = this.options;
    const path = this.display(file);
    const encoding = this.options.encoding ?? configuration.encodingOf(file);

    const read = (wanted: boolean): DecodedText | SkipReason => {
      if (suspicion === "notRegular" || suspicion === "danglingLink" || suspicion === "linkLoop") return suspicion;
      try {
        const bytes = contents.get(file) ?? readCandidate(file, path, wanted, configuration.catalog, encoding);
        if (typeof bytes === "string") return bytes;
        if (!encoding?.startsWith("utf-16") && isBinaryFile(path, bytes)) return "binary";
        this.options.onRead?.(bytes.length);
        const decoded = decode(bytes, encoding);
        checkLines(path, decoded.text);
        contents.set(file, bytes);
        return decoded;
      } catch (error) {
        if (codeOf(error) === "ENOENT" && !named) return "vanished";
        if (role !== "linted" && (error instanceof RunError || codeOf(error))) return "unreadable";
        throw systemError("read", path, error);
      }
    };
    return {
      path,
      role,
      named,
      suspicion,
      inSysconf: isSysconf(dirname(file)),
      kind: (named && definition) || configuredKind,
      kindIfUnknown: named === false ? definition : undefined,
      read,
    };
  }
}
