import { extent } from "../../grammar/spans.js";
import type { Span, Value } from "../../grammar/syntax-tree.js";
import { nameOnly } from "../catalog/builders.js";
import type { Item, ValueType } from "../catalog/schema.js";
import type { DefinitionFile } from "./definition.js";

// Paths and strings may hold any character. Full-width ones are no mistake there, and no fix may touch them.

const NON_ASCII = /[^\0-\x7f]/;
const SEPARATOR = /[/\\¥￥]/;
const ROOT = /^(?:[/\\$%]|[A-Za-z]:)/;

export const OF_UNKNOWN_TYPE: Item = nameOnly();

function typeAt({ type }: Item, index: number): ValueType["kind"] {
  return type.kind === "fields" ? (type.fields[index]?.type.kind ?? "unknown") : type.kind;
}

function insideOf({ start, end, quoted }: Value): Span {
  return quoted ? { start: start + 1, end: end - 1 } : { start, end };
}

/** Gives the values back their full-width characters where those may be meant, and notes where that is. */
export function withFoldingUndone(file: DefinitionFile, values: readonly Value[], spec: Item): Value[] {
  const whole = spec.type.kind === "path" || spec.secret ? joinedAtFoldedCommas(file, values) : values;
  return whole.map((value, index) => {
    const kind = typeAt(spec, index);
    const inside = insideOf(value);
    const text = file.text.slice(inside.start, inside.end);
    if (!NON_ASCII.test(text)) return value;
    if (kind === "path") return asPath(file, value);
    // A bare word is prose only if it has Japanese in it.
    const isProse = spec.secret || value.quoted || NON_ASCII.test(value.text);
    if ((kind !== "text" && kind !== "unknown") || !isProse) return value;
    file.freeText.push(inside);
    return value.split ? value : { ...value, text };
  });
}

/** `ログ、１` is one name, though its comma was folded before anything knew that it is a path. */
function joinedAtFoldedCommas(file: DefinitionFile, values: readonly Value[]): Value[] {
  const joined: Value[] = [];
  for (const value of values) {
    const last = joined.at(-1);
    const isOneWord =
      last &&
      !last.quoted &&
      !value.quoted &&
      value.start === last.end + 1 &&
      NON_ASCII.test(file.text.charAt(last.end));
    if (isOneWord) joined[joined.length - 1] = { ...last, end: value.end, text: `${last.text},${value.text}` };
    else joined.push(value);
  }
  return joined;
}

/** Only a `¥` that separates folders stays folded. */
function asPath(file: DefinitionFile, value: Value): Value {
  const { start, end } = insideOf(value);
  const names = file.tree.foldedText.slice(start, end).split("\\");
  let at = start;
  const written = names.map(({ length }) => {
    file.freeText.push({ start: at, end: at + length });
    at += length + 1;
    return file.text.slice(at - length - 1, at - 1);
  });
  return value.split ? value : { ...value, text: written.join("\\") };
}

/** Notes the paths and strings among the values. Where a comma may be part of one, it spans them all. */
export function noteLiterals(file: DefinitionFile, values: readonly Value[], spec: Item): void {
  const literals = values.filter((value, index) => {
    const kind = typeAt(spec, index);
    return kind === "path" || kind === "text" || (kind === "unknown" && SEPARATOR.test(value.text));
  });
  if (literals.length === 0) return;
  const isList = (!!spec.list && !spec.rest) || spec.type.kind === "fields";
  const standsApart = (value: Value): boolean =>
    value.quoted || (isList && (spec.type.kind !== "path" || ROOT.test(value.text)));
  if (values.length === 1 || values.every(standsApart))
    for (const value of literals) file.literals.push(insideOf(value));
  else file.literals.push(extent(values, values[0] as Value));
}
