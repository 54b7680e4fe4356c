import { spanAt } from "../../../grammar/spans.js";
import type { DefinitionFile } from "../../model/definition.js";
import { maskedText } from "../../model/secrets.js";
import type { Edit } from "../../text/edits.js";
import { allOf, type Text } from "../../text/language.js";
import { type Rule, rule } from "../rule.js";
import { isInUnreadable } from "./problems.js";

const MOST_NAMED = 10;
const LONGEST_RUN = 40;
const BLANK_NAMES: Readonly<Record<string, Text>> = {
  "\u3000": { en: "the full-width space", ja: "全角空白" },
  "\u00a0": { en: "the no-break space", ja: "ノーブレークスペース" },
};

export const lookAlikeCharacter: Rule = rule({
  id: "look-alike-character",
  severity: "error",
  fixable: true,
  summary: {
    en: "A full-width or typographic character stands where ASCII is needed.",
    ja: "半角で記述する箇所に全角文字などがあります。",
  },
  why: {
    en: "An input method or a word processor leaves characters that look right and that OpenTP1 does not know. Comments and free text may hold any character.",
    ja: "日本語入力やワープロで入力した文字は、見た目が同じでも OpenTP1 は解釈できません。コメントと任意の文字列には使用できます。",
  },
  messages: {
    lookAlike: {
      en: "OpenTP1 does not read {characters} as {twins}",
      ja: "{twins}の代わりに全角文字などは使用できません: {characters}",
      help: { en: "write {twins}", ja: "{twins}に直してください（--fix で修正できます）" },
    },
  },
  example: { faulty: { prc: "set prc_process_count＝128\n" }, correction: ["＝", "="] },
  check(node, report) {
    for (const file of node.files) {
      // A pair of quotes or a run of digits is one mistake, so a line gets one finding.
      for (const edits of lookAlikesByLine(file)) {
        const { start } = edits[0] as Edit;
        const run = edits.filter((edit, index) => edit.start === start + index);
        const shown = edits.filter((edit) => maskedText(file)[edit.start] === file.text[edit.start]);
        const pairs = [...new Map(shown.map((edit) => [file.text.charAt(edit.start), edit.text]))].slice(0, MOST_NAMED);
        const values =
          pairs.length > 0
            ? {
                characters: { en: allOf(pairs.map(([character]) => nameOf(character))).en, ja: runsOf(file, shown) },
                twins: {
                  en: allOf([...new Set(pairs.map(([, twin]) => (twin === " " ? "an ASCII blank" : twin)))]).en,
                  ja: "半角文字",
                },
              }
            : {
                characters: { en: "a full-width character", ja: "伏せ字の部分" },
                twins: { en: "ASCII", ja: "半角文字" },
              };
        report({ file, start, end: start + run.length }, "lookAlike", values, { fix: edits });
      }
    }
  },
});

function nameOf(character: string): string {
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  return `${BLANK_NAMES[character]?.en ?? character} (${code})`;
}

/** A Japanese reader knows these characters by sight, and needs a name only for a blank. */
function runsOf({ text }: DefinitionFile, edits: readonly Edit[]): string {
  const runs: string[] = [];
  for (const [index, { start }] of edits.entries()) {
    const character = text.charAt(start);
    const goesOn =
      edits[index - 1]?.start === start - 1 && /[０-９Ａ-Ｚａ-ｚ]{2}/.test(text.slice(start - 1, start + 1));
    runs.push(goesOn ? `${runs.pop()}${character}`.slice(0, LONGEST_RUN) : character);
  }
  const named = (run: string): string => `「${run}」${BLANK_NAMES[run] ? `（${BLANK_NAMES[run].ja}）` : ""}`;
  return [...new Set(runs)].slice(0, MOST_NAMED).map(named).join("");
}

function lookAlikesByLine(file: DefinitionFile): Edit[][] {
  const { text, tree } = file;
  if (text === tree.foldedText) return [];
  const lines: Edit[][] = [];
  let line: Edit[] | undefined;
  for (const { index: start, 0: character } of text.matchAll(/[^\0-\x7f]|[\r\n]/g)) {
    if (character === "\n" || character === "\r") line = undefined;
    const twin = tree.foldedText.charAt(start);
    if (twin === character || spanAt(tree.markup.placeholders, start) || spanAt(tree.markup.blanked, start)) continue;
    const comment = spanAt(tree.comments, start);
    const exempt =
      (comment && comment.start < start) || spanAt(file.freeText, start) || isInUnreadable({ file, start, end: start });
    if (exempt) continue;
    if (!line) {
      line = [];
      lines.push(line);
    }
    line.push({ start, end: start + 1, text: twin });
  }
  return lines;
}
