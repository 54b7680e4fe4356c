import type { ParsedLine } from "./statement-parser.js";
import type { CommandPart, Span, Statement, SyntaxProblem } from "./syntax-tree.js";

const ONE_LINE_BREAK = /^[^\r\n]*(?:\r\n?|\n)[^\r\n]*$/;
/** Between two statements there are only blanks and comments, so this backslash ends a comment. */
const BACKSLASH_ABOVE = /#[^\r\n]*\\(?:\r\n?|\n)[ \t]*$/;

/** Collects parsed lines, and gives options that lost their backslash back to the command above them. */
export class StatementList {
  readonly statements: Statement[] = [];
  readonly problems: SyntaxProblem[] = [];
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  add({ content, problems }: ParsedLine): void {
    if (content.kind !== "options") this.statements.push(content);
    else if (!this.restoreOptions(content, content.parts)) return;
    if (problems.length > 0) for (const problem of problems) this.problems.push(problem);
  }

  private restoreOptions(line: Span, parts: readonly CommandPart[]): boolean {
    const last = this.statements.length - 1;
    const previous = this.statements[last];
    const gap = this.text.slice(previous?.end ?? 0, line.start);
    const code =
      gap.includes("\\") && BACKSLASH_ABOVE.test(gap.slice(-200)) ? "commentEndsInContinuation" : "optionStartsLine";
    this.problems.push({ code, start: line.start, end: line.start + 2 });

    if (previous?.kind === "command" && ONE_LINE_BREAK.test(gap)) {
      // The array is this list's own until parsing ends; copying it for every line would be quadratic.
      for (const part of parts) (previous.parts as CommandPart[]).push(part);
      this.statements[last] = { ...previous, end: line.end };
      return true;
    }
    if (previous?.kind === "command") this.statements[last] = { ...previous, cutShort: true };
    this.statements.push({ kind: "unreadable", start: line.start, end: line.end });
    return false;
  }
}
