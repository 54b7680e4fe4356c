import { editBytes } from "./edit-bytes.js";
import type { DecodedText } from "./encodings.js";

export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/**
 * The bytes of a file after an editor has changed its text. What was not touched keeps its bytes and its line ends.
 * @param typed with `\n` for every line end
 * @returns nothing if the file's encoding lacks a character
 */
export function retyped(bytes: Uint8Array, decoded: DecodedText, typed: string): Uint8Array | undefined {
  const { text } = decoded;
  const [olds, news] = [text, typed].map((each) => each.split(/(?<=\n|\r(?!\n))/)) as [string[], string[]];
  const isSame = (old: string | undefined, fresh: string | undefined): boolean =>
    old !== undefined && withPlainLineEnds(old) === fresh;
  let [above, below] = [0, 0];
  while (isSame(olds[above], news[above])) above++;
  while (above + below < Math.min(olds.length, news.length) && isSame(olds.at(-1 - below), news.at(-1 - below)))
    below++;
  const start = olds.slice(0, above).join("").length;
  const end = start + olds.slice(above, olds.length - below).join("").length;
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  return editBytes(bytes, decoded, [
    {
      start,
      end,
      text: news
        .slice(above, news.length - below)
        .join("")
        .replaceAll("\n", lineEnd),
    },
  ]);
}
