import { EmbeddedActionsParser, EOF, type IOrAlt, type IToken, type TokenType, tokenMatcher } from "chevrotain";
import type { CommandPart, ProblemCode, Span, Statement, SyntaxProblem, Value } from "./syntax-tree.js";
import {
  BareWord,
  Comma,
  EnvironmentKeyword,
  Equals,
  endOf,
  Flag,
  InLine,
  Name,
  Newline,
  Opening,
  Piece,
  Quoted,
  SetKeyword,
  STATEMENT_TOKENS,
} from "./tokens.js";
import { isUnclosed, problemAfterComma, problemBeforeComma, toValue, toWord } from "./values.js";

/** One logical line: a statement, or options whose command stands on an earlier line. */
export interface ParsedLine {
  readonly content: Statement | (Span & { readonly kind: "options"; readonly parts: readonly CommandPart[] });
  readonly problems: readonly SyntaxProblem[];
}

type Content = ParsedLine["content"];

const COMMAND_NAME = /^[A-Za-z_][\w-]*$/;
/** Nothing before the backslash and no indentation after it. What follows it on its own line is a fault apart. */
const JOINING_CONTINUATION = /^\\[^\r\n]*(?:\r\n?|\n)$/;

/**
 * The grammar of opentp1.ebnf. Whatever a user may get wrong is optional here and recorded with `fail`,
 * so every input parses: there is no exception to pay for, and each error has its own code.
 */
export class StatementParser extends EmbeddedActionsParser {
  private text = "";
  private problems: SyntaxProblem[] = [];
  private failure: SyntaxProblem | undefined;
  /** A quote that touches a word usually closes a string which an earlier quote left open. */
  private suspectQuote: IToken | undefined;
  private onLine: (line: ParsedLine) => void = () => {};

  constructor(validate: boolean) {
    super(STATEMENT_TOKENS, { maxLookahead: 1, skipValidations: !validate });
    this.performSelfAnalysis();
  }

  read(text: string, tokens: IToken[], onLine: (line: ParsedLine) => void): void {
    this.text = text;
    this.onLine = onLine;
    this.input = tokens;
    this.file();
    // A large file's tokens must not outlive it.
    if (tokens.length > 10_000) this.input = [];
  }

  private readonly file = this.RULE("file", (): void => {
    this.MANY({ GATE: () => !this.at(EOF), DEF: () => this.SUBRULE(this.line) });
  });

  private readonly line = this.RULE("line", (): void => {
    const first = this.LA(1);
    const content = this.OPTION2(this.statement);
    this.MANY(this.leftOverText);
    this.ACTION(() => first.tokenType !== Newline && this.finishLine(first, content));
    this.CONSUME(Newline);
  });

  // These three are built once, and not for every line.
  private readonly statement = {
    GATE: (): boolean => !this.at(BareWord) || this.atCommandName(),
    DEF: (): Content | undefined => this.OR(this.statementKinds),
  };

  private readonly statementKinds: IOrAlt<Content | undefined>[] = [
    { ALT: () => this.SUBRULE(this.setStatement) },
    { ALT: () => this.SUBRULE(this.environmentStatement) },
    { ALT: () => this.SUBRULE(this.command) },
    { ALT: () => this.SUBRULE(this.strandedOptions) },
  ];

  private readonly leftOverText = {
    GATE: (): boolean => this.at(InLine) || this.nextLineIsLeftOver(),
    DEF: (): void => {
      this.OPTION(() => this.CONSUME2(Newline));
      this.SUBRULE(this.strayText);
    },
  };

  private readonly setStatement = this.RULE("setStatement", (): Content | undefined => {
    const keyword = this.CONSUME(SetKeyword);
    const name = this.OPTION(() => this.CONSUME(Name));
    const equals = this.OPTION2(() => this.CONSUME(Equals));
    const values = this.OPTION3({
      GATE: () => equals !== undefined && !this.continuesIntoStatement(),
      DEF: () => this.SUBRULE(this.list),
    });
    return this.ACTION(() => {
      this.checkKeywordCase(keyword);
      if (!name) return this.fail("setWithoutName", keyword);
      if (!equals) return this.fail("setWithoutEquals", name);
      if (!values) return this.at(Comma) ? this.fail("emptyListItem", this.LA(1)) : this.fail("setWithoutValue", name);
      return { kind: "set", name: toWord(name), values, start: keyword.startOffset, end: endOf(this.LA(0)) };
    });
  });

  private readonly environmentStatement = this.RULE("environmentStatement", (): Content | undefined => {
    const keyword = this.CONSUME(EnvironmentKeyword);
    const name = this.OPTION({ GATE: () => !this.continuesIntoStatement(), DEF: () => this.CONSUME(Name) });
    const first = this.LA(1);
    this.MANY({ GATE: () => !this.continuesIntoStatement(), DEF: () => this.CONSUME(InLine) });
    return this.ACTION(() => {
      this.checkKeywordCase(keyword);
      if (!name) return this.fail("variableWithoutName", keyword);
      if (first.tokenType === Newline) return this.fail("variableWithoutValue", name);
      if (first.tokenType === Equals && first.startOffset === endOf(name))
        return this.fail("variableWithEquals", first);
      const end = endOf(this.LA(0));
      const value = { text: this.text.slice(first.startOffset, end), start: first.startOffset, end };
      const kind = keyword.image.toLowerCase() === "putenv" ? "putenv" : "dcputenv";
      return { kind, name: toWord(name), value, start: keyword.startOffset, end };
    });
  });

  private readonly command = this.RULE("command", (): Content => {
    const name = this.CONSUME(BareWord);
    const parts = this.SUBRULE(this.parts);
    return this.ACTION(() => {
      const end = endOf(this.LA(0));
      return { kind: "command", name: toWord(name), parts, cutShort: false, start: name.startOffset, end };
    });
  });

  private readonly strandedOptions = this.RULE("strandedOptions", (): Content => {
    const start = this.LA(1).startOffset;
    const first = this.SUBRULE(this.flagged);
    const rest = this.SUBRULE(this.parts);
    return this.ACTION(() => ({ kind: "options", parts: [first, ...rest], start, end: endOf(this.LA(0)) }));
  });

  private readonly parts = this.RULE("parts", (): CommandPart[] => {
    const parts: CommandPart[] = [];
    this.MANY({
      GATE: () => !this.continuesIntoStatement(),
      DEF: () => {
        const part = this.OR([
          { ALT: () => this.SUBRULE(this.flagged), IGNORE_AMBIGUITIES: true },
          { ALT: () => ({ flag: undefined, values: this.SUBRULE(this.list) }) },
        ]);
        parts.push(part);
      },
    });
    return parts;
  });

  private readonly flagged = this.RULE("flagged", (): CommandPart => {
    const flag = this.CONSUME(Flag);
    const values = this.OPTION({
      GATE: () => this.at(Opening) && !this.continuesIntoStatement(),
      DEF: () => this.SUBRULE(this.list),
    });
    return this.ACTION(() => ({ flag: toWord(flag), values: values ?? [] }));
  });

  private readonly list = this.RULE("list", (): Value[] => {
    const values = [this.SUBRULE(this.value)];
    this.MANY(() => this.SUBRULE(this.nextItem, { ARGS: [values] }));
    return values;
  });

  private readonly nextItem = this.RULE("nextItem", (values: Value[]): void => {
    const comma = this.CONSUME(Comma);
    const next = this.OPTION({
      GATE: () => !this.atOption() && !this.continuesIntoStatement(),
      DEF: () => this.SUBRULE(this.value),
    });
    this.ACTION(() => {
      if (!next) return this.fail(this.at(Comma) ? "emptyListItem" : "listEndsInComma", comma);
      this.note(problemBeforeComma(this.text, { start: (values.at(-1) as Value).end, end: comma.startOffset }));
      this.note(problemAfterComma(this.text, { start: endOf(comma), end: next.start }));
      return values.push(next);
    });
  });

  private readonly value = this.RULE("value", (): Value => {
    const pieces = [this.CONSUME(Piece)];
    this.MANY({ GATE: () => this.touchesPrevious(), DEF: () => pieces.push(this.CONSUME2(Piece)) });
    return this.ACTION(() => {
      this.checkQuotes(pieces);
      return toValue(pieces);
    });
  });

  /** The recovery: skips to the end of the logical line. */
  private readonly strayText = this.RULE("strayText", (): void => {
    const first = this.LA(1);
    const code = this.ACTION(() => this.whyStray());
    this.AT_LEAST_ONE(() => this.CONSUME(InLine));
    this.ACTION(() => this.fail(code, first, code === "strayText" ? this.LA(0) : first));
  });

  private at(type: TokenType, ahead = 1): boolean {
    return tokenMatcher(this.LA(ahead), type);
  }

  private atLineStart(): boolean {
    return this.at(Newline, 0) || this.at(EOF, 0);
  }

  private atOption(): boolean {
    return this.at(Flag) && this.gapBeforeNext() !== "";
  }

  private gapBeforeNext(): string {
    return this.text.slice(endOf(this.LA(0)), this.LA(1).startOffset);
  }

  private atCommandName(): boolean {
    return COMMAND_NAME.test(this.LA(1).image) && !this.at(Equals, 2);
  }

  private touchesPrevious(): boolean {
    if (endOf(this.LA(0)) === this.LA(1).startOffset) return !(this.at(Quoted, 0) && this.at(Flag));
    return this.at(BareWord, 0) && this.at(BareWord) && JOINING_CONTINUATION.test(this.gapBeforeNext());
  }

  /** A backslash too many has joined the next `set` or `putenv` to this statement. */
  private continuesIntoStatement(): boolean {
    const atKeyword = this.at(SetKeyword) || this.at(EnvironmentKeyword);
    return atKeyword && this.at(Name, 2) && this.gapBeforeNext().includes("\\");
  }

  private whyStray(): ProblemCode {
    if (this.atLineStart()) {
      return this.at(Equals, 2) && COMMAND_NAME.test(this.LA(1).image) ? "setLeftOut" : "strayText";
    }
    return this.at(Name) && this.gapBeforeNext().includes("\\") ? "continuationIntoStatement" : "strayText";
  }

  /** When an error shows that a backslash is missing, the lines that it cut off are part of the same mistake. */
  private nextLineIsLeftOver(): boolean {
    const code = this.failure?.code;
    if ((code !== "unclosedQuote" && code !== "listEndsInComma") || !this.at(Newline) || !this.at(InLine, 2))
      return false;
    if (this.at(SetKeyword, 2) || this.at(EnvironmentKeyword, 2)) return false;
    const looksLikeCommand = this.at(BareWord, 2) && (this.at(Flag, 3) || this.at(Name, 3));
    const indented = this.LA(2).startOffset > endOf(this.LA(1));
    const carriesOn = indented || this.at(Comma, 0) || this.at(Flag, 2) || this.nextLineHasQuote();
    return carriesOn && !looksLikeCommand;
  }

  private nextLineHasQuote(): boolean {
    let ahead = 2;
    while (this.at(InLine, ahead) && !this.at(Quoted, ahead)) ahead++;
    return this.at(Quoted, ahead);
  }

  private checkKeywordCase(keyword: IToken): void {
    if (keyword.image === keyword.image.toLowerCase()) return;
    this.note({ code: "keywordCase", start: keyword.startOffset, end: endOf(keyword) });
  }

  private checkQuotes(pieces: readonly IToken[]): void {
    for (const piece of pieces) {
      if (piece.tokenType !== Quoted) continue;
      if (piece !== pieces.at(-1)) this.suspectQuote ??= piece;
      if (!isUnclosed(piece)) continue;
      const start = (this.suspectQuote ?? piece).startOffset;
      this.failure ??= { code: "unclosedQuote", start, end: start + 1 };
    }
  }

  private note(problem: SyntaxProblem | undefined): void {
    if (problem) this.problems.push(problem);
  }

  /** Only the first failure of a line is kept: what follows it is its consequence. */
  private fail(code: ProblemCode, first: IToken, last: IToken = first): undefined {
    // What is missing then is only a sign of the backslash too many.
    const isSwallowing = this.continuesIntoStatement();
    const [from, to] = isSwallowing ? [this.LA(1), this.LA(1)] : [first, last];
    this.failure ??= {
      code: isSwallowing ? "continuationIntoStatement" : code,
      start: from.startOffset,
      end: endOf(to),
    };
    return undefined;
  }

  private finishLine(first: IToken, content: Content | undefined): void {
    if (content && !this.failure) {
      this.onLine({ content, problems: this.problems });
    } else {
      const skipped = { kind: "unreadable", start: first.startOffset, end: endOf(this.LA(0)) } as const;
      this.onLine({ content: skipped, problems: this.failure ? [this.failure] : [] });
    }
    this.problems = [];
    this.failure = undefined;
    this.suspectQuote = undefined;
  }
}
