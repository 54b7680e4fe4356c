#!/usr/bin/env node
// The installed command. It runs tp1lint.cjs with the code that V8 compiled for it during the build.
// Without that cache, or under another version of Node.js, the start only takes longer.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const filename = join(__dirname, "tp1lint.cjs");
const cacheFile = join(__dirname, `tp1lint-${process.version}-${process.arch}.cache`);

function readCache() {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const source = readFileSync(filename, "utf8").replace("#!", "//");
const script = new Script(`(function (require, __filename) {${source}\n})`, { filename, cachedData: readCache() });
// For the build, which runs the command once and then saves the cache.
module.exports = { script, cacheFile };
script.runInThisContext()(require, filename);
