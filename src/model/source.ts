import type { DefinitionId } from "../catalog/schema.js";
import type { DecodedText } from "../text/encodings.js";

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

/** A file of a node that may turn out to be a definition. */
export interface Candidate {
  /** As reports print it. */
  readonly path: string;
  /**
   * `linted`: the user asked for it. `context`: other files are checked against it.
   * `ignored`: it only declares names for others to refer to.
   */
  readonly role: "linted" | "context" | "ignored";
  /** The user named it, so it is a definition whatever it looks like. */
  readonly named?: boolean;
  /** Why to skip it unread, unless another definition names it. */
  readonly skipReason?: SkipReason;
  /** It lies in `lib/sysconf`, among the product's own files. */
  readonly inSysconf?: boolean;
  /** Its kind, by the user's word. */
  readonly kind?: DefinitionId;
  /** Its kind if nothing else tells. */
  readonly kindIfUnknown?: DefinitionId;
  /** @param wanted the file is known to be a definition, so a large one is read without a look at its head first */
  read(wanted: boolean): DecodedText | SkipReason;
}
