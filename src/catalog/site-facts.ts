import { Catalog, definitionNamed } from "./catalog.js";
import { type Notation, readNotation } from "./notation.js";
import { withChanges } from "./overlay.js";
import type { Item } from "./schema.js";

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

/** A catalog with a site's facts laid over it. Entries must have passed `isSiteEntry`. */
export function catalogWith(base: Catalog, facts: SiteFacts): Catalog {
  const entriesOf = (id: string): [string, string][] =>
    Object.entries(facts).flatMap(([name, entries]) => (definitionNamed(name) === id ? Object.entries(entries) : []));
  return new Catalog(
    base.definitions.map((definition) => {
      // A limit on user servers could otherwise be dodged by moving the value to usrrc.
      const shared = definition.id === "user-default" ? entriesOf("user-service") : [];
      const changes = [...shared, ...entriesOf(definition.id)].map(([name, printed]) => ({
        name,
        change: printed === COMMAND ? undefined : (known: Item | undefined): Item => siteItem(known, printed),
      }));
      return withChanges(definition, changes);
    }),
  );
}

/** The site's type holds for every edition and platform. The item's other facts stay. */
function siteItem(known: Item | undefined, printed: string): Item {
  const entry = readEntry(printed) as Notation;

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
  return { ...kept, ...entry, type, fromSite: true };
}
