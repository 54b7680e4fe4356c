import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decode } from "../../src/text/decode.js";
import { retyped } from "../../src/text/retype.js";

const typedInto = (bytes, text) => {
  const result = retyped(bytes, decode(bytes), text);
  return result && Buffer.from(result);
};

test.each(["cp932", "euc-jp", "utf-8", "utf-16le"])("an edit keeps %s and CRLF", (encoding) => {
  const saved = (text) => iconv.encode(text, encoding, { addBOM: encoding.startsWith("utf") });
  expect(typedInto(saved("# 設定\r\nset a=1\r\n"), "# 設定\n# 変更\nset a=2\n")).toEqual(
    saved("# 設定\r\n# 変更\r\nset a=2\r\n"),
  );
});

test("a line that was not touched keeps its bytes, though its character has two codes", () => {
  const line = Buffer.from([0x23, 0x90, 0xdd, 0xed, 0x40, 0x0a]);
  const bytes = Buffer.concat([line, Buffer.from("set a=1\n")]);
  expect(typedInto(bytes, decode(bytes).text.replace("=1", "=2"))).toEqual(
    Buffer.concat([line, Buffer.from("set a=2\n")]),
  );
});

test("a character that the encoding lacks is refused", () => {
  expect(typedInto(iconv.encode("# 設定\n", "cp932"), "# 設定😀\n")).toBeUndefined();
});
