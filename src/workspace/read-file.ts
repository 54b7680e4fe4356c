import { parseText } from "../../grammar/parse.js";
import type { Catalog } from "../catalog/catalog.js";
import { MANUAL_CATALOG } from "../catalog/catalog.js";
import { Content } from "../model/content.js";
import { isOtherTextName } from "../model/copy-names.js";
import { withoutTemplateEnding } from "../model/fixed-names.js";
import type { ParsedText, SkipReason } from "../model/source.js";
import { isBinary, toText } from "../text/decode.js";
import type { DecodedText, Encoding } from "../text/encodings.js";
import { fileNameOf } from "../text/paths.js";
import { RunError, systemError } from "../text/run-error.js";
import type { FileContent, FileSystem } from "./file-system.js";
import type { WordCount } from "./limits.js";
import { checkLines, checkSize, LIMITS } from "./limits.js";
import type { TreeCache } from "./tree-cache.js";

/** Enough of a file to tell a log or an object from a definition. */
const HEAD_BYTES = 64 * 1024;
/** A repository may have thousands of scripts and documents, so they get a shorter look. */
const OTHER_TEXT_HEAD_BYTES = 2 * 1024;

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

function isBinaryContent(content: FileContent): boolean {
  return typeof content !== "string" && isBinary(content);
}

export interface CandidateReading {
  /** As messages print it. */
  readonly path: string;
  /** The file is known to be a definition. Any other large file is judged by its head, and not read whole. */
  readonly wanted: boolean;
  readonly catalog: Catalog;
  readonly encoding: Encoding | undefined;
  readonly isTemplate: boolean;
  readonly words: WordCount;
  readonly trees: TreeCache | undefined;
}

/** Reads and parses a file that may be a definition. */
export function readCandidate(
  read: (mostBytes: number) => FileContent,
  { path, wanted, catalog, encoding, isTemplate, words, trees }: CandidateReading,
): ParsedText | SkipReason {
  const headBytes =
    !wanted && isOtherTextName(withoutTemplateEnding(fileNameOf(path))) ? OTHER_TEXT_HEAD_BYTES : HEAD_BYTES;
  let content = read(headBytes);
  if (!encoding?.startsWith("utf-16") && isBinaryContent(content)) return "binary";
  if (content.length >= headBytes) {
    if (!wanted && !mayBeDefinition(contentOf(content, catalog, isTemplate, encoding))) return "notDefinition";
    content = read(LIMITS.fileBytes + 1);
  }
  const decoded = decodeWithinLimits(path, content, encoding);
  words.add(path, decoded.text);
  return { ...decoded, tree: trees?.parse(path, decoded.text, isTemplate) ?? parseText(decoded.text, isTemplate) };
}

function contentOf(head: FileContent, catalog: Catalog, isTemplate: boolean, encoding?: Encoding): Content {
  const decoded = toText(head.slice(0, HEAD_BYTES), encoding);
  return new Content({ ...decoded, tree: parseText(decoded.text, isTemplate) }, catalog);
}

/** A head of nothing but comments leaves it open. */
function mayBeDefinition(head: Content): boolean {
  return !head.isScript && (head.isEmpty || head.isDefinition);
}

/** What the head of a file holds, if that is a definition. */
export function definitionIn(fileSystem: FileSystem, file: string): Content | undefined {
  try {
    const head = fileSystem.kindOf(file) === "file" ? fileSystem.read(file, HEAD_BYTES) : "";
    const content = isBinaryContent(head)
      ? undefined
      : contentOf(head, MANUAL_CATALOG, withoutTemplateEnding(file) !== file);
    return content?.isDefinition && !content.isScript ? content : undefined;
  } catch {
    return undefined;
  }
}
