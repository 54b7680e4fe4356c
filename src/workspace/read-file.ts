import { parseText } from "../../grammar/parse.js";
import type { Catalog } from "../catalog/catalog.js";
import { definitionByFileName, MANUAL_CATALOG } from "../catalog/catalog.js";
import { Content } from "../model/classify.js";
import type { SkipReason } from "../model/source.js";
import { isBinary, toText } from "../text/decode.js";
import type { DecodedText, Encoding } from "../text/encodings.js";
import { fileNameOf } from "../text/paths.js";
import { RunError, systemError } from "../text/run-error.js";
import type { FileContent, FileSystem } from "./file-system.js";
import { checkLines, checkSize, LIMITS } from "./limits.js";

/** Enough of a file to tell a log or an object from a definition. */
const HEAD_BYTES = 64 * 1024;

export function notRegularError(path: string): RunError {
  return new RunError({ en: `${path} is not a regular file`, ja: `${path} は通常のファイルではありません` });
}

/** Reads a file that the user named, such as a configuration. @param path as messages print it */
export function readWhole(fileSystem: FileSystem, file: string, path: string, limited = true): FileContent {
  try {
    if (fileSystem.kindOf(file) !== "file") throw notRegularError(path);
    const content = fileSystem.read(file, limited ? LIMITS.fileBytes + 1 : Number.POSITIVE_INFINITY);
    if (limited) checkSize(path, content.length);
    return content;
  } catch (error) {
    throw systemError("read", path, error);
  }
}

export function decodeWithinLimits(path: string, content: FileContent, encoding: Encoding | undefined): DecodedText {
  checkSize(path, content.length);
  const decoded = toText(content, encoding);
  checkLines(path, decoded.text);
  return decoded;
}

function isBinaryFile(path: string, content: FileContent): boolean {
  return typeof content !== "string" && isBinary(content, definitionByFileName(fileNameOf(path)) !== undefined);
}

/** What the head of a file holds. `unsure` is a file of nothing but comments so far. */
function sniff(
  head: FileContent,
  path: string,
  catalog: Catalog,
  encoding: Encoding | undefined,
): "binary" | "notDefinition" | "definition" | "unsure" {
  if (isBinaryFile(path, head)) return "binary";
  const { text } = toText(head, encoding);
  if (text.startsWith("#!")) return "notDefinition";
  const content = new Content(parseText(text), catalog);
  if (content.isEmpty) return "unsure";
  return content.isDefinition ? "definition" : "notDefinition";
}

export interface CandidateReading {
  /** As messages print it. */
  readonly path: string;
  /** The file is known to be a definition. Any other large file is judged by its head, and not read whole. */
  readonly wanted: boolean;
  readonly catalog: Catalog;
  readonly encoding: Encoding | undefined;
}

/** Reads a file that may be a definition. */
export function readCandidate(
  read: (mostBytes: number) => FileContent,
  { path, wanted, catalog, encoding }: CandidateReading,
): DecodedText | SkipReason {
  let content = read(HEAD_BYTES);
  if (content.length >= HEAD_BYTES) {
    const found = wanted ? "definition" : sniff(content, path, catalog, encoding);
    if (found === "binary" || found === "notDefinition") return found;
    content = read(LIMITS.fileBytes + 1);
    checkSize(path, content.length);
  }
  if (!encoding?.startsWith("utf-16") && isBinaryFile(path, content)) return "binary";
  return decodeWithinLimits(path, content, encoding);
}

/** Whether a file with an everyday name such as `log` is the definition of that name. */
export function holdsDefinition(fileSystem: FileSystem, file: string): boolean {
  try {
    return sniff(fileSystem.read(file, HEAD_BYTES), file, MANUAL_CATALOG, undefined) === "definition";
  } catch {
    return false;
  }
}
