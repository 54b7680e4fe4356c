export const ENCODINGS = ["utf-8", "shift_jis", "euc-jp", "utf-16le", "utf-16be", "latin1"] as const;

export type Encoding = (typeof ENCODINGS)[number];

const ALIASES: Readonly<Record<Encoding, readonly string[]>> = {
  "utf-8": ["utf8", "ascii", "usascii"],
  shift_jis: ["shiftjis", "sjis", "cp932", "ms932", "windows31j", "pck", "ibm932", "ibm943"],
  "euc-jp": ["eucjp", "ujis", "euc", "ibmeucjp"],
  "utf-16le": ["utf16le", "utf16"],
  "utf-16be": ["utf16be"],
  latin1: ["latin1", "iso88591", "windows1252", "cp1252"],
};

export function encodingNamed(name: string): Encoding | undefined {
  const plain = name.toLowerCase().replace(/[-_]/g, "");
  return ENCODINGS.find((encoding) => ALIASES[encoding].includes(plain));
}

export interface DecodedText {
  /** Without the byte order mark. */
  readonly text: string;
  /** `mixed`: no one encoding fits the file, so each line was decoded by itself. */
  readonly encoding: Encoding | "mixed";
  readonly byteOrderMark: boolean;
}
