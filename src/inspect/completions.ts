import { flagsIn } from "../catalog/describe.js";
import { underProtocol } from "../catalog/protocols.js";
import type { CommandSpec, DefinitionSpec, Item } from "../catalog/schema.js";
import { KEYWORDS } from "../model/bind-file.js";
import { variantsFor } from "../model/check-setting.js";
import type { DefinitionFile } from "../model/definition.js";
import type { Node } from "../model/node.js";
import type { Text } from "../text/language.js";
import { linesOf } from "../text/lines.js";
import { declarationsFor, type Use } from "./names.js";

// A line that is being typed has no tree, so this goes by the text before the cursor.

export interface Completion {
  readonly label: string;
  readonly kind: "keyword" | "operand" | "command" | "option" | "value" | "name";
  /** Where it differs from the label. */
  readonly inserts?: string | undefined;
  readonly about?: Text | undefined;
  readonly item?: Item | undefined;
}

export interface Completions {
  /** Where the word starts that a completion replaces. */
  readonly start: number;
  readonly completions: readonly Completion[];
}

const LONGEST_WORD = 256;

export function completionsAt(node: Node, file: DefinitionFile, offset: number): Completions {
  const before = statementBefore(file, offset);
  const word = /(?:(?<=^|\s)-)?\w*$/.exec(before.slice(-LONGEST_WORD))?.[0] ?? "";
  const isInComment = file.tree.comments.some(({ start, end }) => start < offset && offset <= end);
  const head = before.slice(0, before.length - word.length).trimStart();
  return {
    start: offset - word.length,
    completions: isInComment ? [] : new Completer(node, file, offset).after(head, word),
  };
}

/** From the start of the statement to the cursor, on one line. */
function statementBefore(file: DefinitionFile, offset: number): string {
  const { foldedText } = file.tree;
  let { start } = linesOf(file).lineAt(offset);
  while (/\\\r?\n$/.test(foldedText.slice(Math.max(0, start - 3), start)))
    start = linesOf(file).lineAt(start - 1).start;
  return foldedText.slice(start, offset).replace(/\\\r?\n/g, " ");
}

class Completer {
  private readonly node: Node;
  private readonly file: DefinitionFile;
  private readonly offset: number;
  /** A file that shows no kind yet is most often a new server's. */
  private readonly spec: DefinitionSpec;

  constructor(node: Node, file: DefinitionFile, offset: number) {
    this.node = node;
    this.file = file;
    this.offset = offset;
    this.spec = node.options.catalog.get(file.kind ?? "user-service");
  }

  after(head: string, word: string): Completion[] {
    if (head === "") return this.statements();
    if (/^set\s+$/.test(head)) return this.operands();
    const operand = /^set\s+(\w+)\s*=(?:.*,)?\s*"?$/s.exec(head)?.[1];
    if (operand)
      return this.values(
        { definition: this.spec.id, command: undefined, key: operand, file: this.file },
        this.spec.operands.get(operand),
      );
    if (/^(?:dc)?putenv\s+$/.test(head))
      return [...this.spec.variables].map(([label, item]) => ({ label, kind: "operand", about: item.about, item }));
    return this.inCommand(head, word);
  }

  private statements(): Completion[] {
    const { commandHomes } = this.node.options.catalog;
    const commands = this.file.kind
      ? [...this.spec.commands]
      : [...commandHomes].map(([name, [home]]) => [name, home?.commands.get(name)] as const);
    const keywords = this.spec.operands.size > 0 ? KEYWORDS : [];
    return [
      ...keywords.map((label): Completion => ({ label, kind: "keyword" })),
      ...commands.map(([label, command]): Completion => ({ label, kind: "command", about: command?.about })),
    ];
  }

  private operands(): Completion[] {
    const { settings } = this.file.definitions[0] ?? {};
    const isSetElsewhere = (name: string): boolean => {
      const other = settings?.get(name)?.name;
      return !!other && (this.offset < other.start || other.end < this.offset);
    };
    const hasEquals = /^\w*\s*=/.test(this.file.text.slice(this.offset, this.offset + LONGEST_WORD));
    return [...this.spec.operands].flatMap(([label, item]) =>
      isSetElsewhere(label)
        ? []
        : { label, kind: "operand", inserts: hasEquals ? label : `${label}=`, about: item.about, item },
    );
  }

  private inCommand(head: string, word: string): Completion[] {
    const name = /^\w+/.exec(head)?.[0] ?? "";
    const home = this.spec.commands.has(name) ? this.spec : this.node.options.catalog.commandHomes.get(name)?.[0];
    const general = home?.commands.get(name);
    if (!home || !general) return [];
    const above = this.file.definitions
      .flatMap(({ commands }) => commands)
      .findLast(({ start }) => start <= this.offset);
    const command = underProtocol(general, /\s-p\s+(\w+)\s/.exec(head)?.[1] ?? above?.protocol);
    const scope = above && this.offset <= above.statement.end + 1 ? above : undefined;
    const valuesOf = (key: string): Completion[] =>
      this.values({ definition: home.id, command: name, key, file: this.file, scope }, command.items.get(key));

    const [outside, inside] = splitAtOpenQuote(head);
    const [, flag, list] = /\s(-\w)\s+(\S+,)?$/.exec(outside) ?? [];
    const operands = flag && command.operandOptions.get(flag);
    if (operands) {
      const operand = /(\w+)\s*=\s*$/.exec(inside ?? "")?.[1];
      return operand ? valuesOf(`${flag} ${operand}`) : operandsOf(command, operands, inside);
    }
    const takesValue = flag && command.items.get(flag)?.type.kind !== "flag";
    if (takesValue && (list || !word.startsWith("-"))) return valuesOf(flag);
    return inside === undefined ? [...optionsOf(command, head), ...(word.startsWith("-") ? [] : valuesOf("1"))] : [];
  }

  private values(use: Use, item: Item | undefined): Completion[] {
    const types = item ? variantsFor(item, this.node.target).map(({ type }) => type) : [];
    const choices = new Set(types.flatMap((type) => (type.kind === "choice" ? type.choices : [])));
    const names = new Set(declarationsFor(this.node, use).map(({ name }) => name));
    return [
      ...[...choices].map((label): Completion => ({ label, kind: "value" })),
      ...[...names].map((label): Completion => ({ label, kind: "name" })),
    ];
  }
}

function splitAtOpenQuote(text: string): [outside: string, inside: string | undefined] {
  const isOpen = text.split('"').length % 2 === 0;
  const at = text.lastIndexOf('"');
  return isOpen ? [text.slice(0, at), text.slice(at + 1)] : [text, undefined];
}

/** @param inside what stands in the option's quotes, if they are open yet */
function operandsOf(
  { items }: CommandSpec,
  keys: ReadonlyMap<string, string>,
  inside: string | undefined,
): Completion[] {
  const given = new Set(inside?.match(/\w+(?=\s*=)/g));
  return [...keys].flatMap(([label, key]) => {
    const item = items.get(key);
    return given.has(label)
      ? []
      : { label, kind: "operand", inserts: `${inside === undefined ? '"' : ""}${label}=`, about: item?.about, item };
  });
}

function optionsOf(command: CommandSpec, head: string): Completion[] {
  const { items, operandOptions } = command;
  const given = new Set(head.match(/(?<=\s)-\w(?=\s)/g));
  return [...flagsIn(command)]
    .filter((flag) => !given.has(flag))
    .map((label) => {
      const operands = [...(operandOptions.get(label)?.keys() ?? [])].join(", ");
      const item = items.get(label);
      return { label, kind: "option", about: item ? item.about : { en: operands, ja: operands }, item };
    });
}
