import { placeholderIn } from "../../grammar/markup.js";
import { firstEndingAfter, spanAt } from "../../grammar/spans.js";
import type { ProblemCode, SyntaxProblem, SyntaxTree } from "../../grammar/syntax-tree.js";

/** The problems that a placeholder brings about by standing for more than one word. */
const PROBLEMS_BESIDE_PLACEHOLDERS: readonly ProblemCode[] = [
  "strayText",
  "setLeftOut",
  "setWithoutEquals",
  "variableWithoutValue",
  "operandWithoutEquals",
];

/** What could not be understood in a file. Nothing by such a name is reported as missing. */
export class UnreadWords extends Set<string> {
  /** A placeholder stands for whole statements, so any name may be there. */
  mayHaveAny = false;

  override has(word: string): boolean {
    return this.mayHaveAny || super.has(word);
  }
}

/** Whether a problem of the parser may be gone once the template is filled in. */
export function isOfPlaceholder({ markup, statements }: SyntaxTree, problem: SyntaxProblem): boolean {
  if (markup.placeholders.length === 0) return false;
  const statement = spanAt(statements, problem.start) ?? problem;
  const first = placeholderIn(markup, statement);
  if (!first) return false;
  const hasBlock = markup.placeholders
    .slice(
      firstEndingAfter(markup.placeholders, statement.start),
      firstEndingAfter(markup.placeholders, statement.end) + 1,
    )
    .some(({ isBlock, start }) => isBlock && start < statement.end);
  if (hasBlock || first.start === statement.start) return true;
  return PROBLEMS_BESIDE_PLACEHOLDERS.includes(problem.code) && placeholderIn(markup, problem) !== undefined;
}
