import { definitionByFileName } from "../catalog/catalog.js";
import type { DefinitionId } from "../catalog/schema.js";
import type { Node } from "../model/node.js";
import { fileNameOf } from "../text/paths.js";
import { loadNode } from "./load-node.js";
import type { NodePlan } from "./node-plan.js";
import type { Workspace } from "./workspace.js";

/** The definitions by which one node is of interest to another. */
const PEER_KINDS: readonly (DefinitionId | undefined)[] = ["global-archive-journal", "ist"];

/** The nodes that others may be checked against. They stay in memory, so only the files that matter are read. */
export function peersOf(workspace: Workspace, plans: readonly NodePlan[]): Node[] {
  const kindOf = (file: string): DefinitionId | undefined => definitionByFileName(fileNameOf(file));
  return (plans.length > 1 ? plans : [])
    .filter(({ files }) => files.some((file) => PEER_KINDS.includes(kindOf(file))))
    .map((plan) => {
      const archives = plan.files.some((file) => kindOf(file) === "global-archive-journal");
      const files = plan.files.filter((file) => archives || kindOf(file) === "ist" || kindOf(file) === "system-common");
      return loadNode(workspace, { ...plan, files });
    });
}
