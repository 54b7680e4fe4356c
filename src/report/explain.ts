import type { Explanation } from "../inspect/explanation.js";
import type { Language, Text } from "../text/language.js";
import { printable } from "../text/printable.js";
import { type CommandFacts, commandFacts, type ItemFacts, itemFacts } from "./item-facts.js";
import { type RuleFacts, ruleFacts } from "./rule-facts.js";
import { table } from "./table.js";
import { SEVERITY_NAMES } from "./text.js";

export interface ExplanationFacts {
  readonly rules: readonly RuleFacts[];
  readonly operands: readonly ItemFacts[];
  readonly commands: readonly CommandFacts[];
}

const LABELS = {
  meaning: { en: "meaning", ja: "意味" },
  takes: { en: "takes", ja: "指定できる値" },
  unit: { en: "unit", ja: "単位" },
  default: { en: "default", ja: "省略時の値" },
  note: { en: "note", ja: "備考" },
  rules: { en: "rules", ja: "関連ルール" },
  manual: { en: "manual", ja: "マニュアル" },
  required: { en: "required", ja: "必須" },
  notConfirmed: { en: "not confirmed", ja: "未確認" },
  prevents: { en: "Prevents", ja: "防止できるメッセージ" },
  faulty: { en: "Faulty", ja: "誤りの例" },
  corrected: { en: "Corrected", ja: "修正した例" },
  fixable: { en: "--fix", ja: "--fix 対応" },
} as const satisfies Record<string, Text>;

export function explanationFacts({ rules, items, commands }: Explanation, language: Language): ExplanationFacts {
  return {
    rules: rules.map((rule) => ruleFacts(rule, language)),
    operands: items.map((topic) => itemFacts(topic, language)),
    commands: commands.map((topic) => commandFacts(topic, language)),
  };
}

export function explanationText({ rules, operands, commands }: ExplanationFacts, language: Language): string {
  return [
    ...rules.map((rule) => ruleText(rule, language)),
    ...operands.map((operand) => topicText(operand, language)),
    ...commands.map((command) => topicText(command, language)),
  ].join("\n");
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
          .map((line) => `    ${printable(line)}`),
      ])
      .join("\n");
  const conditions = example.conditions.length > 0 ? ` (${example.conditions.join(", ")})` : "";
  const paragraphs = [
    `${id} (${traits.join(", ")})\n${summary}`,
    why,
    ...(prevents.length > 0 ? [`${LABELS.prevents[language]}: ${prevents.join(", ")}`] : []),
    `${LABELS.faulty[language]}${conditions}:\n${files(example.faulty)}`,
    `${LABELS.corrected[language]}:\n${files(example.corrected)}`,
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

function topicText(facts: ItemFacts | CommandFacts, language: Language): string {
  const item = "takes" in facts ? facts : undefined;
  const rows: [Text, string | null | undefined][] = [
    [LABELS.meaning, facts.meaning ?? LABELS.notConfirmed[language]],
    [LABELS.takes, item?.takes],
    [LABELS.unit, item?.unitName],
    [LABELS.default, item && item.type !== "flag" ? defaultOf(item, language) : undefined],
    ...facts.notes.map((note): [Text, string] => [LABELS.note, note]),
    [LABELS.rules, facts.rules.join(", ")],
    [LABELS.manual, facts.source],
  ];
  const head = `${printable(facts.name)}: ${facts.definitionTitle}\n${table(
    rows.flatMap(([label, value]) => (value ? [[label[language], value]] : [])),
    "  ",
  )}`;
  if (!("options" in facts) || facts.options.length === 0) return head;
  const options = facts.options.map((option) => [
    option.name,
    option.takes + (option.unitName ? ` (${option.unitName})` : ""),
    option.default ?? (option.required ? LABELS.required[language] : ""),
    option.meaning ?? "",
  ]);
  return `${head}\n${table([["", LABELS.takes[language], LABELS.default[language], LABELS.meaning[language]], ...options], "  ")}`;
}
