import { isArgumentKey } from "../catalog/describe.js";
import { similarNames } from "../text/spelling.js";
import type { FormatEntry } from "./formats.js";

/** Where the explanation takes up one name. */
export interface Heading {
  readonly key: string;
  /** Its placeholder and its notation. */
  readonly printed: string;
  /** The prose below it speaks of leaving it out. */
  mentionsOmission: boolean;
}

export const NOTATION_MARK: RegExp = /<|\(\(|(?:けた|桁)の16進数/;
const BULLET = /^(?:[●•■] ?|- (?=\S)|\(\w{1,2}\) )/;
const NOTATION_GOES_ON = /^(?:~|\||<|\(\(|\((?:units?|単位) ?:|\(?(?:for )?(?:32|64)[- ]?(?:bit|ビット).*\(\()/i;
const OMISSION = /omit|not specif|省略|指定しな/i;

function bare(placeholder: string): string {
  return placeholder.replace(/[\s"[\]{}~]/g, "");
}

/** The first heading of each name. Prose names operands and their values too, so a heading must look like one. */
export function headingsOf(
  lines: readonly string[],
  entries: readonly FormatEntry[],
  ofCommand: boolean,
): Map<string, Heading> {
  const byKey = new Map(entries.map((entry) => [entry.key, entry]));
  const headings = new Map<string, Heading>();
  let [flag, current]: [string, Heading | undefined] = ["", undefined];
  for (let at = 0; at < lines.length; at++) {
    const line = (lines[at] as string).replace(BULLET, "");
    const option = ofCommand ? /^(-[A-Za-z])(?: (.*))?$/.exec(line) : null;
    if (option && !option[2]) flag = option[1] as string;
    const named =
      nameAtStart(option?.[2] ?? line, option?.[1], flag, byKey) ??
      (option ? undefined : argumentAtStart(line, entries));
    const [printed, end] = withNotationBelow(named?.rest ?? "", lines, at);
    if (!named || !looksLikeHeading(printed, byKey.get(named.key))) {
      if (current && OMISSION.test(line)) current.mentionsOmission = true;
      continue;
    }
    if (option) flag = option[1] as string;
    current = { key: named.key, printed, mentionsOmission: false };
    if (!NOTATION_MARK.test(headings.get(named.key)?.printed ?? "")) headings.set(named.key, current);
    at = end;
  }
  return headings;
}

interface Named {
  readonly key: string;
  readonly rest: string;
}

function nameAtStart(
  text: string,
  ownFlag: string | undefined,
  flagAbove: string,
  byKey: ReadonlyMap<string, FormatEntry>,
): Named | undefined {
  const [, name, rest = ""] = /^(?:set |")?([A-Za-z_]\w*) ?= ?(.*)$/.exec(text) ?? [];
  if (ownFlag && (!name || byKey.has(ownFlag)))
    return text.startsWith(ownFlag) ? undefined : { key: ownFlag, rest: text };
  if (!name) return undefined;
  const flag = ownFlag ?? flagAbove;
  const key = flag ? `${flag} ${name}` : name;
  if (byKey.has(key) || !flag) return { key, rest };
  // An option's only operand may be misprinted in its heading.
  const siblings = [...byKey.keys()].filter((each) => each.startsWith(`${flag} `));
  return { key: (siblings.length === 1 && similarNames(key, siblings, 1)[0]) || key, rest };
}

function argumentAtStart(line: string, entries: readonly FormatEntry[]): Named | undefined {
  const placeholder = bare(line.split(/[~<]/)[0] as string);
  const entry = entries.find((each) => isArgumentKey(each.key) && bare(each.placeholder) === placeholder);
  return entry && { key: entry.key, rest: line };
}

/** The notation may stand in the next paragraph, and choices may be split over lines. */
function withNotationBelow(start: string, lines: readonly string[], at: number): [printed: string, lastLine: number] {
  let [printed, end] = [start, at];
  while (start && end + 1 < lines.length) {
    const next = lines[end + 1] as string;
    const isSplit = /[-|]$/.test(printed);
    if (!isSplit && !printed.endsWith("~") && (!NOTATION_GOES_ON.test(next) || /[a-z]\.$|。/.test(next))) break;
    printed += (isSplit ? "" : " ") + next;
    end++;
  }
  return [printed, end];
}

function looksLikeHeading(printed: string, entry: FormatEntry | undefined): boolean {
  if (/~ ?(?:<|\(\()|\(\(|<</.test(printed) || /(?:けた|桁)の16進数字?$|>$/.test(printed)) return true;
  return !!entry && (bare(printed) === bare(entry.placeholder) || /^\w+(?: ?\| ?\w+)+$/.test(printed));
}
