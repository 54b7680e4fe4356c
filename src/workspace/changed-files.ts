import { basename, dirname, resolve } from "node:path";
import type { Node } from "../model/node.js";
import { CONFIGURATION_FILE } from "./configuration.js";
import type { NodePlan } from "./node-plan.js";
import { isWithin } from "./paths.js";
import { suspicionOf } from "./suspicion.js";
import type { Workspace } from "./workspace.js";

/** pre-commit names no deleted files, yet deleting a server's file can break usrconf. Outside a repository there are none. */
export async function stagedDeletions(cwd: string): Promise<string[]> {
  const { spawnSync } = await import("node:child_process");
  const git = spawnSync(
    "git",
    ["diff", "--cached", "--name-only", "--relative", "--no-renames", "--diff-filter=D", "-z"],
    { cwd, encoding: "utf8", maxBuffer: 1 << 28 },
  );
  return git.status === 0 ? git.stdout.split("\0").filter(Boolean) : [];
}

/**
 * Adds the whole node of each changed file, since a change in one file can break a reference in another.
 * @returns whether a loaded node is one whose definitions the change touches
 */
export function addChangedFiles(
  workspace: Workspace,
  paths: readonly string[],
): (node: Node, plan: NodePlan) => boolean {
  const { folders, targets, configurations, options } = workspace;
  const changed = new Set<string>();
  const lostFile = new Set<string>();
  const reconfigured: string[] = [];
  for (const file of paths.map((path) => resolve(options.cwd, path))) {
    const folder = dirname(file);
    if (basename(file) === CONFIGURATION_FILE) {
      reconfigured.push(folder);
      targets.addFolder(folder);
    } else if (!configurations.of(folder).ignoresFile(file)) {
      const entry = folders.entryAt(file);
      if ((entry ? entry.skip : suspicionOf(basename(file), () => false)) && !configurations.of(folder).kindOf(file))
        continue;
      const root = folders.rootOf(folder);
      if (entry) changed.add(workspace.display(file));
      else lostFile.add(root);
      if (folders.isNode(root)) targets.addFolder(root);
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
