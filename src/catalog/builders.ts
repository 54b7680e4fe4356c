import type { Text } from "../text/language.js";
import type {
  Availability,
  CommandFacts,
  CommandSpec,
  DefinitionFacts,
  DefinitionSpec,
  HexType,
  Item,
  ItemFacts,
  NumberType,
  PathType,
  StringType,
  ValueType,
} from "./schema.js";

/** `en` and `ja` say what the item means. Both are left out where no manual was seen to say it. */
export type Notes = Partial<ItemFacts & Availability & Text>;
export type Items = Readonly<Record<string, Item>>;

/** Every item gets every key, in one order: V8 reads objects of one shape several times faster. */
export function item(type: ValueType, notes: Notes = {}): Item {
  const { en, ja } = notes;
  const complete: Record<keyof Item, unknown> = {
    type,
    about: en && ja && { en, ja },
    source: notes.source ?? "",
    default: notes.default,
    unit: notes.unit,
    required: notes.required,
    list: notes.list,
    rest: notes.rest,
    fallback: notes.fallback,
    borrowed: notes.borrowed,
    confirmedOn: notes.confirmedOn,
    fromSite: notes.fromSite,
    learned: notes.learned,
    editions: notes.editions,
    platforms: notes.platforms,
    choicesOnlyOn: notes.choicesOnlyOn,
    notWithSpp: notes.notWithSpp,
    unsupportedOn: notes.unsupportedOn,
    usedIfUnsupported: notes.usedIfUnsupported,
    secret: notes.secret,
    misprint: notes.misprint,
    ifFaulty: notes.ifFaulty,
    added: notes.added,
    removedIn: notes.removedIn,
    onlyOn: notes.onlyOn,
  };
  return complete as Item;
}

type NumberNotes = Notes & Pick<NumberType, "orZero" | "multipleOf" | "correction" | "raisedTo">;

export function uint(min: number, max: number, notes: NumberNotes = {}): Item {
  const { orZero, multipleOf, correction, raisedTo } = notes;
  return item({ kind: "number", min, max, orZero, multipleOf, correction, raisedTo }, notes);
}

/** An unsigned integer whose range is not confirmed. */
export function someUint(notes: Notes & { min?: number } = {}): Item {
  return item({ kind: "number", min: notes.min }, notes);
}

export function hex(limits: Omit<HexType, "kind">, notes?: Notes): Item {
  return item({ kind: "hex", ...limits }, notes);
}

export function choice(choices: string, notes?: Notes): Item {
  return item({ kind: "choice", choices: choices.split("|") }, notes);
}

type StringNotes = Notes & { prefix?: string; minLength?: number; maxLength?: number };

function string(kind: StringType["kind"], maxLength: number | undefined, notes: StringNotes): Item {
  return item({ kind, minLength: notes.minLength, maxLength, prefix: notes.prefix }, notes);
}

export function identifier(maxLength: number | undefined, notes: StringNotes = {}): Item {
  return string("identifier", maxLength, notes);
}

export function alphanumeric(maxLength: number, notes: StringNotes = {}): Item {
  return string("alphanumeric", maxLength, notes);
}

export function letter(notes: Notes = {}): Item {
  return string("letter", 1, notes);
}

export function text(notes: StringNotes = {}): Item {
  return string("text", notes.maxLength, notes);
}

export function path(notes: Notes & Omit<PathType, "kind"> = {}): Item {
  const { maxLength, maxNameLength, absolute, noVariables } = notes;
  return item({ kind: "path", maxLength, maxNameLength, absolute, noVariables }, notes);
}

/** A file in an OpenTP1 file system: an absolute path without environment variables. */
export function physicalFile(notes: Notes & { maxLength?: number } = {}): Item {
  return path({ absolute: true, noVariables: true, ...notes });
}

/** In a shape's pattern, PORT stands for a number up to 65535. */
const PORT = String.raw`0*(?:[1-5]?\d{1,4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5])`;

export function shape(form: Text, pattern: RegExp, notes: Notes & { lowestPort?: number } = {}): Item {
  const { lowestPort = pattern.source.includes("PORT") ? 0 : undefined } = notes;
  return item(
    { kind: "shape", shape: form, pattern: new RegExp(pattern.source.replaceAll("PORT", PORT)), lowestPort },
    notes,
  );
}

export function fields(members: readonly Item[], notes?: Notes): Item {
  return item({ kind: "fields", fields: members }, notes);
}

export function flag(notes?: Notes): Item {
  return item({ kind: "flag" }, notes);
}

/** An item whose name is confirmed and whose type is not. */
export function nameOnly(notes?: Notes): Item {
  return item({ kind: "unknown" }, notes);
}

/** Gives a group of newly built items the manual page that they come from, unless they have their own. */
export function from(source: string, items: Items): Items {
  for (const key in items) (items[key] as { source: string }).source ||= source;
  return items;
}

export function operandOptionsOf(keys: Iterable<string>): CommandSpec["operandOptions"] {
  const options = new Map<string, Map<string, string>>();
  for (const key of keys) {
    const option = key.slice(0, 2);
    if (key.length > 2) options.set(option, (options.get(option) ?? new Map()).set(key.slice(3), key));
  }
  return options;
}

export function command({
  en,
  ja,
  items = {},
  ...facts
}: CommandFacts & Partial<Text> & { items?: Items }): CommandSpec {
  return {
    about: en && ja ? { en, ja } : undefined,
    items: toMap(from(facts.source, items)),
    operandOptions: operandOptionsOf(Object.keys(items)),
    ...facts,
  };
}

interface DefinitionDraft extends DefinitionFacts {
  readonly operands?: Items;
  readonly commands?: Readonly<Record<string, CommandSpec>>;
  readonly variables?: Items;
}

export function definition({
  operands = {},
  commands = {},
  variables = {},
  ...facts
}: DefinitionDraft): DefinitionSpec {
  return {
    ...facts,
    operands: toMap(operands),
    commands: toMap(commands),
    variables: toMap(variables),
  };
}

/** Names go into maps, where `constructor` and `__proto__` are as unknown as any other word. */
function toMap<Value>(byName: Readonly<Record<string, Value>>): Map<string, Value> {
  const map = new Map<string, Value>();
  for (const name in byName) map.set(name, byName[name] as Value);
  return map;
}
