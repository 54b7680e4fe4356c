import { MANUAL_CATALOG } from "../catalog/catalog.js";
import type { DefinitionId } from "../catalog/schema.js";

/** The part of a page that describes one definition or one command. */
export interface Section {
  /** Neither is known for a definition that the catalog lacks. */
  readonly definition?: DefinitionId | undefined;
  readonly command?: string | undefined;
  readonly format: readonly string[];
  /** False where the text breaks off within the format. */
  readonly formatEnds: boolean;
  readonly explanation: readonly string[];
}

/** `index` is its line among those above the format. */
type Title = Pick<Section, "definition" | "command"> & { readonly index: number };

const NUMBERING = /^(?:[#■●]+|\(\w{1,2}\)|\d+(?:\.\d+)*\.?) ?/;
const FORMAT = /^(?:Formats?|形式)$/i;
const AFTER_FORMAT =
  /^(?:Function|Explanation|Description|Options?|Operands?|Command arguments?|機能|説明|オプション|コマンド引数)$/i;
/** A title may be followed by an introduction and a table of contents. */
const MOST_LINES_BELOW_TITLE = 30;

const plainTitle = (title: string): string => title.toLowerCase().replace(/ ?\([^()]*\)$|[-ー\s]/g, "");
const DEFINITIONS_BY_TITLE: ReadonlyMap<string, DefinitionId> = new Map(
  MANUAL_CATALOG.definitions.flatMap(({ id, title }) =>
    [title.en, title.ja].map((each) => [plainTitle(each), id] as const),
  ),
);

export function withoutNumbering(line: string): string {
  return line.replace(NUMBERING, "");
}

/** A section is known by its format. Pages without one, such as the overview tables, have none. */
export function sectionsOf(lines: readonly string[]): Section[] {
  const headings = lines.map(withoutNumbering);
  const found: (Omit<Section, "explanation"> & { titleAt: number; formatEnd: number })[] = [];
  for (let at = 0; at < lines.length; at++) {
    if (!FORMAT.test(headings[at] as string)) continue;
    let end = at + 1;
    while (end < lines.length && !AFTER_FORMAT.test(headings[end] as string) && !FORMAT.test(headings[end] as string))
      end++;
    const format = lines.slice(at + 1, end);
    const earliest = Math.max(found.at(-1)?.formatEnd ?? 0, at - MOST_LINES_BELOW_TITLE);
    const above = headings.slice(earliest, at);
    const isUntitled = !above.some(looksLikeTitle);
    const title =
      titleAbove(above, format) ?? (isUntitled ? titleBelow(format, lines[end + 1] ?? "", above.length) : undefined);
    // In a table of contents, the next heading follows at once.
    if (format.length === 0 || (!title && !format.some((line) => /\bset \w+ ?=/.test(line)))) continue;
    found.push({
      ...title,
      titleAt: title ? earliest + title.index : at,
      format,
      formatEnds: end < lines.length,
      formatEnd: end,
    });
    at = end - 1;
  }
  return found.map((each, index) => ({ ...each, explanation: lines.slice(each.formatEnd, found[index + 1]?.titleAt) }));
}

function titleAbove(above: readonly string[], format: readonly string[]): Title | undefined {
  const command = /^[[{ ]*(?!set\b)([a-z]\w+)/.exec(format[0] ?? "")?.[1];
  const commandAt = above.findLastIndex((line) => line.replace(/ ?\(.*\)$/, "") === command);
  if (commandAt >= 0) return { command, index: commandAt };
  const index = above.findLastIndex((line) => DEFINITIONS_BY_TITLE.has(plainTitle(line)));
  // A nearer title is that of a definition which the catalog lacks.
  const hasNearerTitle = above.slice(index + 1).some(looksLikeTitle);
  return index < 0 || hasNearerTitle
    ? undefined
    : { definition: DEFINITIONS_BY_TITLE.get(plainTitle(above[index] as string)), index };
}

function looksLikeTitle(line: string): boolean {
  return line.length < 60 && /(?: definition|定義)$/.test(line) && !/OpenTP1|TP1\//.test(line);
}

/** For a page that has lost its title: the subject of its first sentence, or the one definition with all its operands. */
function titleBelow(format: readonly string[], firstSentence: string, index: number): Title | undefined {
  const subject = /^(?:The )?(.{1,50}?(?: definition|定義))/.exec(firstSentence)?.[1] ?? "";
  const names = [...format.join(" ").matchAll(/\bset (\w+) ?=/g)].map(([, name = ""]) => name);
  const [only, other] = MANUAL_CATALOG.definitions.filter(({ operands }) => names.every((name) => operands.has(name)));
  const definition = DEFINITIONS_BY_TITLE.get(plainTitle(subject)) ?? (other ? undefined : only?.id);
  return definition && names.length > 0 ? { definition, index } : undefined;
}
