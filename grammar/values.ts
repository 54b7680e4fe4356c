import type { IToken } from "chevrotain";
import type { Span, SyntaxProblem, Value, Word } from "./syntax-tree.js";
import { CONTINUATIONS_IN_QUOTES, endOf, Quoted } from "./tokens.js";

export function toWord(token: IToken, base = 0): Word {
  return { text: token.image, start: base + token.startOffset, end: base + endOf(token) };
}

export function isUnclosed(token: IToken): boolean {
  return token.tokenType === Quoted && (token.image.length < 2 || token.image.at(-1) !== token.image[0]);
}

/** Joins the touching tokens of one list item. */
export function toValue(pieces: readonly IToken[]): Value {
  const first = pieces[0] as IToken;
  const start = first.startOffset;
  const end = endOf(pieces[pieces.length - 1] as IToken);
  const quoted = pieces.length === 1 && first.tokenType === Quoted;
  const image = pieces.length === 1 ? first.image : pieces.map((piece) => piece.image).join("");
  const written = quoted ? image.slice(1, -1) : image;
  const text = written.includes("\\") ? written.replace(CONTINUATIONS_IN_QUOTES, "") : written;
  return { text, start, end, quoted, split: text.length + (quoted ? 2 : 0) !== end - start };
}

/** Judges what stands between a list item and the comma that follows it. */
export function problemBeforeComma(text: string, gap: Span): SyntaxProblem | undefined {
  if (gap.start === gap.end) return undefined;
  if (text.slice(gap.start, gap.end).includes("\\"))
    return { code: "commaStartsLine", start: gap.end, end: gap.end + 1 };
  return { code: "blankBeforeComma", ...gap };
}

/** Judges what stands between a comma and the next item. The indentation of a continued line is no blank. */
export function problemAfterComma(text: string, gap: Span): SyntaxProblem | undefined {
  if (gap.start === gap.end) return undefined;
  const backslash = text.slice(gap.start, gap.end).indexOf("\\");
  if (backslash < 0) return { code: "blankAfterComma", ...gap };
  if (backslash === 0) return undefined;
  return { code: "blankBetweenCommaAndContinuation", start: gap.start, end: gap.start + backslash };
}
