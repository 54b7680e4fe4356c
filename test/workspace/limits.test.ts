import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { truncateSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { checkFileCount } from "../../src/workspace/limits.js";
import { COMMAND, ENVIRONMENT, scratch, tp1lint } from "../support/command.js";

const MIB = 1024 * 1024;
const wrongLines = (count) => Array.from({ length: count }, (_, index) => `set prc_process_count ${index}\n`).join("");
const refusal = (words) => ({
  status: 2,
  stdout: "",
  stderr: expect.stringMatching(new RegExp(`^tp1lint: .*${words}.*\n$`)),
});

test("a definition may have 16 MiB, and not a byte more", () => {
  const full = `#${"x".repeat(1022)}\n`.repeat(16 * 1024);
  expect(scratch({ prc: full }).run(".").status).toBe(0);
  expect(scratch({ prc: `${full}\n` }).run(".")).toEqual(refusal("prc.*16 MiB"));
  expect(tp1lint(["-"], { input: `${full}\n` })).toEqual(refusal("16 MiB"));
});

test("a line may have 1,000,000 characters, and a file 500,000 lines", () => {
  expect(scratch({ prc: `#${"x".repeat(999_999)}\n` }).run(".").status).toBe(0);
  expect(scratch({ prc: `\n#${"x".repeat(1_000_000)}\n` }).run(".")).toEqual(refusal("prc:2.*1000000 characters"));
  expect(scratch({ prc: "\n".repeat(500_000) }).run(".").status).toBe(0);
  expect(scratch({ prc: "\n".repeat(500_001) }).run(".")).toEqual(refusal("500000 lines"));
});

test("a run may have 100,000 files", () => {
  expect(() => checkFileCount(100_000)).not.toThrow();
  expect(() => checkFileCount(100_001)).toThrow(/100000 files/);
});

test("a large binary or log is skipped without being read", () => {
  const folder = scratch({ prc: "", core: "", log: "12:00:00 KFCA01809-I online\n".repeat(5000) });
  // Sparse, and larger than a buffer can be: reading either whole would fail the run.
  for (const name of ["core", "log"]) truncateSync(folder.path(name), 8192 * MIB);
  expect(folder.json(".").skipped).toEqual([
    { path: "core", reason: "binary file" },
    { path: "log", reason: "not a definition" },
  ]);
});

test("the readable report stops after 50 findings a file, errors first, and the others are complete", () => {
  const folder = scratch({ prc: `${"set watch_time=180\n".repeat(60)}set term_watch_count=4\n` });
  const { stdout } = folder.run(".");
  expect(stdout.match(/^prc:\d+:\d+:/gm)).toHaveLength(50);
  expect(stdout).toMatch(/prc:61:22: error.*prc: 10 more findings not shown.*1 error, 59 warnings/s);
  expect(folder.json(".").diagnostics).toHaveLength(60);
});

test("a long line is shown only around its finding", () => {
  const { stdout } = scratch({ prc: `prcsvpath ${"/a,".repeat(100_000)} /b${",/c".repeat(100_000)}\n` }).run(".");
  expect(stdout).toMatch(/\| \.\.\..*\/a, \/b.*\.\.\.\n/);
  expect(stdout.length).toBeLessThan(1000);
});

test("a closed pipe ends the report without a word, and keeps the exit status", () => {
  const { root } = scratch({ prc: wrongLines(20_000) });
  const script = `"${process.execPath}" "${COMMAND}" . --format compact | head -1; exit \${PIPESTATUS[0]}`;
  const { status, stdout, stderr } = spawnSync("bash", ["--norc", "-c", script], {
    cwd: root,
    env: ENVIRONMENT,
    encoding: "utf8",
  });
  expect([status, stdout.split("\n").length, stderr]).toEqual([1, 2, ""]);
});

test("a report piped to a slow reader arrives whole", async () => {
  const { root } = scratch({ prc: wrongLines(5000) });
  const child = spawn(process.execPath, [COMMAND, ".", "--format", "json"], { cwd: root, env: ENVIRONMENT });
  const closed = once(child, "close");
  let output = "";
  for await (const chunk of child.stdout) {
    output += chunk;
    await setTimeout(20);
  }
  expect([await closed, JSON.parse(output).diagnostics.length]).toEqual([[1, null], 5000]);
});
const SMALL_HEAP = { NODE_OPTIONS: "--max-old-space-size=1024" };

test.each([
  ["findings", { prc: "set prc_process_count=0\n".repeat(210_000) }, "limit of 200000 findings"],
  ["words in a file", { prc: `set a=${"a,".repeat(400_000)}a\n`.repeat(2) }, "limit of 1500000 words"],
  [
    "words in a node",
    { prc: `set a=${"a,".repeat(400_000)}a\n`, scd: `set a=${"a,".repeat(400_000)}a\n` },
    "with scd, the node",
  ],
])("too many %s are refused", (_, files, words) => {
  expect(tp1lint(["."], { cwd: scratch(files).root, env: SMALL_HEAP })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
