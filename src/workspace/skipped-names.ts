import type { SkipReason } from "../model/source.js";

const COPY_WORDS = "bak|bk|bkup|back|backup|org|orig|old|sav|save|tmp";
const DATE = String.raw`\d{6,14}|\d{4}[-_.]\d\d[-_.]\d\d`;
/** Endings that mark a copy by themselves. */
const BACKUP = new RegExp(
  String.raw`~$|^#.*#$|\.(?:${COPY_WORDS}|rej|swp|rpmsave|rpmnew)(?:[-_.]?\d[\d_.-]*)?$|\.(?:${DATE})(?:[-_.]\w*)?$| - (?:コピー|copy)`,
  "i",
);
/** Endings that mark a copy only when the original stands beside it: `svr_old` may well be a server. */
const POSSIBLE_COPY = new RegExp(String.raw`[-_](?:(?:${COPY_WORDS})[-_]?\d*|${DATE})$|\.\d{1,5}$`, "i");
const BACKUP_FOLDER = new RegExp(String.raw`^(?:(?:${COPY_WORDS})s?[-_]?\d*|${DATE})$`, "i");

const OTHER_TEXT =
  /^(?:readme|license|licence|changelog|makefile|dockerfile|jenkinsfile)\b|^\.|\.(?:md|rst|adoc|html?|xml|json|ya?ml|toml|csv|tsv|log|sh|bash|ksh|csh|bat|cmd|ps1|py|pl|rb|[cm]?[jt]s|c|h|cbl|java|sql|patch|diff|sarif)$/i;

export const NEVER_ENTERED: readonly string[] = [".git", "node_modules", ".svn", ".hg", "CVS"];

export function isBackupName(name: string): boolean {
  return BACKUP.test(name);
}

/** A folder name that inside a node means old copies. */
export function isBackupFolderName(name: string): boolean {
  return BACKUP_FOLDER.test(name);
}

/** Why a file's name alone says to skip it. */
export function skipReasonByName(name: string, hasSibling: (name: string) => boolean): SkipReason | undefined {
  if (BACKUP.test(name) || (POSSIBLE_COPY.test(name) && hasSibling(name.replace(POSSIBLE_COPY, "")))) return "backup";
  return OTHER_TEXT.test(name) ? "notDefinition" : undefined;
}
