import { MANUAL_CATALOG } from "../catalog/catalog.js";
import { isEnglishSource } from "../catalog/editions.js";
import type { Explanation } from "../inspect/explanation.js";
import type { TopicAt } from "../inspect/topic-at.js";
import type { Node } from "../model/node.js";
import { groupBy } from "../text/collections.js";
import type { Language, Text } from "../text/language.js";
import { printable } from "../text/printable.js";
import { usedText } from "./effective.js";
import type { DefinitionSummary } from "./item-facts.js";
import { type CommandFacts, commandFacts, definitionSummary, type ItemFacts, itemFacts } from "./item-facts.js";
import { type RuleFacts, ruleFacts, visibleLine } from "./rule-facts.js";
import { SEVERITY_NAMES } from "./severities.js";
import { table } from "./table.js";

export interface ExplanationFacts {
  readonly rules: readonly RuleFacts[];
  readonly operands: readonly ItemFacts[];
  readonly commands: readonly CommandFacts[];
  readonly definitions: readonly DefinitionSummary[];
  readonly byMeaning: boolean;
}

/** A search with more results than this lists them, a line each. */
const MOST_SHOWN_IN_FULL = 3;
const MOST_RULES_IN_LINE = 4;

const LABELS = {
  meaning: { en: "meaning", ja: "意味" },
  takes: { en: "takes", ja: "指定できる値" },
  unit: { en: "unit", ja: "単位" },
  default: { en: "default", ja: "省略時の値" },
  used: { en: "in effect", ja: "実際に使われる値" },
  note: { en: "note", ja: "備考" },
  rules: { en: "rules", ja: "関連ルール" },
  manual: { en: "manual", ja: "マニュアル" },
  required: { en: "required", ja: "省略できません" },
  notConfirmed: { en: "not confirmed", ja: "未確認" },
  prevents: { en: "Prevents", ja: "関連するメッセージ" },
  faulty: { en: "Faulty", ja: "誤りの例" },
  corrected: { en: "Corrected", ja: "修正例" },
  fixable: { en: "--fix", ja: "--fix 対応" },
} as const satisfies Record<string, Text>;

export function explanationFacts(
  { rules, items, commands, definitions, byMeaning = false }: Explanation,
  language: Language,
): ExplanationFacts {
  return {
    rules: rules.map((rule) => ruleFacts(rule, language)),
    operands: items.map((topic) => itemFacts(topic, language)),
    commands: commands.map((topic) => commandFacts(topic, language)),
    definitions: definitions.map((definition) => definitionSummary(definition, language)),
    byMeaning,
  };
}

export function explanationText(facts: ExplanationFacts, language: Language): string {
  const { rules, operands, commands, definitions, byMeaning } = facts;
  if (byMeaning && operands.length + commands.length + definitions.length > MOST_SHOWN_IN_FULL)
    return matchesText(facts);
  return [
    ...definitions.map((definition) => definitionText(definition, language)),
    ...rules.map((rule) => ruleText(rule, language)),
    ...operands.map((operand) => topicText(operand, language)),
    ...commands.map((command) => topicText(command, language)),
  ].join("\n");
}

function matchesText({ operands, commands, definitions }: ExplanationFacts): string {
  const byName = groupBy([...operands, ...commands], ({ name, meaning }) => `${name} ${meaning}`);
  return table([
    ...definitions.map(({ definition, file, definitionTitle }) => [file ?? definition, definitionTitle]),
    ...[...byName.values()].map((topics) => {
      const [{ name, meaning }] = topics as [ItemFacts | CommandFacts];
      return [
        name,
        meaning ?? "",
        topics.map(({ definition }) => MANUAL_CATALOG.get(definition).file ?? definition).join(", "),
      ];
    }),
  ]);
}

function definitionText(
  { definitionTitle, completeAsOf, operands, commands }: DefinitionSummary,
  language: Language,
): string {
  const note = completeAsOf
    ? {
        en: `These are all its names up to edition ${completeAsOf}.`,
        ja: `3000-3-D52-${completeAsOf} までに記載されている名前の一覧です。`,
      }
    : { en: "It may have more names than these.", ja: "ここにない名前が有効な場合もあります。" };
  const commandRows = commands.map(({ name, meaning }) => [name, meaning ?? ""]);
  const parts = [
    `${definitionTitle}\n`,
    operands.length > 0 && itemsTable(operands, language),
    table(commandRows, "  "),
    `${note[language]}\n`,
  ];
  return parts.filter(Boolean).join("\n");
}

export function rulesText(rules: readonly RuleFacts[], language: Language): string {
  return table(
    rules.map(({ id, severity, fixable, summary }) => [
      id,
      SEVERITY_NAMES[severity][language],
      fixable ? "--fix" : "",
      summary,
    ]),
  );
}

function ruleText({ id, severities, fixable, summary, why, prevents, example }: RuleFacts, language: Language): string {
  const traits = [
    ...severities.map((severity) => SEVERITY_NAMES[severity][language]),
    ...(fixable ? [LABELS.fixable[language]] : []),
  ];
  const files = (contents: Readonly<Record<string, string>>): string =>
    Object.entries(contents)
      .flatMap(([name, text]) => [
        `  ${name}:`,
        ...text
          .split("\n")
          .slice(0, -1)
          .map((line) => `    ${visibleLine(line)}`),
      ])
      .join("\n");
  const conditions = example.conditions.length > 0 ? ` (${example.conditions.join(", ")})` : "";
  const paragraphs = [
    `${id} (${traits.join(", ")})\n${summary}`,
    why,
    ...(prevents.length > 0 ? [`${LABELS.prevents[language]}: ${prevents.join(", ")}`] : []),
    `${LABELS.faulty[language]}${conditions}:\n${files(example.faulty)}`,
    `${LABELS.corrected[language]}${example.correctedAs ? ` (${example.correctedAs})` : ""}:\n${files(example.corrected)}`,
  ];
  return `${paragraphs.join("\n\n")}\n`;
}

function defaultOf(item: ItemFacts, language: Language): string {
  if (item.inheritsFrom) {
    const { inheritsFrom: from, default: last } = item;
    return {
      en: `the value in ${from}${last ? `, else ${last}` : ""}`,
      ja: `${from} の値${last ? `（それもなければ ${last}）` : ""}`,
    }[language];
  }
  return item.default ?? (item.required ? LABELS.required : LABELS.notConfirmed)[language];
}

/** What an editor or the page shows of the item or command at the cursor. */
export interface Card {
  readonly title: string;
  readonly subtitle: string;
  readonly rows: readonly (readonly [label: string, value: string])[];
}

/** @param found what stands there in each node that has the file */
export function cardOf(found: readonly (readonly [node: Node, at: TopicAt])[], language: Language): Card | undefined {
  const topic = found[0]?.[1].topic;
  if (!topic) return undefined;
  const facts = "item" in topic ? itemFacts(topic, language) : commandFacts(topic, language);
  const byValue = groupBy(found, ([node, { used }]) => used && usedText(used, node.options.path, language));
  const inUse = [...byValue].map(([text, nodes]): [string, string] => [
    LABELS.used[language],
    byValue.size > 1 ? `${nodes.map(([node]) => node.options.name).join(", ")}: ${text}` : text,
  ]);
  const rows = rowsOf({ ...facts, rules: [] }, language);
  const last = rows.findIndex(([label]) => label === LABELS.note[language] || label === LABELS.manual[language]);
  return {
    title: facts.name,
    subtitle: facts.definitionTitle,
    rows: rows.toSpliced(last < 0 ? rows.length : last, 0, ...inUse),
  };
}

function rowsOf(facts: ItemFacts | CommandFacts, language: Language): [label: string, value: string][] {
  const item = "takes" in facts ? facts : undefined;
  const rows: [Text, string | null | undefined][] = [
    [LABELS.meaning, facts.meaning],
    [LABELS.takes, item?.takes],
    [LABELS.unit, item?.unitName],
    [LABELS.default, item && item.type !== "flag" ? defaultOf(item, language) : undefined],
    ...facts.notes.map((note): [Text, string] => [LABELS.note, note]),
    ...inLines(facts.rules).map((line, index): [Text, string] => [
      index === 0 ? LABELS.rules : { en: "", ja: "" },
      line,
    ]),
    [
      LABELS.manual,
      language === "ja" && isEnglishSource(facts.source ?? "") ? `${facts.source} （英語版）` : facts.source,
    ],
  ];
  return rows.flatMap(([label, value]): [string, string][] => (value ? [[label[language], value]] : []));
}

function topicText(facts: ItemFacts | CommandFacts, language: Language): string {
  const head = `${printable(facts.name)}: ${facts.definitionTitle}\n${table(rowsOf(facts, language), "  ")}`;
  if (!("options" in facts) || facts.options.length === 0) return head;
  return `${head}\n${itemsTable(facts.options, language)}`;
}

function itemsTable(items: readonly ItemFacts[], language: Language): string {
  const options = items.map((option) => [
    option.name,
    option.takes + (option.unitName ? ` (${option.unitName})` : ""),
    option.default ?? (option.required ? LABELS.required[language] : ""),
    option.meaning ?? "",
  ]);
  return table([["", LABELS.takes[language], LABELS.default[language], LABELS.meaning[language]], ...options], "  ");
}

function inLines(rules: readonly string[]): string[] {
  const lines = groupBy(rules.entries(), ([index]) => Math.floor(index / MOST_RULES_IN_LINE));
  return [...lines.values()].map((line) => line.map(([, id]) => id).join(", "));
}
