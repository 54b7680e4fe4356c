import { placeholderIn } from "../../grammar/markup.js";
import { extent } from "../../grammar/spans.js";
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
import { checkValue } from "./check-value.js";
import type { DefinitionFile, Fault, SettingItem } from "./definition.js";

export interface CheckedSetting {
  readonly items: readonly SettingItem[];
  readonly faults: readonly Fault[];
  /** False when the manuals leave the type or the range open. */
  readonly checked: boolean;
}

/** The variants of an item that hold for a target: two when its edition lies midway between two that are known. */
export function variantsFor(item: Item, target: Target): Item[] {
  const onPlatform = typeOnPlatform(item, target);
  if (onPlatform) return [onPlatform];
  if (!item.editions) return [item];
  const byEdition = variantsByEdition(item);
  const nearest = nearestEditions(target.edition ?? DEFAULT_EDITION, [...byEdition.keys()]);
  return nearest.map((edition) => byEdition.get(edition) as Item);
}

/** Absent where the platform differs in nothing, or only in its default. */
export function typeOnPlatform({ platforms }: Item, { platform }: Target): Item | undefined {
  const variant = platform && platforms?.[platform];
  return variant?.type.kind === "unknown" ? undefined : variant;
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
export function checkSetting(
  item: Item,
  values: readonly Value[],
  file: DefinitionFile,
  target: Target,
): CheckedSetting {
  if (!item.editions && !item.platforms) return checkAs(item, item, values, file, target.platform);
  const results = variantsFor(item, target).map((variant) => checkAs(variant, item, values, file, target.platform));
  const result = results.find(isAccepted) ?? (results[0] as CheckedSetting);
  if (isAccepted(result) || !item.editions || typeOnPlatform(item, target)) return result;

  for (const [edition, variant] of variantsByEdition(item)) {
    if (compareEditions(edition, target.edition ?? DEFAULT_EDITION) <= 0) continue;
    const later = checkAs(variant, item, values, file, target.platform);
    if (!later.checked || !isAccepted(later)) continue;
    const refused = result.faults.map((fault) => ({ ...fault, validIn: edition }));
    return { ...later, faults: [...refused, ...later.faults] };
  }
  return result;
}

function isAccepted(result: CheckedSetting): boolean {
  return result.items.every(({ valid }) => valid);
}

const NO_FAULTS: readonly Fault[] = [];

function checkAs(
  variant: Item,
  item: Item,
  values: readonly Value[],
  file: DefinitionFile,
  platform: Platform | undefined,
): CheckedSetting {
  const { type } = variant;
  const most = item.list === true || type.kind === "unknown" ? Number.POSITIVE_INFINITY : (item.list ?? 1);
  const miscounted = type.kind === "fields" ? values.length !== type.fields.length : values.length > most;
  let faults: Fault[] | undefined;
  if (miscounted)
    faults = [
      { ...extent(values, values[0] as Value), flaw: { kind: "count", written: values.length }, against: item },
    ];

  const items = values.map(({ start, end, text, split }, index): SettingItem => {
    if (miscounted || (split && type.kind !== "unknown")) return { file, start, end, text, valid: false };
    const against = type.kind === "fields" ? (type.fields[index] as Item) : variant;
    const { used, flaw } = checkValue(against.type, text, platform);
    if (flaw) {
      faults ??= [];
      faults.push({ start, end, flaw, against });
    }
    return { file, start, end, text: used ?? text, valid: used !== undefined };
  });
  const checked = type.kind !== "unknown" && (miscounted || type.kind !== "number" || type.max !== undefined);
  return { items, faults: faults ?? NO_FAULTS, checked };
}

/** Checks the other items of a list that has placeholders. Each of those may stand for any number of items. */
export function checkBesidePlaceholders(
  item: Item,
  values: readonly Value[],
  file: DefinitionFile,
  target: Target,
): CheckedSetting {
  const isOpen = (span: Span): boolean => placeholderIn(file.tree.markup, span) !== undefined;
  const { items, faults } = checkSetting(item, values, file, target);
  return {
    items: items.map((each) => (isOpen(each) ? { ...each, valid: false } : each)),
    faults: faults.filter((fault) => !isOpen(fault)),
    checked: false,
  };
}
