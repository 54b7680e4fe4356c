import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { XMLParser } from "fast-xml-parser";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { definitionByFileName } from "../../src/catalog/catalog.js";
import { PROJECT, scratch } from "../support/command.js";
import { languageClient } from "../support/language-client.js";

const vsix = unzipSync(readFileSync(join(PROJECT, "dist/tp1lint.vsix")));
const textOf = (name) => strFromU8(vsix[join("extension", name)]);
const manifest = JSON.parse(textOf("package.json"));

test("the package has all that its manifests name", () => {
  const { main, contributes, version } = manifest;
  const named = [
    main,
    contributes.grammars[0].path,
    contributes.languages[0].configuration,
    contributes.jsonValidation[0].url,
  ];
  expect(named.filter((name) => !vsix[join("extension", name)])).toEqual([]);
  const { Metadata, Assets } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "" }).parse(
    strFromU8(vsix["extension.vsixmanifest"]),
  ).PackageManifest;
  expect(Metadata.Identity).toMatchObject({ Id: "tp1lint", Version: version });
  expect(Assets.Asset.filter(({ Path }) => !vsix[Path])).toEqual([]);
  expect(contributes.languages[0].filenames.filter((name) => !definitionByFileName(name))).toEqual([]);
});

test("it needs nothing but VS Code, and its server runs by itself", async () => {
  const required = [...textOf(manifest.main).matchAll(/require\("([^"]+)"\)/g)].map(([, name]) => name);
  const { builtinModules } = await import("node:module");
  expect([...new Set(required.filter((name) => !builtinModules.includes(name.replace("node:", ""))))]).toEqual([
    "vscode",
  ]);
  const folder = scratch({ "extension/tp1lint.cjs": textOf("tp1lint.cjs") });
  const client = await languageClient(folder.path("extension/tp1lint.cjs"), folder.root, {}, [
    `--clientProcessId=${process.pid}`,
  ]);
  expect(await client.open("prc", "set prc_process_count=0\n")).toMatchObject([{ code: "out-of-range" }]);
  await client.stop();
});

/** Each token that has a scope, as `text:scope`. */
async function tokensOf(text) {
  await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => JSON.parse(textOf(manifest.contributes.grammars[0].path)),
  });
  const grammar = await registry.loadGrammar("source.opentp1");
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes.length > 1)
      .map(
        ({ startIndex, endIndex, scopes }) =>
          `${line.slice(startIndex, endIndex)}:${scopes.at(-1).split(".").slice(0, 2).join(".")}`,
      )
      .filter((token) => !/^["\s=]*:/.test(token));
  });
}

test.each([
  ["set nice=5 # 注", ["set:keyword.control", "nice:variable.parameter", "5:constant.numeric", "# 注:comment.line"]],
  ['set path="/a #b",/c#d', ["set:keyword.control", "path:variable.parameter", "/a #b:string.quoted"]],
  ["putenv LANG C", ["putenv:keyword.control", "LANG:variable.other"]],
  [
    'mcfttrc -t "size=4096 \\\n  disk=no" \\\n  -m del\nmcftcomn',
    [
      "mcfttrc:entity.name",
      "-t:entity.other",
      "size:variable.parameter",
      "4096:constant.numeric",
      "\\:constant.character",
      "disk:variable.parameter",
      "=no:string.quoted",
      "\\:constant.character",
      "-m:entity.other",
      "mcftcomn:entity.name",
    ],
  ],
  [
    'set a="open\nset b=1',
    [
      "set:keyword.control",
      "a:variable.parameter",
      "open:string.quoted",
      "set:keyword.control",
      "b:variable.parameter",
      "1:constant.numeric",
    ],
  ],
])("the grammar on %j", async (text, tokens) => {
  expect(await tokensOf(text)).toEqual(tokens);
});
