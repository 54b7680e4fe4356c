import { lintNode } from "../engine/lint-node.js";
import { Merger, type NodeOutcome } from "../engine/merge.js";
import type { Finding } from "../engine/outcome.js";
import { DISK, workingDirectory } from "../host/disk.js";
import { isOtherTextName } from "../model/copy-names.js";
import type { DefinitionFile } from "../model/definition.js";
import type { Node } from "../model/node.js";
import { groupBy } from "../text/collections.js";
import type { Language } from "../text/language.js";
import { fileNameOf, parentOf } from "../text/paths.js";
import { RunError } from "../text/run-error.js";
import { fleetOf, isComparedWithOthers } from "../workspace/fleet-of.js";
import { checkFindingCount } from "../workspace/limits.js";
import { nodeCountsOf, settingsOf } from "../workspace/lint-workspace.js";
import { loadNode } from "../workspace/load-node.js";
import { MemoryFileSystem } from "../workspace/memory-file-system.js";
import type { NodePlan } from "../workspace/node-plan.js";
import { TreeCache } from "../workspace/tree-cache.js";
import { Workspace, type WorkspaceOptions } from "../workspace/workspace.js";

export interface SessionSettings extends Pick<WorkspaceOptions, "config" | "edition" | "platform"> {
  /** The user's choice, which wins over the configuration's. */
  readonly language: Language | undefined;
}

/** A file that is empty, or has no more than the start of a `set`. */
const JUST_BEGUN = /^(?:se?|set(?: +\w*=?)?)?$/;

interface LintedNode {
  readonly node: Node;
  readonly outcome: NodeOutcome;
}

/** The nodes of the open files, linted with their unsaved text. Paths are absolute. */
export class Session {
  language: Language;
  findings: ReadonlyMap<string, readonly Finding[]> = new Map();
  /** What kept a file from being linted. The other files go on. */
  problems: readonly RunError[] = [];
  /** The folders in which a change may matter. */
  folders: ReadonlySet<string> = new Set();
  private readonly settings: SessionSettings;
  private readonly usualLanguage: Language;
  private readonly cwd = workingDirectory();
  private readonly trees = new TreeCache();
  private readonly texts = new Map<string, string>();
  private linted = new Map<string, LintedNode>();
  private changed: Set<string> | "all" | undefined;

  constructor(settings: SessionSettings, usualLanguage: Language) {
    this.settings = settings;
    this.usualLanguage = usualLanguage;
    this.language = settings.language ?? usualLanguage;
  }

  /** @param text absent once the file is closed */
  setText(file: string, text: string | undefined): void {
    // Opening and closing are rare, and may bring a file or a configuration with them.
    const isEdit = text !== undefined && this.texts.has(file) && !file.endsWith(".json");
    if (text === undefined) this.texts.delete(file);
    else this.texts.set(file, text);
    this.changed = isEdit && this.changed !== "all" ? (this.changed ?? new Set<string>()).add(file) : "all";
  }

  noteChangeOnDisk(): void {
    this.changed = "all";
  }

  /** A path of a finding. */
  resolve(path: string): string {
    return DISK.resolve(this.cwd, path);
  }

  /** A file as each of its nodes has it. */
  nodesWith(file: string): [Node, DefinitionFile][] {
    return [...this.linted.values()].flatMap(({ node }) =>
      node.files.flatMap((each): [Node, DefinitionFile][] => (each.absolute === file ? [[node, each]] : [])),
    );
  }

  /** Lints the nodes that have changed. @returns whether any had */
  refresh(): boolean {
    const { changed, texts, cwd, trees } = this;
    if (!changed) return false;
    this.changed = undefined;
    const problems: RunError[] = [];
    const attempt = <Result>(step: () => Result): Result | undefined => {
      try {
        return step();
      } catch (error) {
        if (!(error instanceof RunError)) throw error;
        problems.push(error);
        return undefined;
      }
    };
    const workspace = attempt(
      () => new Workspace({ ...this.settings, fileSystem: new MemoryFileSystem(texts, DISK), cwd, trees }),
    );
    // Any other file is a definition only if its name or its content shows it.
    const isNew = (file: string): boolean =>
      JUST_BEGUN.test(texts.get(file)?.replace(/#.*/g, "").trim() ?? "") && !isOtherTextName(fileNameOf(file));
    const opened = [...texts.keys()].filter((file) =>
      attempt(() => workspace?.targets.addFile(file, isNew(file)) ?? !!workspace),
    );
    const all = attempt(() => workspace?.plans()) ?? [];
    const plans = all.filter(({ files }) => files.some(({ absolute }) => texts.has(absolute)));
    this.folders = this.foldersOf(workspace, plans);
    if (workspace && opened.length > 0)
      this.language =
        this.settings.language ?? attempt(() => workspace.configuredLanguage(opened)) ?? this.usualLanguage;
    if (workspace) attempt(() => this.lint(workspace, plans, changed));
    this.problems = problems;
    return true;
  }

  private lint(workspace: Workspace, plans: readonly NodePlan[], changed: ReadonlySet<string> | "all"): void {
    const { language } = this;
    const before = this.linted;
    [this.linted, this.findings] = [new Map(), new Map()];
    for (const { absolute } of plans.flatMap(({ files }) => files)) workspace.targets.addFile(absolute, false);
    const fleet = fleetOf(workspace, plans, new Set(plans));
    const merger = new Merger(language, nodeCountsOf(workspace, plans));
    for (const plan of plans) {
      const key = `${plan.root} ${workspace.nameOf(plan)}`;
      const isStale =
        changed === "all" || isComparedWithOthers(plan) || plan.files.some(({ absolute }) => changed.has(absolute));
      let linted = isStale ? undefined : before.get(key);
      if (!linted) {
        const node = loadNode(workspace, plan);
        linted = {
          node,
          outcome: lintNode(node, {
            ...settingsOf(workspace, plan),
            fleet,
            language,
            detailed: false,
            onFinding: checkFindingCount,
          }),
        };
      }
      this.linted.set(key, linted);
      merger.add(linted.outcome);
    }
    this.findings = groupBy(merger.finish().findings, ({ file }) => this.resolve(file));
  }

  private foldersOf(workspace: Workspace | undefined, plans: readonly NodePlan[]): Set<string> {
    const { config } = this.settings;
    const facts = workspace?.configurations.loaded.flatMap((each) => workspace.configurations.factsFilesOf(each)) ?? [];
    const files = [
      ...plans.flatMap((plan) => plan.files.map(({ absolute }) => absolute)),
      ...facts,
      ...this.texts.keys(),
      ...(typeof config === "string" ? [this.resolve(config)] : []),
    ];
    return new Set(files.map(parentOf));
  }
}
