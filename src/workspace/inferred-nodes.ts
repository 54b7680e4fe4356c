import { CONFIG_FILE } from "../config/scopes.js";
import { isPlainlyCopyName } from "../model/copy-names.js";
import { compareText, groupBy, memoized } from "../text/collections.js";
import { fileNameOf, isWithin, parentOf } from "../text/paths.js";
import type { Folders } from "./folders.js";
import type { Neighbourhood } from "./neighbourhood.js";
import type { NodePlan, PlannedFile } from "./node-plan.js";
import { plannedFile } from "./node-plan.js";
import type { NodeRoots } from "./node-roots.js";
import { filesForSuffix, suffixesAmong } from "./suffixes.js";

/** One stray `prc` in a home directory must not make tp1lint read all that lies below it. */
const MOST_CONTEXT_FILES = 20_000;

export interface Layout {
  readonly folders: Folders;
  readonly roots: NodeRoots;
  readonly neighbourhood: Neighbourhood;
}

/**
 * Groups files into nodes by their folders and suffixes.
 * @param targets true for a file that was named
 * @param isDeclared tells the files that the configuration gives to a node
 */
export function inferNodes(
  targets: ReadonlyMap<string, boolean>,
  layout: Layout,
  isDeclared: (file: string) => boolean,
): NodePlan[] {
  const { folders, roots, neighbourhood } = layout;
  // A copy that is named is linted by itself: in its node, all that it declares would be a duplicate.
  const isAlone = (file: string): boolean =>
    !!targets.get(file) && isPlainlyCopyName(fileNameOf(file)) && folders.entryAt(file)?.skip === "backup";
  const rootOf = memoized((folder: string): string => {
    const root = roots.rootOf(folder);
    return roots.isNode(root) ? root : (neighbourhood.ownerOfSources(root) ?? root);
  });
  const byRoot = groupBy(targets.keys(), (file) => (isAlone(file) ? undefined : rootOf(parentOf(file))));
  const nodes = [...byRoot].flatMap(([root, own]) => {
    const { files, truncated } = membersOf(root, layout, own.length + MOST_CONTEXT_FILES);
    const all = [...new Set([...own, ...files])].filter((file) => !isAlone(file));
    const left = all.filter((file) => !isDeclared(file));
    const plans = plansBySuffix({ root, truncated: truncated || left.length < all.length }, left, layout);
    return plans.filter((plan) => plan.files.some(({ absolute }) => targets.has(absolute)));
  });
  const alone = [...targets.keys()]
    .filter(isAlone)
    .map((file) => ({ root: parentOf(file), files: [plannedFile(file)], truncated: false }));
  return [...nodes, ...alone].sort(
    (a, b) => compareText(a.root, b.root) || compareText(a.files[0]?.absolute ?? "", b.files[0]?.absolute ?? ""),
  );
}

function plansBySuffix(
  plan: Omit<NodePlan, "files">,
  paths: readonly string[],
  { folders, neighbourhood }: Layout,
): NodePlan[] {
  const inRoot = paths.filter((file) => parentOf(file) === plan.root && !folders.entryAt(file)?.skip);
  const suffixes = suffixesAmong(inRoot.map(fileNameOf));
  const beside = neighbourhood.sourcesBeside(plan.root);
  const inferenceOf = (absolute: string, isOwn: boolean): PlannedFile["inferred"] => {
    if (beside.some((folder) => isWithin(folder, absolute))) return "beside";
    return isOwn || suffixes.length === 1 ? undefined : "unsuffixed";
  };
  return suffixes.map((suffix) => ({
    ...plan,
    suffix: suffixes.length > 1 ? suffix : undefined,
    files: filesForSuffix(paths, suffix, suffixes).map(({ absolute, name, isOwn }) => ({
      absolute,
      name,
      inferred: inferenceOf(absolute, isOwn),
    })),
  }));
}

function membersOf(
  root: string,
  { folders, roots, neighbourhood }: Layout,
  most: number,
): { files: string[]; truncated: boolean } {
  const isNode = roots.isNode(root);
  const beside = isNode ? [roots.sysconfBeside(root) ?? [], neighbourhood.sourcesBeside(root)].flat() : [];
  const queue = [root, ...beside];
  const files: string[] = [];
  let truncated = false;
  for (const folder of queue) {
    const { entries, error } = folders.list(folder);
    if (files.length + queue.length + entries.length > most) return { files, truncated: true };
    truncated ||= error !== undefined;
    for (const entry of entries) if (!entry.isFolder && entry.name !== CONFIG_FILE) files.push(entry.absolute);
    if (!isNode) break;
    for (const { absolute, skip } of roots.subfolders(folder)) {
      const itsRoot = roots.rootOf(absolute);
      if (!skip && (itsRoot === root || (!roots.isNode(itsRoot) && neighbourhood.ownerOfSources(absolute) === root)))
        queue.push(absolute);
    }
  }
  return { files, truncated };
}
