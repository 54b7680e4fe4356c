import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { scratch } from "../support/command.js";

describe("encodings", () => {
  // In Shift_JIS, each of 表, 能 and ソ ends in the byte of a backslash.
  const text = "# 性能\nset prc_process_count=0 # 一覧表\nprcsvpath /表/ソ ,/b\nputenv NAME 機能\nputenv NEXT\n";
  const expected = lint({ prc: text }).diagnostics;

  test.each(["utf8", "cp932", "euc-jp"])("%s gives the same findings with any line end", (encoding) => {
    expect(expected.map(({ line }) => line)).toEqual([2, 3, 5]);
    for (const variant of [text, text.trimEnd(), text.replaceAll("\n", "\r\n")]) {
      expect(lint({ prc: iconv.encode(variant, encoding) }).diagnostics).toEqual(expected);
    }
  });

  test.each([
    ["utf8", true, "byte-order-mark"],
    ["utf16le", true, "utf16-encoding"],
    ["utf16be", true, "utf16-encoding"],
    ["utf16le", false, "utf16-encoding"],
  ])("%s with a mark (%s) adds %s", (encoding, addBOM, rule) => {
    const [first, ...rest] = scratch({ prc: iconv.encode(text, encoding, { addBOM }) }).json(".").diagnostics;
    expect([first.rule, rest]).toEqual([rule, expected]);
  });

  test("comments in several encodings at once do no harm", () => {
    const lines = [
      iconv.encode("# café\n", "latin1"),
      iconv.encode("putenv A 表\n", "cp932"),
      iconv.encode("putenv B 定義の説明\n", "euc-jp"),
      Buffer.from("putenv C\n"),
    ];
    expect(lint({ prc: Buffer.concat(lines) }).diagnostics).toMatchObject([{ line: 4 }]);
  });

  test("--encoding settles what detection cannot", () => {
    const folder = scratch({ prc: iconv.encode("set prc_process_count=ｺﾒﾝﾄ\n", "cp932") });
    expect(folder.run(".", "--encoding", "sjis").stdout).toContain("=ｺﾒﾝﾄ");
    expect(folder.run(".", "--encoding", "euc-jp").stdout).not.toContain("=ｺﾒﾝﾄ");
  });
});
