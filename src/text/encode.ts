import iconv from "iconv-lite";
import type { Encoding } from "./encodings.js";

/** Characters that the Japanese encodings have under another code point, or can only imitate. */
const STAND_INS: Readonly<Record<string, string>> = {
  "\u301c": "\uff5e",
  "\u2212": "\uff0d",
  "\u2016": "\u2225",
  "\u2014": "\u2015",
  "\u2013": "-",
  "\u00b7": "\u30fb",
  "\u00a2": "\uffe0",
  "\u00a3": "\uffe1",
  "\u00a5": "\uffe5",
  "\u00ac": "\uffe2",
};
const STOOD_IN_FOR = new RegExp(`[${Object.keys(STAND_INS).join("")}]`, "g");

/** A character that the encoding lacks becomes `?`. */
export function encodeAs(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  return iconv.encode(withStandIns(text), encoding);
}

/** A wave dash is one character in UTF-8 and another when read from Shift_JIS. */
export function withStandIns(text: string): string {
  return text.replace(STOOD_IN_FOR, (character) => STAND_INS[character] as string);
}
