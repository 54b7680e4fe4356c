import { MANUAL_CATALOG } from "../catalog/catalog.js";
import type { Edition } from "../catalog/editions.js";
import { type LearnedFact, type LearnedFacts, mergedType, saysLess } from "../catalog/learned-facts.js";
import { itemNamed } from "../catalog/overlay.js";
import type { Item, ValueType } from "../catalog/schema.js";
import { variantsByEdition, variantsFor } from "../model/check-setting.js";
import { withoutLeadingZeros } from "../model/check-value.js";

export interface Difference {
  readonly fact: LearnedFact;
  readonly known: Item;
}

/** A manual's facts beside the built-in ones. */
export interface Comparison {
  readonly agree: number;
  readonly differences: readonly Difference[];
  readonly added: number;
}

const FEWEST_TO_JUDGE = 10;
const MOST_DIFFERING_SHARE = 1 / 5;

export function compareWithCatalog({ edition, facts }: LearnedFacts): Comparison {
  let [agree, added] = [0, 0];
  const differences: Difference[] = [];
  for (const fact of facts.filter(({ is }) => is === "item")) {
    const item = itemNamed(MANUAL_CATALOG.get(fact.definition), fact.name);
    if (!item || (fact.type && isUnconfirmed(item, fact.type))) added++;
    else if (fact.type) {
      const variants = variantsToCompare(item, fact, edition);
      if (variants.some((known) => agrees(fact, known))) agree++;
      else differences.push({ fact, known: variants[0] ?? item });
    }
  }
  return { agree, differences, added };
}

/** So many differences mean that the pages were misread, or are of another product. */
export function isImplausible({ agree, differences: { length } }: Comparison): boolean {
  return agree + length >= FEWEST_TO_JUDGE && length > MOST_DIFFERING_SHARE * (agree + length);
}

function isUnconfirmed({ type, borrowed }: Item, learned: ValueType): boolean {
  const getsRange =
    type.kind === "number" && type.max === undefined && learned.kind === "number" && learned.max !== undefined;
  return type.kind === "unknown" || !!borrowed || getsRange;
}

function variantsToCompare(item: Item, { platform }: LearnedFact, edition: Edition | undefined): Item[] {
  const variants =
    edition || platform ? variantsFor(item, { edition, platform }) : [...variantsByEdition(item).values()];
  return variants.map((variant) => ({ ...item, type: variant.type, default: variant.default ?? item.default }));
}

function agrees(fact: LearnedFact, known: Item): boolean {
  const type = fact.type as ValueType;
  const isSame = (a: string | undefined, b: string | undefined): boolean =>
    a === undefined || b === undefined || withoutLeadingZeros(a) === withoutLeadingZeros(b);
  const sameType =
    saysLess(type, known.type) ||
    outline(mergedType(known.type, type)) === outline(known.type) ||
    fillsGap(type, known.type);
  return sameType && isSame(fact.default, known.default) && isSame(fact.unit, known.unit);
}

/** The catalog has the kind of string, and the manual adds its length. */
function fillsGap(learned: ValueType, known: ValueType): boolean {
  return learned.kind === known.kind && "maxLength" in learned && (known as typeof learned).maxLength === undefined;
}

function outline(type: ValueType): string {
  if (type.kind === "choice") return type.choices.toSorted().join("|");
  const {
    min = 0,
    max,
    orZero = false,
    multipleOf = 1,
    minLength = 1,
    maxLength,
  } = type as unknown as Record<string, unknown>;
  return JSON.stringify([type.kind, min, max, orZero, multipleOf, minLength, maxLength]);
}
