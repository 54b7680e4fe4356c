import { placeholderIn } from "../../grammar/markup.js";
import { isArgumentKey } from "../catalog/describe.js";
import { compareEditions, DEFAULT_EDITION } from "../catalog/editions.js";
import type { DefinitionId, Item } from "../catalog/schema.js";
import { MODEL_KEY } from "../model/bind-command.js";
import type { Command, DefinitionFile, Place, Scope, Setting } from "../model/definition.js";
import { type Effective, effective } from "../model/effective.js";
import { eventTypeOf } from "../model/forced-values.js";
import type { Node } from "../model/node.js";
import { isMasked, maskedText } from "../model/secrets.js";
import type { Overruled } from "../rules/rule.js";
import { compareText } from "../text/collections.js";
import { linesOf } from "../text/lines.js";
import { overrulingOf } from "./overruled.js";

const ORIGINS: Partial<Record<Effective["origin"], EffectiveValue["origin"]>> = {
  fallback: "inherited",
  model: "model",
};
const MASK = "********";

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

export interface EffectiveFile {
  readonly path: string;
  readonly definition: DefinitionId | null;
  readonly values: readonly EffectiveValue[];
}

export interface EffectiveNode {
  readonly name: string;
  readonly path: string;
  readonly files: readonly EffectiveFile[];
}

/** What OpenTP1 will use, in an order that does not depend on that of the statements. */
export function effectiveValuesOf(node: Node, withDefaults: boolean): EffectiveNode {
  const files = node.files
    .filter(({ role }) => role === "linted")
    .map((file) => {
      const [own] = file.definitions;
      const known = own ? [own, ...own.commands].flatMap(valuesIn(node, withDefaults)) : [];
      const values = [...known, ...uncataloguedValues(file)];
      values.sort((a, b) => compareText(a.command ?? "", b.command ?? "") || compareText(a.name, b.name));
      return { path: file.path, definition: file.kind ?? null, values };
    });
  return { name: node.options.name, path: node.options.path, files };
}

function valuesIn(node: Node, withDefaults: boolean): (scope: Scope) => EffectiveValue[] {
  const labelOf = commandLabeller();
  return (scope) => {
    const command = scope.kind === "command" ? labelOf(scope) : undefined;
    const isSpp = scope.kind === "command" && effective(node, scope, "-g type").value === "SPP";
    return [...(scope.kind === "command" ? scope.spec.items : scope.spec.operands)].flatMap(([key, item]) => {
      const found = effective(node, scope, key);
      const overruled = overrulingOf(node, scope, key, found);
      const eventType = key === "-n type" && scope.kind === "command" ? eventTypeOf(node, scope) : undefined;
      const own = found.origin === "written" || found.origin === "model";
      if (!own && ((isSpp && item.notWithSpp) || !existsFor(node, item))) return [];
      if (!found.setting && !overruled?.forced && !withDefaults) return [];
      return {
        ...(command && { command }),
        name: isArgumentKey(key) ? `argument ${key}` : key,
        ...(eventType ? describeEventType(found, eventType.value) : describe(item, found, overruled)),
      };
    });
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

function sourceOf(place: Place): { file: string; line: number } {
  return { file: place.file.path, line: linesOf(place.file).rangeOf(place).line };
}

function writtenAt({ file, start, end }: Place): string {
  return maskedText(file, "values")
    .slice(start, end)
    .replace(/\s*\\[ \t]*[\r\n]\s*/g, " ")
    .replace(/\*+/g, (stars) => (file.text.slice(start, end).includes(stars) ? stars : MASK));
}

/** The first required value of a command is what the manuals name it by. */
function nameOfCommand({ settings, spec }: Command): string {
  const written = [...spec.items].filter(
    ([key, { secret, type }]) => settings.has(key) && key !== MODEL_KEY && !secret && type.kind !== "flag",
  );
  const [key = ""] = written.find(([, { required, type }]) => required && type.kind !== "choice") ?? written[0] ?? [];
  const first = settings.get(spec.modelling?.name ?? key)?.items[0];
  return first && isMasked(first, "values") ? MASK : (first?.text ?? "");
}

function commandLabeller(): (command: Command) => string {
  const seen = new Map<string, number>();
  return (command) => {
    const label = command.spec.maxCount === 1 ? command.name : `${command.name} ${nameOfCommand(command)}`.trimEnd();
    const count = (seen.get(label) ?? 0) + 1;
    seen.set(label, count);
    return count === 1 ? label : `${label} (${count})`;
  };
}

/** Variables, and names that the catalog lacks. They are shown as written, so that a diff misses nothing. */
function uncataloguedValues(file: DefinitionFile): EffectiveValue[] {
  const unknown = new Set(
    file.nameProblems.flatMap(({ kind, start }) => (kind === "unknownName" || kind === "misplaced" ? start : [])),
  );
  const statementNames = new Set<number>();
  const values = file.tree.statements.flatMap((statement): EffectiveValue | [] => {
    if (statement.kind === "unreadable") return [];
    const { name } = statement;
    statementNames.add(name.start);
    const source = sourceOf({ file, ...name });
    const shownName = isMasked({ file, ...name }, "values") ? MASK : name.text;
    if (statement.kind !== "set" && statement.kind !== "command") {
      return {
        command: statement.kind,
        name: shownName,
        value: writtenAt({ file, ...statement.value }),
        origin: "written",
        ...source,
      };
    }
    if (file.kind && !unknown.has(name.start)) return [];
    const start = statement.kind === "set" ? (statement.values[0]?.start ?? name.end) : name.end;
    return {
      name: shownName,
      value: writtenAt({ file, start, end: statement.end }).trim(),
      origin: "unchecked",
      ...source,
    };
  });
  const options = file.unchecked.filter(({ start, reason }) => reason === "unknownName" && !statementNames.has(start));
  for (const { name, start, end } of options) {
    const [command = "", ...key] = name.split(" ");
    const value = writtenAt({ file, start, end })
      .slice(key.at(-1)?.length)
      .replace(/^\s*=?\s*/, "");
    values.push({
      command,
      name: isMasked({ file, start, end: start + 1 }, "values") ? MASK : key.join(" "),
      value: /^\d/.test(key[0] ?? "") ? writtenAt({ file, start, end }) : value,
      origin: "unchecked",
      ...sourceOf({ file, start, end }),
    });
  }
  return values;
}
