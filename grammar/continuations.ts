import type { IToken } from "chevrotain";
import type { SyntaxProblem, Word } from "./syntax-tree.js";
import { BareWord, CONTINUATIONS_IN_QUOTES, endOf, Quoted } from "./tokens.js";
import { toWord } from "./values.js";

/** Splits a continuation into the blanks after the backslash, a comment on its line, and comment lines below. */
const ANATOMY = /^\\([ \t]*)([^\r\n]*)(\s*)([^\r\n]*)/;

/** All continuations of a file, inside quotes or not. */
export function findContinuations(outsideQuotes: readonly IToken[], tokens: readonly IToken[]): Word[] {
  const continuations = outsideQuotes.map((token) => toWord(token));
  for (const { image, startOffset } of tokens.filter(
    (token) => token.tokenType === Quoted && token.image.includes("\\"),
  )) {
    for (const match of image.matchAll(CONTINUATIONS_IN_QUOTES)) continuations.push(matched(match, startOffset));
  }
  return continuations;
}

/** The comments that the lexer took as part of a continuation. */
export function commentsIn({ text, start }: Word): Word[] {
  return text.includes("#") ? [...text.matchAll(/#[^\r\n]*/g)].map((match) => matched(match, start)) : [];
}

export function continuationProblems(text: string, continuations: readonly Word[]): SyntaxProblem[] {
  const contentEnd = text.trimEnd().length;
  return continuations.flatMap(({ text: image, start, end }) =>
    end >= contentEnd ? [{ code: "continuationAtEnd", start, end: start + 1 }] : misplacedText(image, start),
  );
}

function matched(match: RegExpExecArray, base: number): Word {
  return { text: match[0], start: base + match.index, end: base + match.index + match[0].length };
}

function misplacedText(image: string, start: number): SyntaxProblem[] {
  const [, blanks = "", comment = "", lineBreak = "", commentLine = ""] = ANATOMY.exec(image) ?? [];
  const commentStart = start + 1 + blanks.length;
  const lineEnd = commentStart + comment.length;
  const below = lineEnd + lineBreak.length;
  const problems: SyntaxProblem[] = [];
  if (comment) problems.push({ code: "commentAfterContinuation", start: commentStart, end: lineEnd });
  else if (blanks) problems.push({ code: "blankAfterContinuation", start: start + 1, end: lineEnd });
  if (commentLine) problems.push({ code: "commentInsideStatement", start: below, end: below + commentLine.length });
  return problems;
}

const LINE_END = /[ \t]+#|[ \t]*(?:[\r\n]|$)/y;

/** The Windows paths whose last backslash the lexer did not take for a continuation. */
export function pathsEndingInBackslash(text: string, tokens: readonly IToken[]): SyntaxProblem[] {
  return tokens.flatMap((token): SyntaxProblem | [] => {
    if (token.tokenType !== BareWord || !token.image.endsWith("\\")) return [];
    LINE_END.lastIndex = endOf(token);
    return LINE_END.test(text) ? { code: "pathEndsInBackslash", start: endOf(token) - 1, end: endOf(token) } : [];
  });
}
