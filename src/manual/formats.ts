import { withoutNumbering } from "./sections.js";

/** One name in a format. */
export interface FormatEntry {
  /** An operand, `-x`, `-x operand`, or the number of an argument. */
  readonly key: string;
  /** What stands for its value. Empty for an option that takes none. */
  placeholder: string;
  readonly optional: boolean;
}

export interface Format {
  readonly entries: readonly FormatEntry[];
  readonly commands: readonly string[];
  /** The lines that were not understood. With any, the list of names is not whole. */
  readonly unread: readonly string[];
}

const PART_HEADING = /^(set|command|putenv|dcputenv|コマンド) ?(?:format|形式)/i;
const NOTHING_HERE = /^(?:None|なし|ありません)[.。]?$|(?:next|following) page|次ページ/i;
const SET_ENTRY = /([[{ ]*)\bset (\w+) ?= ?(.*?)(?=[[{ ]*\bset \w+ ?=|$)/g;
const SENTENCE = /。|[a-z]\.$|[a-z]+ [a-z]+ [a-z]+ [a-z]+ [a-z]+ [a-z]+/;

function depthOf(text: string): number {
  return text.split("[").length - text.split("]").length;
}

/** A line may wrap inside brackets, and in the middle of a placeholder. */
function unwrapped(lines: readonly string[]): string[] {
  const joined: string[] = [];
  let depth = 0;
  for (const written of lines) {
    // A format that stood in a table has the cell's border behind it.
    const line = written.replace(/(?<=\]) \|$/, "").replace(/ ?\\$/, "");
    const last = joined.at(-1) ?? "";
    const isInWord = /[-|,=]$/.test(last) || /^\[*[|,]/.test(line);
    const startsAnew = /^[[{ ]*set \w+ ?=/.test(line) || PART_HEADING.test(line);
    if (joined.length > 0 && !startsAnew && (isInWord || depth > 0))
      joined[joined.length - 1] = last + (isInWord ? "" : " ") + line;
    else joined.push(line);
    depth = (startsAnew ? 0 : depth) + depthOf(line);
  }
  return joined;
}

export function readDefinitionFormat(lines: readonly string[]): Format {
  const [entries, commands, unread]: [FormatEntry[], string[], string[]] = [[], [], []];
  let [part, depth] = ["set", 0];
  for (const line of unwrapped(lines)) {
    const heading = PART_HEADING.exec(withoutNumbering(line))?.[1];
    const command = /^[[{ ]*(?!set\b)([a-z][a-z\d_]+)(?=[ \]}]|$)/.exec(line)?.[1];
    if (heading) part = heading.toLowerCase();
    else if (/^[[{ ]*set \w+ ?=/.test(line)) {
      for (const [whole, opening = "", key = "", value = ""] of line.matchAll(SET_ENTRY)) {
        entries.push({
          key,
          placeholder: value.trim(),
          optional: depth + depthOf(opening) > 0 || /(?<!\{)\{(?!\{)/.test(opening),
        });
        depth += depthOf(whole);
        if (/\bset \w/.test(value) || SENTENCE.test(value)) unread.push(whole);
      }
    } else if (NOTHING_HERE.test(line) || part.endsWith("putenv") || command?.endsWith("putenv")) continue;
    else if (part === "set" || SENTENCE.test(line)) unread.push(line);
    else if (command) commands.push(command);
  }
  return { entries, commands, unread: depth === 0 ? unread : [...unread, "["] };
}

const TOKEN = /\{\{|\}\}|[[\]{}"]|\.\.\.|[^\s[\]{}"]+/g;

export function readCommandFormat(command: string, lines: readonly string[]): Format {
  const text = unwrapped(lines)
    .join(" ")
    .replace(/[“”]/g, '"')
    .replace(/ ?= ?/g, "=")
    .replace(/\|(?=-[A-Za-z]\b)/g, " | ");
  const reader = new CommandFormatReader();
  const tokens: string[] = text.slice(text.indexOf(command) + command.length).match(TOKEN) ?? [];
  reader.depth = depthOf(text.slice(0, text.indexOf(command)));
  reader.outerDepth = reader.depth;
  for (const token of tokens) reader.read(token);
  // A command that is named twice has several formats, whose options do not go together.
  const isWhole = reader.depth === 0 && !reader.inQuotes && !tokens.includes(command) && !text.includes("。");
  return { entries: reader.entries, commands: [command], unread: isWhole ? [] : [command] };
}

class CommandFormatReader {
  readonly entries: FormatEntry[] = [];
  depth = 0;
  /** Brackets around the whole command make none of its options optional. */
  outerDepth = 0;
  inQuotes = false;
  private flag = "";
  private awaitsValue = false;
  private argumentCount = 0;

  read(token: string): void {
    const last = this.entries.at(-1);
    if (token === "{{" || token === "}}") return;
    if (token === '"') this.inQuotes = !this.inQuotes;
    else if (token === "[" || token === "{") this.depth++;
    else if (token === "]" || token === "}") {
      this.depth--;
      this.awaitsValue &&= this.inQuotes;
    } else if (!this.inQuotes && /^-[A-Za-z]$/.test(token)) {
      this.flag = token;
      this.add(token, "");
      this.awaitsValue = true;
    } else if (this.flag && (this.inQuotes || this.awaitsValue) && /^[a-z]\w*=/.test(token)) this.addOperand(token);
    else if (token === "|") this.awaitsValue = false;
    else if (last && (this.awaitsValue || this.inQuotes || /^[,.:|]/.test(token) || /[,|]$/.test(last.placeholder))) {
      last.placeholder += token;
      this.awaitsValue = false;
    } else this.add(String(++this.argumentCount), token);
  }

  private addOperand(token: string): void {
    if (this.entries.at(-1)?.key === this.flag) this.entries.pop();
    const equals = token.indexOf("=");
    this.add(`${this.flag} ${token.slice(0, equals)}`, token.slice(equals + 1));
    this.awaitsValue = false;
  }

  private add(key: string, placeholder: string): void {
    this.entries.push({ key, placeholder, optional: this.depth > this.outerDepth });
  }
}
