import { CONFIG_FILE } from "../config/scopes.js";
import { isPlainlyCopyName } from "../model/copy-names.js";
import { append, compareText } from "../text/collections.js";
import { fileNameOf, parentOf } from "../text/paths.js";
import type { Folders } from "./folders.js";
import type { NodeRoots } from "./node-roots.js";

/** A node before its files are read. Paths are absolute. */
export interface NodePlan {
  readonly root: string;
  /** Its files: those that the user asked for, and the rest as their context. */
  readonly files: readonly string[];
  /** Some of its folders could not be listed, or there were too many. */
  readonly truncated: boolean;
}

/** One stray `prc` in a home directory must not make tp1lint read all that lies below it. */
const MOST_CONTEXT_FILES = 20_000;

/** Groups files into nodes, in the order of their directories. */
export function planNodes(targets: ReadonlyMap<string, boolean>, folders: Folders, roots: NodeRoots): NodePlan[] {
  const byRoot = new Map<string, string[]>();
  const alone: NodePlan[] = [];
  for (const [file, named] of targets) {
    // A backup that is named is linted by itself: in its node, all that it declares would be a duplicate.
    if (named && isPlainlyCopyName(fileNameOf(file)) && folders.entryAt(file)?.skip === "backup")
      alone.push({ root: parentOf(file), files: [file], truncated: false });
    else append(byRoot, roots.rootOf(parentOf(file)), file);
  }
  const taken = new Set(alone.flatMap(({ files }) => files));
  const nodes = [...byRoot].map(([root, own]) => {
    const { files, truncated } = membersOf(root, folders, roots, own.length + MOST_CONTEXT_FILES);
    return { root, files: [...new Set([...own, ...files])].filter((file) => !taken.has(file)), truncated };
  });
  return [...nodes, ...alone].sort(
    (a, b) => compareText(a.root, b.root) || compareText(a.files[0] ?? "", b.files[0] ?? ""),
  );
}

function membersOf(root: string, folders: Folders, roots: NodeRoots, most: number): Omit<NodePlan, "root"> {
  const files: string[] = [];
  const queue = [root, roots.isNode(root) ? (roots.sysconfBeside(root) ?? []) : []].flat();
  let truncated = false;
  for (const folder of queue) {
    const { entries, error } = folders.list(folder);
    if (files.length + queue.length + entries.length > most) return { files, truncated: true };
    truncated ||= error !== undefined;
    for (const entry of entries) if (!entry.isFolder && entry.name !== CONFIG_FILE) files.push(entry.absolute);
    if (!roots.isNode(root)) break;
    for (const { absolute, skip } of roots.subfolders(folder))
      if (!skip && roots.rootOf(absolute) === root) queue.push(absolute);
  }
  return { files, truncated };
}
