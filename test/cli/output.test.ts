import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { FORMATS } from "../../src/report/formats.js";
import { COMMAND, ENVIRONMENT, SINGLE_FILE, scratch, tp1lint } from "../support/command.js";

const PRC = "set prc_process_count=0\n";

describe("a file that is written", () => {
  const FILES = {
    "conf/prc": PRC,
    "conf/tim": "# nothing yet\n",
    "conf/_mu01": Uint8Array.of(0, 1, 2, 3, 4, 0, 5),
    "conf/idle": "",
    "conf/start.sh": "#!/bin/sh\ndcstart\n",
    "other/server": "# set module=a\n",
    "other/mcfdef": 'mcfmenv -m "id=A"\nmcfmcomn -p 1\n',
    ".tp1lint.json": "{}",
    "strict.json": '// for releases\n{ "rules": {} }',
    "baseline.json": '{ "version": 2, "findings": [] }',
  };

  test.each(Object.keys(FILES))("is never %s, not even through a link", (name) => {
    const folder = scratch(FILES);
    const before = folder.read(name);
    symlinkSync(name, folder.path("report"));
    for (const path of [name, "report"]) {
      expect(folder.run("--output", path, "conf/prc")).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("would overwrite"),
      });
    }
    expect(folder.read(name)).toBe(before);
  });

  test("is refused before a fix is saved, and may not become a definition", () => {
    const folder = scratch({ "conf/prc": "SET prc_process_count=1\n" });
    expect(folder.run("conf", "--fix", "--write-baseline", "conf/scd").status).toBe(2);
    expect(folder.read("conf/prc")).toMatch(/^SET/);
  });

  test.each(Object.keys(FORMATS))("may be an earlier %s report, inside a node too", (format) => {
    const folder = scratch({ "conf/prc": PRC });
    const run = () => folder.run("conf/prc", "--format", format, "--output", "conf/result.txt").status;
    expect([run(), run()]).toEqual([1, 1]);
  });

  test("gets its folder made", () => {
    const folder = scratch({ "conf/prc": PRC });
    folder.run("conf", "--format", "junit", "--output", "reports/lint/x.xml", "--write-baseline", "new/b.json");
    expect(folder.read("reports/lint/x.xml")).toContain("<testsuites");
    expect(folder.run("conf", "--baseline", "new/b.json").status).toBe(0);
  });

  test.each(["/dev/stdout >>", "/dev/stderr 2>>", "/dev/fd/3 3>>"])("--output %s job.log appends", (redirection) => {
    const folder = scratch({ "conf/prc": PRC, "job.log": "earlier\n" });
    spawnSync("sh", ["-c", `node ${COMMAND} conf --format compact --output ${redirection} job.log`], {
      cwd: folder.root,
      env: ENVIRONMENT,
    });
    expect(folder.read("job.log")).toMatch(/^earlier\nconf\/prc:1:23: error/);
  });
});

describe("the locale's encoding", () => {
  const bytesOf = (args, env) => {
    const { stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
      cwd: scratch({ prc: PRC }).root,
      env,
    });
    return Buffer.concat([stdout, stderr]);
  };

  test.each([
    [{ LANG: "ja_JP.SJIS" }, [], "shift_jis"],
    [{ LANG: "ja_JP.eucJP" }, [], "euc-jp"],
    [{ LANG: "ja_JP" }, [], "euc-jp"],
    [{ LANG: "Ja_JP" }, [], "shift_jis"],
    [{ LANG: "JA_JP" }, [], "utf-8"],
    [{ LANG: "ja_JP.UTF-8", LC_CTYPE: "ja_JP.PCK" }, [], "shift_jis"],
    [{ LANG: "ja_JP.SJIS" }, ["--output-encoding", "utf-8"], "utf-8"],
    [{ LANG: "ja_JP.SJIS" }, ["--format", "json"], "utf-8"],
  ])("%j with %j writes %s", (env, flags, encoding) => {
    expect(iconv.decode(bytesOf(flags, env), encoding)).toContain("範囲外");
  });

  test.each([["--help"], ["rules"], ["explain", "prc_process_count"], ["effective", "--all"], ["--no-such-flag"]])(
    "%s loses no character",
    (...args) => {
      const expected = String(bytesOf(args, { LANG: "ja_JP.UTF-8" })).replaceAll("〜", "～");
      expect(iconv.decode(bytesOf(args, { LANG: "ja_JP.SJIS" }), "shift_jis")).toBe(expected);
    },
  );
});

describe("the runtime", () => {
  const withPrelude = (prelude, files) => {
    const folder = scratch({ ...files, "start.js": `${prelude}; require(${JSON.stringify(SINGLE_FILE)});` });
    return tp1lint(["conf", "--format", "json"], { cwd: folder.root, command: folder.path("start.js") });
  };
  const SMALL_ICU = `globalThis.TextDecoder = class extends TextDecoder {
    constructor(name, options) { super(/jis|euc/.test(name) ? "none" : name, options); } }`;

  test.each(["shift_jis", "euc-jp"])("needs no decoder for %s", (encoding) => {
    const files = { "conf/prc": iconv.encode("# 一覧表\nset prc_process_count=十能\n", encoding) };
    const { stdout } = withPrelude(SMALL_ICU, files);
    expect(stdout).toContain("十能");
    expect(stdout).toBe(withPrelude("", files).stdout);
  });

  test("an old Node.js is told which one is needed", () => {
    const old = 'Object.defineProperty(process.versions, "node", { value: "18.20.4" })';
    expect(withPrelude(old, {})).toEqual({
      status: 2,
      stdout: "",
      stderr: "tp1lint: Node.js 20.19 or later is needed, and this is 18.20.4\n",
    });
  });
});

describe("for CI", () => {
  test.each([
    ["github", "file=site/conf/prc,"],
    ["gitlab", '"path":"site/conf/prc"'],
    ["sarif", '"uri":"site/conf/prc"'],
    ["json", '"file":"conf/prc"'],
  ])("in a subfolder, %s has %s", (format, path) => {
    const folder = scratch({ ".git/HEAD": "", "site/conf/prc": PRC });
    expect(tp1lint(["conf", "--format", format], { cwd: folder.path("site") }).stdout).toContain(path);
  });

  test("JUnit has a case without a file, and no name twice", () => {
    const folder = scratch({
      README: "",
      "conf/mcfmngr": "mcfmenv\nmcfmcomn\n",
      "conf/srv": 'set module=a\nset service="a=b"\ntrnrmid\n',
    });
    expect(folder.run("--changed", "README", "--format", "junit").stdout).toContain("<testcase");
    const cases = folder.run("conf", "--format", "junit").stdout.match(/<testcase name="[^"]*" classname="[^"]*"/g);
    expect(cases.join()).toContain("(2)");
    expect(new Set(cases).size).toBe(cases.length);
  });

  test("SARIF doubles braces", () => {
    const { runs } = JSON.parse(scratch({ prc: "set prc_process_count={0}\n" }).run("--format", "sarif").stdout);
    expect(runs[0].results[0].message.text).toContain("{{0}}");
  });

  test.each([
    ["--fix-dry-run", "--verbose"],
    ["effective"],
    ...Object.keys(FORMATS).map((format) => ["--format", format]),
  ])("%s %s prints no workflow command", (...args) => {
    const folder = scratch({
      "##[warning]x": "set module=a\nset service_group=a\nSET hold=x\n::error::a\nputenv ::stop-commands::x y\n",
      "::a/prc": PRC,
    });
    const { stdout } = folder.run(...args, ".");
    expect(stdout.replace(/^::(?:error|warning|notice) file=/gm, "")).not.toMatch(/^\s*::|##\[/m);
    expect(stdout).toContain("warning]x".replace("]", args[1] === "sarif" ? "%5D" : "]"));
  });
});
