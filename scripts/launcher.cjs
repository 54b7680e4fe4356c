#!/usr/bin/env node
// The command. The build puts the whole bundled program into SOURCE, so this file runs by itself.
// The program is a string so that V8 can take its code from the cache that the build leaves beside
// this file. Without that cache, or under another version of Node.js, it only starts more slowly.
const { readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const SOURCE = "@source";
const cacheFile = `${__dirname}/@hash-${process.version}-${process.arch}.cache`;

function readCache() {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const script = new Script(SOURCE, { filename: __filename, cachedData: readCache() });
script.runInThisContext()(require, require("node:url").pathToFileURL(__filename).href);

// For the build, which runs the command once and then saves the cache.
module.exports = { script, cacheFile };
