import { branchAt, goTogether, placeholderIn } from "../../grammar/markup.js";
import { parseText } from "../../grammar/parse.js";
import type {
  CommandStatement,
  EnvironmentStatement,
  SetStatement,
  Span,
  Statement,
} from "../../grammar/syntax-tree.js";
import type { Catalog } from "../catalog/catalog.js";
import { DATA_COMMUNICATION_PARTS } from "../catalog/catalog.js";
import type { DefinitionId, DefinitionSpec, Item } from "../catalog/schema.js";
import { similarNames } from "../text/spelling.js";
import { type BindingContext, bindCommand } from "./bind-command.js";
import { bindSetting, leaveUnchecked } from "./bind-setting.js";
import { bestHome, protocolNameOf, protocolOf } from "./content.js";
import type { Place } from "./definition.js";
import { type Definition, type DefinitionFile, markWordsUnread, placeIn } from "./definition.js";
import { resolveModels } from "./models.js";
import { isOfPlaceholder, UnreadWords } from "./placeholders.js";
import { USUAL_SECRET_NAMES } from "./secret-names.js";
import type { FileIdentity, ParsedText } from "./source.js";
import { isComplete, mayBeValid, noteUnknownName, spellingOf } from "./unknown-names.js";

export const KEYWORDS: readonly string[] = ["set", "putenv", "dcputenv"];
const SHELL_WORDS: readonly string[] = ["export", "setenv"];

/** Ties each statement of a file to what the catalog knows about it. */
export function bindFile(
  identity: FileIdentity,
  parsed: ParsedText,
  kind: DefinitionId | undefined,
  context: BindingContext,
): DefinitionFile {
  const file = unboundFile(identity, parsed, kind, context.secretNames);
  const { markup } = parsed.tree;
  const binder = kind && new FileBinder(file, context.catalog.get(kind), context);
  for (const statement of parsed.tree.statements) {
    // A loop may make any number of a statement.
    if (branchAt(markup, statement.start)?.repeats) markWordsUnread(file, statement);
    if (placeholderIn(markup, statement.kind === "unreadable" ? statement : statement.name))
      leavePlaceholderUnchecked(file, statement);
    else if (statement.kind === "unreadable") markWordsUnread(file, statement);
    else if (statement.kind !== "set" && statement.kind !== "command") {
      file.freeText.push(statement.value);
      noteSwallowedStatement(file, statement, context.catalog);
      binder?.bindVariable(statement);
    } else if (!binder) leaveStatementUnchecked(file, statement, "unclassified");
    else if (statement.kind === "set") binder.bindOperand(statement);
    else binder.bindCommand(statement);
  }
  file.definitions.forEach(resolveModels);
  file.freeText.sort((a, b) => a.start - b.start);
  return file;
}

function unboundFile(
  identity: FileIdentity,
  parsed: ParsedText,
  kind: DefinitionId | undefined,
  secretNames = USUAL_SECRET_NAMES,
): DefinitionFile {
  const { path, absolute, name, role, inferred } = identity;
  const { text, encoding, byteOrderMark, tree } = parsed;
  return {
    path,
    absolute,
    name,
    role,
    inferred,
    text,
    encoding,
    byteOrderMark,
    tree,
    kind,
    definitions: [],
    settingsToReview: [],
    problems: tree.problems.filter((problem) => !isOfPlaceholder(tree, problem)),
    nameProblems: [],
    unchecked: [],
    freeText: [],
    literals: [],
    secretNames,
    unreadWords: new UnreadWords(),
  };
}

/** Where a finding stands in a file that is no definition, or could not be read as one. */
export function placeOutside(identity: FileIdentity, text = "", span: Span = { start: 0, end: 0 }): Place {
  return placeIn(
    unboundFile(identity, { text, encoding: "utf-8", byteOrderMark: false, tree: parseText("") }, undefined),
    span,
  );
}

/** A variable takes any text, so only the catalog can tell that its continued line is a command. */
function noteSwallowedStatement(
  file: DefinitionFile,
  { value }: EnvironmentStatement,
  { commandHomes }: Catalog,
): void {
  for (const { index, 0: whole, 1: word = "" } of value.text.matchAll(/[\r\n][ \t]*(\w+)(?=[ \t]+\S)/g)) {
    if (!commandHomes.has(word) && !KEYWORDS.includes(word)) continue;
    const end = value.start + index + whole.length;
    file.problems.push({ code: "continuationIntoStatement", start: end - word.length, end });
    markWordsUnread(file, value);
    return;
  }
}

function leavePlaceholderUnchecked(file: DefinitionFile, statement: Statement): void {
  const { start, end } = statement;
  const isVariable = statement.kind === "putenv" || statement.kind === "dcputenv";
  const nameIsOpen =
    statement.kind !== "unreadable" || placeholderIn(file.tree.markup, { start, end: start + "set _".length });
  if (nameIsOpen && !isVariable) file.unreadWords.mayHaveAny = true;
  markWordsUnread(file, statement);
  file.freeText.push({ start, end });
  file.unchecked.push({
    start,
    end,
    name: /^\S{1,40}/.exec(file.text.slice(start, start + 40))?.[0] ?? "",
    reason: "placeholder",
  });
}

function leaveStatementUnchecked(
  file: DefinitionFile,
  statement: SetStatement | CommandStatement,
  reason: "unclassified" | "unknownName",
): void {
  const values = statement.kind === "set" ? statement.values : statement.parts.flatMap((part) => part.values);
  leaveUnchecked(file, statement.name.text, { name: statement.name, values }, reason);
  if (reason === "unclassified") markWordsUnread(file, statement);
}

class FileBinder {
  private readonly file: DefinitionFile;
  private readonly host: Definition;
  private readonly context: BindingContext;
  private readonly complete: boolean;
  private readonly lastSet = new Map<string, Span>();
  /** The protocol of the last connection, which the logical terminals after it share. */
  private protocol: DefinitionId | undefined;
  private protocolName: string | undefined;

  constructor(file: DefinitionFile, spec: DefinitionSpec, context: BindingContext) {
    this.file = file;
    this.context = context;
    this.host = this.definitionFor(spec);
    // What the files of a multi-scheduler may hold is not confirmed.
    const multiScheduler = spec.id === "schedule" && file.name.toLowerCase() === "dcscdmlt";
    this.complete = isComplete(spec.completeAsOf, context.target) && !multiScheduler;
  }

  bindOperand(statement: SetStatement): void {
    const { operands } = this.host.spec;
    const name = spellingOf(this.file, statement.name, operands);
    let definition = this.host;
    if (!operands.has(name)) {
      const homes = this.context.catalog.operandHomes.get(name);
      if (!homes || !this.isMisplaced(name, homes)) {
        const misprintOf = [...operands].find(([, { misprint }]) => misprint === name)?.[0];
        this.unknown(statement, { what: "operand", known: () => operands.keys(), misprintOf, knownElsewhere: !!homes });
        return;
      }
      this.file.nameProblems.push({ ...statement.name, kind: "misplaced", homes });
      const home = soleType(name, homes);
      if (!home) {
        leaveStatementUnchecked(this.file, statement, "unknownName");
        return;
      }
      definition = this.definitionFor(home);
    }
    const first = this.earlierSetting(definition, name, statement);
    if (first) this.file.nameProblems.push({ ...statement.name, kind: "repeated", first, forbidden: false });
    bindSetting(definition, name, definition.spec.operands.get(name) as Item, statement, this.context.target);
  }

  /** The first statement that sets an operand. In a template, the last one serves where the first is in another branch. */
  private earlierSetting(definition: Definition, name: string, statement: SetStatement): Span | undefined {
    const { markup } = this.file.tree;
    const first = definition.settings.get(name)?.name;
    if (markup.branches.length === 0) return first;
    const last = this.lastSet.get(name);
    this.lastSet.set(name, statement.name);
    return [first, last].find(
      (each) => each && goTogether(branchAt(markup, each.start), branchAt(markup, statement.start)),
    );
  }

  /**
   * Many operands are valid in more definitions than the catalog shows. So where the list is not whole,
   * only a name with the prefix of another file, as `prc_process_count` has, counts as out of place.
   */
  private isMisplaced(name: string, homes: readonly DefinitionSpec[]): boolean {
    const { id, operands, commands } = this.host.spec;
    if (this.complete || (id.startsWith("mcf-") && operands.size === 0 && commands.size > 0)) return true;
    const [home, ...others] = homes;
    return id !== "mcf-common-info" && others.length === 0 && !!home?.completeAsOf && name.startsWith(`${home.file}_`);
  }

  bindCommand(statement: CommandStatement): void {
    const { commandHomes } = this.context.catalog;
    const name = spellingOf(this.file, statement.name, commandHomes);
    const homes = commandHomes.get(name);
    const home = homes && this.homeOf(name, statement, homes);
    if (home) {
      if (home.commands.get(name)?.byProtocol) this.protocolName = protocolNameOf(statement) ?? this.protocolName;
      bindCommand(this.definitionFor(home), name, statement, this.context, this.protocolName);
      return;
    }
    const { commands } = this.host.spec;
    const keyword = SHELL_WORDS.includes(name) ? "putenv" : similarNames(name, KEYWORDS, 1)[0];
    const afterKeyword = statement.parts[0];
    const meant = afterKeyword && !afterKeyword.flag ? keyword : undefined;
    this.unknown(statement, { what: "command", known: () => commands.keys(), meant, knownElsewhere: !!homes });
  }

  private homeOf(
    name: string,
    statement: CommandStatement,
    homes: readonly DefinitionSpec[],
  ): DefinitionSpec | undefined {
    const host = this.host.spec;
    if (name === "mcftalccn") this.protocol = protocolOf(statement) ?? this.protocol;
    const ofProtocol = homes.find(({ id }) => id === this.protocol);
    if (host.commands.has(name)) return host.id === "mcf-application-startup" ? host : (ofProtocol ?? host);
    // Protocols share commands, such as mcftalced, that are confirmed for only one of them.
    const inDataPart = DATA_COMMUNICATION_PARTS.includes(host.id);
    const isUnconfirmed = ({ id, commands }: DefinitionSpec): boolean =>
      id === "mcf-other-protocols" || !!commands.get(name)?.homeUnconfirmed;
    if (inDataPart && homes.every(isUnconfirmed)) return undefined;
    this.file.nameProblems.push({ ...statement.name, kind: "misplaced", homes });
    return ofProtocol ?? bestHome(statement, homes, this.file.definitions);
  }

  bindVariable({ name, value }: EnvironmentStatement): void {
    const spec = this.host.spec.variables.get(name.text);
    if (!spec) return;
    const quoted = /^"[^"]*"$/.test(value.text);
    const text = quoted ? value.text.slice(1, -1) : value.text;
    const values = [{ ...value, text, quoted, split: /[\r\n]/.test(text) }];
    bindSetting(this.host, name.text, spec, { name, values }, this.context.target, this.host.variables);
  }

  private unknown(
    statement: SetStatement | CommandStatement,
    search: Omit<Parameters<typeof noteUnknownName>[2], "owner" | "complete" | "completeAsOf">,
  ): void {
    const problem = noteUnknownName(this.file, statement.name, {
      ...search,
      owner: undefined,
      complete: this.complete,
      completeAsOf: this.host.spec.completeAsOf,
    });
    if (mayBeValid(problem)) leaveStatementUnchecked(this.file, statement, "unknownName");
    else {
      this.file.freeText.push({ start: statement.name.end, end: statement.end });
      if (problem.suggestion) this.file.unreadWords.add(problem.suggestion);
      markWordsUnread(this.file, statement);
    }
  }

  private definitionFor(spec: DefinitionSpec): Definition {
    const { file } = this;
    let definition = file.definitions.find((each) => each.spec === spec);
    if (!definition) {
      const misplaced = file.definitions.length > 0;
      definition = {
        kind: "definition",
        spec,
        file,
        misplaced,
        settings: new Map(),
        commands: [],
        variables: new Map(),
      };
      file.definitions.push(definition);
    }
    return definition;
  }
}

/** The home to check a stray operand against: none if those that confirm its type disagree on it. */
function soleType(name: string, homes: readonly DefinitionSpec[]): DefinitionSpec | undefined {
  const typed = homes.filter((home) => home.operands.get(name)?.type.kind !== "unknown");
  const types = new Set(typed.map((home) => JSON.stringify(home.operands.get(name)?.type)));
  return types.size === 1 ? typed[0] : undefined;
}
