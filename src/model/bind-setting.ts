import { placeholderIn } from "../../grammar/markup.js";
import { extent } from "../../grammar/spans.js";
import type { Value, Word } from "../../grammar/syntax-tree.js";
import type { Target } from "../catalog/editions.js";
import type { Item } from "../catalog/schema.js";
import { checkBesidePlaceholders, checkSetting } from "./check-setting.js";
import type { DefinitionFile, Scope, Setting, SettingItem, UncheckedReason } from "./definition.js";
import { noteLiterals, OF_UNKNOWN_TYPE, withFoldingUndone } from "./free-text.js";

/** What is written for one item. An argument's name is empty, and a flag has no values. */
export interface Written {
  readonly name: Word;
  readonly values: readonly Value[];
}

/** Checks what is written for an item, and files it under its key. The first of two settings stays. */
export function bindSetting(
  scope: Scope,
  key: string,
  spec: Item,
  written: Written,
  target: Target,
  into = scope.settings,
): void {
  const { file } = scope;
  const { name } = written;
  const values = file.text === file.tree.foldedText ? written.values : withFoldingUndone(file, written.values, spec);
  noteLiterals(file, values, spec);
  const hasPlaceholder = values.some((each) => placeholderIn(file.tree.markup, each));
  const { items, faults, checked } = (hasPlaceholder ? checkBesidePlaceholders : checkSetting)(
    spec,
    values,
    file,
    target,
  );
  const start = (values[0] ?? name).start;
  const end = (values[values.length - 1] ?? name).end;
  const value = joined(items);
  const setting: Setting = { file, start, end, key, name, spec, scope, items, faults, value };
  if (faults.length > 0 || dependsOnTarget(spec)) file.settingsToReview.push(setting);

  if (hasPlaceholder || !checked || (value === undefined && values.some(({ split }) => split))) {
    const label = scope.kind === "command" ? `${scope.name} ${key}` : key;
    const reason = checked ? "splitValue" : "typeNotConfirmed";
    file.unchecked.push({
      start,
      end,
      name: label,
      reason: hasPlaceholder ? "placeholder" : reason,
      values: faults.length > 0 ? undefined : values,
      spec,
    });
  }

  const first = into.get(key);
  if (!first) into.set(key, setting);
  // The manuals do not say which of two values counts.
  else if (first.value !== value) first.value = undefined;
}

function joined(items: readonly SettingItem[]): string | undefined {
  const only = items[0];
  if (only && items.length === 1) return only.valid ? only.text : undefined;
  return items.every(({ valid }) => valid) ? items.map(({ text }) => text).join(",") : undefined;
}

function dependsOnTarget({ added, removedIn, onlyOn, choicesOnlyOn, unsupportedOn }: Item): boolean {
  return (added ?? removedIn ?? onlyOn ?? choicesOnlyOn ?? unsupportedOn) !== undefined;
}

/** Counts a value that the catalog knows nothing about. */
export function leaveUnchecked(file: DefinitionFile, label: string, written: Written, reason: UncheckedReason): void {
  const values = withFoldingUndone(file, written.values, OF_UNKNOWN_TYPE);
  noteLiterals(file, written.values, OF_UNKNOWN_TYPE);
  file.unchecked.push({
    start: written.name.start,
    end: extent(written.values, written.name).end,
    name: label,
    reason,
    values,
  });
}
