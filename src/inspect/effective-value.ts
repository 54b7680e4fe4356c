import { placeholderIn } from "../../grammar/markup.js";
import { isArgumentKey } from "../catalog/describe.js";
import { compareEditions, DEFAULT_EDITION } from "../catalog/editions.js";
import type { Item } from "../catalog/schema.js";
import { MODEL_KEY } from "../model/bind-command.js";
import type { Command, Place, Scope, Setting } from "../model/definition.js";
import { itemsOf } from "../model/definition.js";
import { type Effective, effective } from "../model/effective.js";
import { eventTypeOf } from "../model/forced-values.js";
import type { Node } from "../model/node.js";
import { isMasked, maskedText } from "../model/secrets.js";
import type { Overruled } from "../rules/rule.js";
import { linesOf } from "../text/lines.js";
import { overrulingOf } from "./overruled.js";

const ORIGINS: Partial<Record<Effective["origin"], EffectiveValue["origin"]>> = {
  fallback: "inherited",
  model: "model",
};
export const MASK = "********";

/** Why the value in use is not the one written. `invalid`, `repeated` and `placeholder` leave it unknown. */
export type Adjustment =
  "rounded" | "clamped" | "forced" | "ignored" | "setByMcf" | "replaced" | "invalid" | "repeated" | "placeholder";

export interface EffectiveValue {
  /** The command that it belongs to, with what tells it from its like: `mcfaalcap order`. */
  readonly command?: string;
  readonly name: string;
  /** Null when it is not known. */
  readonly value: string | null;
  /** `inherited` is from usrrc, betranrc or mcfmuap. `unchecked` is written for a name that the catalog lacks. */
  readonly origin: "written" | "inherited" | "model" | "default" | "unknown" | "unchecked";
  readonly file?: string;
  readonly line?: number;
  readonly model?: string;
  readonly adjustment?: Adjustment;
  /** What the file says, where that is not what is used. */
  readonly written?: string;
}

/** What OpenTP1 will use for one item. Absent for one that is not worth a line. */
export function effectiveValueOf(
  node: Node,
  scope: Scope,
  key: string,
  withDefaults: boolean,
): EffectiveValue | undefined {
  const item = itemsOf(scope).get(key);
  if (!item) return undefined;
  const found = effective(node, scope, key);
  const overruled = overrulingOf(node, scope, key, found);
  if (!found.setting && !overruled?.forced && !withDefaults) return undefined;
  const isOwn = found.origin === "written" || found.origin === "model";
  const isForbidden = item.notWithSpp && effective(node, scope, "-g type").value === "SPP";
  if (!isOwn && (isForbidden || !existsFor(node, item))) return undefined;
  const eventType = key === "-n type" && scope.kind === "command" ? eventTypeOf(node, scope) : undefined;
  return {
    name: isArgumentKey(key) ? `argument ${key}` : key,
    ...(eventType ? describeEventType(found, eventType.value) : describe(item, found, overruled)),
  };
}

/** Whether an omitted item is worth a line: it exists in the chosen edition and platform, and has a value. */
function existsFor({ target }: Node, { added, removedIn, onlyOn, type }: Item): boolean {
  const { edition = DEFAULT_EDITION, platform = onlyOn } = target;
  const tooEarly = added && compareEditions(edition, added.absentUpTo) <= 0;
  const tooLate = removedIn && compareEditions(edition, removedIn) >= 0;
  return !tooEarly && !tooLate && (onlyOn ?? platform) === platform && type.kind !== "flag";
}

function describeEventType(found: Effective, used: string | undefined): Omit<EffectiveValue, "name"> {
  const source = found.setting ? originOf(found, found.setting) : ({ origin: "default" } as const);
  if (used !== undefined && used === found.value) return { value: used, ...source };
  return {
    value: used ?? null,
    ...source,
    adjustment: "setByMcf",
    ...(found.setting && { written: writtenAt(found.setting) }),
  };
}

function originOf(found: Effective, setting: Setting): Pick<EffectiveValue, "origin" | "file" | "line" | "model"> {
  const origin = ORIGINS[found.origin] ?? "written";
  return {
    origin,
    ...sourceOf(setting),
    ...(origin === "model" && { model: nameOfCommand(setting.scope as Command) }),
  };
}

function describe(item: Item, found: Effective, overruled: Overruled | undefined): Omit<EffectiveValue, "name"> {
  const { setting, value } = found;
  if (!setting) {
    if (overruled?.forced)
      return { value: overruled.used ?? null, origin: "default", adjustment: "forced", written: value };
    return value === undefined ? { value: null, origin: "unknown" } : { value, origin: "default" };
  }
  const source = originOf(found, setting);
  if (item.secret || isMasked(setting, "values")) return { value: MASK, ...source };
  if (overruled && value !== undefined) {
    const { used = item.type.kind === "flag" ? "on" : value, forced } = overruled;
    return { value: used, ...source, adjustment: forced ? "forced" : "ignored", written: value };
  }

  const adjustment = adjustmentOf(setting);
  if (!adjustment) return { value: item.type.kind === "flag" ? "on" : (value ?? null), ...source };
  return {
    value: (adjustment === "replaced" ? item.default : value) ?? null,
    ...source,
    adjustment,
    written: writtenAt(setting),
  };
}

function adjustmentOf(setting: Setting): Adjustment | undefined {
  const { faults, value, items, spec, file } = setting;
  if (placeholderIn(file.tree.markup, setting)) return "placeholder";
  const kinds = faults.map(({ flaw }) => flaw.kind);
  if (value !== undefined) {
    if (kinds.includes("rounded")) return "rounded";
    return kinds.includes("raised") || kinds.includes("lowered") ? "clamped" : undefined;
  }
  if (items.every(({ valid }) => valid)) return "repeated";
  // Of all operands, only a faulty path is known to fall back to its default.
  return spec.ifFaulty && spec.type.kind === "path" && faults.length > 0 ? "replaced" : "invalid";
}

export function sourceOf(place: Place): { file: string; line: number } {
  return { file: place.file.path, line: linesOf(place.file).rangeOf(place).line };
}

export function onOneLine(text: string): string {
  return text.replace(/\s*\\[ \t]*[\r\n]\s*/g, " ");
}

export function writtenAt({ file, start, end }: Place): string {
  return onOneLine(maskedText(file, "values").slice(start, end)).replace(/\*+/g, (stars) =>
    file.text.slice(start, end).includes(stars) ? stars : MASK,
  );
}

/** The first required value of a command is what the manuals name it by. */
export function nameOfCommand({ settings, spec }: Command): string {
  const written = [...spec.items].filter(
    ([key, { secret, type }]) => settings.has(key) && key !== MODEL_KEY && !secret && type.kind !== "flag",
  );
  const [key = ""] = written.find(([, { required, type }]) => required && type.kind !== "choice") ?? written[0] ?? [];
  const first = settings.get(spec.modelling?.name ?? key)?.items[0];
  return first && isMasked(first, "values") ? MASK : (first?.text ?? "");
}
