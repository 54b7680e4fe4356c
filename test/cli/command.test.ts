import { readdirSync, statSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { progressLine } from "../../src/host/terminal.js";
import { scratch, tp1lint } from "../support/command.js";

const WARNING = { "conf/mcfmngr": "\n\n\nmcfmcomn -p 300 -j 4098\n" };
const ERROR = { "conf/prc": "set prc_process_count=0\n" };
const ESCAPE = "\x1b[";

test("the default report", () => {
  expect(scratch({ ...WARNING, "conf/_mu01": "\0" }).run("conf/")).toEqual({
    status: 0,
    stderr: "",
    stdout: [
      "conf/mcfmngr:4:20: warning: -j 4098 is not a multiple of 4, so MCF uses 4100 [rounded-value]",
      "  4 | mcfmcomn -p 300 -j 4098",
      "    |                    ^^^^",
      "  help: write 4100",
      "",
      "1 finding can be fixed with --fix",
      "0 errors, 1 warning in 1 file (1 file skipped: conf/_mu01; see --verbose)",
      "",
    ].join("\n"),
  });
});

test("the JSON report", () => {
  const range = { line: 4, column: 20, endLine: 4, endColumn: 24 };
  expect(scratch({ ...WARNING, "conf/_mu01": "\0", "conf/lck": "set lck_wait_timeout=1\n" }).json("conf")).toEqual({
    version: 1,
    files: [
      { path: "conf/lck", definition: "lock" },
      { path: "conf/mcfmngr", definition: "mcf-manager" },
    ],
    nodes: [{ name: "conf", declared: false, files: ["conf/lck", "conf/mcfmngr"] }],
    skipped: [{ path: "conf/_mu01", reason: "binary file" }],
    diagnostics: [
      {
        file: "conf/mcfmngr",
        ...range,
        severity: "warning",
        rule: "rounded-value",
        message: "-j 4098 is not a multiple of 4, so MCF uses 4100",
        help: "write 4100",
        related: [],
        fix: [{ ...range, text: "4100" }],
      },
    ],
    unchecked: [
      { file: "conf/lck", line: 1, column: 22, name: "lck_wait_timeout", reason: "its type or range is not confirmed" },
    ],
    summary: { errors: 0, warnings: 1, infos: 0, unchecked: 1 },
  });
});

test("carets line up under full-width text, half-width kana and tabs", () => {
  const { stdout } = scratch({ sts: 'set\tsts_file_name_1="a","/状態/ｱ","相対"\n' }).run(".", "--quiet");
  expect(stdout.split("\n").slice(1, 3)).toEqual([
    '  1 | set     sts_file_name_1="a","/状態/ｱ","相対"',
    `    | ${" ".repeat(8 + 20 + 10)}^^^^^^`,
  ]);
});

test("exit statuses, --max-warnings and --quiet", () => {
  const folder = scratch(WARNING);
  expect(
    [[], ["--max-warnings", "1"], ["--max-warnings", "0"], ["--max-warnings=0", "--quiet"]].map(
      (flags) => folder.run(".", ...flags).status,
    ),
  ).toEqual([0, 0, 1, 1]);
  expect(folder.write(ERROR).run(".").status).toBe(1);
  expect(folder.findings(".", "--quiet")).toEqual(["conf/prc:1 error out-of-range"]);
});

test("--verbose lists what was checked, skipped and not checked", () => {
  const { stdout } = scratch({ lck: "set lck_wait_timeout=1\n", "lck.bak": "" }).run("--verbose");
  expect(stdout).toMatch(
    /lck: lock\n.*lck\.bak: backup\n.*lck:1:22: lck_wait_timeout: its type or range is not confirmed\n/s,
  );
});

test("without a path: DCCONFPATH, else DCDIR/conf, else the current directory", () => {
  const { root, path } = scratch({ "a/prc": "", "b/conf/prc": "" });
  const linted = (env) =>
    JSON.parse(tp1lint(["--format", "json"], { cwd: root, env }).stdout).files.map((file) => file.path);
  expect([{ DCCONFPATH: path("a"), DCDIR: path("b") }, { DCDIR: path("b") }, {}].map(linted)).toEqual([
    ["a/prc"],
    ["b/conf/prc"],
    ["a/prc", "b/conf/prc"],
  ]);
});

test.each([
  [[], { LANG: "ja_JP.UTF-8" }, "範囲外"],
  [[], { LANG: "en_US.UTF-8", LC_MESSAGES: "ja_JP" }, "範囲外"],
  [[], { LANG: "ja_JP.UTF-8", LC_ALL: "C" }, "out of range"],

  [["--lang", "en"], { LANG: "ja_JP.UTF-8" }, "out of range"],
  [["--lang", "ja"], {}, "範囲外"],
])("the language with %j and %j", (flags, env, words) => {
  expect(tp1lint(flags, { cwd: scratch(ERROR).root, env }).stdout).toContain(words);
});

describe("on a terminal", () => {
  test("colour is used there only, and not with NO_COLOR", () => {
    const { root } = scratch(ERROR);
    const coloured = (flags, options) => tp1lint(flags, { cwd: root, ...options }).stdout.includes(ESCAPE);
    expect(coloured([], { terminal: true })).toBe(true);
    expect(coloured([], { terminal: true, env: { NO_COLOR: "1" } })).toBe(false);
    expect(coloured(["--no-color"], { terminal: true })).toBe(false);
    expect([coloured([]), coloured(["--color"]), coloured(["--color", "--format", "json"])]).toEqual([
      false,
      true,
      false,
    ]);
  });

  test("progress shows once a run has taken a second, and is wiped", () => {
    vi.useFakeTimers();
    const drawn = [];
    const progress = progressLine({ language: "en", encoding: "utf-8" }, () => ({
      write: (bytes) => drawn.push(new TextDecoder().decode(bytes)),
    }));
    progress(1, 100);
    vi.advanceTimersByTime(1000);
    progress(40, 100);
    progress.clear();
    vi.useRealTimers();
    expect(drawn).toEqual(["\rtp1lint: 40 of 100 nodes", `\r${ESCAPE}K`]);
  });
});

test.each([
  [["nothing"], "cannot read nothing"],
  [["empty"], "no OpenTP1 definition file"],
  [["conf/*.def"], "no file matches"],
  [[""], "empty"],
  [["--fromat", "json"], "did you mean --format?"],
  [["-x"], "unknown option -x"],
  [["--format", "xml"], "use one of text"],
  [["--format"], "needs a value"],
  [["--max-warnings", "-1"], "whole number"],
  [["--edition", "70"], "A1"],
  [["--platform", "linus"], "did you mean linux?"],
  [["--definition", "proces"], "did you mean process?"],
  [["--encoding", "big5"], "shift_jis"],
  [["--stdin-filename", "prc"], "needs -"],
  [["--fix", "--fix-dry-run"], "cannot be combined"],
  [["-", "--fix"], "standard input"],
  [["--all"], "not an option of tp1lint"],
  [["--config", "nothing.json"], "cannot read nothing.json"],
  [["--output", "conf/prc/x"], "cannot write conf/prc/x"],
  [["--output-encoding", "latin1"], "cannot be latin1"],
  [["--output", "conf/prc"], "would overwrite"],
  [["conf/mcfmngr", "--write-baseline", "conf/prc"], "would overwrite"],
  [["rules", "extra"], "explain extra"],
  [["estimate", "--format", "sarif"], "text, json"],
  [["--lang", "ja", "nothing"], "読み込めません"],
])("%j fails with one clear line", (args, words) => {
  const folder = scratch({ ...WARNING, ...ERROR, "empty/README": "Nothing here.\n" });
  const { status, stdout, stderr } = folder.run(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^tp1lint: .*\n$/);
  expect(stderr).toContain(words);
  expect(folder.read("conf/prc")).toBe(ERROR["conf/prc"]);
});

test("a path may start with a dash after --, or look like a number", () => {
  expect(scratch({ "-x/prc": "", "007/prc": "" }).run("007", "--", "-x").stdout).toContain("in 2 files");
});

test("--help has examples, and --version the version", () => {
  expect(tp1lint(["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/--max-warnings N.*Examples:\n {2}tp1lint conf\//s),
  });
  expect(tp1lint(["estimate", "-h", "--lang", "ja"]).stdout).toMatch(/--set NAME=VALUE +見積もり/);
  expect(tp1lint(["--version"]).stdout).toBe(`${manifest.version}\n`);
});

test("linting writes nothing", () => {
  const folder = scratch().copy("faulty");
  const state = () =>
    readdirSync(folder.root, { recursive: true }).map((name) => [name, statSync(folder.path(name)).mtimeMs]);
  const before = state();
  for (const args of [["."], ["--fix-dry-run"], ["estimate"], ["effective"]])
    expect(folder.run(...args).stderr).toBe("");
  expect(state()).toEqual(before);
});

test("--changed lints the whole node of a changed or deleted definition, and nothing for other files", () => {
  const folder = scratch({
    "a/prc": "set nice=1\n",
    "a/jnl": "",
    "a/README": "Notes.\n",
    "a/_mu01": "\0",
    "b/prc": ERROR["conf/prc"],
  });
  for (const path of ["a/jnl", "a/deleted"])
    expect(folder.findings("--changed", path)).toEqual(["a/prc:1 warning misplaced-statement"]);
  for (const paths of [[], ["a/README", "a/_mu01", "gone/notes.md"]])
    expect(folder.json("--changed", ...paths)).toMatchObject({ files: [], diagnostics: [] });
  expect(folder.write({ ".tp1lint.json": {} }).findings("--changed", ".tp1lint.json")).toHaveLength(2);
});
