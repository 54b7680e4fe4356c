import type { NodeDeclaration } from "../config/keys.js";
import { CONFIG_FILE } from "../config/scopes.js";
import { findingOutsideNodes } from "../engine/lint-node.js";
import type { Finding } from "../engine/outcome.js";
import type { FindingOptions } from "../engine/to-finding.js";
import { placeOutside } from "../model/bind-file.js";
import { isPlainlyCopyName } from "../model/copy-names.js";
import type { Node } from "../model/node.js";
import type { FileIdentity } from "../model/source.js";
import { unresolvedLayout } from "../rules/nodes/unresolved-layout.js";
import { compareText } from "../text/collections.js";
import { allOf } from "../text/language.js";
import { ancestryOf, childOf, fileNameOf, isWithin, parentOf, relativePath } from "../text/paths.js";
import type { NodePlan } from "./node-plan.js";
import type { Workspace } from "./workspace.js";

/** More would make the entry unreadable, and the rest follow the same pattern. */
const MOST_NODES_SHOWN = 20;

/** Finds the folders of definitions that lie near a node without being part of it, and writes the `nodes` entry for them. */
export class LayoutHint {
  private readonly workspace: Workspace;
  private readonly mains: { readonly plan: NodePlan; readonly top: FileIdentity; readonly layers: Set<string> }[] = [];
  private readonly fragments: string[] = [];

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** @param nearby the files near the node that its checks came upon */
  note(plan: NodePlan, node: Node, nearby: readonly string[]): void {
    const { roots } = this.workspace;
    const first = node.one("system-common")?.file ?? node.files[0];
    if (plan.declared || plan.truncated || !first || !node.hasLintedFile) return;
    const { path, absolute, name, role } = first;
    const layers = new Set(nearby.map((file) => roots.rootOf(parentOf(file))));
    if (roots.isMain(plan.root)) this.mains.push({ plan, top: { path, absolute, name, role }, layers });
    else if (node.files.some(({ kind, name: own }) => kind && !isPlainlyCopyName(own))) this.fragments.push(plan.root);
  }

  findings(options: FindingOptions): Finding[] {
    const { workspace } = this;
    const unresolved = this.unresolved();
    const [first] = unresolved;
    if (!first) return [];
    const configuration = workspace.configurationOfNode(first.plan);
    const layers = [...new Set(unresolved.flatMap((each) => [...each.layers]))];
    const holdsAll = (folder: string): boolean =>
      [...layers, ...unresolved.map(({ plan }) => plan.root)].every((each) => isWithin(folder, each));
    const home = configuration.file
      ? configuration.directory
      : ([...ancestryOf(first.plan.root)].find(holdsAll) as string);
    const nodes = unresolved.map(({ plan, layers: own }) => this.entryFor(plan, [...own].sort(compareText), home));
    const values = {
      folders: allOf(layers.map((folder) => workspace.display(folder))),
      nodes: allOf(unresolved.map(({ plan }) => workspace.nameOf(plan))),
      config: workspace.display(childOf(home, CONFIG_FILE)),
      entry: JSON.stringify({ nodes: Object.fromEntries(nodes) }),
    };
    const level = configuration.settingsFor([first.top.absolute]).rules?.[unresolvedLayout.id];
    return findingOutsideNodes(unresolvedLayout, placeOutside(first.top), values, level, options);
  }

  private unresolved(): LayoutHint["mains"] {
    const found: LayoutHint["mains"] = [];
    const fragments = new Set(this.fragments);
    for (const { plan, top, layers } of this.mains) {
      const around =
        fragments.size > 0
          ? this.workspace.neighbourhood.foldersAround(plan.root).filter((folder) => fragments.has(folder))
          : [];
      const all = [...layers, ...around].filter((folder) => folder !== plan.root);
      if (all.length > 0) found.push({ plan, top, layers: new Set(all) });
      if (found.length === MOST_NODES_SHOWN) break;
    }
    return found;
  }

  private entryFor(
    { root, suffix }: NodePlan,
    layers: readonly string[],
    home: string,
  ): [name: string, entry: NodeDeclaration] {
    const inside = layers.filter((folder) => isWithin(root, folder));
    const outside = [...layers, ...this.workspace.neighbourhood.sourcesBeside(root)].filter(
      (folder) => !inside.includes(folder),
    );
    const topmost = outside.filter((folder) => !outside.some((other) => other !== folder && isWithin(other, folder)));
    const paths = [...topmost, root].map((folder) => relativePath(home, folder));
    const folderName = relativePath(home, root)
      .replace(/\/conf$/, "")
      .replaceAll("/", "-");
    const name = (folderName === "." ? fileNameOf(root) : folderName) + (suffix ?? "");
    return [name, { paths, ...(suffix && { suffix }) }];
  }
}
