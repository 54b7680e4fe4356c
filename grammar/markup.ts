import { firstEndingAfter, spanAt } from "./spans.js";
import type { Branch, BranchSpan, Markup, Placeholder, Span } from "./syntax-tree.js";

// Text that is not of the definition language: the tags of a template, and the markers of a merge conflict.
// Both are covered before lexing, character for character, so that offsets hold and the rest of the file is read.

/** `{{ }}`, `{% %}`, `{# #}`, `<% %>`, `${NAME}`, `@@NAME@@` and `%NAME%`. The bounds keep an unclosed one cheap. */
const TAG =
  /\{\{.{0,1000}?\}\}|\{%.{0,1000}?%\}|\{#.{0,4000}?#\}|<%.{0,1000}?%>|\$\{[^{}\r\n]{1,200}\}|@@[\w.-]{1,200}@@|%[A-Za-z_]\w{0,200}%/gs;
/** OpenTP1 expands these itself. */
const OWN_VARIABLE = /^(?:\$\{|%)DC(?:DIR|CONFPATH|UAPCONFPATH)[}%]$/;
const COMMENT = /^(?:\{#|<%#|\{\{-? ?\/\*)/;
const FIRST_WORD = /^(?:\{[{%]|<%)[-+~]?\s*(\w*)/;
const CONFLICT_MARKER = /^(?:<{7}|\|{7}|>{7})(?:[ \t][^\r\n]*)?$|^={7}[ \t]*$/gm;

type Role = "value" | "opens" | "loops" | "alternative" | "closes" | "nothing";

interface Tag extends Span {
  readonly role: Role;
}

const NO_MARKUP: Markup = { isTemplate: false, placeholders: [], blanked: [], branches: [], conflicts: [] };

/** The placeholders of a text, whether or not it is known to be a template. */
export function placeholdersIn(text: string): Span[] {
  return templateTags(text);
}

function templateTags(text: string): Tag[] {
  return [...text.matchAll(TAG)].flatMap(({ 0: tag, index }) =>
    OWN_VARIABLE.test(tag) ? [] : { start: index, end: index + tag.length, role: roleOf(tag) },
  );
}

/** By the keywords of Jinja, ERB and Go's templates. */
function roleOf(tag: string): Role {
  if (COMMENT.test(tag)) return "nothing";
  const word = FIRST_WORD.exec(tag)?.[1] ?? "";
  if (/^(?:if|unless|case|with)$/.test(word)) return "opens";
  if (/^(?:else|elif|elsif|when)$/.test(word)) return "alternative";
  const isStatement = /^(?:\{%|<%(?!=))/.test(tag);
  if (word === "end" || (isStatement && word.startsWith("end"))) return "closes";
  if (/^\{\{-?\s*range\s/.test(tag)) return "loops";
  if (!isStatement || /^(?:include|extends)$/.test(word)) return "value";
  if (word === "for" || /\bdo\b(?:\s*\|[^|]*\|)?\s*-?%>$/.test(tag)) return "loops";
  return /^(?:block|macro|raw|filter|call)$/.test(word) ? "opens" : "nothing";
}

function conflictTags(text: string): Tag[] {
  if (!text.includes("<<<<<<<") && !text.includes(">>>>>>>")) return [];
  const roles: Readonly<Record<string, Role>> = { "<": "opens", ">": "closes" };
  return [...text.matchAll(CONFLICT_MARKER)].map(({ 0: marker, index }) => ({
    start: index,
    end: index + marker.length,
    role: roles[marker.charAt(0)] ?? "alternative",
  }));
}

/** Whether a statement has begun before an offset and is not over. */
function isInsideStatement(covered: string): boolean {
  const tail = covered.slice(-1000);
  const line = tail.slice(Math.max(tail.lastIndexOf("\n"), tail.lastIndexOf("\r")) + 1);
  if (line.trim() !== "") return !/(?:^|\s)#/.test(line);
  return /\\[ \t]*(?:\r\n?|\n)[ \t]*$/.test(tail);
}

/** The index of the tag that closes a block, or of the last one. */
function closingOf(tags: readonly Tag[], opening: number): number {
  let depth = 0;
  for (let index = opening; index < tags.length; index++) {
    const { role } = tags[index] as Tag;
    if (role === "opens" || role === "loops") depth++;
    if (role === "closes" && --depth === 0) return index;
  }
  return tags.length - 1;
}

/** Covers each placeholder with underscores, which make one word of it, and every other tag with blanks. */
export function coverMarkup(text: string, isTemplate: boolean): { text: string; markup: Markup } {
  const markers = conflictTags(text);
  const tags = isTemplate
    ? templateTags(text)
        .concat(markers)
        .sort((a, b) => a.start - b.start)
    : markers;
  if (tags.length === 0) return { text, markup: NO_MARKUP };
  const placeholders: Placeholder[] = [];
  const blanked: Span[] = [];
  const branches = new BranchList();
  const pieces: string[] = [];
  let copied = 0;
  for (let index = 0; index < tags.length; index++) {
    const { start, role } = tags[index] as Tag;
    if (start < copied) continue;
    pieces.push(text.slice(copied, start));
    // A block inside a statement decides on a part of it, so all of the block stands for a value.
    const isBlock = (role === "opens" || role === "loops") && isInsideStatement(pieces.slice(-6).join(""));
    if (isBlock) index = closingOf(tags, index);
    const { end } = tags[index] as Tag;
    if (isBlock || role === "value") {
      placeholders.push({ start, end, isBlock });
      pieces.push(coverBlock(text.slice(start, end)));
    } else {
      blanked.push({ start, end });
      branches.add(role, start);
      pieces.push(text.slice(start, end).replace(/[^\r\n]/g, " "));
    }
    copied = end;
  }
  const conflicts = markers
    .filter(({ role }, index) => index === 0 || role === "opens")
    .map(({ start, end }) => ({ start, end }));
  return {
    text: pieces.join("") + text.slice(copied),
    markup: { isTemplate, placeholders, blanked, branches: branches.finish(text.length), conflicts },
  };
}

/** Where the last line inside a block is continued, the statement goes on after the block. */
function coverBlock(block: string): string {
  const goesOn = /\\[ \t]*(?:\r\n?|\n)[^\r\n]*$/.test(block.slice(-300));
  return "_".repeat(block.length - 1) + (goesOn ? "\\" : "_");
}

/** Cuts a text into stretches that each lie in one branch. */
class BranchList {
  private readonly stretches: BranchSpan[] = [];
  private current: Branch | undefined;
  private since = 0;

  add(role: Role, at: number): void {
    if (role === "nothing") return;
    const { current } = this;
    if (current) this.stretches.push({ start: this.since, end: at, branch: current });
    this.since = at;
    if (role === "closes") this.current = current?.parent;
    else if (role === "alternative") this.current = { parent: current?.parent, repeats: !!current?.parent?.repeats };
    else this.current = { parent: current, repeats: role === "loops" || !!current?.repeats };
  }

  finish(end: number): BranchSpan[] {
    this.add("closes", end);
    return this.stretches;
  }
}

/** Whether one branch holds the other, so that what is in both is sure to stand in one file. */
export function goTogether(a: Branch | undefined, b: Branch | undefined): boolean {
  const holds = (outer: Branch | undefined, inner: Branch | undefined): boolean => {
    for (let branch = inner; branch; branch = branch.parent) if (branch === outer) return true;
    return outer === undefined;
  };
  return holds(a, b) || holds(b, a);
}

export function branchAt({ branches }: Markup, offset: number): Branch | undefined {
  return spanAt(branches, offset)?.branch;
}

/** The first placeholder that a span has any part of. */
export function placeholderIn({ placeholders }: Markup, { start, end }: Span): Placeholder | undefined {
  const next = placeholders[firstEndingAfter(placeholders, start)];
  return next && next.start < end ? next : undefined;
}
