#!/usr/bin/env node
// The installed command. It runs tp1lint.cjs with the code that V8 compiled for it during the build.
// Without that cache, or under another version of Node.js, the start only takes longer.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const bundle = join(__dirname, "tp1lint.cjs");
const cacheFile = join(__dirname, `tp1lint-${process.version}-${process.arch}.cache`);

function readCache() {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const script = new Script(readFileSync(bundle).toString(), { filename: bundle, cachedData: readCache() });
// For the build, which runs the command once and then saves the cache.
module.exports = { script, cacheFile };
// What a CommonJS file expects around it. Wrapping the text in a function instead would copy all of it.
Object.assign(globalThis, { require, __filename: bundle });
script.runInThisContext();
