import { firstEndingAfter } from "../../grammar/spans.js";
import type { Word } from "../../grammar/syntax-tree.js";
import { type DefinitionFile, type Place, placeIn } from "../model/definition.js";
import { append } from "../text/collections.js";
import { linesOf } from "../text/lines.js";

export const SUPPRESSION_MARK = "tp1lint-";
const DIRECTIVE = /^(#+[ \t]*)tp1lint-((?:dis|en)able\S*)/;
const WHOLE_FILE = -1;

/** One rule id in a suppression comment. */
export interface Suppression extends Word {
  used: boolean;
}

/** The suppression comments of one file. */
export class Suppressions {
  readonly all: Suppression[] = [];
  readonly malformed: Place[] = [];
  private readonly file: DefinitionFile;
  /** By the index of the statement that they cover, and the rule. */
  private readonly index = new Map<string, Suppression[]>();

  constructor(file: DefinitionFile) {
    this.file = file;
    for (const comment of file.tree.comments) if (comment.text.includes(SUPPRESSION_MARK)) this.read(comment);
  }

  private read(comment: Word): void {
    const match = DIRECTIVE.exec(comment.text);
    if (!match) return;
    const [head, , directive] = match;
    const [list = ""] = comment.text.slice(head.length).split(/\s--/);
    const names = [...list.matchAll(/[^\s,]+/g)];
    if (names.length === 0 || (directive !== "disable-file" && directive !== "disable-next-line")) {
      this.malformed.push(placeIn(this.file, comment));
      return;
    }
    const { statements } = this.file.tree;
    const around = firstEndingAfter(statements, comment.start);
    const next = (statements[around]?.start ?? comment.start) < comment.start ? around + 1 : around;
    for (const { index, 0: text } of names) {
      const start = comment.start + head.length + index;
      const suppression = { text, start, end: start + text.length, used: false };
      this.all.push(suppression);
      append(this.index, `${directive === "disable-file" ? WHOLE_FILE : next} ${text}`, suppression);
    }
  }

  /** Whether a comment covers a finding. Those that do are then no longer unused. */
  covers(rule: string, { start }: Place): boolean {
    if (this.all.length === 0) return false;
    const statement = firstEndingAfter(this.file.tree.statements, linesOf(this.file).lineAt(start).start);
    // A finding about the whole file is shown at its top, so a comment on the first statement covers it too.
    const [ahead, wholeFile] = [statement, WHOLE_FILE].map((key) => this.index.get(`${key} ${rule}`) ?? []) as [
      Suppression[],
      Suppression[],
    ];
    const aheadCount = start === 0 ? ahead.length : firstEndingAfter(ahead, start);
    markUsed(ahead, aheadCount);
    markUsed(wholeFile, wholeFile.length);
    return aheadCount + wholeFile.length > 0;
  }
}

/** Comments are used from the first on, so the marking can stop at one that is marked. */
function markUsed(suppressions: readonly Suppression[], count: number): void {
  for (let index = count - 1; suppressions[index]?.used === false; index--)
    (suppressions[index] as Suppression).used = true;
}
