import type { Span, SyntaxProblem, Value, Word } from "../../grammar/syntax-tree.js";
import type { Edition } from "../catalog/editions.js";
import type { CommandSpec, DefinitionId, DefinitionSpec, Item } from "../catalog/schema.js";
import type { Flaw } from "./check-value.js";
import type { UnreadWords } from "./placeholders.js";
import type { SecretNames } from "./secret-names.js";
import type { FileIdentity, ParsedText } from "./source.js";

export interface Place extends Span {
  readonly file: DefinitionFile;
}

/** A flaw in one written value, weighed against the editions. */
export interface Fault extends Span {
  readonly flaw: Flaw | { readonly kind: "count"; readonly written: number };
  /** The item, or its variant or field, that the value was held to. */
  readonly against: Item;
  /** The first later edition that accepts the value. */
  readonly validIn?: Edition;
}

/** One item of a written value. */
export interface SettingItem extends Place {
  /** As OpenTP1 takes it: unquoted, without leading zeros, rounded. As written when it is faulty. */
  readonly text: string;
  readonly valid: boolean;
}

/** A value written for a known item. Its own span is that of the value. */
export interface Setting extends Place {
  readonly key: string;
  readonly name: Word;
  readonly spec: Item;
  readonly scope: Scope;
  readonly items: readonly SettingItem[];
  readonly faults: readonly Fault[];
  /** The items, joined by commas. Absent when what OpenTP1 will use cannot be known. */
  value: string | undefined;
}

export interface Command extends Place {
  readonly kind: "command";
  readonly name: string;
  readonly spec: CommandSpec;
  readonly definition: Definition;
  readonly statement: Span;
  /** In a protocol's source: its own `-p`, or else the last one above it. */
  readonly protocol: string | undefined;
  readonly settings: Map<string, Setting>;
  /** What `-N modelname` supplies. */
  inherited?: ReadonlyMap<string, Setting>;
  model?: Command;
  /** Keys that may be written after all, in text that could not be understood. */
  unreadKeys?: Set<string> | "all";
}

export interface Definition {
  readonly kind: "definition";
  readonly spec: DefinitionSpec;
  readonly file: DefinitionFile;
  /** Holds statements that stand in a file of another kind. */
  readonly misplaced: boolean;
  readonly settings: Map<string, Setting>;
  readonly commands: Command[];
  readonly variables: Map<string, Setting>;
}

/** What holds settings: a definition its `set` operands, a command its options and arguments. */
export type Scope = Definition | Command;

/** What binding found wrong or doubtful about a name or the shape of a statement. Rules put it into words. */
export type NameProblem = Word &
  (
    | {
        readonly kind: "unknownName";
        readonly what: "operand" | "command" | "option";
        /** The command, and the option if any, that the name was looked for in. Absent for the definition itself. */
        readonly owner: string | undefined;
        readonly known: () => Iterable<string>;
        readonly complete: boolean;
        /** The last edition for which the list is whole. */
        readonly completeAsOf: Edition | undefined;
        readonly suggestion: string | undefined;
        /** The name is one typo away from the suggestion, or is a manual's misprint of it. */
        readonly likeness: "misprint" | "typo" | undefined;
      }
    | { readonly kind: "misplaced"; readonly homes: readonly DefinitionSpec[] }
    | { readonly kind: "letterCase"; readonly correct: string }
    | { readonly kind: "repeated"; readonly first: Span; readonly forbidden: boolean }
    | { readonly kind: "missingValue"; readonly spec: Item | undefined }
    | { readonly kind: "extraArgument"; readonly command: string; readonly unquotedOperand: boolean }
    | { readonly kind: "joinedOption" }
  );

export type UncheckedReason =
  "unknownName" | "typeNotConfirmed" | "splitValue" | "placeholder" | "unclassified" | "needsAbsentFile";

export interface Unchecked extends Span {
  readonly name: string;
  readonly reason: UncheckedReason;
  /** What is written, where only the catalog's silence keeps it from being checked. */
  readonly values?: readonly Value[] | undefined;
  readonly spec?: Item | undefined;
}

/** A file that has been parsed and bound to the catalog. */
export interface DefinitionFile extends ParsedText, FileIdentity {
  readonly kind: DefinitionId | undefined;
  /** Its own definition first, then those of any misplaced statements. */
  readonly definitions: Definition[];
  /** The settings, repeated ones too, that have a fault or that not every edition and platform has. */
  readonly settingsToReview: Setting[];
  readonly problems: SyntaxProblem[];
  readonly nameProblems: NameProblem[];
  readonly unchecked: Unchecked[];
  /** Stretches that may hold any character. */
  readonly freeText: Span[];
  /** Paths and strings, which no fix may change. */
  readonly literals: Span[];
  readonly secretNames: SecretNames;
  readonly unreadWords: UnreadWords;
}

export function placeIn(file: DefinitionFile, { start, end }: Span): Place {
  return { file, start, end };
}

/** Where a finding about a file as a whole stands. */
export function topOf(file: DefinitionFile): Place {
  return { file, start: 0, end: 0 };
}

export function placeOfScope(scope: Scope): Place {
  return scope.kind === "command" ? scope : topOf(scope.file);
}

/** The name and the value together. */
export function wholeSetting(setting: Setting): Place {
  return { file: setting.file, start: setting.name.start, end: setting.end };
}

export function definitionOf(scope: Scope): Definition {
  return scope.kind === "command" ? scope.definition : scope;
}

export function commandsNamed(definitions: Definition | readonly Definition[], name: string): Command[] {
  const isNamed = (command: Command): boolean => command.name === name;
  if ("commands" in definitions) return definitions.commands.filter(isNamed);
  const named: Command[] = [];
  for (const { commands } of definitions) for (const command of commands) if (isNamed(command)) named.push(command);
  return named;
}

export function markWordsUnread(file: DefinitionFile, { start, end }: Span): void {
  for (const word of file.tree.foldedText.slice(start, end).split(/[\s"'=,;\\]+/)) {
    file.unreadWords.add(word).add(word.toLowerCase());
  }
}

export function itemsOf(scope: Scope): ReadonlyMap<string, Item> {
  return scope.kind === "command" ? scope.spec.items : scope.spec.operands;
}
