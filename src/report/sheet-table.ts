import { MANUAL_CATALOG } from "../catalog/catalog.js";
import { describeRange, describeType, describeUnit } from "../catalog/describe.js";
import type { Item } from "../catalog/schema.js";
import type { SheetRow } from "../inspect/parameter-sheet.js";
import type { Language, Text } from "../text/language.js";
import { printable } from "../text/printable.js";
import { shownName } from "./effective.js";

const HEADINGS: readonly Text[] = [
  { en: "Definition", ja: "定義" },
  { en: "File", ja: "ファイル" },
  { en: "Command", ja: "定義コマンド" },
  { en: "Operand", ja: "オペランド" },
  { en: "Meaning", ja: "意味" },
  { en: "Range", ja: "指定できる値" },
  { en: "Default", ja: "省略時の値" },
  { en: "Unit", ja: "単位" },
];
const COMMENT: Text = { en: "Comment", ja: "コメント" };

/** The index of the first node's column. */
export const FIRST_VALUE_COLUMN: number = HEADINGS.length;

export function headingsOf(nodes: readonly string[], language: Language): string[] {
  return [...HEADINGS.map((heading) => heading[language]), ...nodes.map(printable), COMMENT[language]];
}

export function titleOfKind(definition: SheetRow["definition"], language: Language): string {
  return (definition ? MANUAL_CATALOG.get(definition).title : { en: "Kind not known", ja: "種類不明" })[language];
}

/** The cells of a row, under `headingsOf`. */
export function cellsOf(
  { definition, file, command, name, item, values, comments }: SheetRow,
  language: Language,
): string[] {
  const facts = [
    item?.about?.[language],
    item && rangeOf(item)?.[language],
    item?.default,
    item?.unit && describeUnit(item.unit)[language],
  ];
  const comment = [...comments]
    .map(([text, nodes]) => (comments.size > 1 ? `[${nodes.join(", ")}] ${text}` : text))
    .join("\n");
  return [
    titleOfKind(definition, language),
    ...[file, command, shownName(name, language)].map(printable),
    ...facts.map((fact) => fact ?? ""),
    ...values.map(({ text }) => printable(text)),
    comment.replaceAll("\t", " ").split("\n").map(printable).join("\n"),
  ];
}

function rangeOf({ type }: Item): Text | undefined {
  if (type.kind === "unknown") return undefined;
  return type.kind === "number" && type.max !== undefined && !type.multipleOf
    ? describeRange(type)
    : describeType(type);
}
