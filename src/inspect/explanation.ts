import type { Catalog } from "../catalog/catalog.js";
import { DEFINITION_NAMES, definitionNamed } from "../catalog/catalog.js";
import { FILE_REFERENCES, NAME_REFERENCES } from "../catalog/constraints/references.js";
import { RELATIONS } from "../catalog/constraints/relations.js";
import type { Selector } from "../catalog/constraints/selectors.js";
import { isSameItem } from "../catalog/constraints/selectors.js";
import { UNIQUE_NAMES } from "../catalog/constraints/unique-names.js";
import { bareName } from "../catalog/describe.js";
import type { CommandSpec, DefinitionSpec, Item } from "../catalog/schema.js";
import { RULES } from "../engine/rules.js";
import { withoutTemplateEnding } from "../model/fixed-names.js";
import type { Rule } from "../rules/rule.js";
import type { Text } from "../text/language.js";
import { stemOf } from "../text/paths.js";
import { similarNames } from "../text/spelling.js";

export interface ItemTopic {
  /** With its command and option, if it has them: `mcfaalcap -n name`. */
  readonly name: string;
  readonly definition: DefinitionSpec;
  readonly item: Item;
  readonly rules: readonly string[];
}

export interface CommandTopic {
  readonly name: string;
  readonly definition: DefinitionSpec;
  readonly command: CommandSpec;
  readonly rules: readonly string[];
}

/** Everything that goes by one name. */
export interface Explanation {
  readonly rules: readonly Rule[];
  readonly items: readonly ItemTopic[];
  readonly commands: readonly CommandTopic[];
  readonly definitions: readonly DefinitionSpec[];
  /** Nothing has the name, and these have it in their meaning. */
  readonly byMeaning?: boolean;
}

const RULE_OF_RELATION = {
  excludes: "conflicting-values",
  ignored: "ignored-value",
  requires: "missing-companion",
  risky: "risky-value",
  advice: "advised-against",
} as const;
const MESSAGE_ID = /^KFCA\d{5}/i;
const MOST_SUGGESTIONS = 5;
const SHORTEST_SEARCH = 3;

type Entry = Selector & {
  readonly name: string;
  readonly spec: DefinitionSpec;
  readonly item: Item;
  readonly protocol?: string;
};

function* entriesOf(catalog: Catalog): Generator<Entry> {
  for (const spec of catalog.definitions) {
    const definition = spec.id;
    for (const [key, item] of [...spec.operands, ...spec.variables])
      yield { definition, command: undefined, key, name: key, spec, item };
    for (const [command, { items, byProtocol = {} }] of spec.commands) {
      for (const [protocol, own] of Object.entries(byProtocol))
        for (const [key, item] of Object.entries(own))
          yield { definition, command, key, name: `${command} ${key}`, spec, item, protocol };
      for (const [key, item] of items) yield { definition, command, key, name: `${command} ${key}`, spec, item };
    }
  }
}

/** @param asked a rule id, a KFCA id, a file, an operand, a command, a command with an option or operand, or words of a meaning */
export function explain(asked: string, catalog: Catalog): Explanation | undefined {
  const exact = lookUp(asked, catalog);
  const named = isEmpty(exact) ? lookUp(asked.normalize("NFKC").toLowerCase(), catalog) : exact;
  const found = isEmpty(named) ? searchMeanings(asked, catalog) : named;
  return isEmpty(found) ? undefined : found;
}

function isEmpty({ rules, items, commands, definitions }: Explanation): boolean {
  return rules.length + items.length + commands.length + definitions.length === 0;
}

/** Hitachi puts no blanks around the Latin letters in a Japanese term, and may leave out a last long vowel. */
function searchable(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/ー| (?=[^ -~])|(?<=[^ -~]) /g, "");
}

/** An English word counts from its start, so that "port" does not find "support". */
function hasWord(text: string, word: string): boolean {
  const pieces = text.split(word);
  return pieces.slice(0, -1).some((before) => !/^[a-z]/.test(word) || !/[a-z]$/.test(before));
}

function searchMeanings(asked: string, catalog: Catalog): Explanation {
  const words = asked.split(/\s+/).map(searchable).filter(Boolean);
  const isLongEnough = words.join("").replace(/[^ -~]/g, "xx").length >= SHORTEST_SEARCH;
  const matches = (about: Text | undefined): boolean =>
    isLongEnough &&
    !!about &&
    [about.en, about.ja].map(searchable).some((text) => words.every((word) => hasWord(text, word)));
  const commands = catalog.definitions.flatMap((definition) =>
    [...definition.commands].flatMap(([name, { about }]) => (matches(about) ? commandTopic(name, definition) : [])),
  );
  const items = [...entriesOf(catalog)].filter(({ item }) => matches(item.about)).map(itemTopic);
  return {
    rules: [],
    items,
    commands,
    definitions: catalog.definitions.filter(({ title }) => matches(title)),
    byMeaning: true,
  };
}

function lookUp(asked: string, catalog: Catalog): Explanation {
  const messageId = MESSAGE_ID.exec(asked)?.[0].toUpperCase();
  const rules = [...RULES.values()].filter(
    ({ id, prevents }) => id === asked || (messageId && prevents?.some((each) => each.startsWith(messageId))),
  );
  const items = [...entriesOf(catalog)]
    .filter(
      ({ name, command, key }) =>
        [name, key, bareName(key), `${command} ${bareName(key)}`, `${command} ${key.slice(0, 2)}`].includes(asked) &&
        !/^[-\d].?$/.test(asked),
    )
    .map(itemTopic);
  const commands = (catalog.commandHomes.get(asked) ?? [])
    .toSorted((a, b) => Number(a.id === "mcf-other-protocols") - Number(b.id === "mcf-other-protocols"))
    .map((definition) => commandTopic(asked, definition));
  const file = withoutTemplateEnding(asked.split(/[\\/]/).at(-1) ?? "");
  const id = definitionNamed(file) ?? definitionNamed(stemOf(file));
  return { rules, items, commands, definitions: id ? [catalog.get(id)] : [] };
}

export function itemTopic(entry: Entry): ItemTopic {
  return {
    name: entry.protocol ? `${entry.name} (-p ${entry.protocol})` : entry.name,
    definition: entry.spec,
    item: entry.item,
    rules: rulesAbout(entry, entry.name, entry.item),
  };
}

export function commandTopic(name: string, definition: DefinitionSpec): CommandTopic {
  const command = definition.commands.get(name) as CommandSpec;
  const ofItems = [...command.items].flatMap(([key, item]) =>
    rulesAbout({ definition: definition.id, command: name, key }, `${name} ${key}`, item),
  );
  const counted = command.minCount || command.maxCount ? ["command-count"] : [];
  return {
    name,
    definition,
    command,
    rules: [...new Set([...ofItems, ...counted, ...rulesNaming(definition.id, name)])].sort(),
  };
}

export function suggestionsFor(asked: string, catalog: Catalog): string[] {
  const names = new Set([
    ...RULES.keys(),
    ...DEFINITION_NAMES,
    ...catalog.commandHomes.keys(),
    ...[...entriesOf(catalog)].flatMap(({ name, key }) => (key.includes(" ") ? [name, bareName(key)] : name)),
  ]);
  const containing =
    asked.length < 3 ? [] : [...names].filter((name) => name.toLowerCase().includes(asked.toLowerCase()));
  return [...new Set([...similarNames(asked, names, asked.length < 12 ? 1 : 2), ...containing])].slice(
    0,
    MOST_SUGGESTIONS,
  );
}

function rulesNaming(definition: string, name: string): string[] {
  const isIt = (subject: string): boolean => subject === name || subject === `${definition}:${name}`;
  return [...RULES.values()].flatMap(({ id, subjects }) => (subjects?.some(isIt) ? id : []));
}

function rulesAbout(selector: Selector, name: string, item: Item): string[] {
  const isIt = (other: Selector): boolean => isSameItem(other, selector);
  const { type } = item;
  const corrects = type.kind === "number" && (type.correction || type.raisedTo);
  const applies: Record<string, unknown> = {
    "out-of-range":
      (type.kind === "number" || type.kind === "hex") &&
      type.max !== undefined &&
      !(type.kind === "number" && type.correction && type.correction !== "round"),
    "invalid-value": type.kind !== "unknown" && type.kind !== "flag",
    "rounded-value": corrects,
    "missing-operand": item.required,
    "edition-mismatch": item.added ?? item.removedIn ?? item.editions,
    "not-with-spp": item.notWithSpp,
    "duplicate-name": UNIQUE_NAMES.some(({ of }) => of.some(isIt)),
    "undefined-name": NAME_REFERENCES.some(({ from, to }) => isIt(from) || to.some(isIt)),
    "missing-file": FILE_REFERENCES.some(({ from }) => isIt(from)),
  };
  const related = RELATIONS.filter((relation) => {
    const needs =
      relation.kind === "requires" ? relation.needs.map((each) => ({ key: each, definition: undefined })) : [];
    return [relation.subject ?? [], relation.when ?? [], relation.unless ?? [], needs].flat().some((test) =>
      isIt({
        definition: test.definition ?? relation.definition,
        command: /^[-\d]/.test(test.key) ? relation.command : undefined,
        key: test.key,
      }),
    );
  });
  const ids = [
    ...Object.keys(applies).filter((id) => applies[id]),
    ...related.map(({ kind }) => RULE_OF_RELATION[kind]),
    ...rulesNaming(selector.definition, name),
  ];
  return [...new Set(ids)].sort();
}
