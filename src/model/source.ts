import type { DefinitionId } from "../catalog/schema.js";

export const ENCODINGS = ["utf-8", "shift_jis", "euc-jp", "utf-16le", "utf-16be", "latin1"] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface DecodedText {
  /** Without the byte order mark. */
  readonly text: string;
  /** `mixed`: no one encoding fits the file, so each line was decoded by itself. */
  readonly encoding: Encoding | "mixed";
  readonly byteOrderMark: boolean;
}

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
  readonly suspicion?: SkipReason;
  /** It lies in `lib/sysconf`, among the product's own files. */
  readonly inSysconf?: boolean;
  /** Its kind, by the user's word. */
  readonly kind?: DefinitionId;
  /** Its kind if nothing else tells. */
  readonly kindIfUnknown?: DefinitionId;
  /** @param wanted the file is known to be a definition, so a large one is read without a look at its head first */
  read(wanted: boolean): DecodedText | SkipReason;
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function directoryOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** Splits a path written in a definition, which may be a Windows one. */
export function splitPath(path: string): [directory: string, name: string] {
  const end = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
  return [path.slice(0, end), path.slice(end)];
}

/** A file name without its last extension. */
export function stemOf(name: string): string {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(0, dot) : name;
}

/** By code unit, so that the order is the same under every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
