import { describe, expect, test } from "vitest";
import { readNotation } from "../../src/catalog/notation.js";
import { scratch } from "../support/command.js";

const CONFIG = ".tp1lint.json";
const ROUNDED = "mcfmcomn -p 300 -j 4098\n";

describe("a site's own facts", () => {
  test.each([
    ["<unsigned integer> ((64-3596)) <<64>>", { type: { kind: "number", min: 64, max: 3596 }, default: "64" }],
    ["〈符号なし整数〉((1〜128))《4》", { type: { kind: "number", min: 1, max: 128 }, default: "4" }],
    [
      "～〈符号なし整数〉（（０～６５５３５））《１８０》（単位：秒）",
      { type: { kind: "number", min: 0, max: 65535 }, default: "180", unit: "s" },
    ],
    [
      "size=buffer-size~<unsigned integer> ((multiple of 4 between 4096-8192)) (Unit: bytes)",
      { type: { kind: "number", min: 4096, max: 8192, multipleOf: 4 }, unit: "bytes" },
    ],
    ["((1-1,000))", { type: { kind: "number", min: 1, max: 1000 } }],
    ["<unsigned integer>", { type: { kind: "number" } }],
    ["Y|N", { type: { kind: "choice", choices: ["Y", "N"] } }],
    ["mode=inc｜msg~<<inc>>", { type: { kind: "choice", choices: ["inc", "msg"] }, default: "inc" }],
    ["<1-to-8-character identifier>", { type: { kind: "identifier", minLength: 1, maxLength: 8 } }],
    ["〈4文字の識別子〉", { type: { kind: "identifier", maxLength: 4 } }],
    ["〈1〜63文字のパス名〉", { type: { kind: "path", maxLength: 63 } }],
    ["〈16進数〉((01〜ef))", { type: { kind: "hex", min: 1, max: 239 } }],
  ])("%s is read", (printed, notation) => expect(readNotation(printed)).toEqual(notation));

  test.each([
    "",
    "Y",
    "Y||N",
    "((5-1))",
    "((1-))",
    "((1-99999999999999999999))",
    "<wish>",
    "<unsigned integer> ((1-5)) stray",
    "<9-1 character identifier>",
  ])("%j is not", (printed) => {
    expect(readNotation(printed)).toBeUndefined();
  });

  test("they add operands, options and commands", () => {
    const catalog = {
      prc: { prc_new: "Y|N", prcnew: "command", "prcnew -a": "flag", "prcnew 1": "((1-5)),..." },
      "mcf-manager": { "mcfmcomn -z": "any", "mcfmcomn -w extra": "〈符号なし整数〉((1〜128))《4》" },
    };
    const files = (yes, count) => ({
      prc: `set prc_new=${yes}\nprcnew -a 1,${count}\n`,
      manager: `mcfmcomn -p 300 -z x -w "extra=${count}"\n`,
    });
    const folder = scratch({ [CONFIG]: { catalog }, ...files("Y", 5) });
    expect(folder.findings(".")).toEqual([]);
    expect(folder.write(files("X", 129)).findings(".")).toEqual([
      "manager:1 error out-of-range",
      "prc:1 error invalid-value",
      "prc:2 error out-of-range",
    ]);
    expect(folder.run("explain", "prc_new").stdout).toContain("Y or N");
  });

  test("they widen a range, or narrow it into a team's standard", () => {
    const catalog = {
      process: { max_socket_descriptors: "<unsigned integer> ((64-3596)) <<64>>" },
      "user-service": { parallel_count: "((0-4))" },
      "mcf-manager": { "mcfmcomn -j": "((4096-8192))" },
    };
    const folder = scratch({
      [CONFIG]: { catalog },
      prc: "set max_socket_descriptors=3596\n",
      usrrc: "set parallel_count=1,4\n",
      manager: ROUNDED,
    });
    expect(folder.findings(".")).toEqual(["manager:1 warning rounded-value"]);
    folder.write({
      prc: "set max_socket_descriptors=63\n",
      usrrc: "set parallel_count=1,5\n",
      manager: "mcfmcomn -p 300 -j 8196\n",
    });
    expect(folder.findings(".")).toEqual([
      "manager:1 error out-of-range",
      "prc:1 error out-of-range",
      "usrrc:1 error out-of-range",
    ]);
    expect(folder.run("prc").stdout).toContain("64 to 3596 (a limit from your configuration)");
  });
});
