import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { lint, lintFiles, parse, RunError } from "../src/index.js";
import { PROJECT, scratch } from "./support/command.js";

test("the packed tarball gives the command, the library and its types, and the page's example runs", () => {
  // Packed from a copy without scripts, so that `prepare` does not rebuild dist under the other tests.
  const source = scratch({ "package.json": { ...manifest, scripts: {} } });
  for (const name of manifest.files) cpSync(join(PROJECT, name), source.path(name), { recursive: true });
  const run = (folder, program, ...args) =>
    execFileSync(program, args, { cwd: folder.root, encoding: "utf8", stdio: "pipe" });
  const tarball = source.path(run(source, "npm", "pack", "--silent").trim());

  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(PROJECT, "docs/library.md"), "utf8"));
  const user = scratch({
    "package.json": { type: "module" },
    "example.mjs": example,
    "example.ts": `${example}\n// @ts-expect-error\nlint("", { edition: "70" });\n`,
    "tsconfig.json": {
      compilerOptions: { strict: true, module: "nodenext", target: "es2022", types: [], noEmit: true },
      files: ["example.ts"],
    },
  }).copy("shop");
  run(user, "npm", "install", "--offline", "--silent", tarball);

  expect(run(user, process.execPath, "example.mjs")).toBe("set\nrounded-value\n0\n");
  expect(run(user, process.execPath, join(PROJECT, "node_modules/typescript/bin/tsc"))).toBe("");
  expect(run(user, user.path("node_modules/.bin/tp1lint"), "conf/", "--lang", "en")).toMatch(/^0 errors, 0 warnings/);
  expect(user.read("node_modules/tp1lint/dist/tp1lint.cjs")).toMatch(/=== .*chevrotain.*Apache License/s);
});

test("the library exports no more than it documents", async () => {
  expect(Object.keys(await import("../src/index.js")).sort()).toEqual(["RunError", "lint", "lintFiles", "parse"]);
});

test("parse gives statements with offsets, and syntax errors only", () => {
  const { text, statements, diagnostics } = parse("\ufeffset anything=1\nset broken\n", { lang: "ja" });
  expect(text.slice(statements[0].name.start, statements[0].name.end)).toBe("anything");
  expect(diagnostics).toMatchObject([
    { rule: "byte-order-mark" },
    { rule: "syntax-error", line: 2, message: "broken の後ろに = がありません" },
  ]);
});

test("lint takes a name, a kind or a configuration", () => {
  const rules = (options) => lint("set watch_time=65536\n", options).diagnostics.map(({ rule }) => rule);
  expect(
    [
      {},
      { filename: "conf/prc" },
      { definition: "journal" },
      { filename: "prc", config: { rules: { "out-of-range": "off" } } },
    ].map(rules),
  ).toEqual([["unclassified-file"], ["out-of-range"], ["out-of-range"], []]);
});

test("lintFiles gives what the command prints", async () => {
  const folder = scratch().copy("faulty");
  expect(await lintFiles(["values", "syntax/**/prc"], { cwd: folder.root })).toEqual(
    folder.json("values", "syntax/**/prc"),
  );
});

test("a run that cannot be made throws", async () => {
  await expect(lintFiles("nothing", { cwd: scratch().root })).rejects.toThrow(RunError);
  expect(() => lint("", { config: { rules: { nothing: "off" } } })).toThrow(/unknown rule "nothing"/);
  expect(() => lint("", { edition: "70" })).toThrow(TypeError);
});
