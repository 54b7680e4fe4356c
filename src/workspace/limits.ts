import { RunError } from "../text/run-error.js";

/** All far above real use. They bound the memory and the time that one run can take. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  lineCharacters: 1_000_000,
  lines: 500_000,
  files: 100_000,
  wordsInNode: 1_500_000,
  findings: 200_000,
  valuesInSheet: 1_000_000,
} as const;

export function checkSize(path: string, bytes: number, most: number = LIMITS.fileBytes): void {
  if (bytes <= most) return;
  const limit = `${most / 1024 / 1024} MiB`;
  throw new RunError({
    en: `${path} is larger than the limit of ${limit} a file`,
    ja: `${path} はファイルサイズの上限 ${limit} を超えています`,
  });
}

export function checkLines(path: string, text: string): void {
  if (text.length <= Math.min(LIMITS.lines, LIMITS.lineCharacters)) return;
  let line = 0;
  for (const { 1: content = "", index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (index === text.length) break;
    if (++line > LIMITS.lines) {
      throw new RunError({
        en: `${path} has more than the limit of ${LIMITS.lines} lines`,
        ja: `${path} は行数の上限 ${LIMITS.lines} 行を超えています`,
      });
    }
    if (content.length > LIMITS.lineCharacters) {
      throw new RunError({
        en: `${path}:${line}: the line is longer than the limit of ${LIMITS.lineCharacters} characters`,
        ja: `${path}:${line}: 行の長さが上限の ${LIMITS.lineCharacters} 文字を超えています`,
      });
    }
  }
}

export function checkFileCount(count: number): void {
  if (count <= LIMITS.files) return;
  throw new RunError({
    en: `more than the limit of ${LIMITS.files} files in one run; name fewer paths, or list folders under "ignore" in .tp1lint.json`,
    ja: `ファイル数が上限の ${LIMITS.files} 個を超えています。パスを絞るか、.tp1lint.json の "ignore" でディレクトリを除外してください`,
  });
}

export function checkFindingCount(count: number): void {
  if (count <= LIMITS.findings) return;
  throw new RunError({
    en: `more than the limit of ${LIMITS.findings} findings in one run; name fewer paths, or list files that are no definitions under "ignore" in .tp1lint.json`,
    ja: `指摘の数が上限の ${LIMITS.findings} 件を超えています。パスを絞るか、定義ではないファイルを .tp1lint.json の "ignore" で除外してください`,
  });
}

const WORD = /[^\s,="']+|[,="']/g;

/** Counts the words of one node's files before they are parsed, since each word becomes an object. */
export class WordCount {
  private words = 0;
  private uncounted: string[] = [];
  private uncountedCharacters = 0;

  add(path: string, text: string): void {
    this.uncounted.push(text);
    this.uncountedCharacters += text.length;
    // A word has a character at least, so an ordinary node need not be counted.
    if (this.words + this.uncountedCharacters <= LIMITS.wordsInNode) return;
    for (const each of this.uncounted) while (WORD.test(each)) this.words++;
    [this.uncounted, this.uncountedCharacters] = [[], 0];
    if (this.words <= LIMITS.wordsInNode) return;
    throw new RunError({
      en: `with ${path}, the node has more than the limit of ${LIMITS.wordsInNode} words`,
      ja: `${path} を含めると、ノードの語数が上限の ${LIMITS.wordsInNode} 語を超えます`,
    });
  }
}

export function checkSheetSize(rows: number, nodes: number): void {
  if (rows * nodes <= LIMITS.valuesInSheet) return;
  throw new RunError({
    en: `the sheet would have more than the limit of ${LIMITS.valuesInSheet} values; name fewer paths or nodes, or leave out --all`,
    ja: `パラメータシートの値が上限の ${LIMITS.valuesInSheet} 個を超えます。パスやノードを絞るか、--all を外してください`,
  });
}
