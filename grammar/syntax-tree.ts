/** A stretch of the source text, in UTF-16 code units. The end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Word extends Span {
  readonly text: string;
}

/** One item of a comma list. The span includes the quotes; the text has neither quotes nor continuations. */
export interface Value extends Word {
  readonly quoted: boolean;
  /** A continuation runs through the value. The manuals do not say whether it joins with a blank. */
  readonly split: boolean;
}

/** `set name=value,...` */
export interface SetStatement extends Span {
  readonly kind: "set";
  readonly name: Word;
  readonly values: readonly Value[];
}

/** `putenv NAME value` or `dcputenv NAME value` */
export interface EnvironmentStatement extends Span {
  readonly kind: "putenv" | "dcputenv";
  readonly name: Word;
  readonly value: Word;
}

/**
 * An option with the list that follows it, or a list that stands alone. Only the command's own
 * description can tell whether a list after a flag is that flag's argument or the command's.
 */
export interface CommandPart {
  readonly flag: Word | undefined;
  readonly values: readonly Value[];
}

export interface CommandStatement extends Span {
  readonly kind: "command";
  readonly name: Word;
  readonly parts: readonly CommandPart[];
  /** Options stand further down that may have been meant for this command. */
  readonly cutShort: boolean;
}

/** The lines that the parser skipped to recover from an error. */
export interface UnreadableStatement extends Span {
  readonly kind: "unreadable";
}

export type Statement = SetStatement | EnvironmentStatement | CommandStatement | UnreadableStatement;

/** One `name=value` inside the quotes of an MCF option. */
export interface QuotedOperand {
  readonly name: Word;
  readonly value: Value;
}

export type ProblemCode =
  | "unclosedQuote"
  | "setWithoutName"
  | "setWithoutEquals"
  | "setWithoutValue"
  | "setLeftOut"
  | "variableWithoutName"
  | "variableWithoutValue"
  | "variableWithEquals"
  | "strayText"
  | "emptyListItem"
  | "listEndsInComma"
  | "operandWithoutEquals"
  | "operandWithoutValue"
  | "operandWithoutName"
  | "operandsJoinedByComma"
  | "optionStartsLine"
  | "continuationAtEnd"
  | "pathEndsInBackslash"
  | "continuationIntoStatement"
  | "blankAfterContinuation"
  | "commentAfterContinuation"
  | "blankBeforeComma"
  | "blankAfterComma"
  | "commaStartsLine"
  | "keywordCase"
  | "blankBetweenCommaAndContinuation"
  | "commentInsideStatement"
  | "commentEndsInContinuation";

/** What is wrong and where. The wording belongs to the rules that report it. */
export interface SyntaxProblem extends Span {
  readonly code: ProblemCode;
}

export interface Placeholder extends Span {
  /** A whole block of a template that stands inside a statement. */
  readonly isBlock: boolean;
}

/** One arm of an `if`, the body of a loop, or one side of a merge conflict. */
export interface Branch {
  readonly parent: Branch | undefined;
  /** It lies in a loop. */
  readonly repeats: boolean;
}

export interface BranchSpan extends Span {
  readonly branch: Branch;
}

/** What a file has that is not of the definition language. Each list is in the order of the text. */
export interface Markup {
  readonly isTemplate: boolean;
  /** They stand for text that is not known. */
  readonly placeholders: readonly Placeholder[];
  /** Tags and markers that stand for no text. */
  readonly blanked: readonly Span[];
  readonly branches: readonly BranchSpan[];
  /** The first marker of each merge conflict. */
  readonly conflicts: readonly Span[];
}

export interface SyntaxTree {
  readonly markup: Markup;
  /** The source with full-width and typographic look-alikes replaced, and markup covered. Its offsets are those of the source. */
  readonly foldedText: string;
  readonly statements: readonly Statement[];
  readonly comments: readonly Word[];
  readonly problems: readonly SyntaxProblem[];
}
