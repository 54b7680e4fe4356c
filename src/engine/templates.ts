import { branchAt, goTogether, placeholdersIn } from "../../grammar/markup.js";
import type { Branch } from "../../grammar/syntax-tree.js";
import type { DefinitionFile, Place } from "../model/definition.js";
import { quote } from "../model/labels.js";
import type { Details, Rule } from "../rules/rule.js";
import type { Text } from "../text/language.js";
import { compose } from "../text/language.js";
import { linesOf } from "../text/lines.js";
import { groundsOf } from "./certainty.js";

const DECLARE_TEMPLATE: Text = {
  en: 'if {placeholder} is filled in before OpenTP1 reads the file, list the file under "templates" in .tp1lint.json',
  ja: '{placeholder} を配布時に置換するファイルであれば、.tp1lint.json の "templates" に指定してください',
};
const RULES_OF_INVALID_TEXT: readonly string[] = ["syntax-error", "invalid-value", "unknown-name", "out-of-range"];

/** Whether a finding rests on text from branches of a template, or sides of a conflict, that need not meet in one file. */
export function spansBranches(place: Place, details: Details): boolean {
  const seen = new Map<DefinitionFile, Branch>();
  for (const { file, start } of groundsOf(place, details)) {
    const branch = branchAt(file.tree.markup, start);
    const deepest = seen.get(file);
    if (!branch) continue;
    if (!goTogether(deepest, branch)) return true;
    if (!deepest || deepest === branch.parent) seen.set(file, branch);
  }
  return false;
}

/** The help for a value that is invalid because of a placeholder, in a file that is not known to be a template. */
export function templateHelp(rule: Rule, place: Place): Text | undefined {
  const { file } = place;
  if (!RULES_OF_INVALID_TEXT.includes(rule.id) || file.tree.markup.placeholders.length > 0) return undefined;
  const from = Math.max(linesOf(file).lineAt(place.start).start, place.start - 200);
  const around = file.text.slice(from, Math.min(place.end, place.start + 400) + 200).split(/[\r\n]/)[0] ?? "";
  const found = placeholdersIn(around).find(({ start, end }) => from + start <= place.end && place.start <= from + end);
  return (
    found &&
    compose(DECLARE_TEMPLATE, { placeholder: quote({ file, start: from + found.start, end: from + found.end }) })
  );
}
