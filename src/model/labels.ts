import type { Span } from "../../grammar/syntax-tree.js";
import { MANUAL_CATALOG } from "../catalog/catalog.js";
import { argumentName, isArgumentKey, shortName } from "../catalog/describe.js";
import type { DefinitionId, DefinitionSpec } from "../catalog/schema.js";
import { inBoth, say, type Text, type Wording } from "../text/language.js";
import type { DefinitionFile, Place, Scope, Setting } from "./definition.js";
import type { Effective } from "./effective.js";
import { maskedText } from "./secrets.js";

const LONGEST_QUOTE = 120;

/** What is written at a place, fit for a message: on one line, not overlong, and without passwords. */
export function quote({ file, start, end }: Place, masked = maskedText(file)): string {
  const text = masked.slice(start, Math.min(end, start + LONGEST_QUOTE + 1));
  const line = text.replace(/\\?[ \t]*[\r\n]\s*/g, "");
  return end - start > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE).replace(/[\ud800-\udbff]$/, "")}...` : line;
}

export function quoteIn(file: DefinitionFile, { start, end }: Span): string {
  return quote({ file, start, end });
}

/** `prc_process_count`, `-j`, `quekind`, `-g type`, or the meaning of an argument. */
export function nameOf(scope: Scope, key: string): Wording {
  if (scope.kind === "definition") return key;
  if (isArgumentKey(key)) return argumentName(scope.name, key, scope.spec.items.get(key));
  return key.startsWith("-") ? shortName(key, scope.spec) : key;
}

/** An item with a value, as it is written in a file: `quekind=disk`, `-j 4098`. */
export function assignment(scope: Scope, key: string, value: string): Wording {
  const name = nameOf(scope, key);
  if (typeof name === "object") return { en: `${value} (${name.en})`, ja: `${value}（${name.ja}）` };
  return /^-.$/.test(key) ? `${name} ${value}`.trimEnd() : `${name}=${value}`;
}

/** A setting as its author wrote it, or one item of it. */
export function written(setting: Setting, part: Span = setting): Wording {
  return assignment(setting.scope, setting.key, setting.items.length === 0 ? "" : quoteIn(setting.file, part));
}

/** As `written`, with the command in front of a bare flag: `dcsvstart -u stock`. */
export function writtenInFull(setting: Setting, part: Span = setting): Wording {
  const { scope, key } = setting;
  return scope.kind === "command" && /^-.$/.test(key)
    ? `${scope.name} ${written(setting, part)}`
    : written(setting, part);
}

/** A value that holds, saying so where it is only the default. */
export function inEffect(scope: Scope, key: string, { setting, value = "", origin }: Effective): Wording {
  if (setting) return written(setting);
  const name = nameOf(scope, key);
  if (origin !== "default")
    return inBoth((language) => say(name, language) + (language === "en" ? " omitted" : " の指定なし"));
  const assigned = assignment(scope, key, value);
  return inBoth((language) => say(assigned, language) + (language === "en" ? " (the default)" : "（省略時の値）"));
}

/** "the process service definition (prc)" */
export function titleOf({ title, file }: DefinitionSpec): Text {
  const en = /^[A-Z][a-z]/.test(title.en) ? title.en.charAt(0).toLowerCase() + title.en.slice(1) : title.en;
  return file ? { en: `the ${en} (${file})`, ja: `${title.ja}（${file}）` } : { en: `the ${en}`, ja: title.ja };
}

/** A file's kind in a listing. The id is what --definition takes, but means nothing to a Japanese reader. */
export function kindOf(id: DefinitionId | null): Text {
  return id ? { en: id, ja: MANUAL_CATALOG.get(id).title.ja } : { en: "?", ja: "種類不明" };
}
