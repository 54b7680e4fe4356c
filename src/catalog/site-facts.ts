import { operandOptionsOf } from "./builders.js";
import { Catalog, definitionNamed, MANUAL_CATALOG } from "./catalog.js";
import { type Notation, readNotation } from "./notation.js";
import type { CommandSpec, DefinitionSpec, Item } from "./schema.js";

/** A site's own facts: for each definition, names and their values in the manual's notation. */
export type SiteFacts = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** An operand or command, `command -x`, `command -x operand`, or `command 1` for an argument. */
export const SITE_KEY: RegExp = /^[A-Za-z_]\w*(?: -[A-Za-z0-9](?: [A-Za-z_]\w*)?| [1-9])?$/;

const COMMAND = "command";
const LIST_SUFFIX = /,\s*(?:\.\.\.|…)\s*$/;

/** The manual's notation, the words `any` and `flag`, and a trailing `,...` for a list. */
function readEntry(printed: string): (Notation & Pick<Item, "list">) | undefined {
  if (printed === "any") return { type: { kind: "unknown" } };
  if (printed === "flag") return { type: { kind: "flag" } };
  const notation = readNotation(printed.replace(LIST_SUFFIX, ""));
  return notation && LIST_SUFFIX.test(printed) ? { ...notation, list: true } : notation;
}

export function isSiteEntry(key: string, printed: string): boolean {
  if (printed === COMMAND) return !key.includes(" ");
  if (printed === "flag") return / -\w$/.test(key);
  return readEntry(printed) !== undefined;
}

/** The manuals' catalog with a site's facts laid over it. Entries must have passed `isSiteEntry`. */
export function catalogWith(facts: SiteFacts): Catalog {
  const entriesOf = (id: string): [string, string][] =>
    Object.entries(facts).flatMap(([name, entries]) => (definitionNamed(name) === id ? Object.entries(entries) : []));
  return new Catalog(
    MANUAL_CATALOG.definitions.map((definition) => {
      // A limit on user servers could otherwise be dodged by moving the value to usrrc.
      const shared = definition.id === "user-default" ? entriesOf("user-service") : [];
      return [...shared, ...entriesOf(definition.id)].reduce(withEntry, definition);
    }),
  );
}

function withEntry(definition: DefinitionSpec, [name, printed]: [string, string]): DefinitionSpec {
  const [head = "", ...tail] = name.split(" ");
  if (tail.length === 0 && printed !== COMMAND) {
    return { ...definition, operands: withItem(definition.operands, name, printed) };
  }
  const known: CommandSpec = definition.commands.get(head) ?? {
    source: "",
    items: new Map(),
    operandOptions: new Map(),
  };
  const items = tail.length > 0 ? withItem(known.items, tail.join(" "), printed) : known.items;
  const command = { ...known, added: undefined, items, operandOptions: operandOptionsOf(items.keys()) };
  return { ...definition, commands: new Map(definition.commands).set(head, command) };
}

/** The site's type holds for every edition and platform. The item's other facts stay. */
function withItem(items: ReadonlyMap<string, Item>, key: string, printed: string): Map<string, Item> {
  const entry = readEntry(printed) as Notation;
  const known = items.get(key);
  const { editions, platforms, choicesOnlyOn, borrowed, confirmedOn, added, removedIn, onlyOn, ifFaulty, ...kept } =
    known ?? ({ source: "" } as Item);
  let { type } = entry;
  if (type.kind === "number" && known?.type.kind === "number" && known.type.correction) {
    // MCF still rounds, but it would not move a value to the site's limits.
    type = {
      multipleOf: known.type.multipleOf,
      ...type,
      correction: known.type.correction === "revise" ? "revise" : "round",
    };
  }
  return new Map(items).set(key, { ...kept, ...entry, type, fromSite: true });
}
