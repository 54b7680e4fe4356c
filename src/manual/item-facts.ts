import type { LearnedFact } from "../catalog/learned-facts.js";
import { type Notation, readNotation } from "../catalog/notation.js";
import { checkValue } from "../model/check-value.js";
import type { FormatEntry } from "./formats.js";
import { type Heading, NOTATION_MARK } from "./headings.js";

export type ItemFacts = Pick<LearnedFact, "type" | "default" | "unit" | "list" | "required">;

const LITERAL_CHOICES = /^(?:<<)?\w+(?:>>)?(?:\|(?:<<)?\w+(?:>>)?)+$/;

/** What the format and the heading say of one name. `isUnread`: it has a notation that could not be relied on. */
export function itemFactsOf(entry: FormatEntry, heading: Heading | undefined): { facts: ItemFacts; isUnread: boolean } {
  if (/^-.$/.test(entry.key) && entry.placeholder === "" && !heading) {
    return { facts: entry.optional ? { type: { kind: "flag" }, required: false } : {}, isUnread: false };
  }
  const inFormat = entry.placeholder.replace(/[\]} ]+$/, "");
  const printed = heading?.printed ?? inFormat;
  const placeholder = placeholderOf(printed);
  // The choices may stand in the format only, and the heading then adds the default.
  const choices = [placeholder, placeholderOf(inFormat)].find((each) => LITERAL_CHOICES.test(each));
  const marks = printed.slice(printed.search(/~ ?[<(\d]|(?<![|<]) ?<|\(\(|$/));
  const notation =
    readTyped(placeholder, marks) ?? (choices ? readNotation(choices + withoutType(marks, choices)) : undefined);
  const usable = notation && fits(notation, placeholder) ? withCheckedDefault(notation, placeholder) : undefined;
  const isRequired = !!heading && !heading.mentionsOmission && !!usable && !notation?.default;
  return {
    facts: {
      ...usable,
      list: usable && (listOf(placeholder) ?? listOf(inFormat)),
      required: entry.optional ? false : isRequired || undefined,
    },
    isUnread: !usable && NOTATION_MARK.test(printed),
  };
}

function placeholderOf(printed: string): string {
  const [beforeMarks = ""] = printed.replace(/ ?\| ?/g, "|").split(/~ ?[<(\d]|(?<=[^|<]) ?<(?!<\w+>>\|)|\(\(|~$/);
  return beforeMarks.replace(/["{}]/g, "").trim();
}

/** A type, unless the placeholder spells out the choices, which say more. */
function readTyped(placeholder: string, marks: string): Notation | undefined {
  const notation = readNotation(marks);
  return notation?.type.kind === "number" || !LITERAL_CHOICES.test(placeholder) ? notation : undefined;
}

function withoutType(marks: string, choices: string): string {
  return choices.includes("<<") ? "" : marks.replace(/(?<!<)<(?:[^<>]*(?:英|alpha|char|文字)[^<>]*)>(?!>)/, "");
}

/** One notation cannot stand for a value of several parts, such as `host:port`, or for a number that may be a word. */
function fits({ type }: Notation, placeholder: string): boolean {
  if (type.kind === "choice") return true;
  const isNumeric = type.kind === "number" || type.kind === "hex";
  if (isNumeric && placeholder.includes("|") && !/^[\d|]+$/.test(placeholder)) return false;
  const hasFields = placeholder.includes(",") && !/\[ ?,|\.\.\./.test(placeholder);
  return !/[=:;]|'(?!s\b)/.test(placeholder) && !hasFields;
}

/** A default in words, such as "the value of another operand", is none. */
function withCheckedDefault({ default: given, type, ...rest }: Notation, placeholder: string): Notation {
  // The manuals call a host name an identifier, though it may have dots and hyphens.
  const isHost = /host|ホスト|IP/.test(placeholder) && (type.kind === "identifier" || type.kind === "alphanumeric");
  const actual = isHost ? ({ ...type, kind: "text" } as const) : type;
  const value = given?.replace(/^"(.*)"$/, "$1");
  const isValue =
    value !== undefined && /^[!-~]+$/.test(value) && checkValue(actual, value, undefined).used !== undefined;
  return { type: actual, ...rest, ...(isValue && { default: value }) };
}

function listOf(placeholder: string): true | number | undefined {
  if (!placeholder.includes(",")) return undefined;
  return placeholder.includes("...") ? true : placeholder.split(",").length;
}
