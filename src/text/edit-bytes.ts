import { joinBytes } from "./bytes.js";
import { byteLines, byteOrderMarkOf, decode, decodeAs, encodingOfLine, unmarkedUtf16 } from "./decode.js";
import type { Edit } from "./edits.js";
import { applyEdits } from "./edits.js";
import { encodeAs, withStandIns } from "./encode.js";
import type { DecodedText, Encoding } from "./encodings.js";

/**
 * Makes edits in the bytes of a file. Nothing is encoded anew but the replacements,
 * so a character that has two codes in CP932 keeps the one that it had.
 * @returns nothing when the result would not decode to the edited text
 */
export function editBytes(bytes: Uint8Array, decoded: DecodedText, edits: readonly Edit[]): Uint8Array | undefined {
  const markLength = byteOrderMarkOf(bytes)?.length ?? 0;
  const toByteOffset = offsetMapper(bytes.subarray(markLength), decoded);
  const pieces: Uint8Array[] = [];
  let copied = 0;
  for (const { start, end, text } of edits) {
    pieces.push(
      bytes.subarray(copied, markLength + toByteOffset(start)),
      encodeAs(text, decoded.encoding === "mixed" ? "utf-8" : decoded.encoding),
    );
    copied = markLength + toByteOffset(end);
  }
  const edited = joinBytes([...pieces, bytes.subarray(copied)]);
  // With stray zero bytes, a shorter file could pass for UTF-16 in the next run.
  if (!decoded.encoding.startsWith("utf-16") && unmarkedUtf16(edited)) return undefined;
  const again = decode(edited, decoded.encoding === "mixed" ? undefined : decoded.encoding);
  return withStandIns(again.text) === withStandIns(applyEdits(decoded.text, edits)) ? edited : undefined;
}

/** The function that it returns must be given offsets in rising order. */
function offsetMapper(body: Uint8Array, { encoding }: DecodedText): (offset: number) => number {
  if (encoding.startsWith("utf-16")) return (offset) => 2 * offset;
  const boundaries = (function* (): Generator<[text: number, bytes: number]> {
    let [textOffset, byteOffset] = [0, 0];
    for (const line of byteLines(body)) {
      const ofLine = encoding === "mixed" ? encodingOfLine(line) : encoding;
      for (let at = 0; at < line.length; ) {
        yield [textOffset, byteOffset + at];
        const [bytes, units] = characterAt(line, at, ofLine);
        at += bytes;
        textOffset += units;
      }
      byteOffset += line.length;
    }
  })();
  let current: [number, number] | undefined = boundaries.next().value;
  return (offset) => {
    while (current && current[0] < offset) current = boundaries.next().value;
    return current?.[1] ?? body.length;
  };
}

/** The shortest run of bytes that is a character, and its length in the text. A faulty byte is one of each. */
function characterAt(line: Uint8Array, at: number, encoding: Encoding): [bytes: number, units: number] {
  if ((line[at] as number) < 0x80) return [1, 1];
  for (let length = 1; length <= 4; length++) {
    const text = decodeAs(line.subarray(at, at + length), encoding);
    if (text !== "" && (!text.includes("\ufffd") || (length === 3 && line[at] === 0xef && text.length === 1)))
      return [length, text.length];
  }
  return [1, 1];
}
