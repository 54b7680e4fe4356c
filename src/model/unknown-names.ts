import type { Word } from "../../grammar/syntax-tree.js";
import { compareEditions, DEFAULT_EDITION, type Edition, type Target } from "../catalog/editions.js";
import { similarNames } from "../text/spelling.js";
import type { DefinitionFile, Remark } from "./definition.js";

type UnknownName = Extract<Remark, { kind: "unknownName" }>;

/** Shorter names are too often one edit away from each other by chance. */
const SHORTEST_SLIP = 6;

/** A list that is whole for one edition says nothing of the names that later ones add. */
export function isComplete(completeAsOf: Edition | undefined, target: Target): boolean {
  return completeAsOf !== undefined && compareEditions(target.edition ?? DEFAULT_EDITION, completeAsOf) <= 0;
}

export interface NameSearch extends Pick<UnknownName, "what" | "owner" | "known" | "complete"> {
  /** The name that a manual misprints as this one. */
  readonly misprintOf?: string | undefined;
  /** A better suggestion than the nearest spelling. */
  readonly meant?: string | undefined;
  /** Another definition has this very name, so it is no slip of the finger. */
  readonly knownElsewhere?: boolean;
}

/** Notes a name that the catalog lacks, with what may have been meant. */
export function noteUnknownName(file: DefinitionFile, name: Word, search: NameSearch): UnknownName {
  const { what, owner, known, complete, misprintOf, meant } = search;
  const spelled = what !== "option" && !search.knownElsewhere;
  // sts_file_name_8 is not a slip for sts_file_name_1.
  const stem = /\d$/.test(name.text) ? withoutNumber(name.text) : undefined;
  const nearest = (reach?: number): string | undefined =>
    similarNames(name.text, known(), reach).find((other) => withoutNumber(other) !== stem || other === stem);

  const slip = spelled && !complete && name.text.length >= SHORTEST_SLIP ? nearest(1) : undefined;
  const suggestion = misprintOf ?? meant ?? slip ?? (spelled && complete ? nearest() : undefined);
  const likeness = misprintOf ? "misprint" : slip || meant ? "slip" : undefined;
  const remark: UnknownName = { ...name, kind: "unknownName", what, owner, known, complete, suggestion, likeness };
  file.remarks.push(remark);
  return remark;
}

export function withoutNumber(name: string): string {
  let end = name.length;
  while (end > 0 && /\d/.test(name.charAt(end - 1))) end--;
  return name.slice(0, end);
}

/** Nothing shows the name to be a mistake, so its value counts as not checked. */
export function mayBeValid(remark: UnknownName): boolean {
  return !remark.complete && remark.likeness === undefined;
}

/** The catalog's spelling of a name, noting a slip of letter case. */
export function spellingOf(file: DefinitionFile, name: Word, known: { has(name: string): boolean }): string {
  if (known.has(name.text)) return name.text;
  const lower = name.text.toLowerCase();
  if (!known.has(lower)) return name.text;
  file.remarks.push({ ...name, kind: "letterCase", correct: lower });
  return lower;
}
