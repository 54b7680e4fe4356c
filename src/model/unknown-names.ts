import type { Word } from "../../grammar/syntax-tree.js";
import { compareEditions, DEFAULT_EDITION, type Edition, type Target } from "../catalog/editions.js";
import { editsBetween, similarNames } from "../text/spelling.js";
import type { DefinitionFile, NameProblem } from "./definition.js";

export type UnknownName = Extract<NameProblem, { kind: "unknownName" }>;

/** Shorter names are too often one edit away from each other by chance. */
const SHORTEST_TYPO = 6;
const SHORTEST_DOUBLE_TYPO = 12;

/** A list that is whole for one edition says nothing of the names that later ones add. */
export function isComplete(completeAsOf: Edition | undefined, target: Target): boolean {
  return completeAsOf !== undefined && compareEditions(target.edition ?? DEFAULT_EDITION, completeAsOf) <= 0;
}

export interface NameSearch extends Pick<UnknownName, "what" | "owner" | "known" | "complete" | "completeAsOf"> {
  /** The name that a manual misprints as this one. */
  readonly misprintOf?: string | undefined;
  /** A better suggestion than the nearest spelling. */
  readonly meant?: string | undefined;
  /** Another definition has this very name, so it is no typo. */
  readonly knownElsewhere?: boolean;
}

/** Notes a name that the catalog lacks, with what may have been meant. */
export function noteUnknownName(file: DefinitionFile, name: Word, search: NameSearch): UnknownName {
  const { what, owner, known, complete, completeAsOf, misprintOf, meant } = search;
  const spelled = what !== "option" && !search.knownElsewhere;
  // sts_file_name_8 is not a typo for sts_file_name_1.
  const stem = /\d$/.test(name.text) ? withoutNumber(name.text) : undefined;
  const nearest = (reach?: number): string | undefined =>
    similarNames(name.text, known(), reach).find((other) => withoutNumber(other) !== stem || other === stem);

  const typo =
    spelled && !complete && name.text.length >= SHORTEST_TYPO
      ? (nearest(1) ?? [...known()].find((other) => isTwiceMistyped(name.text, other)))
      : undefined;
  const suggestion = misprintOf ?? meant ?? typo ?? (spelled && complete ? nearest() : undefined);
  const isTypo = typo !== undefined || meant !== undefined;
  const likeness = (misprintOf && "misprint") || (isTypo ? "typo" : undefined);
  const problem: UnknownName = {
    ...name,
    kind: "unknownName",
    what,
    owner,
    known,
    complete,
    completeAsOf,
    suggestion,
    likeness,
  };
  file.nameProblems.push(problem);
  return problem;
}

/** Two slips in a long name. Short words, as in jnl_max and jnl_min, differ that much on purpose. */
function isTwiceMistyped(written: string, known: string): boolean {
  if (written.length < SHORTEST_DOUBLE_TYPO || Math.abs(written.length - known.length) > 2) return false;
  if (editsBetween(written, known) > 2 || withoutNumber(written) === withoutNumber(known)) return false;
  const [words, knownWords] = [written.split("_"), known.split("_")];
  if (words.length !== knownWords.length) return true;
  return knownWords.every(
    (word, index) => editsBetween(words[index] as string, word) <= Math.floor((word.length - 1) / 3),
  );
}

export function withoutNumber(name: string): string {
  let end = name.length;
  while (end > 0 && /\d/.test(name.charAt(end - 1))) end--;
  return name.slice(0, end);
}

/** Nothing shows the name to be a mistake, so its value counts as not checked. */
export function mayBeValid(problem: UnknownName): boolean {
  return !problem.complete && problem.likeness === undefined;
}

/** The catalog's spelling of a name, noting a wrong letter case. */
export function spellingOf(file: DefinitionFile, name: Word, known: { has(name: string): boolean }): string {
  if (known.has(name.text)) return name.text;
  const lower = name.text.toLowerCase();
  if (!known.has(lower)) return name.text;
  file.nameProblems.push({ ...name, kind: "letterCase", correct: lower });
  return lower;
}
