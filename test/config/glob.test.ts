import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { Glob } from "../../src/config/glob.js";
import { scratch } from "../support/command.js";

const PATHS = [
  "conf/log",
  "log/a",
  "a/log/b",
  "本番(旧)/prc",
  "本番旧/prc",
  "a+b/prc",
  "x[1]/prc",
  "sv1",
  "a/sv2",
  "a/b/sv10",
  ".hidden/sv1",
];
const matching = (glob) => PATHS.filter((path) => new Glob(glob).matches(path.split("/"), false));

test.each([
  "log/",
  "log",
  "/log",
  "本番(旧)/",
  "*(旧)",
  "a+b",
  "x\\[1\\]/",
  "sv?",
  "sv[!1]",
  "sv[0-9][[:digit:]]",
  "a/*",
  "a/**",
  "a/**/sv*",
  "**/b",
  "*v*1*",
  "conf/log/**",
])("%s matches what it matches in .gitignore", (glob) => {
  const { root } = scratch({ ".gitignore": glob, ...Object.fromEntries(PATHS.map((path) => [path, ""])) });
  const git = (...args) => execFileSync("git", args, { cwd: root, encoding: "utf8" });
  git("init", "--quiet");
  const ignored = git("ls-files", "-z", "--others", "--ignored", "--exclude-per-directory=.gitignore");
  expect(matching(glob).sort()).toEqual(ignored.split("\0").filter(Boolean).sort());
});

test.each([
  ["./a/sv2", ["a/sv2"]],
  ["{conf,log}/*", ["conf/log", "log/a"]],
  ["a/sv{1..3}", ["a/sv2"]],
  ["@(sv2|sv10)", ["a/sv2", "a/b/sv10"]],
  ["x[1]/", ["x[1]/prc"]],
])("%s matches as it did in version 0.1", (glob, paths) => expect(matching(glob)).toEqual(paths));

test("many stars are no harder than few", () => {
  const glob = new Glob(`${"*a".repeat(40)}b`);
  expect([`${"a".repeat(200)}b`, "a".repeat(200)].map((name) => glob.matches([name], false))).toEqual([true, false]);
});
