import picomatch from "picomatch";
import { append } from "../text/collections.js";

/** `@(a|b)` and its like, which .gitignore lacks. A bare `(` is a character of a name. */
const EXTENDED = /[@!+]\(|\([^()]*\|/;
const GLOB_CHARACTER = /[*?[\\{]/;
const BRACES = /\{([^{}]*(?:,|\.\.)[^{}]*)\}/;
const MOST_ALTERNATIVES = 1024;
const TOKEN = /\\.|\[[!^]?(?:\[:\w+:\]|[^\]])+\]|[\s\S]/gu;

type NameTest = (name: string) => boolean;

/**
 * A glob as .gitignore reads it: without a slash it matches at any depth, with one at its end only a folder, and a
 * folder that matches takes in all that it holds.
 */
export class Glob {
  /** A name that every matching path has among its parts, by which many globs can be indexed. */
  readonly requiredName: string | undefined;
  private readonly alternatives: readonly (readonly (NameTest | "**")[])[];
  private readonly foldersOnly: boolean;

  constructor(written: string) {
    const trimmed = written.replace(/(?<!\/)\/+$/, "");
    const pattern = trimmed.includes("/") ? trimmed.replace(/^\.?\//, "") : `**/${trimmed}`;
    const parts = pattern.split("/");
    this.foldersOnly = trimmed !== written;
    this.alternatives = expandBraces(pattern).map((each) =>
      each.split("/").map((part) => (part === "**" ? part : nameTestOf(part))),
    );
    this.requiredName = BRACES.test(pattern) ? undefined : parts.findLast(isLiteral);
  }

  /** @param names the parts of a relative path */
  matches(names: readonly string[], isFolder: boolean): boolean {
    const most = this.foldersOnly && !isFolder ? names.length - 1 : names.length;
    return this.alternatives.some((parts) => matchesLeading(parts, names, most));
  }
}

/** Whether the parts match the first names, of which no more than `most` may be used. */
function matchesLeading(parts: readonly (NameTest | "**")[], names: readonly string[], most: number): boolean {
  // Each count of names that the parts so far can have matched.
  let reached = [0];
  for (const [index, part] of parts.entries()) {
    if (part === "**") {
      // At the end it stands for what is in a folder, and not for a file of the folder's name.
      const least = (reached[0] as number) + Number(index === parts.length - 1);
      reached = Array.from({ length: most - least + 1 }, (_, more) => least + more);
    } else reached = reached.filter((count) => count < most && part(names[count] as string)).map((count) => count + 1);
    if (reached.length === 0) return false;
  }
  return true;
}

export function isLiteral(part: string): boolean {
  return !GLOB_CHARACTER.test(part) && !EXTENDED.test(part);
}

function expandBraces(pattern: string): string[] {
  const expanded = [pattern];
  // The pattern itself stays, since a folder may have braces in its real name.
  for (const each of expanded) {
    const match = expanded.length < MOST_ALTERNATIVES ? BRACES.exec(each) : null;
    if (!match) continue;
    const [before, after] = [each.slice(0, match.index), each.slice(match.index + match[0].length)];
    for (const choice of choicesIn(match[1] as string)) expanded.push(before + choice + after);
  }
  return expanded;
}

/** `a,b`, or a range of single characters such as `1..3`. */
function choicesIn(braced: string): string[] {
  return /^.\.\..$/.test(braced) ? [`[${braced.replace("..", "-")}]`] : braced.split(",");
}

function nameTestOf(part: string): NameTest {
  if (isLiteral(part)) return (name) => name === part;
  const pattern = toRegExp(part);
  const extended = EXTENDED.test(part) ? picomatch(part, { dot: true }) : undefined;
  return (name) => name === part || pattern.test(name) || extended?.(name) === true;
}

/**
 * picomatch tries every way to share a name among the stars, which takes minutes for a dozen of them. Here each piece
 * between two stars is matched at its first place and never tried again, as a lookahead is.
 */
function toRegExp(part: string): RegExp {
  const pieces = [""];
  for (const [token] of part.matchAll(TOKEN)) {
    if (token === "*") pieces.push("");
    else pieces[pieces.length - 1] += sourceOf(token);
  }
  const [first, ...rest] = pieces;
  const last = rest.pop();
  const middle = rest.map((piece, index) => `(?=(?<p${index}>.*?${piece}))\\k<p${index}>`).join("");
  return new RegExp(`^${first}${middle}${last === undefined ? "" : `.*${last}`}$`, "s");
}

function sourceOf(token: string): string {
  if (token === "?") return ".";
  const isClass = token.length > 2 && token.startsWith("[");
  if (isClass) return picomatch.makeRe(token, { dot: true, posix: true, literalBrackets: false }).source.slice(1, -1);
  return token.replace(/^\\(?=.)/, "").replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
}

/** A backslash only takes the meaning from a glob character. Anywhere else it was meant to separate folders. */
export function hasStrayBackslash(glob: string): boolean {
  return /\\(?![[\]{}()!#? \\])/.test(glob.replaceAll("\\\\", "\\x"));
}

/** Many globs, each with a value. A path is tried only on those that can match it. */
export class GlobList<Value> {
  private readonly byName = new Map<string | undefined, { order: number; glob: Glob; value: Value }[]>();

  constructor(entries: readonly (readonly [glob: string, value: Value])[]) {
    for (const [order, [written, value]] of entries.entries()) {
      const glob = new Glob(written);
      append(this.byName, glob.requiredName, { order, glob, value });
    }
  }

  /** In the order of the list. */
  matching(path: string, isFolder = false): Value[] {
    if (this.byName.size === 0) return [];
    const names = path.split("/");
    return [undefined, ...new Set(names)]
      .flatMap((name) => this.byName.get(name) ?? [])
      .filter(({ glob }) => glob.matches(names, isFolder))
      .sort((a, b) => a.order - b.order)
      .map(({ value }) => value);
  }
}
