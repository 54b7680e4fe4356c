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
  ValueType,
} from "./schema.js";
import type { Text } from "./text.js";

/** `en` and `ja` say what the item means. Both are left out where no manual was seen to say it. */
export type Notes = Partial<ItemFacts & Availability & Text>;
export type Items = Readonly<Record<string, Item>>;

export function item(type: ValueType, { en, ja, ...facts }: Notes = {}): Item {
  return { type, source: "", ...facts, ...(en && ja && { about: { en, ja } }) };
}

type NumberNotes = Notes & Pick<NumberType, "multipleOf" | "correction" | "raisedTo">;

export function uint(min: number, max: number, { multipleOf, correction, raisedTo, ...notes }: NumberNotes = {}): Item {
  return item({ kind: "number", min, max, multipleOf, correction, raisedTo }, notes);
}

/** An unsigned integer whose range is not confirmed. */
export function someUint({ min, ...notes }: Notes & { min?: number } = {}): Item {
  return item({ kind: "number", min }, notes);
}

export function hex(limits: Omit<HexType, "kind">, notes?: Notes): Item {
  return item({ kind: "hex", ...limits }, notes);
}

export function choice(choices: string, notes?: Notes): Item {
  return item({ kind: "choice", choices: choices.split("|") }, notes);
}

type StringNotes = Notes & { prefix?: string; minLength?: number; maxLength?: number };

export function identifier(maxLength: number | undefined, { prefix, minLength, ...notes }: StringNotes = {}): Item {
  return item({ kind: "identifier", minLength, maxLength, prefix }, notes);
}

export function alphanumeric(maxLength: number, { prefix, ...notes }: StringNotes = {}): Item {
  return item({ kind: "alphanumeric", maxLength, prefix }, notes);
}

export function letter(notes?: Notes): Item {
  return item({ kind: "letter", maxLength: 1 }, notes);
}

export function text({ prefix, maxLength, ...notes }: StringNotes = {}): Item {
  return item({ kind: "text", maxLength, prefix }, notes);
}

export function path({ maxLength, absolute, noVariables, ...notes }: Notes & Omit<PathType, "kind"> = {}): Item {
  return item({ kind: "path", maxLength, absolute, noVariables }, notes);
}

/** A file in an OpenTP1 file system: an absolute path without environment variables. */
export function physicalFile(notes: Notes & { maxLength?: number } = {}): Item {
  return path({ absolute: true, noVariables: true, ...notes });
}

/** In a shape's pattern, PORT stands for a number up to 65535. */
const PORT = String.raw`0*(?:[1-5]?\d{1,4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5])`;

export function shape(form: string, pattern: RegExp, notes?: Notes): Item {
  return item({ kind: "shape", shape: form, pattern: new RegExp(pattern.source.replaceAll("PORT", PORT)) }, notes);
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

/** Gives a group of items the manual page that they come from. */
export function from(source: string, items: Items): Items {
  return Object.fromEntries(Object.entries(items).map(([key, each]) => [key, { ...each, source }]));
}

export function operandOptionsOf(keys: Iterable<string>): Set<string> {
  return new Set([...keys].filter((key) => key.includes(" ")).map((key) => key.slice(0, 2)));
}

/** Items without a source of their own have the command's. */
export function command({
  en,
  ja,
  items = {},
  ...facts
}: CommandFacts & Partial<Text> & { items?: Items }): CommandSpec {
  return {
    ...facts,
    ...(en && ja && { about: { en, ja } }),
    items: new Map(Object.entries(items).map(([key, each]) => [key, { ...each, source: each.source || facts.source }])),
    operandOptions: operandOptionsOf(Object.keys(items)),
  };
}

interface DefinitionDraft extends DefinitionFacts {
  readonly operands?: Items;
  readonly commands?: Readonly<Record<string, CommandSpec>>;
  readonly variables?: Items;
}

/** Names go into maps, where `constructor` and `__proto__` are as unknown as any other word. */
export function definition({
  operands = {},
  commands = {},
  variables = {},
  ...facts
}: DefinitionDraft): DefinitionSpec {
  return {
    ...facts,
    operands: new Map(Object.entries(operands)),
    commands: new Map(Object.entries(commands)),
    variables: new Map(Object.entries(variables)),
  };
}
