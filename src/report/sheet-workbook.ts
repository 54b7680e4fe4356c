import writeWorkbook, { type CellObject, type Feature, type Sheet } from "write-excel-file/universal";
import {
  getCellAddress,
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
} from "write-excel-file/utility";
import { MANUAL_CATALOG } from "../catalog/catalog.js";
import type { Finding } from "../engine/outcome.js";
import type { ParameterSheet, SheetRow, SheetValue } from "../inspect/parameter-sheet.js";
import { groupBy } from "../text/collections.js";
import type { Language, Text } from "../text/language.js";
import { printable, widthOf } from "../text/printable.js";
import { SEVERITY_NAMES } from "./severities.js";
import { cellsOf, FIRST_VALUE_COLUMN, headingsOf, titleOfKind } from "./sheet-table.js";

type Style = Omit<CellObject, "value" | "type">;
type Worksheet = Sheet<Blob> & { readonly data: CellObject[][] };

const WIDTH = { least: 8, most: 36, ofCharacter: 1.1, ofFilterButton: 3 } as const;
/** Excel's limits. */
const MOST_CHARACTERS = { cell: 32_000, sheetName: 31 } as const;
const HEIGHT = { line: 15, margin: 4, most: 409 } as const;
const FROZEN_COLUMNS = 4;
const WORKSHEET = "xl/worksheets/sheet{id}.xml";

/** The format `@` keeps a cell text even when it is edited. */
const PLAIN: Style = { format: "@", wrap: true, alignVertical: "center", borderStyle: "thin", borderColor: "#D0D5DD" };
const HEADING: Style = { ...PLAIN, fontWeight: "bold", textColor: "#FFFFFF", backgroundColor: "#1F3A5F" };
const DIFFERS: Style = { backgroundColor: "#FFF2B3" };
const BY_ORIGIN: Readonly<Record<SheetValue["origin"], Style>> = {
  written: { fontWeight: "bold" },
  inherited: { fontStyle: "italic", textColor: "#1D5FBF" },
  default: { fontStyle: "italic", textColor: "#767676" },
  absent: { backgroundColor: "#E7E9ED" },
};
const BY_SEVERITY: Readonly<Record<Finding["severity"], Style>> = {
  error: { textColor: "#B42318", fontWeight: "bold" },
  warning: { textColor: "#9A6700" },
  info: {},
};

const LEGEND: readonly (readonly [Style, Text, Text])[] = [
  [
    BY_ORIGIN.written,
    { en: "Written", ja: "指定値" },
    { en: "The value stands in this file.", ja: "このファイルに記述されている値です。" },
  ],
  [
    BY_ORIGIN.inherited,
    { en: "Inherited", ja: "引き継ぎ" },
    {
      en: "It comes from usrrc, betranrc, mcfmuap or a model.",
      ja: "usrrc、betranrc、mcfmuap、またはモデルから引き継ぐ値です。",
    },
  ],
  [
    BY_ORIGIN.default,
    { en: "Default", ja: "省略時の値" },
    {
      en: "It is left out. The cell is empty where the default is not confirmed.",
      ja: "記述がありません。省略時の値が未確認の場合は空欄です。",
    },
  ],
  [
    BY_ORIGIN.absent,
    { en: "Absent", ja: "該当なし" },
    {
      en: "The node does not have this file or command.",
      ja: "このノードには、このファイルまたは定義コマンドがありません。",
    },
  ],
  [
    DIFFERS,
    { en: "Differs", ja: "相違あり" },
    {
      en: "The nodes that have the file do not all use the same value.",
      ja: "このファイルを持つノードの間で値が異なります。",
    },
  ],
  [
    {},
    { en: "********", ja: "********" },
    { en: "It may be a password, and is masked.", ja: "パスワードの可能性があるため、伏せ字にしています。" },
  ],
];

function cell(value: string, ...styles: Style[]): CellObject {
  return Object.assign({ type: String, value }, PLAIN, ...styles);
}

export async function sheetWorkbook(
  { nodes, rows }: ParameterSheet,
  findings: readonly Finding[],
  language: Language,
): Promise<Uint8Array> {
  const sheets = [
    ...[...groupBy(rows, ({ definition }) => definition)].map(([definition, own]) => ({
      ...worksheet(
        nameOfSheet(definition, language),
        headingsOf(nodes, language),
        own.flatMap((row) => styledRows(row, language)),
      ),
      stickyColumnsCount: FROZEN_COLUMNS,
    })),
    findingsSheet(findings, language),
    legendSheet(language),
  ];
  const font = { fontFamily: language === "ja" ? "Meiryo UI" : "Calibri", fontSize: 10 };
  const workbook = await writeWorkbook(sheets, { ...font, features: [filtersAndPrinting(sheets)] }).toBlob();
  return new Uint8Array(await workbook.arrayBuffer());
}

function nameOfSheet(definition: SheetRow["definition"], language: Language): string {
  const name =
    language === "en" && definition
      ? (MANUAL_CATALOG.get(definition).file ?? definition)
      : titleOfKind(definition, language);
  return name.replaceAll("/", "-").slice(0, MOST_CHARACTERS.sheetName);
}

/** A value that is too long for a cell goes on in further rows. */
function styledRows(row: SheetRow, language: Language): CellObject[][] {
  const texts = cellsOf(row, language);
  const count = Math.ceil(texts.reduce((most, { length }) => Math.max(most, length), 1) / MOST_CHARACTERS.cell);
  let last = cell("");
  return Array.from({ length: count }, (_, part) =>
    texts.map((text, column) => {
      const value = row.values[column - FIRST_VALUE_COLUMN];
      // Most nodes agree, and a cell that is made once keeps a large fleet's workbook within memory.
      if (value && value === row.values[column - FIRST_VALUE_COLUMN - 1]) return last;
      const piece = text.slice(part * MOST_CHARACTERS.cell, (part + 1) * MOST_CHARACTERS.cell);
      last = value ? cell(piece, row.differs ? DIFFERS : {}, BY_ORIGIN[value.origin]) : cell(piece);
      return last;
    }),
  );
}

function findingsSheet(findings: readonly Finding[], language: Language): Worksheet {
  const headings = {
    en: ["Severity", "File", "Line", "Rule", "Finding", "Help"],
    ja: ["重大度", "ファイル", "行", "ルール", "内容", "対処"],
  };
  const rows = findings.map(({ severity, file, line, rule, message, help = "" }) => [
    cell(SEVERITY_NAMES[severity][language], BY_SEVERITY[severity]),
    ...[file, String(line), rule, message, help].map((text) => cell(printable(text).slice(0, MOST_CHARACTERS.cell))),
  ]);
  return worksheet({ en: "Findings", ja: "指摘一覧" }[language], headings[language], rows);
}

function legendSheet(language: Language): Worksheet {
  const rows = LEGEND.map(([style, sample, meaning]) => [cell(sample[language], style), cell(meaning[language])]);
  return worksheet(
    { en: "Legend", ja: "凡例" }[language],
    { en: ["Cell", "Meaning"], ja: ["表示", "意味"] }[language],
    rows,
  );
}

function worksheet(name: string, headings: readonly string[], rows: readonly CellObject[][]): Worksheet {
  const columns = headings.map((heading, column) => {
    const widest = rows.reduce(
      (most, row) => Math.max(most, widthOf(String(row[column]?.value).slice(0, WIDTH.most))),
      widthOf(heading) + WIDTH.ofFilterButton,
    );
    return { width: Math.min(WIDTH.most, Math.max(WIDTH.least, Math.ceil(widest * WIDTH.ofCharacter) + 1)) };
  });
  return {
    sheet: name,
    data: [headings.map((heading) => cell(heading, HEADING)), ...rows].map((row) => withHeight(row, columns)),
    columns,
    stickyRowsCount: 1,
    showGridLines: false,
    orientation: "landscape",
  };
}

/** A spreadsheet does not fit a row to its wrapped text when it opens a file. The first cell carries the height. */
function withHeight(row: readonly CellObject[], columns: readonly { readonly width: number }[]): CellObject[] {
  const linesIn = ({ value }: CellObject, column: number): number =>
    String(value)
      .split("\n")
      .reduce(
        (sum, line) =>
          sum + Math.max(1, Math.ceil((widthOf(line) * WIDTH.ofCharacter) / (columns[column]?.width ?? WIDTH.most))),
        0,
      );
  const lines = row.reduce((most, each, column) => Math.max(most, linesIn(each, column)), 1);
  return [{ ...row[0], height: Math.min(HEIGHT.most, lines * HEIGHT.line + HEIGHT.margin) }, ...row.slice(1)];
}

/** Filters, and printing one page wide. The library has neither, but takes their markup. */
function filtersAndPrinting(sheets: readonly Worksheet[]): Feature<Blob> {
  const order = getOrderOfSiblings(WORKSHEET, "worksheet") ?? [];
  const transform = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string => {
    const { data } = sheets[sheetIndex] as Worksheet;
    const filter = `<autoFilter ref="A1:${getCellAddress(data.length - 1, (data[0]?.length ?? 1) - 1)}"/>`;
    return insertElementMarkupAccordingToOrderOfSiblings(xml, filter, order, "worksheet")
      .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
      .replace("<pageSetup ", '$&fitToHeight="0" ');
  };
  return { files: { transform: { [WORKSHEET]: { transform } } } };
}
