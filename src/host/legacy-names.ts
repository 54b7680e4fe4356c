import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { decodeName } from "../text/decode.js";
import { childOf, fileNameOf, parentOf } from "../text/paths.js";

// On a UNIX a file name is bytes, and in old repositories they are Shift_JIS or EUC-JP. Node.js turns those into U+FFFD
// and then cannot find the file. Here such names are decoded for everything above, and turned back for the system.

const NON_ASCII = /[^\0-\x7f]/;
const UNDECODED = "\ufffd";
const SLASH = Buffer.from("/");

/** For each folder that was asked about, the bytes of those names that are not UTF-8. */
const legacyNamesByFolder = new Map<string, Map<string, Buffer>>();
/** Names as the command line spelt them, for files that do not exist yet. */
const typedNames = new Map<string, Buffer>();

export function isUndecoded(text: string): boolean {
  return text.includes(UNDECODED);
}

/** The names of a folder's entries, in their order. Two that decode alike get different ones. */
export function decodeNames(folder: string, rawNames: readonly Buffer[]): string[] {
  const taken = new Set(rawNames.map(String));
  const legacy = new Map<string, Buffer>();
  const names = rawNames.map((raw) => {
    const { text, encoding } = decodeName(raw);
    if (encoding === "utf-8") return text;
    let name = text;
    while (taken.has(name)) name += ` (${encoding})`;
    taken.add(name);
    legacy.set(name, raw);
    return name;
  });
  legacyNamesByFolder.set(folder, legacy);
  return names;
}

function legacyNamesIn(folder: string): Map<string, Buffer> {
  if (!legacyNamesByFolder.has(folder)) {
    try {
      decodeNames(folder, readdirSync(toSystemPath(folder), "buffer"));
    } catch {
      return new Map();
    }
  }
  return legacyNamesByFolder.get(folder) as Map<string, Buffer>;
}

/** A long-lived program lints again after files have come and gone. */
export function forgetNamesIn(folder: string): void {
  legacyNamesByFolder.delete(folder);
}

/** An absolute path as the system spells it. */
export function toSystemPath(path: string): string | Buffer {
  if (process.platform === "win32" || !NON_ASCII.test(path)) return path;
  const [folder, name] = [parentOf(path), fileNameOf(path)];
  const legacy = NON_ASCII.test(name) ? (legacyNamesIn(folder).get(name) ?? typedNames.get(name)) : undefined;
  const above = toSystemPath(folder);
  if (!legacy && typeof above === "string") return path;
  return Buffer.concat([Buffer.from(folder === "/" ? "" : above), SLASH, legacy ?? Buffer.from(name)]);
}

/** The decoded path with every link followed. */
export function realPathOf(path: string | Buffer): string {
  const real = realpathSync.native(path, "buffer");
  if (!isUndecoded(String(real))) return String(real);
  const rawNames = real
    .toString("latin1")
    .split("/")
    .slice(1)
    .map((name) => Buffer.from(name, "latin1"));
  return rawNames.reduce((folder, raw) => {
    const legacy = [...legacyNamesIn(folder)].find(([, bytes]) => bytes.equals(raw));
    return childOf(folder, legacy?.[0] ?? String(raw));
  }, "/");
}

/** Finds the names that Node.js garbled in an argument or a variable, where only one name in the folder fits. */
export function withGarbledNamesFound(path: string): string {
  if (!isUndecoded(path)) return path;
  const [folder, garbled] = [withGarbledNamesFound(parentOf(path)), fileNameOf(path)];
  const [fitting, ...others] = [...legacyNamesIn(folder)].filter(([, bytes]) => String(bytes) === garbled);
  return childOf(folder, fitting && others.length === 0 ? fitting[0] : garbled);
}

/** The arguments of the command. Linux still has the bytes of those that Node.js could not decode. */
export function commandArguments(): string[] {
  const given = process.argv.slice(2);
  if (!given.some(isUndecoded) || process.platform !== "linux") return given;
  try {
    const raw = readFileSync("/proc/self/cmdline", "latin1")
      .split("\0")
      .slice(-given.length - 1, -1);
    return raw.map(decodePath);
  } catch {
    return given;
  }
}

/** @param latin1 a path with a character for each byte */
export function decodePath(latin1: string): string {
  return latin1.split("/").map(decodeTypedName).join("/");
}

function decodeTypedName(latin1: string): string {
  const raw = Buffer.from(latin1, "latin1");
  const { text, encoding } = decodeName(raw);
  if (encoding !== "utf-8") typedNames.set(text, raw);
  return text;
}
