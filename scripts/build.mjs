// Builds dist/: the command as one file, the library, its types, and the licences of what is bundled.
import { execSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, constants } from "node:zlib";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

// Whatever this prints would end up in the output of `npm pack`, which pre-commit takes for a file name.
const quietly = { stdio: ["ignore", 2, 2] };

// `npm install -g git+URL` runs this without the development dependencies.
if (!existsSync("node_modules/esbuild") || !existsSync("node_modules/typescript")) {
  execSync("npm ci --include=dev --ignore-scripts --global=false --dry-run=false --prefix .", quietly);
}
const { build } = await import("esbuild");

/** Chevrotain tabulates one division for all 65,536 characters at every start. A short run does better to divide. */
const lexerWithoutTable = {
  name: "lexer-without-table",
  setup({ onLoad }) {
    onLoad({ filter: /chevrotain.lib.src.scan.lexer\.js$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      const [entry, lookup, filling] = [
        "i > 255 ? 255 + ~~(i / 255) : i",
        ": charCodeToOptimizedIdxMap[charCode];",
        "initCharCodeToOptimizedIndexMap();",
      ];
      if (![entry, lookup, filling].every((text) => source.includes(text))) throw new Error(`${path} has changed`);
      return { contents: source.replace(lookup, ": 255 + ~~(charCode / 255);").replace(filling, "") };
    });
  },
};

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
  build({
    ...shared,
    entryPoints: ["src/cli/main.ts"],
    write: false,
    format: "cjs",
    minify: true,
    plugins: [lexerWithoutTable],
    supported: { "dynamic-import": false },
    // The same parser, less the Node modules that it loads for features which tp1lint does not use.
    alias: { "yargs-parser": "./node_modules/yargs-parser/browser.js" },
    define: { "import.meta.url": "bundle.url" },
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
  // The launcher needs ASCII. What esbuild leaves unescaped stands in regular expressions, where an escape means the same.
  const ascii = bundle.replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const program = `(function (require, bundlePath) { "use strict"; const bundle = { get url() { return require("node:url").pathToFileURL(bundlePath).href; } }; ${ascii} })`;
  // V8 copies a cache that does not start at a multiple of eight bytes.
  const source = program.padEnd(Math.ceil(program.length / 8) * 8);
  const launcher = readFileSync("scripts/launcher.cjs", "utf8")
    .replace("@hash", createHash("sha256").update(source).digest("hex").slice(0, 12))
    .replace("@length", source.length);
  const comment = licences.replaceAll("*/", "* /").replace(/[^\n -~]/g, " ");
  const packed = brotliCompressSync(source, { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } }).toString("base64url");
  writeFileSync("dist/tp1lint.cjs", `${launcher}\n/*\n${comment}*/\n//${packed}\n`, { mode: 0o755 });
}

/**
 * V8 compiles a function on its first call, so the cache is taken after a run on typical files.
 * It is valid only under the V8 flags that it was taken with, so the run is kept from changing them.
 */
function writeCodeCache() {
  const warmUp = `
    require("node:v8").setFlagsFromString = () => {};
    process.argv = ["node", "tp1lint", "fixtures/shop", "fixtures/faulty/values"];
    const { source, script, cacheFile } = require("./dist/tp1lint.cjs");
    process.on("exit", () => require("node:fs").writeFileSync(cacheFile, Buffer.concat([Buffer.from(source), script.createCachedData()])));`;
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
