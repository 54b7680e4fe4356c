import type { DefinitionId } from "../../catalog/schema.js";
import { hasEveryDataPart } from "../../model/mcf-processes.js";
import type { Node } from "../../model/node.js";
import type { Text } from "../../text/language.js";

/**
 * How much of one kind of definition a node shows. A reference that finds nothing is an error where
 * that is `all`, a warning where it is `some`, and not judged where it is `none`.
 */
export type Coverage = "all" | "some" | "none";

export const MAY_BE_ABSENT: Text = {
  en: "this is a warning because it could be in a file that is not among those linted",
  ja: "検査対象にないファイルで定義されている可能性があるため、警告としています",
};

export function coverageOf(node: Node, id: DefinitionId): Coverage {
  const present = node.declaring(id).length > 0;
  const presentOr = (otherwise: Coverage): Coverage => (present ? otherwise : "none");
  if (node.hasUnread(id)) return "none";
  switch (id) {
    case "user-service":
      return node.whole && !node.serversMayBeElsewhere ? "all" : presentOr("some");
    case "mcf-application-startup":
      return presentOr(hasEveryDataPart(node) ? "all" : "some");
    case "mcf-service-info":
      return presentOr("some");
    case "mcf-manager":
      return node.all(id).length > 0 ? "all" : presentOr("some");
    default:
      return node.whole || node.one(id) ? "all" : presentOr("some");
  }
}

/** Text that could not be understood mentions the name, and may be what declares it. */
export function isInUnreadText(node: Node, id: DefinitionId, name: string): boolean {
  return (
    node.declaring(id).some(({ file }) => file.unreadWords.has(name)) ||
    node.files.some(({ kind, unreadWords }) => !kind && unreadWords.has(name))
  );
}
