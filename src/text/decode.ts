import iconv from "iconv-lite";
import { sameBytes } from "./bytes.js";
import { memoized } from "./collections.js";
import type { DecodedText, Encoding } from "./encodings.js";

const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const SNIFFED_BYTES = 8192;
/** Less the blanks, line ends, end-of-file mark and escape that text has. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
const CONTROLS = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;
const ASCII_TEXT = /[A-Za-z_]{3,}|^#(?!\0)/gm;
const LINE_FEED = 0x0a;
/** What a wrong guess between the Japanese encodings is full of: controls, half-width kana and user-defined characters. */
const UNLIKELY = /[\u0080-\u009f\uff61-\uff9f\ue000-\uf8ff]/g;

export function byteOrderMarkOf(bytes: Uint8Array): { encoding: Encoding; length: number } | undefined {
  if ((bytes[0] ?? 0) < 0xef) return undefined;
  const found = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  return found && { encoding: found[0], length: found[1].length };
}

/** Definitions are mostly ASCII words, and only the right one of three ways to read the bytes shows them. */
export function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  if (head.length < 4 || !head.includes(0)) return undefined;
  const score = (encoding: Encoding): number => decodeAs(head, encoding).match(ASCII_TEXT)?.join("").length ?? 0;
  const encoding = score("utf-16le") >= score("utf-16be") ? "utf-16le" : "utf-16be";
  const text = decodeAs(head, encoding);
  return score(encoding) > score("latin1") && /[\n#]|set/.test(text) && !hasManyControls(text) ? encoding : undefined;
}

/** Zero bytes at the end of a line do not count, since a transfer or a fixed record length may have padded it. */
function hasManyControls(text: string): boolean {
  const unpadded = text.replace(/\0+/g, "\0").replace(/\0(?=[\r\n]|$)|(?<=\n)\0/g, "");
  if (unpadded === "") return text !== "";
  const controls = unpadded.match(CONTROLS)?.length ?? 0;
  return controls > 2 && controls > unpadded.length / 20;
}

export function isBinary(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  if (byteOrderMarkOf(head)?.encoding.startsWith("utf-16") || unmarkedUtf16(head)) return false;
  return hasManyControls(decodeAs(head, "utf-8"));
}

/** The runtime's own decoder starts faster, but a Node.js with a small ICU has none for the Japanese encodings. */
const decoderFor = memoized((encoding: Encoding): ((bytes: Uint8Array) => string) => {
  try {
    const decoder = new TextDecoder(encoding, { ignoreBOM: true });
    return (bytes) => decoder.decode(bytes);
  } catch {
    return (bytes) => iconv.decode(bytes, encoding, { stripBOM: false });
  }
});

/** Gives U+FFFD for bytes that the encoding does not have. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === "latin1") return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return decoderFor(encoding)(bytes);
}

/** A file may hold U+FFFD itself, left by an earlier conversion. Only then does its text encode to the same bytes. */
function isWholeUtf8(bytes: Uint8Array, text: string): boolean {
  if (!text.includes("\ufffd")) return true;
  return bytes.includes(0xbd) && sameBytes(new TextEncoder().encode(text), bytes);
}

function detect(bytes: Uint8Array): { text: string; encoding: Encoding } | undefined {
  const utf8 = decodeAs(bytes, "utf-8");
  if (isWholeUtf8(bytes, utf8)) return { text: utf8, encoding: "utf-8" };
  let best: { text: string; encoding: Encoding; oddities: number } | undefined;
  for (const encoding of ["shift_jis", "euc-jp"] as const) {
    const text = decodeAs(bytes, encoding);
    if (text.includes("\ufffd")) continue;
    const oddities = text.match(UNLIKELY)?.length ?? 0;
    if (oddities === 0) return { text, encoding };
    if (!best || oddities < best.oddities) best = { text, encoding, oddities };
  }
  return best;
}

/** The lines of a file in any encoding but UTF-16, each with its line feed. */
export function byteLines(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    lines.push(bytes.subarray(start, end));
    start = end;
  }
  return lines;
}

/** For a file that no one encoding fits. */
export function encodingOfLine(line: Uint8Array): Encoding {
  return detect(line)?.encoding ?? "latin1";
}

/** Decodes before anything looks for a backslash, which in Shift_JIS may be the second byte of a character. */
export function decode(bytes: Uint8Array, forced?: Encoding): DecodedText {
  const mark = byteOrderMarkOf(bytes);
  const body = bytes.subarray(mark?.length);
  const known = mark?.encoding ?? forced ?? unmarkedUtf16(bytes);
  const { text, encoding } = known
    ? { text: decodeAs(body, known), encoding: known }
    : (detect(body) ?? {
        text: byteLines(body)
          .map((line) => decodeAs(line, encodingOfLine(line)))
          .join(""),
        encoding: "mixed" as const,
      });
  return { text, encoding, byteOrderMark: mark !== undefined };
}

/** As `decode`, for what may be text already. */
export function toText(content: Uint8Array | string, forced?: Encoding): DecodedText {
  if (typeof content !== "string") return decode(content, forced);
  const byteOrderMark = content.startsWith("\ufeff");
  return { text: content.slice(Number(byteOrderMark)), encoding: "utf-8", byteOrderMark };
}

/** A file name has no lines and no byte order mark. Bytes of no known encoding each become one character. */
export function decodeName(bytes: Uint8Array): { text: string; encoding: Encoding } {
  return detect(bytes) ?? { text: decodeAs(bytes, "latin1"), encoding: "latin1" };
}
