import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";

const CONFIG = ".tp1lint.json";
const ROUNDED = "mcfmcomn -p 300 -j 4098\n";

describe("suppression comments", () => {
  const findings = (text, files = {}) => scratch({ mcfcomn: text, ...files }).findings(".");
  const TRACE = 'mcfttrc -t "size=4098 \\\n  disk=no trccnt=5"\n';

  test("next-line covers the whole next statement, and no other", () => {
    expect(
      findings(
        `# tp1lint-disable-next-line rounded-value, ignored-value -- 合意済み、理由あり\n\n# note\n${TRACE}mcftcomn -j 4098\n`,
      ),
    ).toEqual(["mcfcomn:6 warning rounded-value"]);
    expect(findings(`mcftcomn -j 4098 # tp1lint-disable-next-line rounded-value\n${TRACE}`)).toEqual([
      "mcfcomn:1 warning rounded-value",
      "mcfcomn:3 warning ignored-value",
    ]);
  });

  test("file covers the file, wherever it stands, and no other file", () => {
    expect(
      findings(`${TRACE}mcftcomn -j 4098\n# tp1lint-disable-file rounded-value,ignored-value\n`, { manager: ROUNDED }),
    ).toEqual(["manager:1 warning rounded-value"]);
  });

  test("they cover syntax errors, and findings about a whole file", () => {
    expect(findings("mcfttrc\n# tp1lint-disable-next-line syntax-error\n説明\n")).toEqual([]);
    expect(
      findings("mcfttrc\n", { mcf: "# tp1lint-disable-next-line missing-operand\nset max_open_fds=500\n" }),
    ).toEqual([]);
  });

  test("each unused or unknown rule is a warning, and so is a comment without one", () => {
    const text =
      "# tp1lint-disable-next-line rounded-value,out-of-range,roundd-value\nmcftcomn -j 4098\n# tp1lint-disable-file\n# tp1lint-disable-line syntax-error\n# tp1lint-disable-next-line syntax-error\n";
    expect(findings(text)).toEqual([
      "mcfcomn:1 warning unused-suppression",
      "mcfcomn:1 warning invalid-suppression",
      "mcfcomn:3 warning invalid-suppression",
      "mcfcomn:4 warning invalid-suppression",
      "mcfcomn:5 warning unused-suppression",
    ]);
  });

  test("one for a rule that is off is not unused", () => {
    expect(
      findings("# tp1lint-disable-file out-of-range\nmcfttrc\n", { [CONFIG]: { rules: { "out-of-range": "off" } } }),
    ).toEqual([]);
  });
});
