import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  watch,
} from "node:fs";
import { text } from "node:stream/consumers";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { writeFixes } from "../../src/host/write-fixes.js";
import { COMMAND, ENVIRONMENT, SINGLE_FILE, scratch, tp1lint } from "../support/command.js";

const FAULTY =
  '# 一覧表\r\nMCFMCOMN　-P ３００ \\ \r\n  -j “４０９８” -w "STATS=Yes"\t# 機能、（表）\r\nmcfmuap -j 8192';
const FIXED = '# 一覧表\r\nmcfmcomn -p 300 \\\r\n  -j "4100" -w "stats=yes"\t# 機能、（表）\r\nmcfmuap -j 8192';

test.each([
  ["utf8", false],
  ["utf8", true],
  ["cp932", false],
  ["euc-jp", false],
  ["utf16le", true],
  ["utf16be", true],
])("in %s (with a mark: %s) only the faults change, and a second run changes nothing", (encoding, addBOM) => {
  const folder = scratch({ manager: iconv.encode(FAULTY, encoding, { addBOM }) });
  expect(folder.run("--fix")).toMatchObject({ status: 0, stdout: expect.stringContaining("findings fixed") });
  expect(folder.read("manager", null)).toEqual(iconv.encode(FIXED, encoding, { addBOM }));
  const { mtimeMs } = statSync(folder.path("manager"));
  expect(folder.json("--fix").summary).toMatchObject({ fixed: 0, errors: 0 });
  expect(statSync(folder.path("manager")).mtimeMs).toBe(mtimeMs);
});

test("characters with two codes in CP932, and lines in other encodings, keep their bytes", () => {
  const bytes = (blank) =>
    Buffer.concat([
      Buffer.from("set jnl_auto_unload_path=/\x87\x90\x81\xe0\xed\x40\xfa\x5c", "latin1"),
      Buffer.from(`${blank},/b\n# caf\xe9\nset jnl_auto_unload_path=/\xc4\xea\xb5\xc1\xa4\xce${blank},/c\n`, "latin1"),
    ]);
  const folder = scratch({ sysjnl: bytes(" ") });
  expect(folder.run("--fix").status).toBe(0);
  expect(folder.read("sysjnl", null)).toEqual(bytes(""));
});

test("what has no one right answer, what is suppressed or off, and files that were not named stay as they are", () => {
  const files = {
    prc: 'set prc_proces_count=1\nset term_watch_count=4\nset watch_time＝"1\nprcsvpath /a \\ # why\n /b\nputenv A １ , ２\n',
    manager: '# tp1lint-disable-next-line rounded-value\nmcfmcomn -p 300 -j 4098 -w "stat=yes"\n',
    common: "mcftcomn -j 4098\n",
    jnl: "jnldfsv -r a -c b, c\n",
    tim: "SET tim_watch_count=1\n",
  };
  const folder = scratch({ ...files, ".tp1lint.json": { rules: { "blank-around-comma": "off" } } });
  expect(folder.run("--fix", "prc", "manager", "common", "jnl").status).toBe(1);
  for (const [name, text] of Object.entries(files)) expect(folder.read(name)).toBe(text);
});

test("--fix-dry-run prints a diff that applies, and writes nothing", () => {
  const lines = (first, last) => `set prc_corecompress=${first}\n${"# between\n".repeat(10)}set prc_prf_trace=${last}`;
  const folder = scratch({ "conf/prc": lines("y", "n") });
  const { status, stdout } = folder.run("--fix-dry-run");
  expect([status, folder.read("conf/prc")]).toEqual([1, lines("y", "n")]);
  expect(stdout.match(/^@@.*/gm)).toEqual(["@@ -1,4 +1,4 @@", "@@ -9,4 +9,4 @@"]);
  execFileSync("git", ["apply"], { cwd: folder.root, input: stdout });
  expect(folder.read("conf/prc")).toBe(lines("Y", "N"));
});

test("with a machine format, the diff goes to standard error", () => {
  const { stdout, stderr } = scratch({ prc: "SET watch_time=1\n" }).run("--fix-dry-run", "--format", "json");
  expect([JSON.parse(stdout).summary.errors, stderr]).toEqual([1, expect.stringContaining("+set watch_time=1\n")]);
});

test("the mode, the owner and symbolic links stay", () => {
  const folder = scratch({ "common/process": "SET prc_process_count=1\n", "a/jnl": "", "b/jnl": "" });
  const target = folder.path("common/process");
  for (const link of ["a/prc", "b/prc"]) symlinkSync("../common/process", folder.path(link));
  if (process.getuid() === 0) chownSync(target, 1234, 5678);
  chmodSync(target, 0o640);
  const { mode, uid, gid } = statSync(target);
  expect(folder.run("--fix", "a", "b").status).toBe(0);
  expect(statSync(target)).toMatchObject({ mode, uid, gid });
  expect([lstatSync(folder.path("a/prc")).isSymbolicLink(), folder.read("common/process")]).toEqual([
    true,
    "set prc_process_count=1\n",
  ]);
});

test("a write that fails leaves the file whole, and nothing beside it", () => {
  const text = `SET prc_process_count=1\n${"# filler\n".repeat(1000)}`;
  const folder = scratch({ prc: text });
  const script = `ulimit -f 1; exec "${process.execPath}" "${COMMAND}" --fix`;
  const { status, stderr } = spawnSync("bash", ["--norc", "-c", script], {
    cwd: folder.root,
    env: ENVIRONMENT,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([2, "tp1lint: cannot write prc: file too large\n"]);
  expect([folder.read("prc"), readdirSync(folder.root)]).toEqual([text, ["prc"]]);
});

test("a file that changed meanwhile is left alone, and the error names those that are fixed", async () => {
  const folder = scratch({ env: "as it was read\n", prc: "edited by someone else\n" });
  const fixes = ["env", "prc"].map((path) => ({
    path,
    absolute: folder.path(path),
    oldBytes: Buffer.from("as it was read\n"),
    newBytes: Buffer.from("fixed\n"),
  }));
  await expect(writeFixes(fixes)).rejects.toThrow(/prc changed while.*already fixed: env$/);
  expect([folder.read("prc"), readdirSync(folder.root)]).toEqual(["edited by someone else\n", ["env", "prc"]]);
});

test("a fix changes the file itself, and so keeps its ACL; a hard link keeps the old content", () => {
  const folder = scratch({ "a/prc": "SET prc_process_count=1\n", "b/prc": "SET prc_process_count=1\n" });
  linkSync(folder.path("b/prc"), folder.path("b/prc.bak"));
  const { ino } = statSync(folder.path("a/prc"));
  folder.run("a", "b", "--fix");
  expect(statSync(folder.path("a/prc")).ino).toBe(ino);
  expect(["a/prc", "b/prc", "b/prc.bak"].map((name) => folder.read(name).slice(0, 3))).toEqual(["set", "set", "SET"]);
});

test("a colleague's writable file is fixed, in a folder that is not writable", () => {
  const folder = scratch({ prc: "SET prc_process_count=1\n" });
  chmodSync(folder.root, 0o755);
  chmodSync(folder.path("prc"), 0o666);
  expect(tp1lint([".", "--fix"], { cwd: folder.root, unprivileged: true, command: readableCommand() }).status).toBe(0);
  expect(folder.read("prc")).toBe("set prc_process_count=1\n");
});

function readableCommand() {
  const folder = scratch({ "tp1lint.cjs": readFileSync(SINGLE_FILE) });
  chmodSync(folder.root, 0o755);
  return folder.path("tp1lint.cjs");
}

test.each(["SIGINT", "SIGTERM"])("%s leaves each file whole, and no other", async (signal) => {
  const [faulty, fixed] = ["set module=a\nSET hold=N\n", "set module=a\nset hold=N\n"];
  const names = Array.from({ length: 1500 }, (_, index) => `s${index}`).sort();
  const folder = scratch(Object.fromEntries(names.map((name) => [name, faulty])));
  const child = spawn(process.execPath, [COMMAND, ".", "--fix"], {
    cwd: folder.root,
    env: ENVIRONMENT,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const watcher = watch(folder.root, () => watcher.close() ?? child.kill(signal));
  const [message, [, endedBy]] = await Promise.all([text(child.stderr), once(child, "close")]);
  const changed = names.filter((name) => folder.read(name) !== faulty);
  expect([endedBy, readdirSync(folder.root).sort(), new Set(changed.map((name) => folder.read(name)))]).toEqual([
    signal,
    names,
    new Set([fixed]),
  ]);
  expect(message).toBe(`tp1lint: stopped by ${signal}; already fixed: ${changed.join(", ")}\n`);
});
