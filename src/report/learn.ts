import { describeType } from "../catalog/describe.js";
import type { Item } from "../catalog/schema.js";
import type { Comparison } from "../manual/compare.js";
import type { Reading, Unread } from "../manual/read-manual.js";
import { counted, type Language, type Text } from "../text/language.js";
import { printable } from "../text/printable.js";

const REASONS: Readonly<Record<Unread["reason"], Text>> = {
  notation: { en: "its notation was not understood", ja: "属性の表記を解釈できません" },
  format: {
    en: "its format was not read whole, so its list of names stays open",
    ja: "形式の一部を読み取れないため、名前の一覧は確定しません",
  },
  notInFormat: { en: "it is explained, but is not in the format", ja: "説明はありますが、形式に記載がありません" },
  definition: { en: "its definition could not be told", ja: "どの定義に属するかを判定できません" },
  protocol: {
    en: "of the protocols, only TP1/NET/TCP/IP is read",
    ja: "プロトコル固有の定義は TP1/NET/TCP/IP だけを読み込みます",
  },
  conflict: { en: "another page gives another type", ja: "ほかのページと型が異なります" },
};

export interface LearnReport {
  readonly version: 1;
  readonly summary: Readonly<Record<"agree" | "differ" | "new" | "unread", number>>;
  readonly edition: string | null;
  readonly pages: number;
  readonly differences: readonly Readonly<Record<"page" | "definition" | "name" | "manual" | "catalog", string>>[];
  readonly unread: readonly (Unread & { readonly message: string })[];
}

export function learnReport(
  { learned, unread, pages }: Reading,
  { agree, differences, added }: Comparison,
  language: Language,
): LearnReport {
  const describe = ({ type = { kind: "unknown" }, unit, default: value }: Partial<Item>): string =>
    describeType(type, unit)[language] +
    (value ? { en: `, default ${value}`, ja: `、省略時は ${value}` }[language] : "");
  return {
    version: 1,
    summary: { agree, differ: differences.length, new: added, unread: unread.length },
    edition: learned.edition ?? null,
    pages,
    differences: differences.map(({ fact, known }) => ({
      page: fact.page,
      definition: fact.definition,
      name: fact.name,
      manual: describe(fact),
      catalog: describe(known),
    })),
    unread: unread.map((each) => ({ ...each, message: REASONS[each.reason][language] })),
  };
}

export function learnText({ summary, edition, pages, differences, unread }: LearnReport, language: Language): string[] {
  const lines: Text[] = [
    ...differences.map(({ page, name, manual, catalog }) => ({
      en: `${page}: ${name} differs: the manual has ${manual}; the catalog has ${catalog}`,
      ja: `${page}: ${name} が異なります。マニュアル: ${manual}。組み込みの情報: ${catalog}`,
    })),
    ...unread.map(({ page, name, message }) => ({
      en: `${page}: ${name} not read: ${message}`,
      ja: `${page}: ${name} は未取得です。${message}`,
    })),
    {
      en: `${counted(pages, "page")}${edition ? ` of edition ${edition}` : ""}: ${summary.agree} agree with the catalog, ${summary.differ} differ, ${summary.new} new, ${summary.unread} not read`,
      ja: `${edition ? `3000-3-D52-${edition} の ` : ""}${pages} ページ: 一致 ${summary.agree} 件、相違 ${summary.differ} 件、新規 ${summary.new} 件、未取得 ${summary.unread} 件`,
    },
  ];
  return lines.map((line) => `${printable(line[language])}\n`);
}
