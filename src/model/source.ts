import type { SyntaxTree } from "../../grammar/syntax-tree.js";
import type { DefinitionId } from "../catalog/schema.js";
import type { DecodedText } from "../text/encodings.js";
import type { FixedName } from "./fixed-names.js";

export type SkipReason =
  | "binary"
  | "backup"
  | "notDefinition"
  | "empty"
  | "productFile"
  | "ignored"
  | "alias"
  | "danglingLink"
  | "linkLoop"
  | "notRegular"
  | "vanished"
  | "unreadable";

export interface Skipped {
  readonly path: string;
  readonly reason: SkipReason;
}

/** Where a file lies, and what it is to its node. */
export interface FileIdentity {
  /** As reports print it. */
  readonly path: string;
  /** What does not depend on the working directory. */
  readonly absolute: string;
  /** The name by which the node knows it. */
  readonly name: string;
  /**
   * `linted`: the user asked for it. `context`: other files are checked against it.
   * `ignored`: it only declares names for others to refer to.
   */
  readonly role: "linted" | "context" | "ignored";
  /** How it was inferred to belong to the node: it lies `beside` it, or it lacks the suffix of the node's own files. */
  readonly inferred?: "beside" | "unsuffixed" | undefined;
}

/** A file of a node that may turn out to be a definition. */
export interface Candidate {
  readonly identity: FileIdentity;
  /** The user named it, so it is a definition whatever it looks like. */
  readonly named?: boolean;
  /** Why to skip it unread, unless another definition names it. */
  readonly skipReason?: SkipReason;
  /** For a link to a file in the same folder, that file's absolute path. */
  readonly sameAs?: string;
  /** It lies in `lib/sysconf`, among the product's own files. */
  readonly inSysconf?: boolean;
  /** Its kind, by the user's word. */
  readonly kind?: DefinitionId;
  /** Its kind if nothing else tells. */
  readonly kindIfUnknown?: DefinitionId;
  /** @param wanted the file is known to be a definition, so a large one is read without a look at its head first */
  read(wanted: boolean): ParsedText | SkipReason;
}

export interface ParsedText extends DecodedText {
  readonly tree: SyntaxTree;
}

/** A file of a node that was not read as a definition. */
export interface SkippedFile extends FileIdentity {
  readonly reason: SkipReason;
  /** It has a name that OpenTP1 looks for. */
  readonly fixedName: FixedName | undefined;
}
