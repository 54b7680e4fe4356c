import { parseOperands } from "../../grammar/parse.js";
import { extent, firstEndingAfter } from "../../grammar/spans.js";
import type { CommandPart, CommandStatement, Span, Statement } from "../../grammar/syntax-tree.js";
import { namingKeysOf } from "../catalog/constraints/naming.js";
import { type Command, type DefinitionFile, itemsOf, type Scope } from "../model/definition.js";
import type { Node } from "../model/node.js";
import { MASK, writtenAt } from "./effective-value.js";
import { asWritten, catalogued, type Parameter, shownWord } from "./parameter.js";

/** The operands of a file, or one of its commands, or a statement that could not be read. */
export class Entry {
  /** A command with what it names: `mcfaalcap order`. Empty for the operands. */
  readonly label: string;
  readonly statement: Statement | undefined;
  /** Those that are written or inherited, unless the defaults were asked for. */
  readonly parameters = new Map<string, Parameter>();
  private readonly node: Node;
  private readonly scope: Scope | undefined;

  constructor(node: Node, label: string, scope: Scope | undefined, statement?: Statement) {
    this.node = node;
    this.label = label;
    this.scope = scope;
    this.statement = statement;
  }

  addCatalogued(withDefaults: boolean): this {
    const { node, scope } = this;
    for (const key of scope ? itemsOf(scope).keys() : []) {
      const parameter = catalogued(node, scope as Scope, key, withDefaults);
      if (parameter && (withDefaults || parameter.setting)) this.add(parameter);
    }
    return this;
  }

  /** The manuals do not say which of two values counts, so both are kept. */
  add(parameter: Parameter): void {
    const id = parameter.command ? `${parameter.command} ${parameter.name}` : parameter.name;
    const first = this.parameters.get(id);
    if (!first) this.parameters.set(id, parameter);
    else if (first.compared !== parameter.compared)
      this.parameters.set(id, {
        ...first,
        shown: `${first.shown}; ${parameter.shown}`,
        compared: `${first.compared}\n${parameter.compared}`,
      });
  }

  /** What holds here for a parameter that another node has. */
  counterpartOf(id: string, { key }: Parameter): Parameter | undefined {
    const { node, scope, parameters } = this;
    return parameters.get(id) ?? (scope && key ? catalogued(node, scope, key, true) : undefined);
  }
}

/** Everything in a file but its comments and its layout. The operands come first. */
export function entriesOf(node: Node, file: DefinitionFile, withDefaults = false): Entry[] {
  const [own] = file.definitions;
  const operands = new Entry(node, "", own).addCatalogued(withDefaults);
  const bound = new Set([...(own?.settings.values() ?? [])].map(({ name }) => name.start));
  const commands = new Map(
    file.definitions.flatMap((each) => each.commands).map((command) => [command.start, command]),
  );
  const entries = [operands];
  let connection: Parameter | undefined;
  for (const statement of file.tree.statements) {
    if (statement.kind === "unreadable") entries.push(unreadableEntry(node, file, statement));
    else if (statement.kind === "command") {
      const command = commands.get(statement.name.start);
      const added = commandEntries(node, file, statement, command, withDefaults);
      if (command?.name === "mcftalccn") connection = added[0]?.parameters.get("-c");
      // A terminal belongs to the connection above it, so there the order does matter.
      if (command?.name === "mcftalcle" && connection)
        added[0]?.add({
          name: "(mcftalccn)",
          origin: "written",
          shown: connection.shown,
          compared: connection.compared,
        });
      for (const entry of added) entries.push(entry);
    } else if (statement.kind !== "set") {
      const variable = asWritten(file, shownWord(file, statement.name), [statement.value], statement);
      operands.add({ ...variable, command: statement.kind, origin: "written" });
    } else if (!bound.has(statement.name.start))
      operands.add(asWritten(file, shownWord(file, statement.name), statement.values, statement));
  }
  return entries;
}

/** A statement on one line, without its comments. */
export function textOfStatement(file: DefinitionFile, statement: Span): string {
  return withoutComments(file, statement)
    .map((span) => writtenAt({ file, ...span }))
    .join(" ")
    .replace(/\s+/g, " ")
    .trim();
}

function withoutComments({ tree: { comments } }: DefinitionFile, { start, end }: Span): Span[] {
  const spans: Span[] = [];
  let from = start;
  for (let at = firstEndingAfter(comments, start); (comments[at]?.start ?? end) < end; at++) {
    spans.push({ start: from, end: (comments[at] as Span).start });
    from = Math.min(end, (comments[at] as Span).end);
  }
  return [...spans, { start: from, end }];
}

function unreadableEntry(node: Node, file: DefinitionFile, statement: Statement): Entry {
  const shown = textOfStatement(file, statement);
  const entry = new Entry(node, /^(?:set |(?:dc)?putenv )?\w{1,64}/.exec(shown)?.[0] ?? "?", undefined, statement);
  const written = asWritten(file, "", withoutComments(file, statement), statement);
  entry.add({ ...written, shown, compared: written.compared?.replace(/\s+/g, " ").replace(/[ ,]+$/, "") ?? null });
  return entry;
}

/** A command that names several things, as `dcsvstart -u a,b` does, counts as one command for each. */
function commandEntries(
  node: Node,
  file: DefinitionFile,
  statement: CommandStatement,
  command: Command | undefined,
  withDefaults: boolean,
): Entry[] {
  const whole = new Entry(node, "", command).addCatalogued(withDefaults);
  for (const part of statement.parts) for (const parameter of leftUnbound(file, part, command)) whole.add(parameter);
  const keys = command ? namingKeysOf(command.definition.spec.id, command.name) : [];
  const [first, ...others] = keys.flatMap((key) => command?.settings.get(key) ?? []);
  const rest = others.flatMap(({ items }) => items.map((item) => shownWord(file, item)));
  return (first?.items ?? [undefined]).map((item) => {
    const named = item ? [shownWord(file, item)] : [];
    const entry = new Entry(
      node,
      [command?.name ?? shownWord(file, statement.name), ...named, ...rest].join(" "),
      command,
      statement,
    );
    for (const parameter of whole.parameters.values()) {
      const isList = item && parameter.setting === first && parameter.item?.list;
      entry.add(isList ? { ...parameter, shown: named[0] ?? MASK, compared: item.text } : parameter);
    }
    return entry;
  });
}

/** What a part of a command has beyond the settings: unknown options, repeats, and text that was not understood. */
function leftUnbound(file: DefinitionFile, { flag, values }: CommandPart, command: Command | undefined): Parameter[] {
  const settings = [...(command?.settings.values() ?? [])];
  const isBound = ({ start }: Span): boolean => settings.some((each) => each.name.start <= start && start < each.end);
  const [first] = values;
  const name = flag ? shownWord(file, flag) : "argument";
  if (!first) return flag && !isBound(flag) ? [asWritten(file, name, [], flag)] : [];
  const span = extent(values, first);
  if (values.every(isBound) && (!flag || isBound(flag))) return [];
  const { operands, problem } = parseOperands(file.tree, { ...span, quoted: first.quoted && values.length === 1 });
  if (!flag || problem || operands.length === 0) return [asWritten(file, name, values, span)];
  return operands.flatMap((operand) =>
    isBound(operand.name)
      ? []
      : asWritten(file, `${name} ${shownWord(file, operand.name)}`, [operand.value], operand.value),
  );
}
