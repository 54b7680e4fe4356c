import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { parseText } from "../../grammar/parse.js";
import { type Catalog, definitionByFileName } from "../catalog/catalog.js";
import { Content } from "../model/classify.js";
import type { SkipReason } from "../model/source.js";
import { decode, isBinary } from "../text/decode.js";
import type { Encoding } from "../text/encodings.js";
import { fileNameOf } from "../text/paths.js";
import { RunError, systemError } from "../text/run-error.js";
import { checkSize } from "./limits.js";

/** Enough of a file to tell a log or an object from a definition. */
const HEAD_BYTES = 64 * 1024;

/** Opens without blocking, so that a FIFO put in a file's place cannot hang the run. */
function withFile<Result>(absolute: string, use: (descriptor: number) => Result): Result {
  const descriptor = openSync(absolute, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function readInto(buffer: Buffer, descriptor: number): Buffer {
  let filled = 0;
  for (let got = 1; got > 0 && filled < buffer.length; filled += got)
    got = readSync(descriptor, buffer, filled, buffer.length - filled, filled);
  return buffer.subarray(0, filled);
}

const headBuffer = Buffer.allocUnsafe(HEAD_BYTES);

/** Valid until the next call. */
function readHead(descriptor: number): Buffer {
  return readInto(headBuffer, descriptor);
}

function readAll(descriptor: number, path: string, limited: boolean): Buffer | "notRegular" {
  const stats = fstatSync(descriptor);
  if (!stats.isFile()) return "notRegular";
  if (limited) checkSize(path, stats.size);
  return readInto(Buffer.allocUnsafe(stats.size), descriptor);
}

export function notRegularError(path: string): RunError {
  return new RunError({ en: `${path} is not a regular file`, ja: `${path} は通常のファイルではありません` });
}

/** Reads a file that the user named, such as a configuration. */
export function readWhole(absolute: string, path: string, limited = true): Buffer {
  try {
    const bytes = withFile(absolute, (descriptor) => readAll(descriptor, path, limited));
    if (bytes === "notRegular") throw notRegularError(path);
    return bytes;
  } catch (error) {
    throw systemError("read", path, error);
  }
}

export function isBinaryFile(path: string, bytes: Uint8Array): boolean {
  return isBinary(bytes, definitionByFileName(fileNameOf(path)) !== undefined);
}

/** What the head of a file holds. `unsure` is a file of nothing but comments so far. */
function sniff(
  head: Uint8Array,
  path: string,
  catalog: Catalog,
  encoding: Encoding | undefined,
): "binary" | "notDefinition" | "definition" | "unsure" {
  if (isBinaryFile(path, head)) return "binary";
  const { text } = decode(head, encoding);
  const content = new Content(parseText(text), catalog);
  if (text.startsWith("#!")) return "notDefinition";
  return content.isEmpty ? "unsure" : content.isDefinition ? "definition" : "notDefinition";
}

/** Reads a file that may be a definition. A large one that is not `wanted` is judged by its head, and not read whole. */
export function readCandidate(
  absolute: string,
  path: string,
  wanted: boolean,
  catalog: Catalog,
  encoding: Encoding | undefined,
): Buffer | SkipReason {
  return withFile(absolute, (descriptor) => {
    const head = readHead(descriptor);
    if (head.length < HEAD_BYTES) return Buffer.from(head);
    const verdict = wanted ? "definition" : sniff(head, path, catalog, encoding);
    return verdict === "binary" || verdict === "notDefinition" ? verdict : readAll(descriptor, path, true);
  });
}

/** Whether a file with an everyday name such as `log` is the definition of that name. */
export function holdsDefinition(absolute: string, catalog: Catalog): boolean {
  try {
    return (
      withFile(absolute, (descriptor) => sniff(readHead(descriptor), absolute, catalog, undefined)) === "definition"
    );
  } catch {
    return false;
  }
}
