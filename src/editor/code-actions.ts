import { type CodeAction, CodeActionKind, type Diagnostic, type TextEdit } from "vscode-languageserver/node";
import { firstEndingAfter } from "../../grammar/spans.js";
import type { Finding } from "../engine/outcome.js";
import type { DefinitionFile } from "../model/definition.js";
import { invalidSuppression } from "../rules/suppressions/invalid-suppression.js";
import { unusedSuppression } from "../rules/suppressions/unused-suppression.js";
import type { Language } from "../text/language.js";
import { linesOf } from "../text/lines.js";
import { rangeOf, toRange } from "./protocol.js";

/** The fix of a finding, if it has one, and a comment that suppresses it. */
export function actionsFor(
  finding: Finding,
  diagnostic: Diagnostic,
  file: DefinitionFile,
  uri: string,
  language: Language,
): CodeAction[] {
  const { rule, fix, help } = finding;
  const action = (title: string, edits: TextEdit[], isPreferred: boolean): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnostic],
    edit: { changes: { [uri]: edits } },
    isPreferred,
  });
  const fixTitle = { en: `Fix: ${help ?? rule}`, ja: `修正: ${help ?? rule}` }[language];
  const fixes = fix
    ? [
        action(
          fixTitle,
          fix.map((edit) => ({ range: toRange(edit), newText: edit.text })),
          true,
        ),
      ]
    : [];
  if (rule === invalidSuppression.id || rule === unusedSuppression.id) return fixes;
  return [
    ...fixes,
    action(
      { en: `Suppress ${rule} here`, ja: `ここでは ${rule} を抑止する` }[language],
      [suppression(finding, file)],
      false,
    ),
  ];
}

/** It goes above the statement, since a comment may not stand among continuation lines. */
function suppression({ rule, line }: Finding, file: DefinitionFile): TextEdit {
  const lines = linesOf(file);
  const lineStart = lines.offsetAt(line, 1);
  const statement = file.tree.statements[firstEndingAfter(file.tree.statements, lineStart)];
  const isInStatement = !!statement && statement.start < lines.lineAt(lineStart).end;
  const start = isInStatement ? lines.lineAt(statement.start).start : 0;
  const lineEnd = /\r?\n/.exec(file.text)?.[0] ?? "\n";
  return {
    range: rangeOf({ file, start, end: start }),
    newText: `# tp1lint-disable-${isInStatement ? "next-line" : "file"} ${rule}${lineEnd}`,
  };
}
