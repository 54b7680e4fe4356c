import { elementKindOf, typeOf } from "./notation-types.js";
import type { Item, Unit, ValueType } from "./schema.js";

/** What one entry in the manual's notation says. Keys that it does not mention are absent. */
export type Notation = Pick<Item, "type" | "default" | "unit">;

const UNIT_WORDS: readonly [RegExp, Unit][] = [
  [/^(kilobytes?|kb|キロバイト)$/, "KB"],
  [/^(megabytes?|mb|メガバイト)$/, "MB"],
  [/^(bytes?|バイト)$/, "bytes"],
  [/^(milliseconds?|ミリ秒)$/, "ms"],
  [/^(seconds?|秒)$/, "s"],
  [/^(minutes?|分)$/, "min"],
  [/^(%|percent|パーセント)$/, "%"],
];

const BARE_UNIT = /\(((?:kilo|mega)?bytes|(?:milli)?seconds|minutes|(?:キロ|メガ)?バイト|(?:ミリ)?秒|分)\)/gi;
/** "(32-bit version)" or "64ビット版の場合:" beside one of two ranges. */
const WORD_SIZE =
  /\(?(?:for |in )?(?:the )?(?:32|64)[- ]?(?:bits?|ビット)(?: ?(?:versions?|editions?|systems?|OpenTP1|版|の場合|の))*:?\)?,?/gi;
const NAME_IN_FRONT = /^(?:(?:set )?\w+ ?=|-[A-Za-z] (?:\w+=)?)/;

/**
 * Reads a value's attributes as the English or Japanese manual prints them, such as
 * `<unsigned integer> ((64-3596)) <<64>>`, `〈符号なし整数〉((1〜128))《4》` or `Y|N`.
 * A name and a placeholder may stand in front.
 * @returns nothing when any part of the text is not understood
 */
export function readNotation(printed: string): Notation | undefined {
  const plain = toPlainMarks(printed)
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^(?:[●•] ?|- )/, "");
  let rest = withMisprintsCorrected(plain.replace(NAME_IN_FRONT, ""));
  const take = (pattern: RegExp): string[] => {
    const found = [...rest.matchAll(pattern)].map(([, inside = ""]) => inside.trim());
    rest = rest.replace(pattern, " ");
    return found;
  };
  // One of the choices may be marked as the default.
  rest = rest.replace(/(?<=\| ?)<<(\w+)>>|<<(\w+)>>(?= ?\|)/, "$1$2<<$1$2>>");
  const defaults = new Set(take(/<<([^<>]*)>>/g));
  const ranges = take(/\(\(([^()]*)\)\)/g);
  const unitWords = [...take(/\( ?(?:units?|単位) ?:([^()]*)\)/gi), ...take(BARE_UNIT)];
  const [element, ...otherElements] = new Set([
    ...take(/<([^<>]*)>/g),
    ...take(/(\d+(?:~\d+)?(?:けた|桁)の16進数字?)/g),
  ]);
  if (ranges.length > 1 && take(WORD_SIZE).length === 0) return undefined;

  const hasType = element !== undefined || ranges.length > 0;
  const words = rest.replace(/[~{} ]/g, "");
  const isPlaceholder = /~ *$/.test(rest) || (NAME_IN_FRONT.test(plain) && !/[()<>]/.test(rest));
  if (otherElements.length > 0 || (hasType && words && !isPlaceholder)) return undefined;
  const type = hasType ? typeOf(element, ranges) : toChoice(words);
  const unit = UNIT_WORDS.find(([pattern]) => pattern.test(unitWords[0]?.toLowerCase() ?? ""))?.[1];
  const [only] = defaults.size === 1 ? defaults : [];
  return type && { type, ...(only && { default: only }), ...(unit && { unit }) };
}

/** The manuals print a type or a range in the brackets of a default here and there. */
function withMisprintsCorrected(text: string): string {
  const closed = text.replace(/<<([^<>]*)>(?!>)/, (_, inside: string) =>
    elementKindOf(inside) ? `<${inside}>` : `<<${inside}>>`,
  );
  const hasElement = /(?<!<)<[^<>]*>(?!>)/.test(closed);
  return closed.replace(/<<([^<>]*)>>/, (whole, inside: string) => {
    if (/^\d+ ?[-~] ?\d+$/.test(inside) && !closed.includes("((")) return `((${inside}))`;
    return !hasElement && /[^\w$/]/.test(inside) && elementKindOf(inside) ? `<${inside}>` : whole;
  });
}

/** Full-width forms, and the many brackets, tildes and dashes of the manuals, as ASCII. */
export function toPlainMarks(printed: string): string {
  return printed
    .normalize("NFKC")
    .replace(/[〈⟨‹]/g, "<")
    .replace(/[〉⟩›]/g, ">")
    .replace(/[《≪«]/g, "<<")
    .replace(/[》≫»]/g, ">>")
    .replaceAll("〔", "[")
    .replaceAll("〕", "]")
    .replace(/[〜∼]/g, "~")
    .replace(/[‐-―−]/g, "-");
}

function toChoice(text: string): ValueType | undefined {
  const choices = text.split("|").map((word) => word.replace(/^"(.*)"$/, "$1"));
  const wellFormed = choices.length > 1 && choices.every((word) => /^[^<>()"]+$/.test(word));
  return wellFormed ? { kind: "choice", choices } : undefined;
}
