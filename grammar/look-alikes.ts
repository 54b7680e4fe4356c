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

const DELIMITERS = String.raw` \t\u3000=＝,"“”`;
const SEPARATORS = String.raw`/\\¥￥`;
/** A full-width blank ends a path only where no name could go on: before a comment, a flag or the end of the line. */
const AFTER_PATH = String.raw`[\u3000 \t]*(?:$|[#＃]|[\\¥￥][\u3000 \t]*$|[-－ー][A-Za-zａ-ｚ](?:[\u3000 \t]|$))`;
const PATH_START = String.raw`[^${DELIMITERS}${SEPARATORS}]*[${SEPARATORS}](?=[^ \t\u3000])`;
/** A word with a separator inside it. The names in it may have any character, so nothing is folded there but `¥`. */
const PATH = new RegExp(
  String.raw`((?<=[“”])${PATH_START}[^“”]*(?=[“”])|(?<![^${DELIMITERS}])${PATH_START}(?:[^ \t\u3000,]|\u3000(?!${AFTER_PATH}))*)`,
);

function foldLine(line: string): string {
  // Splitting at paired straight quotes puts quoted text at the odd indexes, and splitting at PATH the paths.
  const segments = line.split('"');
  const paired = segments.length % 2 === 1;
  const folded = segments.map((segment, index) => {
    const quoted = paired && index % 2 === 1;
    const pieces = segment.split(PATH);
    const isLast = index === segments.length - 1;
    const endsLine = (at: number): boolean =>
      /^\s+[#＃]/.test(pieces[at + 1] ?? "") || (isLast && at + 2 === pieces.length && pieces[at + 1]?.trim() === "");
    return pieces
      .map((piece, at) =>
        at % 2 === 1 ? foldPath(piece, endsLine(at)) : foldWords(piece, quoted, isLast && at === pieces.length - 1),
      )
      .join("");
  });
  return folded.join('"');
}

/** A `¥` at the end of the line stays, since as a backslash it would continue the line. */
function foldPath(path: string, endsLine: boolean): string {
  const isUnix = path.includes("/") && !/^[A-Za-z]:/.test(path);
  return isUnix ? path : path.replace(endsLine ? /[¥￥](?!$)/g : /[¥￥]/g, "\\");
}

function foldWords(segment: string, quoted: boolean, endsLine: boolean): string {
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
