import { MANUAL_CATALOG } from "../catalog/catalog.js";
import { describeType, describeUnit, isArgumentKey } from "../catalog/describe.js";
import { isEnglishSource, manualAddress } from "../catalog/editions.js";
import { japaneseSourceOf } from "../catalog/later-confirmations.js";
import type { Availability, DefinitionId, DefinitionSpec, Item, Unit } from "../catalog/schema.js";
import type { CommandTopic, ItemTopic } from "../inspect/explanation.js";
import { variantsByEdition } from "../model/check-setting.js";
import type { Language, Text } from "../text/language.js";

interface Facts {
  readonly name: string;
  readonly definition: DefinitionId;
  readonly definitionTitle: string;
  readonly meaning: string | null;
  /** Differences between editions and platforms, and how far the facts can be trusted. */
  readonly notes: readonly string[];
  readonly rules: readonly string[];
  readonly source: string | null;
}

/** An operand, option or argument in one language, as `explain` shows it. */
export interface ItemFacts extends Facts {
  readonly type: Item["type"]["kind"];
  readonly takes: string;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly choices?: readonly string[];
  readonly default: string | null;
  /** What supplies the value when it is omitted. */
  readonly inheritsFrom: string | null;
  readonly unit: Unit | null;
  readonly unitName: string | null;
  readonly required: boolean;
}

export interface CommandFacts extends Facts {
  readonly options: readonly ItemFacts[];
}

export interface DefinitionSummary {
  readonly definition: DefinitionId;
  readonly definitionTitle: string;
  readonly file: string | null;
  /** The last edition for which these are all its names. */
  readonly completeAsOf: string | null;
  readonly operands: readonly ItemFacts[];
  readonly commands: readonly Pick<Facts, "name" | "meaning">[];
}

export function definitionSummary(definition: DefinitionSpec, language: Language): DefinitionSummary {
  const { id, file, completeAsOf, operands, variables, commands } = definition;
  return {
    definition: id,
    definitionTitle: headingOf(definition, language),
    file: file ?? null,
    completeAsOf: completeAsOf ?? null,
    operands: [...operands, ...variables].map(([name, item]) =>
      itemFacts({ name, definition, item, rules: [] }, language),
    ),
    commands: [...commands].map(([name, { about }]) => ({ name, meaning: about?.[language] ?? null })),
  };
}

function headingOf({ title, file }: DefinitionSpec, language: Language): string {
  return file ? { en: `${title.en} (${file})`, ja: `${title.ja}（${file}）` }[language] : title[language];
}

function factsOf(
  { name, definition, rules }: ItemTopic | CommandTopic,
  about: Text | undefined,
  source: string,
  notes: (Text | false | undefined)[],
  language: Language,
): Facts {
  return {
    name,
    definition: definition.id,
    definitionTitle: headingOf(definition, language),
    meaning: about?.[language] ?? null,
    notes: notes.flatMap((note) => (note ? note[language] : [])),
    rules,
    source: source
      ? manualAddress((language === "ja" && isEnglishSource(source) && japaneseSourceOf(definition.id, name)) || source)
      : null,
  };
}

export function itemFacts(topic: ItemTopic, language: Language): ItemFacts {
  const { item } = topic;
  const { type, unit, list } = item;
  const most = typeof list === "number" ? { en: ` of up to ${list}`, ja: `${list} 個まで` } : { en: "", ja: "複数" };
  const listed =
    list && !item.rest
      ? { en: `; a comma list${most.en}`, ja: `（コンマで区切って${most.ja}指定できます）` }[language]
      : "";
  return {
    ...factsOf(topic, item.about, item.source, notesOn(topic), language),
    ...(item.learned && { source: item.source }),
    type: type.kind,
    takes: describeType(type)[language] + listed,
    ...((type.kind === "number" || type.kind === "hex") && { min: type.min, max: type.max }),
    ...(type.kind === "choice" && { choices: type.choices }),
    default: item.default ?? null,
    inheritsFrom: supplierOf(topic) ?? null,
    unit: unit ?? null,
    unitName: unit ? describeUnit(unit)[language] : null,
    required: item.required === true,
  };
}

export function commandFacts(topic: CommandTopic, language: Language): CommandFacts {
  const { about, source, items, minCount, maxCount, completeAsOf } = topic.command;
  const notes = [
    ...(minCount === 1 && maxCount === 1
      ? [{ en: "required, exactly once", ja: "必ず 1 回だけ指定します" }]
      : [
          !!minCount && { en: `required, at least ${minCount}`, ja: `${minCount} 回以上指定します` },
          !!maxCount && {
            en: `at most ${maxCount} in a definition`,
            ja: `一つの定義に ${maxCount} 回まで指定できます`,
          },
        ]),
    !completeAsOf && { en: "it may have more options than these", ja: "ここにないオプションもある可能性があります" },
    ...availabilityNotes(topic.command),
  ];
  const options = [...items].map(([key, item]) =>
    itemFacts(
      {
        ...topic,
        name: isArgumentKey(key) ? { en: `argument ${key}`, ja: `第 ${key} 引数` }[language] : key,
        item,
        rules: [],
      },
      language,
    ),
  );
  return { ...factsOf(topic, about, source, notes, language), options };
}

function availabilityNotes({ added, removedIn, onlyOn }: Availability): (Text | undefined)[] {
  return [
    added && {
      en: `absent up to edition ${added.absentUpTo}, present in edition ${added.seenIn}`,
      ja: `3000-3-D52-${added.absentUpTo} には記載がなく、-${added.seenIn} に記載があります`,
    },
    removedIn && { en: `gone since edition ${removedIn}`, ja: `3000-3-D52-${removedIn} で削除されています` },
    onlyOn && { en: `${onlyOn} only`, ja: `${onlyOn} 専用` },
  ];
}

function supplierOf({ name, item: { fallback }, definition: { defaultsFrom } }: ItemTopic): string | undefined {
  const shared = defaultsFrom && MANUAL_CATALOG.get(defaultsFrom);
  if (shared?.operands.has(name)) return shared.file;
  return (
    fallback &&
    (fallback.command ? `${fallback.command} ${fallback.key}` : MANUAL_CATALOG.get(fallback.definition).file)
  );
}

function notesOn({ item }: ItemTopic): (Text | false | undefined)[] {
  const { type, confirmedOn, unsupportedOn } = item;
  const variant = (label: Text, { type: other, default: value }: Item): Text => {
    const { en, ja } = describeType(other);
    return {
      en: `${label.en}: ${en}${value ? `, default ${value}` : ""}`,
      ja: `${label.ja}: ${ja}${value ? `、省略時は ${value}` : ""}`,
    };
  };
  const correction = type.kind === "number" ? type.correction : undefined;
  return [
    ...(item.editions ? [...variantsByEdition(item)] : []).map(([edition, each]) =>
      variant({ en: `edition ${edition}`, ja: `3000-3-D52-${edition}` }, { ...each, default: undefined }),
    ),
    ...Object.entries(item.platforms ?? {}).map(([platform, each]) =>
      variant({ en: `on ${platform}`, ja: platform }, each.type.kind === "unknown" ? { ...each, type } : each),
    ),
    ...Object.entries(item.choicesOnlyOn ?? {}).map(([choice, platform]) => ({
      en: `${choice} is for ${platform} only`,
      ja: `${choice} は ${platform} 専用`,
    })),
    ...availabilityNotes(item),

    correction === "round" && { en: "other values in range are rounded up", ja: "範囲内の端数は切り上げられます" },
    correction === "clamp" && {
      en: "other values are rounded up, or moved to the nearest limit",
      ja: "端数は切り上げられ、範囲外の値は上下限に補正されます",
    },
    correction === "revise" && { en: "MCF revises other values", ja: "これ以外の値は MCF が補正します" },
    type.kind === "number" &&
      !!type.raisedTo && {
        en: `1 to ${type.raisedTo - 1} are raised to ${type.raisedTo}`,
        ja: `1〜${type.raisedTo - 1} は ${type.raisedTo} に補正されます`,
      },
    item.ifFaulty && { en: `if it is faulty, ${item.ifFaulty.en}`, ja: `誤りがある場合、${item.ifFaulty.ja}` },
    item.notWithSpp && { en: "not with -g type=SPP", ja: "-g type=SPP の場合は指定できません" },
    unsupportedOn && { en: `ignored on ${unsupportedOn}`, ja: `${unsupportedOn} では無視されます` },
    item.borrowed && {
      en: "the type is confirmed only for another definition",
      ja: "型と範囲は、ほかの定義の同名オペランドのものです",
    },
    confirmedOn && {
      en: `the type is confirmed only for ${confirmedOn}`,
      ja: `型と範囲は ${confirmedOn} 版のマニュアルに記載されたものです`,
    },
    item.learned &&
      !item.fromSite && { en: "read from your own manual", ja: "お使いのマニュアルから読み込んだ情報です" },
    item.fromSite && { en: "the type is from your configuration", ja: "型と範囲は設定ファイルの指定です" },
  ];
}
