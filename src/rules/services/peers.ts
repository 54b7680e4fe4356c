import { effectiveIn } from "../../model/effective.js";
import type { Node } from "../../model/node.js";
import { directoryOf } from "../../text/paths.js";

export function nodeIdOf(node: Node): string | undefined {
  return effectiveIn(node, "system-common", "node_id").value;
}

/**
 * The other node of this run that has a node identifier. Production and test systems often reuse
 * identifiers, so of several only the one nearest in the directory tree counts, and only if it is alone.
 */
export function peerById(node: Node, id: string): Node | undefined {
  const candidates = (node.options.peers ?? []).filter(
    (peer) => peer.options.path !== node.options.path && nodeIdOf(peer) === id,
  );
  for (
    let directory = node.options.path;
    candidates.length > 1 && directory !== "";
    directory = directoryOf(directory)
  ) {
    const near = candidates.filter(({ options }) => options.path.startsWith(`${directory}/`));
    if (near.length > 0) return near.length === 1 ? near[0] : undefined;
  }
  return candidates.length === 1 ? candidates[0] : undefined;
}
