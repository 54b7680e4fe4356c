import { placeholdersIn } from "../../grammar/markup.js";
import { firstEndingAfter } from "../../grammar/spans.js";
import type { Span, Statement, Word } from "../../grammar/syntax-tree.js";
import { MANUAL_CATALOG } from "../catalog/catalog.js";
import { mask } from "../text/mask.js";
import { similarNames } from "../text/spelling.js";
import type { DefinitionFile, Place } from "./definition.js";
import { secretContentAt } from "./secret-names.js";

// Passwords are found line by line, and not in the syntax tree: a mistake is what brings a line into a report, and a
// statement with a mistake, or one that is commented out, has no tree.

/** `findings` hides the value of every variable that is not known to be harmless. `values` exists to show them. */
export type Masking = "findings" | "values";

/** Any comment marks, the first word and the second. */
const LINE_START = /^([\s#]*)([A-Za-z_]\w*)?(\s+[\p{L}\w.-]*)?/u;
const TOKEN = /"[^"]*"?|'[^']*'?|[^\s"']+/g;
/** What is left of another statement when a line end is lost. */
const EMBEDDED_STATEMENT = /(?:putenv|dcput\w*|setenv|\bexport)\W+\w*|trnstring/i;
/** A word that is written like a variable or a label, and is no part of a path or a list. */
const LABEL = /(?<![\w/.$",-])[A-Z][A-Z\d_]+(?![\w/.,-])|パスワード|暗証番号/g;
const XA_STRING_FLAG = /(?:^|[\s#\\])-[oOcC](?=[\s"'])/;

const maskedTexts: Readonly<Record<Masking, WeakMap<DefinitionFile, string>>> = {
  findings: new WeakMap(),
  values: new WeakMap(),
};

/** The text of a file with an asterisk for each character that may be part of a password. Offsets do not move. */
export function maskedText(file: DefinitionFile, masking: Masking = "findings"): string {
  let masked = maskedTexts[masking].get(file);
  if (masked === undefined) {
    masked = mask(file.text, new SecretFinder(file, masking).find());
    maskedTexts[masking].set(file, masked);
  }
  return masked;
}

export function isMasked({ file, start, end }: Place, masking: Masking = "findings"): boolean {
  return maskedText(file, masking).slice(start, end) !== file.text.slice(start, end);
}

type Opening = "variable" | "trnstring" | "statement" | "other";

/** What a line's first word makes of it. A misspelt keyword counts, since that is just when the line gets reported. */
function openingOf(word: string, hasMore: boolean): Opening {
  const name = word.toLowerCase();
  if (name === "trnstring") return "trnstring";
  if (MANUAL_CATALOG.commandHomes.has(name) || (name === "set" && hasMore)) return "statement";
  if (name === "export" || name === "setenv" || similarNames(name, ["putenv", "dcputenv"], 2).length > 0)
    return "variable";
  return similarNames(name, ["trnstring"], 3).length > 0 ? "trnstring" : "other";
}

class SecretFinder {
  private readonly file: DefinitionFile;
  private readonly masking: Masking;
  private readonly spans: Span[] = [];
  /** A secret may go on in the lines that follow, until one starts a statement. */
  private open: "secret" | "trnstring" | undefined;
  private line: Word = { text: "", start: 0, end: 0 };

  constructor(file: DefinitionFile, masking: Masking) {
    this.file = file;
    this.masking = masking;
  }

  find(): Span[] {
    const { text, tree } = this.file;
    for (const { 0: written, index: start } of text.matchAll(/[^\r\n]+/g)) {
      const end = start + written.length;
      // The tags of a template are covered in the folded text, and may hold a password too.
      const hasMarkup = tree.markup.isTemplate && placeholdersIn(written).length > 0;
      this.line = { text: hasMarkup ? written : tree.foldedText.slice(start, end), start, end };
      this.readLine();
    }
    return this.spans;
  }

  private hide(from: number, to = this.line.text.length): void {
    if (from < to) this.spans.push({ start: this.line.start + from, end: this.line.start + to });
  }

  private readLine(): void {
    const { text } = this.line;
    const [head = "", margin = "", word = "", second = ""] = LINE_START.exec(text) ?? [];
    const opening = word ? openingOf(word, second !== "") : "other";
    if (opening === "other" && this.open && !text.startsWith("tp1lint-", margin.length)) {
      if (this.open === "trnstring" && /^-\w\b/.test(text.slice(margin.length))) this.hideXaStrings(margin.length);
      else this.hide(margin.length);
      return;
    }
    this.open = undefined;
    if (opening === "variable") this.readVariable(margin.length + word.length, second, head.length);
    else if (opening === "trnstring") this.hideXaStrings(margin.length + word.length);
    else this.readOtherLine(margin.length + word.length, opening === "statement");
  }

  private readVariable(nameStart: number, name: string, nameEnd: number): void {
    const { secretNames } = this.file;
    const value = this.line.text.slice(nameEnd);
    const nameIsBelow = /^\s*\\\s*$/.test(name + value);
    // Without a blank after the keyword, the name is somewhere in the rest.
    const isSecret =
      nameIsBelow || secretNames.has(name.trim() || value) || secretContentAt(name + value) !== undefined;
    const isShown = this.masking === "values" || secretNames.isHarmless(name.trim());
    if (isShown && !isSecret) {
      this.readOtherLine(nameEnd, true);
      return;
    }
    const hasValue = /[^\s=\\]/.test(value);
    // Without a blank after it, the name has run into the value.
    const endOfWord = hasValue ? undefined : secretNames.endOfFirst(name);
    this.hide(endOfWord === undefined ? nameEnd + 1 : nameStart + endOfWord);
    if (isSecret || !hasValue || /\\\s*$|\s#/.test(value) || secretNames.has(value)) this.open = "secret";
  }

  /** All of a trnstring but its flags and the names of the resource manager. */
  private hideXaStrings(from: number): void {
    let flag = "";
    for (const { 0: token, index } of this.line.text.slice(from).matchAll(TOKEN)) {
      const isShown = /^(?:-[A-Za-z]|\\)$/.test(token) || /^(?:-n \w+|-i [\w,]+)$/.test(`${flag} ${token}`);
      const quote = Number(/^["']/.test(token));
      if (!isShown)
        this.hide(from + index + quote, from + index + token.length - Number(token.length > 1 && token.endsWith('"')));
      flag = token;
    }
    this.open = "trnstring";
  }

  /** In a statement that was understood, a secret-looking word is just a name: a service may be called `passbook`. */
  private readOtherLine(afterName: number, startsStatement: boolean): void {
    const { text, start } = this.line;
    const { secretNames, tree } = this.file;
    const comment = tree.comments[firstEndingAfter(tree.comments, start)];
    const commentStart = comment && comment.start < this.line.end ? Math.max(0, comment.start - start) : text.length;
    const unreadFrom = this.isUnderstood() ? commentStart : 0;
    const behind = (from: number, offset: number | undefined): number[] =>
      offset === undefined ? [] : [from + offset];
    const endOf = (match: RegExpExecArray | null): number | undefined =>
      match ? match.index + match[0].length : undefined;
    const label = [...text.matchAll(LABEL)].find(([name]) => secretNames.has(name));
    const mayHaveXaString = !startsStatement && !/^[\s#]*mcf/i.test(text) && !this.continuesOtherCommand();
    const starts = [
      ...behind(unreadFrom, secretNames.endOfFirst(text.slice(unreadFrom))),
      ...behind(afterName, endOf(EMBEDDED_STATEMENT.exec(text.slice(afterName)))),
      ...behind(0, label && label.index + label[0].length),
      ...behind(0, mayHaveXaString ? endOf(XA_STRING_FLAG.exec(text)) : undefined),
      ...behind(0, secretContentAt(text)),
    ];
    if (starts.length === 0) return;
    const from = Math.min(...starts);
    this.hide(from + Number(/[\s=]/.test(text.charAt(from))));
    this.open = "secret";
  }

  private statement(): Statement | undefined {
    const { statements } = this.file.tree;
    const statement = statements[firstEndingAfter(statements, this.line.start)];
    return statement && statement.start < this.line.end ? statement : undefined;
  }

  private isUnderstood(): boolean {
    const statement = this.statement();
    if (!statement || statement.kind === "unreadable") return false;
    if (statement.kind === "set")
      return (
        MANUAL_CATALOG.operandHomes.has(statement.name.text.toLowerCase()) &&
        !this.file.secretNames.has(statement.name.text)
      );
    return statement.kind !== "command" || MANUAL_CATALOG.commandHomes.has(statement.name.text.toLowerCase());
  }

  /** Other commands than trnstring have a -o or a -c too. */
  private continuesOtherCommand(): boolean {
    const statement = this.statement();
    if (!statement || statement.start >= this.line.start) return false;
    const isKnown =
      statement.kind === "command" &&
      statement.name.text !== "trnstring" &&
      MANUAL_CATALOG.commandHomes.has(statement.name.text);
    return isKnown || /^mcf/i.test(this.file.tree.foldedText.slice(statement.start, statement.start + 3));
  }
}
