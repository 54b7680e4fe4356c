import { spawnSync } from "node:child_process";
import { rmSync, symlinkSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { changes } from "../support/arbitraries.js";
import { scratch, tp1lint } from "../support/command.js";
import { checkChangedHidesNothing } from "../support/invariants.js";

const [GOOD, BAD] = ["set prc_process_count=64\n", "set prc_process_count=0\n"];

test("--changed fails whenever a change makes a plain run fail", () => {
  const failed = fc.sample(changes, { seed: 20_260_101, numRuns: 80 }).filter(checkChangedHidesNothing);
  expect(failed.length).toBeGreaterThan(20);
});

test("the edited target of a link, and a repointed link", () => {
  const folder = scratch({ "common/process.txt": BAD, "conf/betranrc": "set node_id=nd01\n" });
  symlinkSync("../common/process.txt", folder.path("conf/prc"));
  expect(folder.findings("--changed", "common/process.txt")).toContain("conf/prc:1 error out-of-range");
  expect(folder.run("--changed", "conf/prc").status).toBe(1);
});

test("a repointed link to a folder, and a folder", () => {
  const folder = scratch({ "releases/b/prc": BAD, ".tp1lint.json": { ignore: ["releases/"] } });
  symlinkSync("releases/b", folder.path("conf"));
  expect(folder.run("--changed", "conf").status).toBe(1);
  expect(scratch({ "a/conf/prc": BAD, "b/conf/prc": GOOD }).run("--changed", "a").status).toBe(1);
});

test("an ignored file that stops declaring a name", () => {
  const folder = scratch({ ".tp1lint.json": { ignore: ["conf/scd"] } }).copy("shop");
  expect(folder.run("--changed", "conf/scd").status).toBe(0);
  folder.write({ "conf/scd": "set scd_server_count=32\n" });
  expect([folder.run(".").status, folder.run("--changed", "conf/scd").status]).toEqual([1, 1]);
});

test("what a plain run ignores, and other nodes, stay out", () => {
  const folder = scratch({
    ".tp1lint.json": { ignore: ["vendor/"] },
    "vendor/.tp1lint.json": {},
    "vendor/prc": BAD,
    "a/prc": GOOD,
    "b/prc": BAD,
  });
  expect(folder.run("--changed", "vendor/prc", "a/prc").status).toBe(0);
  rmSync(folder.path("a/prc"));
  expect(folder.run("--changed", "a/prc").status).toBe(0);
});

test("a finding is printed once when pre-commit starts the hook twice", () => {
  const folder = scratch({ "conf/prc": BAD, "conf/tim": "" });
  spawnSync("git", ["init", "--quiet"], { cwd: folder.root });
  const start = (paths) => tp1lint(["--changed", ...paths], { cwd: folder.root, env: { PRE_COMMIT: "1" } });
  const starts = [start(Array(600).fill("conf/prc")), start(["conf/tim"])];
  expect(starts.map(({ status, stdout }) => [status, stdout.includes("out-of-range")])).toEqual([
    [1, true],
    [1, false],
  ]);
});

test("a deleted file whose copy in old/ is now the only one", () => {
  expect(checkChangedHidesNothing({ "common/prc": null })).toBe(true);
});
