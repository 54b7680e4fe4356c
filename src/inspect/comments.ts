import { firstEndingAfter, spanAt } from "../../grammar/spans.js";
import type { Span } from "../../grammar/syntax-tree.js";
import type { DefinitionFile, Place } from "../model/definition.js";
import { linesOf } from "../text/lines.js";
import { writtenAt } from "./effective-value.js";

const MOST_LINES_ABOVE = 20;
const DECORATION = /^[\s#=*_+~-]+$/;
const SUPPRESSION = /^tp1lint-\S+ +\S+(?: *-- *)?/;

/** The comment lines right above a statement, and the comments beside it, with passwords masked. */
export function commentOn({ file, start }: Place): string {
  const { statements, comments } = file.tree;
  const statement = spanAt(statements, start);
  if (!statement) return "";
  const lines = linesOf(file);
  const end = lines.lineAt(Math.max(statement.start, statement.end - 1)).end;
  let first = firstEndingAfter(comments, statement.start);
  let last = first;
  while ((comments[last]?.start ?? end) < end) last++;
  for (let below = lines.lineAt(statement.start), count = 0; count < MOST_LINES_ABOVE; count++) {
    const comment = comments[first - 1];
    const line = comment && lines.lineAt(comment.start);
    if (!comment || line?.end !== below.start || file.text.slice(line.start, comment.start).trim() !== "") break;
    [below, first] = [line, first - 1];
  }
  return comments
    .slice(first, last)
    .map((comment) => wordsOf(file, comment))
    .filter(Boolean)
    .join("\n");
}

function wordsOf(file: DefinitionFile, { start, end }: Span): string {
  if (DECORATION.test(file.text.slice(start, end))) return "";
  return writtenAt({ file, start, end })
    .replace(/^[#＃\s]+/, "")
    .replace(SUPPRESSION, "")
    .trim();
}
