import { isUnix, type Platform } from "../catalog/editions.js";
import type { HexType, NumberType, PathType, ShapeType, StringType, ValueType } from "../catalog/schema.js";
import { splitPath } from "../text/paths.js";

export type Flaw =
  | { readonly kind: "type" | "range" | "multiple" | "prefix" | "relative" | "variable" }
  | { readonly kind: "length" | "nameLength"; readonly length: number }
  | { readonly kind: "lowPort"; readonly port: number }
  /** OpenTP1 takes the value, and uses another. */
  | { readonly kind: "rounded" | "raised" | "lowered" | "revised"; readonly used: string }
  | { readonly kind: "letterCase"; readonly used: string }
  /** Forms of which the manuals do not say whether they work. */
  | { readonly kind: "fewDigits"; readonly used: string }
  | { readonly kind: "gluedComment" };

export interface Checked {
  /** What OpenTP1 will use, or would once a wrong letter case is fixed. Absent when that is not known. */
  readonly used?: string;
  readonly flaw?: Flaw;
}

const DIGITS = /^\d+$/;
/** The manual counts the underscore among the letters. */
const SPELLINGS: Readonly<Record<StringType["kind"], RegExp>> = {
  identifier: /^[A-Za-z_]\w*$/,
  alphanumeric: /^\w+$/,
  letter: /^[A-Za-z]+$/,
  text: /^/,
};
const VARIABLE = /\$\{?[A-Za-z_]|%\w+%/;
const UNIX_ROOT = /^[/$]/;
const WINDOWS_ROOT = /^(?:[A-Za-z]:[\\/]|\\|%\w+%)/;

/** Holds one value to one type. */
export function checkValue(type: ValueType, text: string, platform: Platform | undefined): Checked {
  const checked = checkText(type, text, platform);
  const hash = checked.used === undefined ? text.indexOf("#") : -1;
  if (hash > 0 && checkText(type, text.slice(0, hash), platform).used !== undefined)
    return { flaw: { kind: "gluedComment" } };
  return checked;
}

function checkText(type: ValueType, text: string, platform: Platform | undefined): Checked {
  switch (type.kind) {
    case "number":
      return checkNumber(type, text);
    case "hex":
      return checkHex(type, text);
    case "choice":
      return checkChoice(type.choices, text);
    case "path":
      return checkPath(type, text, platform);
    case "shape":
      return checkShape(type, text);
    case "fields":
    case "flag":
    case "unknown":
      return { used: text };
    default:
      return checkString(type, text);
  }
}

export function withoutLeadingZeros(text: string): string {
  return DIGITS.test(text) ? text.replace(/^0+(?=\d)/, "") : text;
}

function checkNumber(type: NumberType, text: string): Checked {
  if (!DIGITS.test(text)) return { flaw: { kind: "type" } };
  // Limits are safe integers, so a comparison stays right even where a long number loses digits.
  const number = Number(text);
  const { min = 0, max = Number.POSITIVE_INFINITY, multipleOf = 1, raisedTo = 0, correction } = type;
  const inRange = (number >= min && number <= max) || (number === 0 && !!type.orZero);
  if (inRange && number > 0 && number < raisedTo) return corrected("raised", raisedTo);
  if (inRange && (multipleOf === 1 || number % multipleOf === 0)) return { used: withoutLeadingZeros(text) };

  const nearest = Math.min(max, Math.max(min, Math.ceil(number / multipleOf) * multipleOf));
  if (correction === "revise") return { flaw: { kind: "revised", used: String(nearest) } };
  if (inRange) return correction ? corrected("rounded", nearest) : { flaw: { kind: "multiple" } };
  return correction === "clamp" ? corrected(number < min ? "raised" : "lowered", nearest) : { flaw: { kind: "range" } };
}

function corrected(kind: "rounded" | "raised" | "lowered", number: number): Checked {
  return { used: String(number), flaw: { kind, used: String(number) } };
}

function checkHex({ min = 0, max, maxLength, digits, lowerCase }: HexType, text: string): Checked {
  if (!/^[\da-f]+$/i.test(text)) return { flaw: { kind: "type" } };
  if (maxLength !== undefined && text.length > maxLength) return { flaw: { kind: "length", length: text.length } };
  if (max === undefined) return { used: text };
  const number = Number.parseInt(text, 16);
  if (number < min || number > max) return { flaw: { kind: "range" } };
  const used = number.toString(16).padStart(digits ?? 0, "0");
  if (lowerCase && text !== text.toLowerCase()) return { used, flaw: { kind: "letterCase", used: text.toLowerCase() } };
  return text.length !== (digits ?? text.length) ? { used, flaw: { kind: "fewDigits", used } } : { used };
}

export function portsIn(text: string): number[] {
  return [...text.matchAll(/:(\d+)(?=$|[:=,])/g)].map(([, digits]) => Number(digits));
}

function checkShape({ pattern, lowestPort }: ShapeType, text: string): Checked {
  if (!pattern.test(text)) return { flaw: { kind: "type" } };
  const port = lowestPort ? portsIn(text).find((each) => each < lowestPort) : undefined;
  return port === undefined ? { used: text } : { flaw: { kind: "lowPort", port } };
}

function checkChoice(choices: readonly string[], text: string): Checked {
  if (choices.includes(text)) return { used: text };
  const number = withoutLeadingZeros(text);
  if (choices.includes(number)) return { used: number };
  const alike = choices.filter((choice) => choice.toLowerCase() === text.toLowerCase());
  const [used] = alike;
  return used !== undefined && alike.length === 1
    ? { used, flaw: { kind: "letterCase", used } }
    : { flaw: { kind: "type" } };
}

function checkString({ kind, minLength = 1, maxLength, prefix }: StringType, text: string): Checked {
  if (!SPELLINGS[kind].test(text)) return { flaw: { kind: "type" } };
  if (maxLength !== undefined && (text.length > maxLength || text.length < minLength)) {
    return { flaw: { kind: "length", length: text.length } };
  }
  return prefix && !text.startsWith(prefix) ? { flaw: { kind: "prefix" } } : { used: text };
}

function checkPath(
  { maxLength, maxNameLength, absolute, noVariables }: PathType,
  text: string,
  platform: Platform | undefined,
): Checked {
  if (noVariables && VARIABLE.test(text)) return { flaw: { kind: "variable" } };
  if (absolute && !UNIX_ROOT.test(text) && (isUnix(platform) || !WINDOWS_ROOT.test(text)))
    return { flaw: { kind: "relative" } };
  if (maxLength !== undefined && text.length > maxLength) return { flaw: { kind: "length", length: text.length } };
  if (maxNameLength === undefined) return { used: text };
  const [, name] = splitPath(text);
  // A variable may stand for fewer characters than its own name has.
  if (name.length > maxNameLength && !VARIABLE.test(name)) return { flaw: { kind: "nameLength", length: name.length } };
  return { used: text };
}
