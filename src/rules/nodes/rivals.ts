import type { Place } from "../../model/definition.js";
import { isSameNode } from "../../model/fleet.js";
import type { Profile } from "../../model/profile.js";
import type { Text } from "../../text/language.js";

export const IN_OTHER_NODE: Text = { en: "in the other node", ja: "相手ノードの定義" };

/**
 * A clash between two nodes is one mistake, and the one that is declared later reports it. Where that one's file is
 * not linted in this run, the earlier does.
 */
export function reportsClash(own: Profile, other: Profile, otherPlace: Place | undefined): boolean {
  if (isSameNode(own, other)) return false;
  const isLater = (own.placement?.order ?? 0) > (other.placement?.order ?? 0);
  return isLater || (otherPlace ?? other.top)?.file.role !== "linted";
}

/** A configuration for the examples: the folders `a` and `b`, each a node with these keys. */
export function twoNodes(a: object, b: object = a): string {
  const entry = (name: string, keys: object): string =>
    `  "${name}": ${JSON.stringify({ paths: [name], ...keys }).replace(/([:,])/g, "$1 ")}`;
  return `{"nodes": {\n${entry("a", a)},\n${entry("b", b)}\n}}\n`;
}
