import type { Span, Value } from "../../grammar/syntax-tree.js";
import {
  compareEditions,
  DEFAULT_EDITION,
  EDITIONS,
  type Edition,
  editionOf,
  nearestEditions,
  type Platform,
  type Target,
} from "../catalog/editions.js";
import type { Item } from "../catalog/schema.js";
import { checkValue, type Flaw } from "./check-value.js";

/** A flaw in one written value, weighed against the editions. */
export interface Fault extends Span {
  readonly flaw: Flaw | { readonly kind: "count"; readonly written: number };
  /** The item, or its variant or field, that the value was held to. */
  readonly against: Item;
  /** The first later edition that accepts the value. */
  readonly validIn?: Edition;
}

export interface Verdict {
  readonly items: readonly { readonly text: string; readonly sound: boolean }[];
  readonly faults: readonly Fault[];
  /** False when the manuals leave the type or the range open. */
  readonly checked: boolean;
}

/** The variants of an item that hold for a target: two when its edition lies midway between two that are known. */
export function variantsFor(item: Item, target: Target): Item[] {
  const onPlatform = target.platform && item.platforms?.[target.platform];
  if (onPlatform) return [onPlatform];
  if (!item.editions) return [item];
  const byEdition = variantsByEdition(item);
  const nearest = nearestEditions(target.edition ?? DEFAULT_EDITION, [...byEdition.keys()]);
  return nearest.map((edition) => byEdition.get(edition) as Item);
}

/** Oldest first. */
export function variantsByEdition(item: Item): Map<Edition, Item> {
  const own = editionOf(item.source) ?? DEFAULT_EDITION;
  return new Map(
    EDITIONS.flatMap((edition) => {
      const variant = edition === own ? item : item.editions?.[edition];
      return variant ? [[edition, variant] as const] : [];
    }),
  );
}

/** Holds a written list to an item of the catalog. */
export function judge(item: Item, values: readonly Value[], target: Target): Verdict {
  const verdicts = variantsFor(item, target).map((variant) => judgeAs(variant, item, values, target.platform));
  const verdict = verdicts.find(isAccepted) ?? (verdicts[0] as Verdict);
  if (isAccepted(verdict) || !item.editions || (target.platform && item.platforms?.[target.platform])) return verdict;

  for (const [edition, variant] of variantsByEdition(item)) {
    if (compareEditions(edition, target.edition ?? DEFAULT_EDITION) <= 0) continue;
    const later = judgeAs(variant, item, values, target.platform);
    if (!later.checked || !isAccepted(later)) continue;
    const refused = verdict.faults.map((fault) => ({ ...fault, validIn: edition }));
    return { ...later, faults: [...refused, ...later.faults] };
  }
  return verdict;
}

function isAccepted(verdict: Verdict): boolean {
  return verdict.items.every(({ sound }) => sound);
}

function judgeAs(variant: Item, item: Item, values: readonly Value[], platform: Platform | undefined): Verdict {
  const { type } = variant;
  const asWritten = (sound: boolean): Verdict["items"] => values.map(({ text }) => ({ text, sound }));
  if (type.kind === "unknown") return { items: asWritten(true), faults: [], checked: false };

  const most = item.list === true ? Number.POSITIVE_INFINITY : (item.list ?? 1);
  if (type.kind === "fields" ? values.length !== type.fields.length : values.length > most) {
    const span = { start: (values[0] as Value).start, end: (values.at(-1) as Value).end };
    const fault: Fault = { ...span, flaw: { kind: "count", written: values.length }, against: item };
    return { items: asWritten(false), faults: [fault], checked: true };
  }

  const faults: Fault[] = [];
  const items = values.map((value, index) => {
    if (value.split) return { text: value.text, sound: false };
    const against = type.kind === "fields" ? (type.fields[index] as Item) : variant;
    const { used, flaw } = checkValue(against.type, value.text, platform);
    if (flaw) faults.push({ start: value.start, end: value.end, flaw, against });
    return { text: used ?? value.text, sound: used !== undefined };
  });
  return { items, faults, checked: !(type.kind === "number" && type.max === undefined) };
}
