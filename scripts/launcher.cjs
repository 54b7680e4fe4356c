#!/usr/bin/env node
// The command. It holds the whole bundled program, so this one file runs by itself.
// The build leaves a cache beside it: the same program unpacked, and then V8's compiled code for it.
// Without that cache, or under another version of Node.js, the command only starts more slowly.
const { readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const cacheFile = `${__dirname}/@hash-${process.version}-${process.arch}.cache`;
const SOURCE_LENGTH = Number("@length");

function fromCache() {
  try {
    const cache = readFileSync(cacheFile);
    const cachedData = cache.subarray(SOURCE_LENGTH);
    return cachedData.length > 0 ? { source: cache.toString("latin1", 0, SOURCE_LENGTH), cachedData } : undefined;
  } catch {
    return undefined;
  }
}

/** The program is packed, on the last line, because Node reads all of this file at every start. */
function unpack() {
  const file = readFileSync(__filename, "latin1");
  const packed = Buffer.from(file.slice(file.lastIndexOf("//") + 2), "base64url");
  return { source: require("node:zlib").brotliDecompressSync(packed).toString("latin1") };
}

const { source, cachedData } = fromCache() ?? unpack();
const script = new Script(source, { filename: __filename, cachedData });

// For the build, which runs the command once and then saves the cache.
module.exports = { source, script, cacheFile };

script.runInThisContext()(require, __filename);
