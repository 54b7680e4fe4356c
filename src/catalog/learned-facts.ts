import { Catalog } from "./catalog.js";
import { compareEditions, EDITIONS, type Edition } from "./editions.js";
import { withChanges } from "./overlay.js";
import type { DefinitionId, DefinitionSpec, Item, Unit, ValueType } from "./schema.js";

export const FACTS_VERSION = 1;

/** What one page of a user's manual says of a name. Without a type, only the name is known. */
export interface LearnedFact {
  readonly definition: DefinitionId;
  /** As under `catalog`: an operand, or a command with its key. A definition as a whole has the empty name. */
  readonly name: string;
  readonly is: "definition" | "command" | "item";
  /** Of a definition or a command: its whole list of names was read. */
  readonly complete?: boolean | undefined;
  readonly type?: ValueType | undefined;
  readonly default?: string | undefined;
  readonly unit?: Unit | undefined;
  readonly list?: true | number | undefined;
  readonly required?: boolean | undefined;
  readonly platform?: "windows" | undefined;
  readonly page: string;
}

/** The content of a facts file. */
export interface LearnedFacts {
  readonly version: typeof FACTS_VERSION;
  readonly edition?: Edition | undefined;
  readonly facts: readonly LearnedFact[];
}

/** A catalog with learned facts laid over it. Those of the Windows guide come last, and only on Windows. */
export function catalogWithLearned(base: Catalog, { edition, facts }: LearnedFacts, isWindows: boolean): Catalog {
  const applying = [
    ...facts.filter(({ platform }) => !platform),
    ...facts.filter(({ platform }) => platform && isWindows),
  ];
  return new Catalog(
    base.definitions.map((definition) => {
      const own = applying.filter((fact) => fact.definition === definition.id);
      const changes = own
        .filter(({ is }) => is !== "definition")
        .map((fact) => ({
          name: fact.name,
          change:
            fact.is === "item"
              ? (known: Item | undefined): Item => learnedItem(known, fact, edition, definition)
              : undefined,
        }));
      return withCompleteLists(withChanges(definition, changes), own, edition);
    }),
  );
}

/** The manual's type, default and unit replace the catalog's. All that the catalog knows beyond them stays. */
function learnedItem(
  known: Item | undefined,
  fact: LearnedFact,
  edition: Edition | undefined,
  definition: DefinitionSpec,
): Item {
  const present = {
    type: { kind: "unknown" },
    source: fact.page,
    ...known,
    added: undefined,
    removedIn: undefined,
  } as const;
  const base: Item = known ? present : { ...present, learned: { edition } };
  // A format does not show when another file or another operand makes up for one.
  const mayBeRequired = (!known || known.type.kind === "unknown") && !definition.defaultsFrom && !known?.fallback;
  const required =
    fact.required === false ? undefined : known?.required || (mayBeRequired && fact.required) || undefined;
  if (!fact.type || (known && saysLess(fact.type, known.type))) return { ...base, required };
  return {
    ...base,
    type: known ? mergedType(known.type, fact.type) : fact.type,
    source: fact.page,
    learned: { edition },
    default: fact.default ?? known?.default,
    unit: fact.unit ?? known?.unit,
    list: fact.list === true ? (known?.list ?? true) : (fact.list ?? known?.list),
    required,
    editions: undefined,
    borrowed: undefined,
    confirmedOn: undefined,
    ...(fact.platform && { platforms: undefined, choicesOnlyOn: undefined }),
  };
}

/** A notation such as "a string" says less than the choices or the form that the catalog has from the prose. */
export function saysLess(learned: ValueType, known: ValueType): boolean {
  if (known.kind === "unknown" || known.kind === learned.kind) return false;
  if (known.kind === "shape" || known.kind === "fields") return true;
  const isPlainString = ["text", "alphanumeric", "identifier"].includes(learned.kind);
  const hasLength = "maxLength" in learned && learned.maxLength !== undefined;
  return isPlainString && (!hasLength || ["choice", "path", "letter", "hex"].includes(known.kind));
}

export function mergedType(known: ValueType, learned: ValueType): ValueType {
  if (known.kind !== learned.kind) return learned;
  const stated = Object.entries(learned).filter(([, value]) => value !== undefined);
  const dropsZero = learned.kind === "number" && learned.min !== undefined;
  return { ...known, ...(dropsZero && { orZero: undefined }), ...Object.fromEntries(stated) } as ValueType;
}

function withCompleteLists(
  definition: DefinitionSpec,
  facts: readonly LearnedFact[],
  edition: Edition | undefined,
): DefinitionSpec {
  const complete = new Set(facts.filter((fact) => fact.complete).map(({ name }) => name));
  if (complete.size === 0) return definition;
  // A manual that does not tell its edition is the user's own, and so as late as any that matters.
  const learned = edition ?? (EDITIONS.at(-1) as Edition);
  const later = (known: Edition | undefined): Edition =>
    known && compareEditions(known, learned) > 0 ? known : learned;
  return {
    ...definition,
    completeAsOf: complete.has("") ? later(definition.completeAsOf) : definition.completeAsOf,
    commands: new Map(
      [...definition.commands].map(([name, spec]) => [
        name,
        complete.has(name) ? { ...spec, completeAsOf: later(spec.completeAsOf) } : spec,
      ]),
    ),
  };
}
