#!/usr/bin/env node
// The command. The build appends the whole bundled program as comment lines, so this file runs by itself.
// Node passes over a comment quickly, and V8 can then take the program's code from the cache that the build
// leaves beside this file. Without that cache, or under another version of Node.js, it only starts more slowly.
const { readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const file = readFileSync(__filename, "latin1");
const source = file.slice(file.indexOf("\n//|")).replaceAll("\n//|", "\n");
const cacheFile = `${__dirname}/@hash-${process.version}-${process.arch}.cache`;

function readCache() {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const script = new Script(source, { filename: __filename, cachedData: readCache() });
script.runInThisContext()(require, require("node:url").pathToFileURL(__filename).href);

// For the build, which runs the command once and then saves the cache.
module.exports = { script, cacheFile };
