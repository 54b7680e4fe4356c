import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { build } from "esbuild";
import fastGlob from "fast-glob";
import { expect, test } from "vitest";
import { PROJECT, SINGLE_FILE, scratch, tp1lint } from "./support/command.js";

test("the single file runs when copied alone, with --help and globs too", () => {
  const folder = scratch().copy("shop");
  copyFileSync(SINGLE_FILE, folder.path("tp1lint.cjs"));
  const run = (...args) => tp1lint(args, { cwd: folder.root, command: "tp1lint.cjs" });
  expect(run("conf/")).toEqual(folder.run("conf/"));
  expect(run("--help").stdout).toContain("--max-warnings");
  expect(run("c*/p*").stdout).toMatch(/^0 errors, 0 warnings in 1 file/);
});

test("a reviewer can read the single file: it keeps the names, the files of origin and the Japanese", () => {
  const text = readFileSync(SINGLE_FILE, "utf8");
  expect(text).toContain("// src/rules/mcf/not-with-spp.ts\n");
  expect(text).toContain("function assembleNode(candidates, options) {\n");
  expect(text).toContain("引用符が閉じられていません");
});

test("a plain run sets up neither the other commands nor their libraries", () => {
  const modulesSetUpBy = (...args) => {
    const { root, path } = scratch();
    tp1lint(args, { command: SINGLE_FILE, env: { NODE_V8_COVERAGE: root } });
    const { result } = JSON.parse(readFileSync(path(readdirSync(root)[0]), "utf8"));
    const { functions } = result.find(({ url }) => url.endsWith("tp1lint.cjs"));
    return functions.flatMap(({ functionName, ranges }) => (ranges[0].count > 0 ? functionName : [])).join("\n");
  };
  const late =
    /node_modules\/(?:yargs|fast-glob|fflate|htmlparser2|write-excel-file|vscode-\w+)\/|src\/inspect\/|src\/report\/sarif/;
  expect(modulesSetUpBy("fixtures/shop/conf")).not.toMatch(late);
  for (const args of [["--help"], ["fixtures/shop/c*"], ["effective", "fixtures/shop"]])
    expect(modulesSetUpBy(...args)).toMatch(late);
});

test("everything above the host bundles for a browser, and lints a node there", async () => {
  const portable = fastGlob.sync("{grammar,src}/**/*.ts", {
    cwd: PROJECT,
    ignore: ["src/{host,cli,editor,page}", "src/*.ts"],
  });
  const { outputFiles } = await build({
    stdin: { contents: portable.map((path) => `export * from "./${path}";`).join("\n"), resolveDir: PROJECT },
    bundle: true,
    platform: "browser",
    globalName: "core",
    write: false,
  });
  const { root } = scratch().copy("shop").write({ "conf/tim": "set tim_watch_count=65536\n" });
  const files = fastGlob.sync("**", { cwd: root }).map((path) => [`/${path}`, [...readFileSync(join(root, path))]]);
  // The context has the language and these two classes of the web platform, and nothing of Node.js.
  const page = createContext({ TextDecoder, TextEncoder, files });
  runInContext(outputFiles[0].text, page);
  const report = await runInContext(
    `(async () => {
      const fileSystem = new core.MemoryFileSystem(new Map(files.map(([path, bytes]) => [path, Uint8Array.from(bytes)])));
      const workspace = new core.Workspace({ fileSystem, cwd: "/" });
      await workspace.targets.add("conf");
      const outcome = core.lintWorkspace(workspace, { language: "en", detailed: true });
      return JSON.stringify(core.toLintReport(core.summarize(outcome), "en"));
    })()`,
    page,
  );
  expect(JSON.parse(report).diagnostics).toMatchObject([{ file: "conf/tim", rule: "out-of-range" }]);
  expect(JSON.parse(report)).toEqual(JSON.parse(tp1lint(["conf", "--format", "json"], { cwd: root }).stdout));
});
