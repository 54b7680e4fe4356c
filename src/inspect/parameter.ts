import type { Span, Value } from "../../grammar/syntax-tree.js";
import { bareName } from "../catalog/describe.js";
import type { Item } from "../catalog/schema.js";
import { withoutLeadingZeros } from "../model/check-value.js";
import { type DefinitionFile, itemsOf, type Place, type Scope, type Setting } from "../model/definition.js";
import { effective } from "../model/effective.js";
import type { Node } from "../model/node.js";
import { isQuantityName } from "../model/nonsense.js";
import { isMasked } from "../model/secrets.js";
import { compareText } from "../text/collections.js";
import { withStandIns } from "../text/encode.js";
import { type EffectiveValue, effectiveValueOf, MASK, onOneLine, writtenAt } from "./effective-value.js";

/** One value of a file, as `diff` compares it and `sheet` lists it. */
export interface Parameter extends Pick<EffectiveValue, "command" | "name" | "origin" | "adjustment" | "model"> {
  /** With passwords masked. Null where there is no value. */
  readonly shown: string | null;
  /** The same for all ways to write one value. It may hold a password, and is never printed. */
  readonly compared: string | null;
  /** These two are absent for a name that the catalog lacks. */
  readonly key?: string;
  readonly item?: Item;
  /** Where it is written, which may be another file or a model. */
  readonly setting?: Setting | undefined;
  /** Where it is written, if that is in its own statement. */
  readonly place?: Place | undefined;
}

export function catalogued(node: Node, scope: Scope, key: string, withDefaults: boolean): Parameter | undefined {
  const described = effectiveValueOf(node, scope, key, withDefaults);
  if (!described) return undefined;
  const { name, value, written, origin, adjustment, model } = described;
  const item = itemsOf(scope).get(key) as Item;
  const { setting } = effective(node, scope, key);
  const isAsWritten = setting && (value === MASK || (value === null && adjustment !== "setByMcf"));
  const used = isAsWritten ? setting.items.map((each) => (each.valid ? each.text : unmasked(each))).join(",") : value;
  return {
    name,
    key,
    item,
    origin,
    adjustment,
    model,
    shown: value ?? (isAsWritten ? (written ?? null) : null),
    compared: used === null ? null : canonical(used, key, item),
    setting,
    place: origin === "written" ? setting : undefined,
  };
}

function canonical(value: string, key: string, { type, list }: Item): string {
  const isQuantity = type.kind === "unknown" && isQuantityName(bareName(key));
  const items = withStandIns(value)
    .split(",")
    .map((each) => (isQuantity ? withoutLeadingZeros(each) : each));
  // In any other list, an item's position may matter.
  const isSet = key === "service" || (!!list && type.kind === "choice");
  return (isSet ? items.sort(compareText) : items).join(",");
}

function unmasked({ file, start, end }: Place): string {
  return onOneLine(file.text.slice(start, end));
}

/** A value that the catalog cannot interpret. Only its quotes and the layout of its list make no difference. */
export function asWritten(
  file: DefinitionFile,
  name: string,
  values: readonly (Span | Value)[],
  place: Span,
): Parameter {
  const insides = values.map((value) => {
    const quote = Number("quoted" in value && value.quoted);
    return { file, start: value.start + quote, end: value.end - quote };
  });
  const shown = insides.map(writtenAt).join(",");
  const isFlag = values.length === 0;
  return {
    name,
    origin: "unchecked",
    shown: isFlag ? "on" : shown,
    compared: isFlag ? "on" : withStandIns(insides.map(unmasked).join(",")),
    place: { file, start: place.start, end: place.end },
  };
}

/** A password on a line of its own reads as a name. */
export function shownWord(file: DefinitionFile, word: Span & { readonly text: string }): string {
  return isMasked({ file, start: word.start, end: word.end }, "values") ? MASK : word.text;
}
