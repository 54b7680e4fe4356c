import { createToken, type IToken, Lexer, type TokenType } from "chevrotain";

/** Old editors leave form feeds and an end-of-file mark (0x1A, which the Shift_JIS decoder turns into 0x1C). */
const BLANKS = String.raw` \t\f\v\x1a\x1c`;
const NEWLINE = String.raw`(?:\r\n?|\n)`;
const REST_OF_LINE = String.raw`[^\r\n]*`;
const LINE_END = `(?:${NEWLINE}|(?![^]))`;
const COMMENT_LINES = String.raw`(?:[ \t]*#${REST_OF_LINE}${NEWLINE})+`;

/** Blanks or a comment after the backslash are an error, yet the line is still read as continued. */
const CONTINUATION = String.raw`\\(?:[ \t]+#${REST_OF_LINE}|[ \t]*)${LINE_END}`;
const QUOTED_CONTINUATION = String.raw`\\(?:[ \t]+#[^"\r\n]*|[ \t]*)${NEWLINE}(?:${COMMENT_LINES})?`;

/** Finds the continuations inside a quoted token. */
export const CONTINUATIONS_IN_QUOTES: RegExp = new RegExp(QUOTED_CONTINUATION, "g");

function token(name: string, pattern: string, categories: TokenType[] = [], group?: string): TokenType {
  return createToken({ name, pattern: new RegExp(pattern), line_breaks: false, categories, ...(group && { group }) });
}

function category(name: string, categories: TokenType[] = []): TokenType {
  return createToken({ name, pattern: Lexer.NA, categories });
}

/** The closing quote is optional, so that the parser and not the lexer reports an unclosed one. */
function quoted(quote: string): string {
  const plain = String.raw`[^${quote}\\\r\n]*`;
  return String.raw`${quote}${plain}(?:(?:${QUOTED_CONTINUATION}|\\)${plain})*${quote}?`;
}

/** A backslash is an ordinary character, as in a Windows path, unless it continues the line. */
function bareWord(delimiters: string): string {
  const plain = String.raw`[^${BLANKS}\r\n\\${delimiters}]`;
  const backslash = String.raw`(?!${CONTINUATION})\\`;
  return `(?:${plain}|${backslash})${plain}*(?:${backslash}${plain}*)*`;
}

/** Every token but a newline. */
export const InLine: TokenType = category("InLine");
/** Tokens that touch each other form one value, as in `a=b` or `x"0a"`. */
export const Piece: TokenType = category("Piece", [InLine]);
/** A piece that may begin a command argument. */
export const Opening: TokenType = category("Opening", [Piece]);
export const Name: TokenType = category("Name", [Opening]);

export const Newline: TokenType = token("Newline", NEWLINE);
export const Comma: TokenType = token("Comma", ",", [InLine]);
export const Equals: TokenType = token("Equals", "=", [Opening]);
export const Quoted: TokenType = token("Quoted", `${quoted('"')}|${quoted("'")}`, [Opening]);
export const Flag: TokenType = token("Flag", "-[A-Za-z0-9]", [Piece]);
export const BareWord: TokenType = token("BareWord", bareWord(',="'), [Name]);

function keyword(name: string, pattern: RegExp): TokenType {
  return createToken({ name, pattern, longer_alt: BareWord, line_breaks: false, categories: [Name] });
}

export const SetKeyword: TokenType = keyword("SetKeyword", /set/i);
export const EnvironmentKeyword: TokenType = keyword("EnvironmentKeyword", /(?:dc)?putenv/i);

const Blank = token("Blank", `[${BLANKS}]+`, [], Lexer.SKIPPED);
/** `#` is a legal character of values, so it opens a comment only at the start of a word. */
const Comment = token("Comment", `(?<![=,]|-[A-Za-z0-9])#${REST_OF_LINE}`, [], "comments");
/** Comment lines belong to a continuation when the line after them cannot start a statement. */
const Continuation = token(
  "Continuation",
  [
    `(?<=,)${CONTINUATION}${COMMENT_LINES}`,
    String.raw`${CONTINUATION}(?:${COMMENT_LINES}(?=[ \t]*[-"']))?`,
    String.raw`\\#${REST_OF_LINE}${LINE_END}`,
  ].join("|"),
  [],
  "continuations",
);

export const STATEMENT_TOKENS: TokenType[] = [
  Blank,
  Newline,
  Equals,
  Comma,
  Quoted,
  Flag,
  Comment,
  Continuation,
  SetKeyword,
  EnvironmentKeyword,
  BareWord,
  InLine,
  Piece,
  Opening,
  Name,
];

export const OperandWord: TokenType = token("OperandWord", bareWord("="));
const OperandGap = token("OperandGap", String.raw`[${BLANKS}\r\n]+|${QUOTED_CONTINUATION}`, [], Lexer.SKIPPED);

/** The tokens between the quotes of an MCF option. */
export const OPERAND_TOKENS: TokenType[] = [Equals, OperandGap, OperandWord];

/**
 * Between them the tokens match every character, so lexing cannot fail. Safe mode turns off Chevrotain's
 * first-character analysis, which cannot handle the negated classes above and would only slow the start.
 */
export function createLexer(tokens: TokenType[], validate: boolean): Lexer {
  return new Lexer(tokens, { positionTracking: "onlyOffset", safeMode: true, skipValidations: !validate });
}

export function endOf(lexed: IToken): number {
  return lexed.startOffset + lexed.image.length;
}
