import type { ParameterSheet } from "../inspect/parameter-sheet.js";
import type { Language } from "../text/language.js";
import { cellsOf, headingsOf } from "./sheet-table.js";

const BYTE_ORDER_MARK = "\ufeff";
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
/** What a spreadsheet would turn into a number, a date or a truth value, and not show as it is written. */
const CONVERTED = /^(?![1-9]\d{0,10}$|0$)(?:\d[\d,./:%-]*|\d+e\d+|true|false)$/i;

/** CSV has no types, so an apostrophe keeps such a cell text. */
function field(text: string): string {
  const kept = FORMULA.test(text) || CONVERTED.test(text) ? `'${text}` : text;
  return `"${kept.replaceAll('"', '""')}"`;
}

export function* sheetCsv({ nodes, rows }: ParameterSheet, language: Language): Generator<string> {
  const line = (cells: readonly string[]): string => `${cells.map(field).join(",")}\r\n`;
  yield BYTE_ORDER_MARK + line(headingsOf(nodes, language));
  for (const row of rows) yield line(cellsOf(row, language));
}
