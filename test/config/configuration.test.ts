import Ajv from "ajv";
import { expect, test } from "vitest";
import schema from "../../tp1lint.schema.json" with { type: "json" };
import { scratch, tp1lint, under } from "../support/command.js";
import { WHOLE_NODE } from "../support/nodes.js";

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
  ["[".repeat(100_000), "1:33: this is nested deeper than the limit of 32 levels"],
  [`${'{"a":'.repeat(3000)}1${"}".repeat(3000)}`, "1:161: this is nested deeper"],
  ['{"nodes": {"a": {"paths": []}}}', "1:27: the node a needs at least one path"],
  ['{"nodes": {"a": {"paths": ["nothing"]}}}', "1:28: nothing matches no file or folder"],
  ['{"nodes": {"a": {"paths": ["."], "hots": "x"}}}', "1:34: .* did you mean host?"],
  ['{"nodes": {"main": {"paths": ["."]}, "b": {"paths": ["."], "standbyOf": "mian"}}}', "1:73: .* did you mean main?"],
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
