import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import fastGlob from "fast-glob";
import { expect, test } from "vitest";
import { PROJECT } from "./support/command.js";

const WAYS_IN = ["src/cli", "src/editor", "src/page", "src/index.ts"];
const LAYERS = [
  "grammar",
  "src/text",
  "src/catalog",
  "src/model",
  "src/sizing",
  "src/rules",
  "src/engine",
  "src/inspect",
  "src/manual",
  "src/report",
  "src/config",
  "src/workspace",
  "src/host",
  ...WAYS_IN,
  "src/main.ts",
];
const ON_THE_HOST = ["src/host", "src/cli", "src/editor"];

const read = (path) => readFileSync(join(PROJECT, path), "utf8");
const layerOf = (path) => LAYERS.findIndex((layer) => path === layer || path.startsWith(`${layer}/`));
const sources = fastGlob.sync("{grammar,src}/**/*.ts", { cwd: PROJECT }).map((path) => {
  const text = read(path);
  const specifiers = [...text.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, specifier]) => specifier);
  const imports = specifiers
    .filter((each) => /^\..*\.js$/.test(each))
    .map((each) => posix.join(posix.dirname(path), each).replace(/\.js$/, ".ts"));
  return { path, text, specifiers, imports };
});

test("every source file lies in a layer, and imports only from its own and those above it", () => {
  expect(sources.filter(({ path }) => layerOf(path) < 0)).toEqual([]);
  expect(
    sources.flatMap(({ path, imports }) =>
      imports.filter((other) => layerOf(other) > layerOf(path)).map((other) => `${path} imports ${other}`),
    ),
  ).toEqual([]);
});

test("only the host, the command line and the editor use Node", () => {
  const usesNode = ({ text, specifiers }) =>
    specifiers.some((each) => /^node:|^fast-glob|^yargs/.test(each)) ||
    /\bprocess\.(?:env|argv|cwd|std)|\bBuffer\./.test(text);
  const layers = new Set(sources.filter(usesNode).map(({ path }) => LAYERS[layerOf(path)]));
  expect([...layers].sort()).toEqual(ON_THE_HOST.toSorted());
});

test("no way in imports another, and the page needs no host", () => {
  const wayOf = (path) => WAYS_IN.find((way) => path.startsWith(way));
  const isForbidden = (path, other) =>
    (wayOf(other) ?? wayOf(path)) !== wayOf(path) || (wayOf(path) === "src/page" && other.startsWith("src/host"));
  expect(
    sources
      .filter(({ path, imports }) => wayOf(path) && imports.some((other) => isForbidden(path, other)))
      .map(({ path }) => path),
  ).toEqual([]);
});

test("no import leads back to its file, not even one of types", () => {
  const importsOf = new Map(sources.map(({ path, imports }) => [path, imports]));
  const inCycle = sources.filter(({ path, imports }) => {
    const reached = new Set(imports);
    for (const each of reached) for (const next of importsOf.get(each)) reached.add(next);
    return reached.has(path);
  });
  expect(inCycle.map(({ path }) => path)).toEqual([]);
});

test("test/ has the folders of the source", () => {
  const folders = (cwd) => fastGlob.sync("*", { cwd: join(PROJECT, cwd), onlyDirectories: true });
  expect(folders("test").sort()).toEqual([...folders("src"), "grammar", "support"].sort());
});

test("no file is left unreached from the bundles", () => {
  const reached = new Set([
    "src/main.ts",
    "src/index.ts",
    "src/editor/vscode-extension.ts",
    "src/page/main.ts",
    "src/page/worker.ts",
  ]);
  for (const path of reached)
    for (const other of sources.find((source) => source.path === path).imports) reached.add(other);
  expect(sources.map(({ path }) => path).filter((path) => !reached.has(path))).toEqual([]);
});

test("no exported value is left unused", () => {
  const others = fastGlob.sync("{scripts,test}/**/*.ts", { cwd: PROJECT }).map((path) => ({ path, text: read(path) }));
  const words = [...sources, ...others].map(({ path, text }) => ({ path, words: new Set(text.match(/\w+/g)) }));
  const unused = sources.flatMap(({ path, text }) =>
    [...text.matchAll(/^export (?:async )?(?:const|function\*?|class) (\w+)/gm)]
      .filter(([, name]) => !words.some((file) => file.path !== path && file.words.has(name)))
      .map(([, name]) => `${path}: ${name}`),
  );
  expect(unused).toEqual([]);
});
