import { eastAsianWidth } from "get-east-asian-width";

/** Control characters, marks that reorder or hide text, halves of surrogate pairs, and the `##[` of a CI command. */
const UNPRINTABLE =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
  /[\0-\x1f\x7f-\x9f\u061c\u200b-\u200f\u2028-\u202e\u2060\u2066-\u2069\ufeff\ufffe\uffff]|[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]|\[(?<=##\[|##vso\[)/g;

function hex(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, "0");
}

/** Spells out whatever in a file or its name could move a terminal's cursor or start a line of its own. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) =>
    character < "\u0100" ? `\\x${hex(character, 2)}` : `\\u${hex(character, 4)}`,
  );
}

/** A path that starts a line. A CI runner takes a line that starts with `::` for a command. */
export function printablePath(path: string): string {
  return printable(/^\s*::/.test(path) ? `./${path}` : path);
}

/** JSON that is as safe to print, and that still parses to the same value. */
export function printableJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(UNPRINTABLE, (character) =>
    character === "\n" ? character : `\\u${hex(character, 4)}`,
  );
}

/** Terminal columns: two for a full-width character, none for a combining mark. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    const code = character.codePointAt(0) as number;
    if (code < 0x300) width++;
    else if (!/\p{M}/u.test(character)) width += eastAsianWidth(code);
  }
  return width;
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
  "[": "&#91;",
};

export function escapeXml(text: string): string {
  return printable(text.replace(/[&<>"']|\[(?<=##\[)/g, (character) => ENTITIES[character] as string));
}
