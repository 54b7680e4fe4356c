import type { DefinitionId } from "../catalog/schema.js";
import type { Command, DefinitionFile, Scope } from "../model/definition.js";
import { itemsOf } from "../model/definition.js";
import type { Node } from "../model/node.js";
import { isMasked } from "../model/secrets.js";
import { compareText } from "../text/collections.js";
import type { EffectiveValue } from "./effective-value.js";
import { effectiveValueOf, MASK, nameOfCommand, sourceOf, writtenAt } from "./effective-value.js";

export interface EffectiveFile {
  readonly path: string;
  readonly definition: DefinitionId | null;
  readonly values: readonly EffectiveValue[];
}

export interface EffectiveNode {
  readonly name: string;
  readonly path: string;
  readonly files: readonly EffectiveFile[];
}

/** What OpenTP1 will use, in an order that does not depend on that of the statements. */
export function effectiveValuesOf(node: Node, withDefaults: boolean): EffectiveNode {
  const files = node.files
    .filter(({ role }) => role === "linted")
    .map((file) => {
      const [own] = file.definitions;
      const known = own ? [own, ...own.commands].flatMap(valuesIn(node, withDefaults)) : [];
      const values = [...known, ...uncataloguedValues(file)];
      values.sort((a, b) => compareText(a.command ?? "", b.command ?? "") || compareText(a.name, b.name));
      return { path: file.path, definition: file.kind ?? null, values };
    });
  return { name: node.options.name, path: node.options.path, files };
}

function valuesIn(node: Node, withDefaults: boolean): (scope: Scope) => EffectiveValue[] {
  const labelOf = commandLabeller();
  return (scope) => {
    const command = scope.kind === "command" ? labelOf(scope) : undefined;
    return [...itemsOf(scope).keys()].flatMap((key) => {
      const value = effectiveValueOf(node, scope, key, withDefaults);
      return value ? { ...(command && { command }), ...value } : [];
    });
  };
}

function commandLabeller(): (command: Command) => string {
  const seen = new Map<string, number>();
  return (command) => {
    const label = command.spec.maxCount === 1 ? command.name : `${command.name} ${nameOfCommand(command)}`.trimEnd();
    const count = (seen.get(label) ?? 0) + 1;
    seen.set(label, count);
    return count === 1 ? label : `${label} (${count})`;
  };
}

/** Variables, and names that the catalog lacks. They are shown as written, so that a diff misses nothing. */
function uncataloguedValues(file: DefinitionFile): EffectiveValue[] {
  const unknown = new Set(
    file.nameProblems.flatMap(({ kind, start }) => (kind === "unknownName" || kind === "misplaced" ? start : [])),
  );
  const statementNames = new Set<number>();
  const values = file.tree.statements.flatMap((statement): EffectiveValue | [] => {
    if (statement.kind === "unreadable") return [];
    const { name } = statement;
    statementNames.add(name.start);
    const source = sourceOf({ file, ...name });
    const shownName = isMasked({ file, ...name }, "values") ? MASK : name.text;
    if (statement.kind !== "set" && statement.kind !== "command") {
      return {
        command: statement.kind,
        name: shownName,
        value: writtenAt({ file, ...statement.value }),
        origin: "written",
        ...source,
      };
    }
    if (file.kind && !unknown.has(name.start)) return [];
    const start = statement.kind === "set" ? (statement.values[0]?.start ?? name.end) : name.end;
    return {
      name: shownName,
      value: writtenAt({ file, start, end: statement.end }).trim(),
      origin: "unchecked",
      ...source,
    };
  });
  const options = file.unchecked.filter(({ start, reason }) => reason === "unknownName" && !statementNames.has(start));
  for (const { name, start, end } of options) {
    const [command = "", ...key] = name.split(" ");
    const value = writtenAt({ file, start, end })
      .slice(key.at(-1)?.length)
      .replace(/^\s*=?\s*/, "");
    values.push({
      command,
      name: isMasked({ file, start, end: start + 1 }, "values") ? MASK : key.join(" "),
      value: /^\d/.test(key[0] ?? "") ? writtenAt({ file, start, end }) : value,
      origin: "unchecked",
      ...sourceOf({ file, start, end }),
    });
  }
  return values;
}
