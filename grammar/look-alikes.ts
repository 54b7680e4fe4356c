/**
 * Characters that a Japanese input method or a word processor leaves where ASCII was meant.
 * They are folded before lexing, so that one of them costs one finding and not the whole statement.
 */
const TWINS: Readonly<Record<string, string>> = {
  "\u3000": " ",
  "\u00a0": " ",
  "“": '"',
  "”": '"',
  "„": '"',
  "″": '"',
  "‘": "'",
  "’": "'",
  "′": "'",
  "‐": "-",
  "‑": "-",
  "‒": "-",
  "–": "-",
  "—": "-",
  "―": "-",
  "−": "-",
  ー: "-",
  ｰ: "-",
  "￥": "\\",
  "¥": "\\",
  "、": ",",
};

const FULL_WIDTH_OFFSET = 0xfee0;
const CANDIDATE = new RegExp(`[！-～${Object.keys(TWINS).join("")}]`, "g");
/** A line that has a candidate and is no comment line. */
const LINE_TO_FOLD = new RegExp(String.raw`(?<![^\r\n])(?![ \t]*#)[^\r\n]*?${CANDIDATE.source}[^\r\n]*`, "g");

export function foldLookAlikes(text: string): string {
  return text.search(CANDIDATE) < 0 ? text : text.replace(LINE_TO_FOLD, foldLine);
}

function foldLine(line: string): string {
  // Splitting at paired straight quotes puts quoted text at the odd indexes.
  const segments = line.split('"');
  const paired = segments.length % 2 === 1;
  return segments
    .map((segment, index) => foldSegment(segment, paired && index % 2 === 1, index === segments.length - 1))
    .join('"');
}

function foldSegment(segment: string, quoted: boolean, endsLine: boolean): string {
  return segment.replace(CANDIDATE, (character: string, offset: number) => {
    const twin = TWINS[character] ?? String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_OFFSET);
    const startsWord = offset === 0 || /[\s,、，”]/.test(segment.charAt(offset - 1));
    if (twin === '"' && quoted) return character;
    // The long vowel mark is ordinary Japanese except in front of a flag.
    if (character === "ー" || character === "ｰ") return startsWord ? twin : character;
    // A price such as 100￥ at the end of a line must not swallow the next line.
    if (twin === "\\" && endsLine && offset === segment.length - 1 && !startsWord) return character;
    return twin;
  });
}
