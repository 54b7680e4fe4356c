import { Parser } from "htmlparser2";
import { toPlainMarks } from "../catalog/notation.js";
import { decode } from "../text/decode.js";

/** One file of a manual, as text. */
export interface Page {
  /** Its path from what the user named, that included. */
  readonly name: string;
  /** With plain marks, trimmed, and none empty. */
  readonly lines: readonly string[];
  /** What its markup or its archive calls the manual. */
  readonly title: string;
}

const INLINE_TAGS = new Set(
  "a b big cite code em font i img indexword kbd nobr q rb ruby s samp small span strong sub sup tt u var wbr".split(
    " ",
  ),
);
const HIDDEN_TAGS = new Set(["script", "style", "rt", "rp", "title"]);
const DECLARED_CHARSET = /(?:charset|encoding)\s*=\s*["']?([\w-]+)/i;
const AUTHORING_TAG = /<\/?INDEXWORD[^<>]*>/gi;
const FOOTNOTE_MARK = /\^?※\d*|\^#\d*/g;

export function pageOf(name: string, bytes: Uint8Array, manualTitle = ""): Page {
  const isMarkup = /\.x?html?$/i.test(name);
  const { text, title } = isMarkup ? textOfHtml(decodeHtml(bytes)) : { text: decode(bytes).text, title: "" };
  const lines = toPlainMarks(text)
    .replace(AUTHORING_TAG, "")
    .replace(FOOTNOTE_MARK, "")
    .split(/[\r\n]+/)
    .map((line) => line.replace(/\s+/g, " ").trim());
  return { name, lines: lines.filter(Boolean), title: toPlainMarks(manualTitle || title) };
}

/** A copy may have been converted without its declaration, so UTF-8 goes first, and a declaration must fit. */
function decodeHtml(bytes: Uint8Array): string {
  const detected = decode(bytes);
  const declared = DECLARED_CHARSET.exec(detected.text.slice(0, 2048))?.[1];
  const isSevenBit = /^iso-2022/i.test(declared ?? "");
  if (!declared || (detected.encoding.startsWith("utf") && !isSevenBit)) return detected.text;
  try {
    return new TextDecoder(declared, { fatal: true }).decode(bytes);
  } catch {
    return detected.text;
  }
}

/** Hitachi's markup is not known, so a tag counts only for whether it ends a line. */
function textOfHtml(html: string): { text: string; title: string } {
  const pieces: string[] = [];
  let [title, hiddenBy, preformatted] = ["", "", 0];
  const onTag = (tag: string, step: 1 | -1): void => {
    if (HIDDEN_TAGS.has(tag)) hiddenBy = step > 0 ? tag : "";
    if (tag === "pre") preformatted += step;
    // An exponent must not read as more digits.
    if (tag === "sup" && step > 0) pieces.push("^");
    if (!INLINE_TAGS.has(tag) && !HIDDEN_TAGS.has(tag)) pieces.push("\n");
  };
  const parser = new Parser(
    {
      onopentagname: (tag) => onTag(tag, 1),
      onclosetag: (tag) => onTag(tag, -1),
      ontext(text) {
        if (hiddenBy === "title") title += text;
        else if (!hiddenBy) pieces.push(preformatted > 0 ? text : text.replace(/\s+/g, " "));
      },
    },
    { recognizeSelfClosing: true },
  );
  parser.end(html);
  return { text: pieces.join(""), title };
}
