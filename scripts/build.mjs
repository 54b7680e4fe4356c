// Builds dist/: the command as one file, the library and its types, the page, and the VS Code extension.
import { execSync, spawnSync } from "node:child_process";

import { chmodSync, copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { licenceNotices, withNotices } from "./build/licences.mjs";
import { writePage } from "./build/page.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

// Whatever this prints would end up in the output of `npm pack`, which pre-commit takes for a file name.
const quietly = { stdio: ["ignore", 2, 2] };

// `npm install -g git+URL` runs this without the development dependencies.
if (!existsSync("node_modules/esbuild") || !existsSync("node_modules/typescript")) {
  execSync("npm ci --include=dev --ignore-scripts --global=false --dry-run=false --prefix .", quietly);
}
const { build } = await import("esbuild");
const { writeVsix } = await import("./build/vsix.mjs");

/** iconv-lite's Chinese and Korean tables are large, and never asked for. */
const withoutForeignTables = {
  name: "without-foreign-tables",
  setup: (bundler) =>
    bundler.onLoad({ filter: /iconv-lite.encodings.tables.(?:big5|cp9|gb)/ }, () => ({
      contents: "[]",
      loader: "json",
    })),
};

/** It stands first, since an older Node.js fails while the modules are set up. */
const versionCheck = `if (parseInt(process.versions.node, 10) < 20) {
  console.error("tp1lint: Node.js 20.19 or later is needed, and this is " + process.versions.node);
  process.exit(2);
}`;

const shared = {
  bundle: true,
  platform: "node",
  target: "node20.19",
  mainFields: ["module", "main"],
  legalComments: "none",
  // Japanese messages stay readable.
  charset: "utf8",
  plugins: [withoutForeignTables],
  metafile: true,
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
const forBrowser = {
  ...shared,
  platform: "browser",
  target: "chrome110",
  mainFields: ["browser", "module", "main"],
  format: "iife",
  write: false,
};
const [command, library, extension, page, worker] = await Promise.all([
  build({
    ...shared,
    entryPoints: ["src/main.ts"],
    write: false,
    format: "iife",

    supported: { "dynamic-import": false },
    // The same parser, less the Node modules that it loads for features which tp1lint does not use.
    alias: { "yargs-parser": "./node_modules/yargs-parser/browser.js" },
    // yargs asks where it lies, which a CommonJS file learns in another way.
    define: { "import.meta.url": "bundleUrl" },
    banner: {
      js: `"use strict";\n${versionCheck}\nconst bundleUrl = require("node:url").pathToFileURL(__filename).href;`,
    },
  }),
  build({
    ...shared,
    entryPoints: ["src/index.ts"],
    outfile: "dist/index.js",
    format: "esm",
    banner: { js: 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);' },
  }),
  build({
    ...shared,
    entryPoints: ["src/editor/vscode-extension.ts"],
    external: ["vscode"],
    format: "cjs",
    write: false,
  }),
  build({ ...forBrowser, entryPoints: ["src/page/main.ts"] }),
  build({ ...forBrowser, entryPoints: ["src/page/worker.ts"] }),
]);
execSync(`"${process.execPath}" node_modules/typescript/bin/tsc`, quietly);

const textOf = (result) => withNotices(result.outputFiles[0].text, [result]);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", licenceNotices([command, library, extension, page, worker]));
writeFileSync("dist/tp1lint.cjs", `#!/usr/bin/env node\n${textOf(command)}`, { mode: 0o755 });
copyFileSync("scripts/start.cjs", "dist/start.cjs");
chmodSync("dist/start.cjs", 0o755);
writeCodeCache();
writePage("dist/tp1lint.html", { script: textOf(page), worker: textOf(worker) });
writeVsix("dist/tp1lint.vsix", JSON.parse(readFileSync("package.json", "utf8")).version, {
  "extension.cjs": textOf(extension),
  "tp1lint.cjs": readFileSync("dist/tp1lint.cjs"),
  "tp1lint.schema.json": readFileSync("tp1lint.schema.json"),
});

/** V8 compiles a function on its first call, so the cache is taken after a run on typical files. */
function writeCodeCache() {
  const warmUp = `
    process.argv = ["node", "tp1lint", "fixtures/shop", "fixtures/faulty/values"];
    const { script, cacheFile } = require("./dist/start.cjs");
    process.on("exit", () => require("node:fs").writeFileSync(cacheFile, script.createCachedData()));`;
  spawnSync(process.execPath, ["-e", warmUp], { stdio: ["ignore", "ignore", 2] });
}
