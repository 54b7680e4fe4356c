import { placeholderIn } from "../../grammar/markup.js";
import { parseOperands } from "../../grammar/parse.js";
import { extent } from "../../grammar/spans.js";
import type { CommandPart, CommandStatement, Span, Value, Word } from "../../grammar/syntax-tree.js";
import type { Catalog } from "../catalog/catalog.js";
import { bareName, flagsIn } from "../catalog/describe.js";
import type { Target } from "../catalog/editions.js";
import { underProtocol } from "../catalog/protocols.js";
import type { CommandSpec, Item } from "../catalog/schema.js";
import { bindSetting, leaveUnchecked, type Written } from "./bind-setting.js";
import { type Command, type Definition, type DefinitionFile, markWordsUnread } from "./definition.js";
import { isOfPlaceholder } from "./placeholders.js";
import type { SecretNames } from "./secret-names.js";
import { isComplete, mayBeValid, type NameSearch, noteUnknownName, spellingOf } from "./unknown-names.js";

export interface BindingContext {
  readonly catalog: Catalog;
  readonly target: Target;
  readonly secretNames?: SecretNames;
}

export const MODEL_KEY = "-N modelname";

/** Binds the options and arguments of one definition command. */
export function bindCommand(
  definition: Definition,
  name: string,
  statement: CommandStatement,
  context: BindingContext,
  protocol?: string,
): void {
  const { file } = definition;
  const spec = underProtocol(definition.spec.commands.get(name) as CommandSpec, protocol);
  const { start, end } = statement.name;
  const command: Command = {
    kind: "command",
    file,
    start,
    end,
    name,
    spec,
    definition,
    statement,
    protocol,
    settings: new Map(),
    inherited: undefined,
    model: undefined,
    unreadKeys: statement.cutShort ? "all" : undefined,
  };

  definition.commands.push(command);
  new CommandBinder(command, statement.parts, context).bind();
}

class CommandBinder {
  private readonly command: Command;
  private readonly spec: CommandSpec;
  private readonly file: DefinitionFile;
  private readonly parts: readonly CommandPart[];
  private readonly context: BindingContext;
  private readonly flagsSeen = new Map<string, Span>();
  private next = 0;
  private argumentCount = 0;

  constructor(command: Command, parts: readonly CommandPart[], context: BindingContext) {
    this.command = command;
    this.spec = command.spec;
    this.file = command.file;
    this.parts = parts;
    this.context = context;
  }

  bind(): void {
    if (placeholderIn(this.file.tree.markup, this.command.statement)?.isBlock) this.command.unreadKeys = "all";
    while (this.next < this.parts.length) {
      const { flag, values } = this.parts[this.next++] as CommandPart;
      if (flag) this.bindOption(flag, values);
      else this.bindArgument(values);
    }
  }

  private takesFlag(flag: string): boolean {
    return this.spec.items.has(flag) || this.spec.operandOptions.has(flag);
  }

  private bindOption(written: Word, values: readonly Value[]): void {
    const flag = this.spellingOfFlag(written);
    if (!this.takesFlag(flag)) {
      // Where it is known, -N names a model, which may supply anything.
      if (flag === "-N" && !this.complete()) this.command.unreadKeys = "all";
      const known = (): Set<string> => flagsIn(this.spec);
      this.unknown({ name: written, values }, flag, { what: "option", owner: this.command.name, known });
      return;
    }
    const first = this.flagsSeen.get(flag);
    if (first) this.repeated(written, first, flag === "-N");
    else this.flagsSeen.set(flag, written);

    const item = this.spec.items.get(flag);
    if (item?.type.kind === "flag") {
      this.bindFlag(flag, item, written, values);
      return;
    }
    const argument = values.length > 0 ? values : this.takeNegativeNumber();
    if (argument.length === 0) {
      this.file.nameProblems.push({ ...written, kind: "missingValue", spec: item });
      this.markUnread(flag);
      return;
    }
    if (argument[0]?.start === written.end) this.joined(written, argument);
    if (item) bindSetting(this.command, flag, item, { name: written, values: argument }, this.context.target);
    else this.bindOperands(flag, written, argument, first !== undefined);
  }

  /** `-P` stands for `-p` only where the list is whole and `-p` itself is not written. */
  private spellingOfFlag(written: Word): string {
    if (this.takesFlag(written.text)) return written.text;
    const lower = written.text.toLowerCase();
    if (!this.complete() || this.flagsSeen.has(lower)) return written.text;
    if (this.parts.slice(this.next, this.next + 64).some(({ flag }) => flag?.text === lower)) return written.text;
    return spellingOf(this.file, written, { has: (flag) => this.takesFlag(flag) });
  }

  private bindFlag(flag: string, item: Item, written: Word, values: readonly Value[]): void {
    bindSetting(this.command, flag, item, { name: written, values: [] }, this.context.target);
    if (values[0]?.start === written.end) {
      this.joined(written, values);
      this.command.unreadKeys = "all";
    } else if (values.length > 0) this.bindArgument(values);
  }

  /** The lexer takes the `-5` of `-p -5` for a flag. No command has a digit for one. */
  private takeNegativeNumber(): Value[] {
    const { flag, values } = this.parts[this.next] ?? {};
    if (!flag || !values || !/\d/.test(flag.text)) return [];
    this.next++;
    const { end } = extent(values, flag);
    return [
      { text: this.file.tree.foldedText.slice(flag.start, end), start: flag.start, end, quoted: false, split: false },
    ];
  }

  private bindOperands(flag: string, option: Word, values: readonly Value[], repeatedOption: boolean): void {
    const [value] = values as [Value];
    if (
      !value.text.includes("=") &&
      this.keysOf(flag).every((key) => this.spec.items.get(key)?.type.kind === "unknown")
    ) {
      // Formats disagree on whether such an option, like mcfmuap -e, names its operand.
      leaveUnchecked(this.file, `${this.command.name} ${flag}`, { name: option, values }, "typeNotConfirmed");
      this.markUnread(flag);
      return;
    }
    const argument = {
      start: value.start,
      end: extent(values, value).end,
      quoted: value.quoted && values.length === 1,
    };
    const { operands, problem } = parseOperands(this.file.tree, argument);
    if (problem) {
      if (isOfPlaceholder(this.file.tree, problem))
        leaveUnchecked(this.file, `${this.command.name} ${flag}`, { name: option, values }, "placeholder");
      else this.file.problems.push(problem);
      this.markUnread(flag);
      markWordsUnread(this.file, argument);
    }
    const keys = this.spec.operandOptions.get(flag) as ReadonlyMap<string, string>;
    for (const operand of operands) {
      const key = keys.get(spellingOf(this.file, operand.name, keys)) ?? "";
      const item = this.spec.items.get(key);
      const written = { name: operand.name, values: [operand.value] };
      if (!item) {
        if (placeholderIn(this.file.tree.markup, operand.name)) this.markUnread(flag);
        else this.unknownOperand(flag, written);
        continue;
      }
      const first = this.command.settings.get(key);
      if (first && !repeatedOption) this.repeated(operand.name, first.name, key === MODEL_KEY);
      bindSetting(this.command, key, item, written, this.context.target);
    }
  }

  private unknownOperand(flag: string, written: Written): void {
    const name = written.name.text;
    const keys = this.keysOf(flag);
    const misprinted = keys.find((key) => this.spec.items.get(key)?.misprint === name);
    const inOtherOption = this.complete()
      ? [...this.spec.items.keys()].find((key) => bareName(key) === name)
      : undefined;
    const suggestion = this.unknown(written, `${flag} ${name}`, {
      what: "operand",
      owner: `${this.command.name} ${flag}`,
      known: () => keys.map(bareName),
      misprintOf: misprinted && bareName(misprinted),
      meant: inOtherOption,
    });
    if (!suggestion) return;
    this.markUnread(inOtherOption ?? `${flag} ${suggestion}`);
    markWordsUnread(this.file, extent(written.values, written.name));
  }

  private bindArgument(values: readonly Value[]): void {
    const [{ start, text, quoted }] = values as [Value];
    const span = extent(values, values[0] as Value);
    const written = { name: { text: "", start, end: start }, values };
    const key = String(++this.argumentCount);
    const item = this.spec.items.get(key);
    const startsCommand = !quoted && this.context.catalog.commandHomes.has(text) && this.followsContinuation(start);
    // A placeholder by itself may stand for options.
    if (placeholderIn(this.file.tree.markup, span)?.start === start) this.command.unreadKeys = "all";
    if (!item && placeholderIn(this.file.tree.markup, span))
      leaveUnchecked(this.file, `${this.command.name} ${key}`, written, "placeholder");
    else if (startsCommand) {
      this.file.problems.push({ code: "continuationIntoStatement", ...span });
      this.giveUp(start);
    } else if (item) {
      const rest = item.rest ? this.takeRemainingArguments() : [];
      bindSetting(this.command, key, item, { ...written, values: [...values, ...rest] }, this.context.target);
    } else if (this.complete()) {
      const unquotedOperand = this.spec.operandOptions.size > 0 && text.includes("=");
      this.file.nameProblems.push({
        ...span,
        text,
        kind: "extraArgument",
        command: this.command.name,
        unquotedOperand,
      });
      this.takeRemainingArguments();
      this.command.unreadKeys = "all";
      markWordsUnread(this.file, this.command.statement);
    } else leaveUnchecked(this.file, `${this.command.name} ${key}`, written, "unknownName");
  }

  private takeRemainingArguments(): Value[] {
    const from = this.next;
    while (this.next < this.parts.length && !this.parts[this.next]?.flag) this.next++;
    return this.parts.slice(from, this.next).flatMap(({ values }) => values);
  }

  private followsContinuation(offset: number): boolean {
    const { text } = this.file;
    let before = offset - 1;
    while (text[before] === " " || text[before] === "\t") before--;
    return text[before] === "\n" || text[before] === "\r";
  }

  private giveUp(from: number): void {
    markWordsUnread(this.file, { start: from, end: this.command.statement.end });
    this.next = this.parts.length;
  }

  private complete(): boolean {
    return isComplete(this.spec.completeAsOf, this.context.target);
  }

  private keysOf(flag: string): string[] {
    return [...(this.spec.operandOptions.get(flag)?.values() ?? [])];
  }

  /** @returns the name that may have been meant */
  private unknown(
    written: Written,
    key: string,
    search: Omit<NameSearch, "complete" | "completeAsOf">,
  ): string | undefined {
    const problem = noteUnknownName(this.file, written.name, {
      ...search,
      complete: this.complete(),
      completeAsOf: this.spec.completeAsOf,
    });
    if (mayBeValid(problem)) leaveUnchecked(this.file, `${this.command.name} ${key}`, written, "unknownName");
    return problem.suggestion;
  }

  private repeated(name: Word, first: Span, forbidden: boolean): void {
    this.file.nameProblems.push({ ...name, kind: "repeated", first, forbidden });
  }

  private joined(flag: Word, values: readonly Value[]): void {
    this.file.nameProblems.push({ ...flag, end: extent(values, flag).end, kind: "joinedOption" });
  }

  /** @param key a key, or a flag for all of its operands */
  private markUnread(key: string): void {
    this.command.unreadKeys ??= new Set();
    if (this.command.unreadKeys === "all") return;
    for (const each of [key, ...this.keysOf(key)]) this.command.unreadKeys.add(each);
  }
}
