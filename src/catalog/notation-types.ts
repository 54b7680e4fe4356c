import type { ValueType } from "./schema.js";

type ElementKind = "number" | "hex" | "identifier" | "alphanumeric" | "path" | "text";

const ELEMENT_WORDS: readonly [RegExp, ElementKind][] = [
  [/hexadecimal|16 ?進数/i, "hex"],
  [/unsigned (?:decimal )?integer|符号なし(?:10進)?整数/i, "number"],
  [/identifier|識別子/i, "identifier"],
  [/path|パス名/i, "path"],
  [/symbol|string|host|記号|文字列|ホスト名/i, "text"],
  [/alphanumeric|英数字/i, "alphanumeric"],
  [/alphabetic|character|英字/i, "text"],
];

/** The kind of value that the words between `<` and `>` name. */
export function elementKindOf(element: string): ElementKind | undefined {
  return ELEMENT_WORDS.find(([pattern]) => pattern.test(element))?.[1];
}

/** @param ranges the text of each `((...))`: there are two where 32 and 64 bits differ */
export function typeOf(element: string | undefined, ranges: readonly string[]): ValueType | undefined {
  const kind = element === undefined ? kindOfBareRange(ranges[0]) : elementKindOf(element);
  if (kind === "number") return ranges.length > 0 ? widest(ranges.map(numberType)) : { kind };
  if (kind === "hex" && ranges.length === 1) {
    const limits = limitsOf(ranges[0] as string, 16);
    return limits && { kind, ...limits };
  }
  return kind && ranges.length === 0 ? stringType(kind, element ?? "") : undefined;
}

/** `((01-ff))` and the eight digits of a trace level are hexadecimal. */
function kindOfBareRange(range: string | undefined): ElementKind | undefined {
  if (range === undefined) return undefined;
  return /^[\da-f]+ ?[-~] ?[\da-f]+$/i.test(range) && /[a-f]|^0\d{7}/i.test(range) ? "hex" : "number";
}

function stringType(kind: Exclude<ElementKind, "number">, element: string): ValueType | undefined {
  // "An identifier or a path" is more than one type.
  if (/\bor\b|または/.test(element) && kind !== "text") return undefined;
  const lengths = (element.replace(/16 ?進数/, "").match(/\d+/g) ?? []).map(Number);
  const [maxLength, minLength] = [lengths.at(-1), lengths.length > 1 ? lengths[0] : undefined];
  if (lengths.length > 2 || maxLength === 0 || (minLength ?? 0) > (maxLength ?? 0)) return undefined;
  if (lengths.length === 1 && /or more|at least|以上/.test(element)) return undefined;
  return kind === "hex" || kind === "path" ? { kind, maxLength } : { kind, minLength, maxLength };
}

type Numbers = Extract<ValueType, { kind: "number" }>;

function numberType(printed: string): Numbers | undefined {
  const multiple = /^multiple of (\d+) between |の ?(\d+) ?の倍数$/i.exec(printed);
  const multipleOf = Number(multiple?.[1] ?? multiple?.[2] ?? 0);
  const whole = printed.replace(multiple?.[0] ?? "", "").replace(/(?<=[1-9]\d*),(?=\d{3})/g, "");
  const range = whole.replace(/^0 ?(?:,? ?or|,? ?または|,|、) ?(?=\d)/, "");
  // The manual leaves the upper end to the system, in words.
  const [, openFrom] = /^(\d+) ?(?:[-~]|to) ?\D{4,}$/.exec(range) ?? [];
  const limits = openFrom === undefined ? limitsOf(range, 10) : { min: Number(openFrom) };
  return (
    limits && {
      kind: "number",
      ...limits,
      ...(range !== whole && { orZero: true }),
      ...(multipleOf > 1 && { multipleOf }),
    }
  );
}

/** Which of the ranges holds is not known, so a value within any of them passes. */
function widest(types: readonly (Numbers | undefined)[]): Numbers | undefined {
  if (types.length === 1) return types[0];
  if (types.includes(undefined)) return undefined;
  const min = Math.min(...types.map((type) => (type?.orZero ? 0 : (type?.min ?? 0))));
  const max = Math.max(...types.map((type) => type?.max ?? Number.POSITIVE_INFINITY));
  return { kind: "number", min, ...(Number.isFinite(max) && { max }) };
}

function limitsOf(range: string, radix: 10 | 16): { min: number; max: number } | undefined {
  const parts = range.split(/-|~|to| and /).map((part) => part.trim());
  const digits = radix === 10 ? /^\d+$/ : /^(?:0x)?[\da-f]+$/i;
  if (parts.length !== 2 || !parts.every((part) => digits.test(part))) return undefined;
  const [min = 0, max = 0] = parts.map((part) => Number.parseInt(part, radix));
  return min <= max && Number.isSafeInteger(max) ? { min, max } : undefined;
}
