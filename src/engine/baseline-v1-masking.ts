import { extent } from "../../grammar/spans.js";
import type { Span, Statement } from "../../grammar/syntax-tree.js";
import type { DefinitionFile } from "../model/definition.js";
import { mask } from "../text/mask.js";

// Baselines of version 1 hold hashes of text that was masked in this way. It serves only to match them, and must not change.

/** PDUSER holds HiRDB's user and password. */
const SECRET_NAME = /PASS|PWD|PSWD|SECRET|TOKEN|CREDENTIAL|KEY$|^PDUSER$/i;

/**
 * In text that did not parse, and in comments, all that follows one of these is hidden: a name that
 * `SECRET_NAME` would match, or an option that takes an XA string.
 */
const BEFORE_SECRET =
  /(?:PASS|PWD|PSWD|SECRET|TOKEN|CREDENTIAL|PDUSER)\w*|KEY\b|(?:^|\btrn\w{0,12}\b[\s\S]{0,400}?[\s\\]+)-[oOcC]|^#[ \t]*-[oOcC]/i;

const KEYWORD = /^(?:set|putenv|dcputenv|trnstring)\s/i;

function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name);
}

const maskedTexts = new WeakMap<DefinitionFile, string>();

export function maskedAsInVersion1(file: DefinitionFile): string {
  let masked = maskedTexts.get(file);
  if (masked === undefined) {
    masked = mask(file.text, secretSpans(file));
    maskedTexts.set(file, masked);
  }
  return masked;
}

function secretSpans({ tree }: DefinitionFile): Span[] {
  const { foldedText, statements, comments } = tree;
  const spans = comments.flatMap((comment) => afterSecretName(foldedText, comment));
  let afterSecret = false;
  for (const statement of statements) {
    // A line that lost its backslash leaves the rest of the value on the next one.
    const leftOver =
      afterSecret &&
      statement.kind === "unreadable" &&
      !KEYWORD.test(foldedText.slice(statement.start, statement.start + 12));
    const found: Span[] = leftOver ? [statement] : secretsOf(statement, foldedText);
    afterSecret = found.length > 0 || (statement.kind === "command" && statement.name.text === "trnstring");
    for (const span of found) spans.push(span);
  }
  return spans.sort((a, b) => a.start - b.start);
}

function secretsOf(statement: Statement, text: string): Span[] {
  switch (statement.kind) {
    case "unreadable":
      return afterSecretName(text, statement);
    case "set":
      return isSecretName(statement.name.text) ? [extent(statement.values, statement)] : [];
    case "command": {
      const name = statement.name.text.toLowerCase();
      if (name.startsWith("mcf")) return [];
      const isTrnstring = /^t\w{3,}(?:ing|ng|in)$|^trns/.test(name);
      if (!isTrnstring) return /env|^put/.test(name) || isSecretName(name) ? afterSecretName(text, statement) : [];
      // An unquoted string with blanks falls apart into arguments.
      const secret = statement.parts.filter(({ flag }) => !flag || !/^-[ni]$/.test(flag.text));
      return secret
        .flatMap(({ values }) => values)
        .map(({ start, end, quoted }) => (quoted ? { start: start + 1, end: end - 1 } : { start, end }));
    }
    default:
      return isSecretName(statement.name.text) ? [statement.value] : [];
  }
}

function afterSecretName(text: string, { start, end }: Span): Span[] {
  const match = BEFORE_SECRET.exec(text.slice(start, end));
  return match ? [{ start: Math.min(end, start + match.index + match[0].length + 1), end }] : [];
}
