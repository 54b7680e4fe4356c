import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { readNotation } from "../src/catalog/notation.js";
import schema from "../tp1lint.schema.json" with { type: "json" };
import { scratch, tp1lint, under } from "./support/command.js";
import { WHOLE_NODE } from "./support/nodes.js";

const CONFIG = ".tp1lint.json";
const BAD = "set prc_process_count=0\n";
const ROUNDED = "mcfmcomn -p 300 -j 4098\n";

test("rules set levels, and overrides set them for some files", () => {
  const config = {
    rules: { "rounded-value": "error", "out-of-range": "off" },
    overrides: [
      { files: ["test/**"], rules: { "out-of-range": "info" } },
      { files: "mcf*", rules: { "rounded-value": "warning" } },
    ],
  };
  const folder = scratch({
    [CONFIG]: config,
    "prod/prc": BAD,
    "prod/manager": ROUNDED,
    "test/prc": BAD,
    "test/mcfmngr": ROUNDED,
  });
  expect(folder.findings(".")).toEqual([
    "prod/manager:1 error rounded-value",
    "test/mcfmngr:1 warning rounded-value",
    "test/prc:1 info out-of-range",
  ]);
});

test("the nearest configuration above the path counts, from any directory, unless --config names one", () => {
  const folder = scratch({
    [`repo/${CONFIG}`]: { rules: { "out-of-range": "info" } },
    "repo/a/prc": BAD,
    "repo/b/prc": BAD,
    [`repo/b/${CONFIG}`]: "// strict\n{}",
    "other.json": { rules: { "out-of-range": "off" } },
  });
  expect(folder.findings("repo")).toEqual(["repo/a/prc:1 info out-of-range", "repo/b/prc:1 error out-of-range"]);
  expect(tp1lint([folder.path("repo/a/prc")]).status).toBe(0);
  expect(folder.findings("repo", "--config", "other.json")).toEqual([]);
});

test("edition, platform, encoding and lang apply, and flags win", () => {
  const folder = scratch({
    [CONFIG]: {
      edition: "B0",
      platform: "windows",
      lang: "ja",
      encoding: "sjis",
      overrides: [{ files: "old/", edition: "30" }],
    },
    "new/scd": "set scd_server_count=5000\n",
    "old/scd": "set scd_server_count=5000\n",
    "new/env": "set mode_conf=MANUAL1\n",
  });
  expect(folder.findings(".")).toEqual(["new/env:1 error invalid-value", "old/scd:1 error edition-mismatch"]);
  expect(folder.findings(".", "--edition", "D0", "--platform", "aix")).toEqual([]);
  expect([folder.run("old").stdout, folder.run("old", "--lang", "en").stdout]).toEqual([
    expect.stringContaining("エラー"),
    expect.stringContaining("error"),
  ]);
});

test("an ignored file is not linted, even when named, and still declares its names", () => {
  const folder = scratch({
    [CONFIG]: { ignore: ["retired/", "conf/sv*", "!conf/sv2"] },
    "retired/prc": BAD,
    ...under("conf", {
      ...WHOLE_NODE,
      usrconf: "dcsvstart -u sv1\n",
      sv1: "set nice=40\n",
      sv2: 'set module="sv2"\nset nice=40\nset receive_from=none\n',
    }),
  });
  expect(folder.findings(".")).toEqual(["conf/sv2:2 error out-of-range"]);
  expect(folder.run("retired/prc")).toMatchObject({ status: 0, stdout: expect.stringContaining("1 file skipped") });
});

test("definitions give files their kind", () => {
  const folder = scratch({
    [CONFIG]: { definitions: { "trace/*": "performance-trace", "*.tuning": "prc" } },
    "trace/a": "set prf_file_size=1\n",
    "x.tuning": "set watch_time=65536\n",
  });
  expect(folder.findings(".")).toEqual(["trace/a:1 error out-of-range", "x.tuning:1 error out-of-range"]);
});

test("links, workload and maxLineLength reach their rules", () => {
  const startup = (name) => `mcftpsvr -c ${name}\nmcftalcle -l ${name}1 -t send\nmcftalcle -l ${name}2 -t send\n`;
  const folder = scratch(
    under("mcf", {
      manager: "mcfmcomn -p 100\n",
      a: "mcftsts -l 1\n",
      b: "mcftsts -l 2\n",
      x: startup("x"),
      y: startup("y"),
    }),
  );
  expect(folder.findings(".")).toEqual([]);
  folder.write({
    [CONFIG]: {
      links: [{ common: "mcf/a", data: "mcf/y" }],
      workload: { queuedOutput: 100 },
      maxLineLength: 22,
      ignore: ["x"],
    },
  });
  expect(folder.findings(".")).toEqual([
    "mcf/a:1 error mcf-capacity",
    "mcf/manager:1 warning work-area-too-small",
    "mcf/y:2 warning line-too-long",
    "mcf/y:3 warning line-too-long",
  ]);
  expect(tp1lint([".", "--format", "compact"], { cwd: folder.path("mcf") }).stdout).toContain("mcf-capacity");
});

test.each([
  ['{\n  "rule": {}\n}', '2:3: unknown key "rule"; did you mean rules?'],
  ['{"rules": {"out-of-rang": "off"}}', '1:12: unknown rule "out-of-rang"; did you mean out-of-range?'],
  ['{"rules": {"out-of-range": "warn"}}', "1:28: .* did you mean warning?"],
  ['{"platform": "linus"}', "1:14: .* did you mean linux?"],
  ['{"edition": 30}', "1:13: .* must be a string"],
  ['{"encoding": "shift_jas"}', "1:14: .* did you mean shift_jis?"],
  ['{"overrides": [{"files": "a", "lang": "ja"}]}', '1:31: unknown key "lang" in overrides.0'],
  ['{"overrides": [{}]}', "1:16: overrides.0.files is missing"],
  ['{"definitions": {"a": "proces"}}', "1:23: .* did you mean process?"],
  ['{"workload": {"queuedOutpt": 1}}', "1:15: .* did you mean queuedOutput?"],
  ['{"workload": {"queuedOutput": -1}}', "1:31: .* at least 0"],
  ['{"links": [{"common": "nothing"}]}', "1:23: there is no file nothing"],
  ['{"catalog": {"proces": {}}}', "1:14: .* did you mean process?"],
  ['{"catalog": {"prc": {"a b c d": "Y|N"}}}', "1:22: .* forms"],
  ['{"catalog": {"prc": {"a": "((9-1))"}}}', "1:27: cannot read the notation"],
  ['{"catalog": {"mcf-application": {"mcfaalcap -n": "Y|N"}}}', "1:34: .* holds operands"],
  ['{"rules": {"__proto__": "off"}}', '1:12: unknown rule "__proto__"'],
  ['{"constructor": 1}', '1:2: unknown key "constructor"'],
  ['{"ignore": ["a" "b"]}', "1:17: this is not valid JSON"],
  ["[]", "1:1: the file must hold an object"],
  ["[".repeat(100_000), "1:1: this is not valid JSON"],
])("%.60s is refused with its place", (text, message) => {
  const stderr = expect.stringMatching(new RegExp(`^tp1lint: \\.tp1lint\\.json:${message.replace(/\?$/, "\\?")}.*\n$`));
  expect(scratch({ [CONFIG]: text, prc: "" }).run(".")).toEqual({ status: 2, stdout: "", stderr });
});

test("the shipped schema accepts a full configuration, and refuses unknown keys and rules", () => {
  const validate = new Ajv().compile(schema);
  expect(validate(JSON.parse(scratch().copy("stored/v1").read(CONFIG)))).toBe(true);
  expect([{ rule: {} }, { rules: { nothing: "off" } }, { edition: "70" }].map((config) => validate(config))).toEqual([
    false,
    false,
    false,
  ]);
});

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
