import { parseText } from "../../grammar/parse.js";
import { firstEndingAfter, spanAt } from "../../grammar/spans.js";
import type { ProblemCode, Span, Statement, Value } from "../../grammar/syntax-tree.js";
import type { DefinitionFile } from "../model/definition.js";
import { isMasked } from "../model/secrets.js";
import type { Edit } from "../text/edits.js";
import { applyEdits } from "../text/edits.js";
import { planFixes } from "./fixes.js";
import type { Finding } from "./outcome.js";

// A fix stands only if the statements, and every path and free text, are the same afterwards apart from the mistake.

/** Next to these, what a backslash joins is in question. */
const DOUBTFUL_JOINS: readonly ProblemCode[] = ["continuationIntoStatement", "pathEndsInBackslash"];
/** A backslash that ends a Windows path, or a line below it that reads like a statement of its own. */
const MAY_NOT_BE_CONTINUATION = /(?:[A-Za-z]:|\\[^\s\\,]+)\\$/;
const STATEMENT_BELOW = /^(?:\r\n?|\n)[A-Za-z]\w*[ \t]+[^\s\\]/;

/** @returns the findings of a file, of which those have lost their fix that could change a meaning */
export function withSafeFixes(file: DefinitionFile, findings: readonly Finding[]): Finding[] {
  const literals = merged([...file.literals, ...file.freeText]);
  const { statements } = file.tree;
  const joins = file.problems
    .filter(({ code }) => DOUBTFUL_JOINS.includes(code))
    .map(({ start }) => spanAt(statements, start));
  const unsafe = new Set<Statement | undefined>(joins.filter(Boolean));
  const keep = (isSafe: (edit: Edit) => boolean, all: readonly Finding[]): Finding[] =>
    all.map((finding) =>
      finding.edits?.every(isSafe) === false ? { ...finding, fix: undefined, edits: undefined } : finding,
    );
  const isInSafeStatement = (edit: Edit): boolean =>
    !unsafe.has(statements[firstEndingAfter(statements, edit.start - 1)]);
  const harmless = keep(
    (edit) =>
      keepsLiterals(file, literals, edit) &&
      !isMasked({ file, ...edit }) &&
      !makesContinuation(file, edit) &&
      isInSafeStatement(edit),
    findings,
  );
  const { edits } = planFixes(harmless);
  if (edits.length === 0) return harmless;
  for (const statement of statementsChangedBy(file, edits)) unsafe.add(statement);
  return keep(isInSafeStatement, harmless);
}

function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && span.start <= last.end)
      result[result.length - 1] = { start: last.start, end: Math.max(last.end, span.end) };
    else if (span.end > span.start) result.push(span);
  }
  return result;
}

function keepsLiterals({ text }: DefinitionFile, literals: readonly Span[], edit: Edit): boolean {
  const next = literals[firstEndingAfter(literals, edit.start)];
  return !next || next.start >= edit.end || (edit.text === "\\" && /[¥￥]/.test(text.charAt(edit.start)));
}

/** Whether dropping the blanks after a backslash would join two lines that may be meant to stand apart. */
function makesContinuation({ tree: { foldedText } }: DefinitionFile, { start, end, text }: Edit): boolean {
  if (text !== "" || foldedText[start - 1] !== "\\") return false;
  return (
    MAY_NOT_BE_CONTINUATION.test(foldedText.slice(Math.max(0, start - 300), start)) ||
    STATEMENT_BELOW.test(foldedText.slice(end, end + 100))
  );
}

/** Parses the fixed text again. The parser read each mistake as what was meant, so nothing else may differ. */
function statementsChangedBy({ text, tree }: DefinitionFile, edits: readonly Edit[]): readonly Statement[] {
  const after = parseText(applyEdits(text, edits), tree.markup.isTemplate).statements;
  const differs = (statement: Statement, index: number): boolean => outlineOf(statement) !== outlineOf(after[index]);
  if (after.length === tree.statements.length) return tree.statements.filter(differs);
  return tree.statements.slice(Math.max(0, tree.statements.findIndex(differs)));
}

/** A statement less what a fix may change: letter case, digits that are rounded, and spacing. */
function outlineOf(statement: Statement | undefined): string {
  if (!statement || statement.kind === "unreadable") return statement?.kind ?? "";
  const textsOf = (values: readonly Value[]): string[] => values.map(({ text }) => text);
  const words = [statement.kind, statement.name.text];
  if (statement.kind === "set") words.push(textsOf(statement.values).join("\n"));
  else if (statement.kind === "command")
    for (const { flag, values } of statement.parts) words.push(flag?.text ?? "", textsOf(values).join("\n"));
  else words.push(statement.value.text);
  return words.join("\0").toLowerCase().replace(/\d+/g, "0");
}
