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

const ELEMENT_WORDS: readonly [RegExp, "number" | "hex" | "identifier" | "alphanumeric" | "path" | "text"][] = [
  [/unsigned integer|符号なし整数/, "number"],
  [/hexadecimal|16 ?進数/, "hex"],
  [/identifier|識別子/, "identifier"],
  [/path|パス名/, "path"],
  [/symbol|string|host|記号|文字列|ホスト名/, "text"],
  [/alphanumeric|英数字/, "alphanumeric"],
  [/alphabetic|character|英字/, "text"],
];

/**
 * Reads a value's attributes as the English or Japanese manual prints them, such as
 * `<unsigned integer> ((64-3596)) <<64>>`, `〈符号なし整数〉((1〜128))《4》` or `Y|N`.
 * @returns nothing when any part of the text is not understood
 */
export function readNotation(printed: string): Notation | undefined {
  let rest = toAscii(printed);
  const take = (pattern: RegExp): string | undefined => {
    const match = pattern.exec(rest);
    if (match) rest = rest.replace(pattern, " ");
    return match?.[1]?.trim();
  };
  const fallback = take(/<<([^<>]*)>>/);
  const range = take(/\(\(([^()]*)\)\)/);
  const unitWord = take(/\( ?(?:units?|単位) ?:([^()]*)\)/i)?.toLowerCase();
  const element = take(/<([^<>]*)>/)?.toLowerCase();
  // A pasted heading has "name=description~" in front of the attributes.
  const described = (element !== undefined || range !== undefined) && /~ *$/.test(rest);
  const choices = described ? "" : rest.replace(/^ *[\w -]+=|[~{} ]/g, "");

  if (choices && (element || range)) return undefined;
  const type = choices ? toChoice(choices) : toType(element, range);
  if (!type) return undefined;
  const unit = UNIT_WORDS.find(([pattern]) => pattern.test(unitWord ?? ""))?.[1];
  return { type, ...(fallback && { default: fallback }), ...(unit && { unit }) };
}

function toAscii(printed: string): string {
  return printed
    .normalize("NFKC")
    .replace(/[〈⟨]/g, "<")
    .replace(/[〉⟩]/g, ">")
    .replace(/[《≪«]/g, "<<")
    .replace(/[》≫»]/g, ">>")
    .replace(/[〜∼]/g, "~")
    .replace(/[‐-―−]/g, "-")
    .replace(/\s+/g, " ");
}

function toChoice(text: string): ValueType | undefined {
  const choices = text.split("|").map((word) => word.replace(/^"(.*)"$/, "$1"));
  const wellFormed = choices.length > 1 && choices.every((word) => /^[^<>()"]+$/.test(word));
  return wellFormed ? { kind: "choice", choices } : undefined;
}

function toType(element: string | undefined, range: string | undefined): ValueType | undefined {
  const kind = element === undefined ? "number" : ELEMENT_WORDS.find(([pattern]) => pattern.test(element))?.[1];
  if (kind === "number" && range !== undefined) return toNumber(range);
  if (kind === "number") return element ? { kind } : undefined;
  if (kind === "hex" && range !== undefined) {
    const limits = toLimits(range, 16);
    return limits && { kind, ...limits };
  }
  if (!kind || range !== undefined) return undefined;
  const lengths = (element?.replace(/16 ?進数/, "").match(/\d+/g) ?? []).map(Number);
  const [maxLength, minLength] = [lengths.at(-1), lengths.length > 1 ? lengths[0] : undefined];
  if (lengths.length > 2 || maxLength === 0 || (minLength ?? 0) > (maxLength ?? 0)) return undefined;
  return kind === "hex" || kind === "path" ? { kind, maxLength } : { kind, minLength, maxLength };
}

function toNumber(range: string): ValueType | undefined {
  const multiple = /^multiple of (\d+) between |の ?(\d+) ?の倍数$/i.exec(range);
  const limits = toLimits(range.replace(multiple?.[0] ?? "", "").replace(/(?<=\d),(?=\d{3})/g, ""), 10);
  const multipleOf = Number(multiple?.[1] ?? multiple?.[2] ?? 0);
  return limits && { kind: "number", ...limits, ...(multipleOf > 1 && { multipleOf }) };
}

function toLimits(range: string, radix: 10 | 16): { min: number; max: number } | undefined {
  const parts = range.split(/-|~|to/).map((part) => part.trim());
  if (parts.length !== 2 || !parts.every((part) => (radix === 10 ? /^\d+$/ : /^[\da-f]+$/i).test(part)))
    return undefined;
  const [min = 0, max = 0] = parts.map((part) => Number.parseInt(part, radix));
  return min <= max && Number.isSafeInteger(max) ? { min, max } : undefined;
}
