#!/usr/bin/env node
// The command. The build appends the whole bundled program as one comment line, so this file runs by itself.
// Node passes over a comment quickly, and V8 can then take the program's code from the cache that the build
// leaves beside this file. Without that cache, or under another version of Node.js, it only starts more slowly.
const { readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const file = readFileSync(__filename);
const source = file.toString("latin1", file.indexOf("\n//|") + 4);
const cacheFile = `${__dirname}/@hash-${process.version}-${process.arch}.cache`;

function readCache() {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const script = new Script(source, { filename: __filename, cachedData: readCache() });
// For the build, which runs the command once and then saves the cache.
module.exports = { script, cacheFile };

script.runInThisContext()(require, __filename);
