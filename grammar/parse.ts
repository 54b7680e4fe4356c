import { createTokenInstance, type IToken, type Lexer } from "chevrotain";
import { commentsIn, continuationProblems, findContinuations, pathsEndingInBackslash } from "./continuations.js";
import { foldLookAlikes } from "./look-alikes.js";
import { coverMarkup } from "./markup.js";
import { OperandParser, type ParsedOperands } from "./operand-parser.js";
import { contains, firstEndingAfter } from "./spans.js";
import { StatementList } from "./statement-list.js";
import { StatementParser } from "./statement-parser.js";
import type { Statement, SyntaxTree, Value } from "./syntax-tree.js";
import { createLexer, Newline, OPERAND_TOKENS, STATEMENT_TOKENS } from "./tokens.js";
import { toWord } from "./values.js";

// Built on first use. Chevrotain's checks of the grammar run in the tests, not at every start.
let statementReader: { lexer: Lexer; parser: StatementParser } | undefined;
let operandReader: { lexer: Lexer; parser: OperandParser } | undefined;

/** Parses a definition file. Any text gives a tree; what is wrong with it is in `problems`. */
export function parseText(text: string, isTemplate = false): SyntaxTree {
  statementReader ??= { lexer: createLexer(STATEMENT_TOKENS, false), parser: new StatementParser(false) };
  const { text: covered, markup } = coverMarkup(text, isTemplate);
  const foldedText = foldLookAlikes(covered);
  const { tokens, groups } = statementReader.lexer.tokenize(foldedText);
  const continuations = findContinuations(groups.continuations ?? [], tokens);
  tokens.push(finalNewline(text.length));

  const list = new StatementList(foldedText);
  statementReader.parser.read(foldedText, tokens, (line) => list.add(line));

  const { statements } = list;
  const comments = (groups.comments ?? []).map((token) => toWord(token));
  if (!foldedText.includes("\\")) return { markup, foldedText, statements, comments, problems: list.problems };
  const inReadableStatements = continuationProblems(foldedText, continuations)
    .concat(pathsEndingInBackslash(foldedText, tokens))
    .filter((problem) => !isInUnreadable(foldedText, statements, problem.start));
  const inContinuations = continuations.flatMap(commentsIn);
  return {
    markup,
    foldedText,
    statements,
    comments:
      inContinuations.length > 0 ? comments.concat(inContinuations).sort((a, b) => a.start - b.start) : comments,
    problems: list.problems.concat(inReadableStatements),
  };
}

/** Parses the argument of an option that holds operands. Which options do is not the grammar's to know. */
export function parseOperands(tree: SyntaxTree, argument: Pick<Value, "start" | "end" | "quoted">): ParsedOperands {
  operandReader ??= { lexer: createLexer(OPERAND_TOKENS, false), parser: new OperandParser(false) };
  const quote = argument.quoted ? 1 : 0;
  const start = argument.start + quote;
  const { tokens } = operandReader.lexer.tokenize(tree.foldedText.slice(start, argument.end - quote));
  return operandReader.parser.read(tokens, start);
}

/** Lets every line end in a newline, the last one too. */
function finalNewline(offset: number): IToken {
  return createTokenInstance(Newline, "", offset, offset, Number.NaN, Number.NaN, Number.NaN, Number.NaN);
}

/** A statement that failed has had its one problem. A backslash that trails it counts as part of it. */
function isInUnreadable(text: string, statements: readonly Statement[], offset: number): boolean {
  const index = firstEndingAfter(statements, offset);
  const [before, around] = [statements[index - 1], statements[index]];
  if (around && contains(around, offset)) return around.kind === "unreadable";
  return before?.kind === "unreadable" && /^[ \t]*$/.test(text.slice(before.end, offset));
}
