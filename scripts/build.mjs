// Builds dist/: the command as one file, the library, its types, and the licences of what is bundled.
import { execSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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

const shared = {
  bundle: true,
  platform: "node",
  target: "node20.19",
  mainFields: ["module", "main"],
  legalComments: "none",
  metafile: true,
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
const [command, library] = await Promise.all([
  // CommonJS, because Node starts it sooner than a module.
  build({
    ...shared,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/tp1lint.cjs",
    format: "cjs",
    minify: true,
    define: { "import.meta.url": "bundleUrl" },
    banner: {
      js: '#!/usr/bin/env node\n"use strict";\nconst bundleUrl = require("node:url").pathToFileURL(__filename).href;',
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

// The command is copied about as a single file, so it carries the notices itself.
const notices = licenceNotices([command, library]);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices);
writeFileSync("dist/tp1lint.cjs", `\n/*\n${notices.replaceAll("*/", "* /").replace(/[^\n -~]/g, " ")}*/\n`, {
  flag: "a",
});
chmodSync("dist/tp1lint.cjs", 0o755);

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
