import { FILE_REFERENCES } from "../catalog/constraints/references.js";
import { CONFIG_FILE } from "../config/scopes.js";
import { isCopyFolderName, isNotesName, isOtherTextName, originalsOf } from "../model/copy-names.js";
import type { Node } from "../model/node.js";
import { selectedIn } from "../model/node.js";
import type { SkipReason } from "../model/source.js";
import { memoized } from "../text/collections.js";
import { ancestryOf, childOf, fileNameOf, isWithin, parentOf, stemOf } from "../text/paths.js";
import { kindAt, realPathOrSelf } from "./file-system.js";
import type { NodePlan, PlannedFile } from "./node-plan.js";
import { isSysconf } from "./node-roots.js";
import type { Workspace } from "./workspace.js";

/**
 * The nodes that a change concerns. It picks them from all that a plain run would lint, so that the two cannot
 * disagree on what is ignored or on which files form a node.
 */
export class ChangeScope {
  private readonly workspace: Workspace;
  private readonly changed: readonly string[];
  /** Each changed path, as written and with its links followed. */
  private readonly spellings: ReadonlySet<string>;
  /** Folders in which anything may have changed. */
  private readonly trees: ReadonlySet<string>;
  private readonly deleted: readonly string[];
  private readonly deletedNames: ReadonlySet<string>;
  /** The folders of changed definitions that belong to no node with a betranrc, and so may be a layer of one. */
  private readonly strayFolders: readonly string[];
  private readonly realFolder = memoized((folder: string) => this.realPath(folder));

  /**
   * @param paths files or folders that were edited, added or deleted
   * @param inputs further files of the run, such as its baseline, a change to which concerns every node
   */
  constructor(workspace: Workspace, paths: readonly string[], inputs: readonly string[]) {
    const { folders, roots, options } = workspace;
    this.workspace = workspace;
    this.changed = paths.map((path) => workspace.resolve(path)).filter((path) => !path.split("/").includes(".git"));
    this.addTargets();
    this.spellings = new Set(this.changed.flatMap((path) => [path, this.realPath(path)]));
    this.deleted = this.changed.filter((path) => kindAt(options.fileSystem, path) === undefined);
    this.deletedNames = new Set(this.deleted.map(fileNameOf));
    const changesAll = inputs.some((input) => this.isChangedFile(workspace.resolve(input)));
    this.trees = new Set(
      [...(changesAll ? ancestryOf(options.cwd) : []), ...this.changedFolders()].flatMap((tree) => [
        tree,
        this.realPath(tree),
      ]),
    );
    const definitions = this.changed.filter((path) => !isHarmless(path, folders.entryAt(path)?.skip));
    this.strayFolders = [...new Set(definitions.map(parentOf))].filter(
      (folder) => !roots.isMain(roots.rootOf(this.existing(folder))),
    );
  }

  /** The plans that may be concerned, as far as their paths tell. */
  concerned(plans: readonly NodePlan[]): NodePlan[] {
    return plans.filter(
      (plan) =>
        this.isAnyFileConcerned(plan) ||
        this.mayHaveLostFile(plan).length > 0 ||
        plan.files.some(({ absolute }) => this.isChangedFile(absolute)),
    );
  }

  /** Whether a node is concerned. A changed README or MCF object is not enough, unless a definition names it. */
  touches(node: Node, plan: NodePlan): boolean {
    if (this.isAnyFileConcerned(plan) || node.files.some(({ absolute }) => this.isChangedFile(absolute))) return true;
    const named = new Set(
      FILE_REFERENCES.flatMap(({ from }) => selectedIn(node.all(from.definition), from)).flatMap(({ items }) =>
        items.map(({ text }) => text),
      ),
    );
    const matters = (path: string, reason: SkipReason | undefined): boolean =>
      !isHarmless(path, reason) || named.has(fileNameOf(path)) || named.has(stemOf(fileNameOf(path)));
    return (
      node.skipped.some(({ absolute, reason }) => this.isChangedFile(absolute) && matters(absolute, reason)) ||
      this.mayHaveLostFile(plan).some((path) => matters(path, undefined))
    );
  }

  /** All below the working directory, and the whole node of a changed file that reaches beyond it. */
  private addTargets(): void {
    const { targets, roots, options } = this.workspace;
    if (this.changed.length === 0) return;
    const changedRoots = this.changed.map((path) => roots.rootOf(this.existing(path)));
    for (const folder of [options.cwd, ...new Set(changedRoots.filter((root) => !isWithin(options.cwd, root)))])
      targets.survey(folder);
  }

  /** Named folders, those whose configuration has changed, and copies whose original is gone. */
  private changedFolders(): string[] {
    const { folders, configurations, options } = this.workspace;
    const linkedConfigs = configurations.loaded.filter((each) =>
      [childOf(each.directory, CONFIG_FILE), ...configurations.factsFilesOf(each)].some((file) =>
        this.isChangedFile(file),
      ),
    );
    const goneFolders = new Set(
      this.deleted.flatMap((path) => [...ancestryOf(path)].findLast((each) => !kindAt(options.fileSystem, each)) ?? []),
    );
    const formerCopies = [...goneFolders].flatMap((gone) =>
      folders
        .list(parentOf(gone))
        .entries.filter(({ name, isFolder }) => isFolder && originalsOf(name, "folder").includes(fileNameOf(gone))),
    );
    return [
      ...this.changed.filter((path) => kindAt(options.fileSystem, path) === "folder"),
      ...this.changed.filter((path) => fileNameOf(path) === CONFIG_FILE).map(parentOf),
      ...linkedConfigs.map(({ directory }) => directory),
      ...formerCopies.map(({ absolute }) => absolute),
    ];
  }

  private isAnyFileConcerned(plan: NodePlan): boolean {
    const { folders, roots, neighbourhood } = this.workspace;
    const ownFolders = new Set([
      plan.declared?.configuration.directory ?? plan.root,
      ...plan.files.map(({ absolute }) => parentOf(absolute)),
    ]);
    const isInTree = (path: string): boolean => [...ancestryOf(path)].some((each) => this.trees.has(each));
    const links = plan.files.flatMap(({ absolute }) => folders.entryAt(absolute) ?? []).filter(({ isLink }) => isLink);
    // A folder of copies is linted once it has a file that the node lacks.
    const isLastOfItsName = ({ absolute, name }: PlannedFile): boolean =>
      this.deletedNames.has(name) && this.workspace.display(parentOf(absolute)).split("/").some(isCopyFolderName);
    if (plan.files.some(isLastOfItsName)) return true;
    if ([...ownFolders].some((folder) => isInTree(folder) || isInTree(this.realFolder(folder)))) return true;
    // A broken link does not tell where it led.
    if (
      links.some(({ absolute, skip }) =>
        skip === "danglingLink" ? this.deleted.length > 0 : isInTree(this.realPath(absolute)),
      )
    )
      return true;
    return (
      !plan.declared &&
      roots.isMain(plan.root) &&
      this.strayFolders.some((folder) => neighbourhood.mayHoldLayerOf(plan.root, this.existing(folder)))
    );
  }

  private isChangedFile(file: string): boolean {
    const isLink = this.workspace.folders.entryAt(file)?.isLink;
    const real = isLink ? this.realPath(file) : childOf(this.realFolder(parentOf(file)), fileNameOf(file));
    return this.spellings.has(file) || this.spellings.has(real);
  }

  /** The deleted files that may have been the node's. */
  private mayHaveLostFile(plan: NodePlan): string[] {
    if (this.deleted.length === 0) return [];
    const { roots, options } = this.workspace;
    const { declaration, configuration } = plan.declared ?? {};
    const layers = (declaration?.paths ?? []).map((path) =>
      this.existing(options.fileSystem.resolve(configuration?.directory ?? "", path)),
    );
    const own = new Set(
      plan.files.flatMap(({ absolute }) => [parentOf(absolute), this.realFolder(parentOf(absolute))]),
    );
    return this.deleted.filter((path) => {
      const folder = this.existing(path);
      const isInLayer = layers.some((layer) => isWithin(layer, folder) || isWithin(this.realFolder(layer), folder));
      const installation = isSysconf(parentOf(path)) ? parentOf(parentOf(parentOf(path))) : undefined;
      const wasInRoot = folder === parentOf(path) || roots.isNode(plan.root);
      return (
        isInLayer ||
        installation === parentOf(plan.root) ||
        (wasInRoot && (own.has(folder) || roots.rootOf(folder) === plan.root))
      );
    });
  }

  /** The nearest folder at or above a path that is still there. */
  private existing(path: string): string {
    return [...ancestryOf(path)].find((each) => kindAt(this.workspace.options.fileSystem, each) === "folder") ?? path;
  }

  private realPath(path: string): string {
    return realPathOrSelf(this.workspace.options.fileSystem, path);
  }
}

/** Whether a file that is no definition now can hardly have been one before. */
function isHarmless(path: string, reason: SkipReason | undefined): boolean {
  const name = fileNameOf(path);
  if (reason === "backup" || isOtherTextName(name) || isNotesName(name)) return true;
  return reason === "binary" && (name.startsWith("_") || name.includes("."));
}
