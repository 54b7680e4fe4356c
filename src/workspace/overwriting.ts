import { isConfigKey } from "../config/schema.js";
import { CONFIG_FILE } from "../config/scopes.js";
import { fixedNameOf, withoutTemplateEnding } from "../model/fixed-names.js";
import { isBinary, toText } from "../text/decode.js";
import { fileNameOf, isWithin, parentOf } from "../text/paths.js";
import { kindAt, realPathOrSelf } from "./file-system.js";
import { isSysconf } from "./node-roots.js";
import { definitionIn } from "./read-file.js";
import type { Workspace } from "./workspace.js";

/** Why a file must not be replaced. */
export type Protection = "definition" | "configuration" | "baseline" | "facts" | "input" | "nodeFile" | "unknown";

const HEAD_BYTES = 64 * 1024;
const REPORT_ENDING = /\.(?:json|xml|sarif|html|csv|md|log|out)$/i;
const BASELINE = /^\s*\{\s*(?:"version":\s*\d+,\s*)?"findings":/;
const FACTS = /^\s*\{\s*"version":\s*\d+,\s*(?:"edition":\s*"\w+",\s*)?"facts":/;
/** How each of tp1lint's own outputs begins, or a line that it has. */
const EARLIER_OUTPUT = [
  /^\{\s*"(?:version": 1,|\$schema": "[^"]*sarif)/,
  /^\[(?:\]\s*$|\s*\{"description":)/,
  /^<\?xml[^>]*>\s*<(?:testsuites|checkstyle)/,
  /^(?:[^#\s].*:\d+:\d+: (?:error|warning|info|エラー|警告|情報): |::(?:error|warning|notice) file=)/m,
  /^(?:\d+ errors?, \d+ warnings?|\d+ ファイルを検査)/m,
];

/**
 * A file may be written only if it is neither something that tp1lint reads nor something that a node holds.
 * @param read the definitions of this run, or the manual
 */
export function protectionOf(workspace: Workspace, absolute: string, read: readonly string[]): Protection | undefined {
  const { fileSystem, config } = workspace.options;
  const real = (path: string): string => realPathOrSelf(fileSystem, path);
  const [kind, target] = [kindAt(fileSystem, absolute), real(absolute)];
  if (kind === "other" || kind === "folder") return undefined;
  const names = [absolute, target].map((path) => withoutTemplateEnding(fileNameOf(path)));
  if (names.includes(CONFIG_FILE) || (typeof config === "string" && real(workspace.resolve(config)) === target))
    return "configuration";
  const isInNode = [absolute, target].map(parentOf).some((folder) => holdsDefinitions(workspace, folder, read));
  // Even a new file of such a name would be read as a definition.
  if (names.some((name) => fixedNameOf(name) && (isInNode || fixedNameOf(name)?.certainty !== "everyday")))
    return "definition";
  if (!kind) return undefined;
  if (definitionIn(fileSystem, target)) return "definition";
  const isPage = /\.(?:x?html?|txt|epub)$/i.test(target);
  if (read.some((file) => real(file) === target || (isPage && isWithin(real(file), target)))) return "input";
  const head = textAt(workspace, target);
  // A workbook is binary, but nothing that a node needs.
  if (head === undefined && /\.xlsx$/i.test(target)) return undefined;
  if (head === undefined) return isInNode ? "nodeFile" : "unknown";
  return protectionByText(head, isInNode, REPORT_ENDING.test(target));
}

function protectionByText(head: string, isInNode: boolean, hasReportEnding: boolean): Protection | undefined {
  if (BASELINE.test(head)) return "baseline";
  if (FACTS.test(head)) return "facts";
  if (EARLIER_OUTPUT.some((pattern) => pattern.test(head))) return undefined;
  const firstKey = /^(?:\s|\/\/.*\n)*\{(?:\s|\/\/.*\n)*"([^"]*)"/.exec(head)?.[1];
  if (firstKey !== undefined && isConfigKey(firstKey)) return "configuration";
  if (hasReportEnding) return undefined;
  if (isInNode) return "nodeFile";
  const lines = head.split("\n").filter((line) => line.trim() !== "");
  // A definition may be all comments.
  return lines.length > 0 && lines.every((line) => line.trimStart().startsWith("#")) ? "unknown" : undefined;
}

function holdsDefinitions(workspace: Workspace, folder: string, read: readonly string[]): boolean {
  const { roots } = workspace;
  const isHere = (file: string): boolean => parentOf(file) === folder;
  return (
    roots.isNode(roots.rootOf(folder)) ||
    read.some(isHere) ||
    workspace.declaredNodes().some(({ files }) => files.some(({ absolute }) => isHere(absolute))) ||
    isSysconf(folder)
  );
}

/** Absent for a file that is binary or cannot be read. */
function textAt(workspace: Workspace, file: string): string | undefined {
  try {
    const head = workspace.options.fileSystem.read(file, HEAD_BYTES);
    return typeof head !== "string" && isBinary(head) ? undefined : toText(head).text;
  } catch {
    return undefined;
  }
}
