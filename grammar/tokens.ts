import { createToken, type IToken, type ITokenConfig, Lexer, type TokenType } from "chevrotain";

/** Old editors leave form feeds, zero bytes and an end-of-file mark (0x1A, which the Shift_JIS decoder turns into 0x1C). */
const BLANKS = String.raw` \t\f\v\x00\x1a\x1c`;
const NEWLINE = String.raw`(?:\r\n?|\n)`;
const REST_OF_LINE = String.raw`[^\r\n]*`;
const LINE_END = `(?:${NEWLINE}|(?![^]))`;
const COMMENT_LINES = String.raw`(?:[ \t]*#${REST_OF_LINE}${NEWLINE})+`;

/** Blanks or a comment after the backslash are an error, yet the line is still read as continued. */
const CONTINUATION = String.raw`\\(?:[ \t]+#${REST_OF_LINE}|[ \t]*)${LINE_END}`;
const QUOTED_CONTINUATION = String.raw`\\(?:[ \t]+#[^"\r\n]*|[ \t]*)${NEWLINE}(?:${COMMENT_LINES})?`;

/** Finds the continuations inside a quoted token. */
export const CONTINUATIONS_IN_QUOTES: RegExp = new RegExp(QUOTED_CONTINUATION, "g");

/** @param first the characters that a token can start with, by which the lexer picks the few patterns to try */
function token(
  name: string,
  first: string | number[],
  pattern: string | RegExp,
  more: Partial<ITokenConfig> = {},
): TokenType {
  return createToken({ name, pattern: new RegExp(pattern), line_breaks: false, start_chars_hint: [...first], ...more });
}

/** Chevrotain files each of the first 256 codes by itself, and the rest in blocks of 255. */
const ANY_CHARACTER: number[] = Array.from({ length: 256 + 257 }, (_, index) =>
  index < 256 ? index : Math.min(0xffff, (index - 255) * 255 + 1),
);
const BLANK_CHARACTERS = " \t\f\v\0\x1a\x1c";

function category(name: string, categories: TokenType[] = []): TokenType {
  return createToken({ name, pattern: Lexer.NA, categories });
}

/** The closing quote is optional, so that the parser and not the lexer reports an unclosed one. */
function quoted(quote: string): string {
  const plain = String.raw`[^${quote}\\\r\n]*`;
  return String.raw`${quote}${plain}(?:(?:${QUOTED_CONTINUATION}|\\)${plain})*${quote}?`;
}

const AFTER_WINDOWS_PATH = String.raw`(?<=[A-Za-z]:(?:\\[^\r\n]{0,300})?|\\[^\s\\]{1,255}|%\w{1,64}%)`;
/** The end of the file, an empty line, a comment line, or a name with something after it. */
const NO_CONTINUED_LINE = String.raw`[ \t]*(?:[\r\n]|${COMMENT_LINES}(?![ \t]*[-"#])|#${REST_OF_LINE}(?![^])|(?![^])|[A-Za-z]\w*[ \t]+[^\s\\])`;
/** No manual says whether this backslash ends the path or continues the line. Where nothing is there to continue, it is the path's. */
const PATH_END = String.raw`${AFTER_WINDOWS_PATH}\\(?=(?:[ \t]+#${REST_OF_LINE}|[ \t]*)(?:(?:\r\n|\r(?!\n)|\n)${NO_CONTINUED_LINE}|(?![^])))`;

/** A backslash is an ordinary character, as in a Windows path, unless it continues the line. */
function bareWord(delimiters: string): string {
  const plain = String.raw`[^${BLANKS}\r\n\\${delimiters}]`;
  const backslash = String.raw`(?:(?!${CONTINUATION})\\|(?=\\)${PATH_END})`;
  return `(?:${plain}|${backslash})${plain}*(?:${backslash}${plain}*)*`;
}

/** Every token but a newline. */
export const InLine: TokenType = category("InLine");
/** Tokens that touch each other form one value, as in `a=b` or `x"0a"`. */
export const Piece: TokenType = category("Piece", [InLine]);
/** A piece that may begin a command argument. */
export const Opening: TokenType = category("Opening", [Piece]);
export const Name: TokenType = category("Name", [Opening]);

export const Newline: TokenType = token("Newline", "\r\n", NEWLINE);
export const Comma: TokenType = token("Comma", ",", ",", { categories: InLine });
export const Equals: TokenType = token("Equals", "=", "=", { categories: Opening });
export const Quoted: TokenType = token("Quoted", `"'`, `${quoted('"')}|${quoted("'")}`, { categories: Opening });
export const Flag: TokenType = token("Flag", "-", "-[A-Za-z0-9]", { categories: Piece });
export const BareWord: TokenType = token("BareWord", ANY_CHARACTER, bareWord(',="'), { categories: Name });

const KEYWORD = { categories: Name, longer_alt: BareWord };
export const SetKeyword: TokenType = token("SetKeyword", "sS", /set/i, KEYWORD);
export const EnvironmentKeyword: TokenType = token("EnvironmentKeyword", "dDpP", /(?:dc)?putenv/i, KEYWORD);

const Blank = token("Blank", BLANK_CHARACTERS, `[${BLANKS}]+`, { group: Lexer.SKIPPED });
/** `#` is a legal character of values, so it opens a comment only at the start of a word. */
const Comment = token("Comment", "#", `(?<![=,]|-[A-Za-z0-9])#${REST_OF_LINE}`, { group: "comments" });
/** Where a comment line follows, its own line end serves for both, and the parser has one token less to pass. */
const BeforeCommentLine = token("BeforeCommentLine", "\r\n", `${NEWLINE}(?=#)`, { group: Lexer.SKIPPED });
/** Comment lines belong to a continuation when the line after them cannot start a statement. */
const Continuation = token(
  "Continuation",
  "\\",
  [
    `(?<=,)${CONTINUATION}${COMMENT_LINES}`,
    String.raw`${CONTINUATION}(?:${COMMENT_LINES}(?=[ \t]*[-"']))?`,
    String.raw`\\#${REST_OF_LINE}${LINE_END}`,
  ].join("|"),
  { group: "continuations" },
);

export const STATEMENT_TOKENS: TokenType[] = [
  Blank,
  BeforeCommentLine,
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

export const OperandWord: TokenType = token("OperandWord", ANY_CHARACTER, bareWord("="));
const OperandGap = token(
  "OperandGap",
  `${BLANK_CHARACTERS}\r\n\\`,
  String.raw`[${BLANKS}\r\n]+|${QUOTED_CONTINUATION}`,
  { group: Lexer.SKIPPED },
);

/** The tokens between the quotes of an MCF option. */
export const OPERAND_TOKENS: TokenType[] = [Equals, OperandGap, OperandWord];

/** Between them the tokens match every character, so lexing cannot fail. */
export function createLexer(tokens: TokenType[], validate: boolean): Lexer {
  return new Lexer(tokens, { positionTracking: "onlyOffset", ensureOptimizations: true, skipValidations: !validate });
}

export function endOf(lexed: IToken): number {
  return lexed.startOffset + lexed.image.length;
}
