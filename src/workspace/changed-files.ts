import { CONFIG_FILE } from "../config/scopes.js";
import { isOtherTextName } from "../model/copy-names.js";
import type { Node } from "../model/node.js";
import { fileNameOf, isWithin, parentOf } from "../text/paths.js";
import type { NodePlan } from "./node-plan.js";
import type { Workspace } from "./workspace.js";

/**
 * Adds the whole node of each changed file, since a change in one file can break a reference in another.
 * @returns whether a loaded node is one whose definitions the change touches
 */
export function addChangedFiles(
  workspace: Workspace,
  paths: readonly string[],
): (node: Node, plan: NodePlan) => boolean {
  const { folders, roots, targets, configurations } = workspace;
  const changed = new Set<string>();
  const lostFile = new Set<string>();
  const reconfigured: string[] = [];
  for (const file of paths.map((path) => workspace.resolve(path))) {
    const folder = parentOf(file);

    if (fileNameOf(file) === CONFIG_FILE) {
      reconfigured.push(folder);
      targets.addFolder(folder);
    } else if (!configurations.of(folder).ignoresFile(file)) {
      const entry = folders.entryAt(file);
      if ((entry ? entry.skip : isOtherTextName(fileNameOf(file))) && !configurations.of(folder).kindOf(file)) continue;
      const root = roots.rootOf(folder);
      if (entry) changed.add(workspace.display(file));
      else lostFile.add(root);
      if (roots.isNode(root)) targets.addFolder(root);
      else
        for (const sibling of folders.list(root).entries)
          if (!sibling.isFolder) targets.addFile(sibling.absolute, false);
    }
  }
  return (node, { root }) =>
    lostFile.has(root) ||
    reconfigured.some((folder) => isWithin(folder, root)) ||
    node.files.some(({ path }) => changed.has(path));
}
