// Builds dist/: the command as one file, the library, its types, and the licences of what is bundled.
import { execSync, spawnSync } from "node:child_process";

import { chmodSync, copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

// Whatever this prints would end up in the output of `npm pack`, which pre-commit takes for a file name.
const quietly = { stdio: ["ignore", 2, 2] };

// `npm install -g git+URL` runs this without the development dependencies.
if (!existsSync("node_modules/esbuild") || !existsSync("node_modules/typescript")) {
  execSync("npm ci --include=dev --ignore-scripts --global=false --dry-run=false --prefix .", quietly);
}
const { build } = await import("esbuild");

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
const [command, library] = await Promise.all([
  build({
    ...shared,
    entryPoints: ["src/cli/main.ts"],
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
]);
execSync(`"${process.execPath}" node_modules/typescript/bin/tsc`, quietly);

const notices = licenceNotices([command, library]);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices);
writeCommand(command.outputFiles[0].text, notices);
writeCodeCache();

/** The command is copied about as a single file, so it carries the notices itself. */
function writeCommand(bundle, licences) {
  const comment = licences.replaceAll("*/", "* /");
  writeFileSync("dist/tp1lint.cjs", `#!/usr/bin/env node\n${bundle}\n/*\n${comment}*/\n`, { mode: 0o755 });
  copyFileSync("scripts/start.cjs", "dist/start.cjs");
  chmodSync("dist/start.cjs", 0o755);
}

/** V8 compiles a function on its first call, so the cache is taken after a run on typical files. */
function writeCodeCache() {
  const warmUp = `
    process.argv = ["node", "tp1lint", "fixtures/shop", "fixtures/faulty/values"];
    const { script, cacheFile } = require("./dist/start.cjs");
    process.on("exit", () => require("node:fs").writeFileSync(cacheFile, script.createCachedData()));`;
  spawnSync(process.execPath, ["-e", warmUp], { stdio: ["ignore", "ignore", 2] });
}

function licenceNotices(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const packagesByText = new Map();
  for (const folder of [...folders].sort()) {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), "utf8").trim() : `Licence: ${license}`;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name} ${version}`]);
  }
  const sections = [...packagesByText].map(([text, names]) => `=== ${names.join(", ")} ===\n\n${text}\n`);
  return `tp1lint bundles these libraries.\n\n${sections.join("\n")}`;
}
