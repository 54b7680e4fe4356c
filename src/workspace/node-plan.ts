import type { NodeDeclaration } from "../config/keys.js";
import type { Configuration } from "../config/scopes.js";
import { withoutTemplateEnding } from "../model/fixed-names.js";
import type { FileIdentity } from "../model/source.js";
import { fileNameOf } from "../text/paths.js";

export interface PlannedFile {
  readonly absolute: string;
  /** The name by which the node knows it: without the ending of a template, and without the node's suffix. */
  readonly name: string;
  readonly inferred?: FileIdentity["inferred"];
}

/** A node before its files are read. Paths are absolute. */
export interface NodePlan {
  /** The folder of its betranrc. */
  readonly root: string;
  /** Its files: those that the user asked for, and the rest as their context. */
  readonly files: readonly PlannedFile[];
  /** Some of its folders could not be listed, or there were too many, or it is only what other nodes left over. */
  readonly truncated: boolean;
  readonly suffix?: string | undefined;
  readonly declared?: DeclaredNode | undefined;
}

export interface DeclaredNode {
  readonly name: string;
  /** Its position in the configuration. */
  readonly order: number;
  readonly declaration: NodeDeclaration;
  readonly configuration: Configuration;
}

export function plannedFile(absolute: string): PlannedFile {
  return { absolute, name: withoutTemplateEnding(fileNameOf(absolute)) };
}
