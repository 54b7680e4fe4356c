import { stemOf } from "../text/paths.js";

// What the name of a file or folder suggests. A name only suggests: see `originalsOf`.

const WORD = "bak|bk|bkup|back|backup|org|orig|old|sav|save|tmp|copy";
const JAPANESE_WORD = "(?:旧|退避|待避|バックアップ|変更前|修正前|更新前|コピー|過去|控え)(?:版|分|用|定義)?";
const DATE = String.raw`(?:19|20)?\d\d[-_.]?(?:0[1-9]|1[0-2])[-_.]?(?:0[1-9]|[12]\d|3[01])(?:[-_.]?\d{4}(?:\d\d)?)?|(?:19|20)\d\d(?:0[1-9]|1[0-2])`;
const NUMBER = String.raw`(?:[-_.]?\d[\d_.-]{0,18})?`;

const COPY_MARKS: readonly RegExp[] = [
  /~$/,
  /^#|#$/g,
  new RegExp(`[-_.](?:${WORD}|rej|swp|rpmsave|rpmnew)${NUMBER}$`, "i"),
  new RegExp(String.raw`[-_.](?:${DATE})(?:[-_.]\w{0,30})?$`),
  /\.\d{6,14}(?:[-_.]\w{0,30})?$/,
  / - (?:コピー|copy)(?: \(\d+\))?$/i,
  new RegExp(`[-_. 　]?[(（【]?(?:${DATE})?${JAPANESE_WORD}${NUMBER}[)）】]?$`),
  new RegExp(`^(?:[(（【]?${JAPANESE_WORD}[)）】]?(?: ～ |[-_. 　])?|(?:${WORD})[-_.])`, "i"),
];
/** `node.1` and `node.2` are two nodes, but `prc.1` beside `prc` is a copy. */
const FILE_COPY_MARKS: readonly RegExp[] = [...COPY_MARKS, /\.\d{1,5}$|[-_]\d{6,14}$| \(\d+\)$/];
const MOST_MARKS = 3;

const COPY_FOLDER = new RegExp(`^_?(?:(?:(?:${DATE})[-_]?)?(?:(?:${WORD})s?|${JAPANESE_WORD})${NUMBER}|${DATE})$`, "i");
const NOTES = /^(?:readme|changelog)\b|履歴|メモ(?!リ)|手順|説明|覚書|備忘|申し?送り/i;
const OTHER_TEXT =
  /^(?:license|licence|makefile|dockerfile|jenkinsfile)\b|^\.|\.(?:md|rst|adoc|html?|xml|json|ya?ml|toml|csv|tsv|log|sh|bash|ksh|csh|bat|cmd|ps1|py|pl|rb|[cm]?[jt]s|c|h|cbl|java|sql|patch|diff|sarif)$/i;

/** A plain word of letters and digits has no mark, which spares most names the patterns. */
const UNMARKED = /^[A-Za-z\d]*$/;

/** The names that this one may be a copy of. It is one only if one of them stands beside it. */
export function originalsOf(name: string, kind: "file" | "folder"): string[] {
  if (UNMARKED.test(name)) return [];
  const marks = kind === "file" ? FILE_COPY_MARKS : COPY_MARKS;
  const stem = stemOf(name);
  const extension = name.slice(stem.length);
  // The mark may stand before the extension, as in `bank_old.tcp`, or the copy may have gained one: `prc_旧.txt`.
  const ofStem = extension ? withoutMarks(stem, marks).flatMap((original) => [original + extension, original]) : [];
  return [
    ...withoutMarks(name, marks),
    ...ofStem.filter((original) => original.includes(".") || /txt$/i.test(extension)),
  ];
}

function withoutMarks(name: string, marks: readonly RegExp[], depth = MOST_MARKS): string[] {
  if (depth === 0) return [];
  const shorter = marks.map((mark) => name.replace(mark, "")).filter((each) => each !== name && each !== "");
  return shorter.flatMap((each) => [each, ...withoutMarks(each, marks, depth - 1)]);
}

/** Whether a file has a mark that no name of a server can have, as `stock.bak` has and `stock_bk` has not. */
export function isPlainlyCopyName(name: string): boolean {
  return /\W/.test(name) && withoutMarks(name, COPY_MARKS, 1).some((original) => /\W/.test(name.replace(original, "")));
}

/** A folder name that inside a node means old copies of its files. */
export function isCopyFolderName(name: string): boolean {
  return COPY_FOLDER.test(name);
}

/** Notes quote statements, so their content cannot tell them from a definition. */
export function isNotesName(name: string): boolean {
  return NOTES.test(name);
}

/** A file so named is taken for a definition only if all of it reads as one. */
export function isOtherTextName(name: string): boolean {
  return OTHER_TEXT.test(name);
}
