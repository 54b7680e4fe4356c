import { EDITIONS } from "../../catalog/editions.js";
import type { DefinitionSpec } from "../../catalog/schema.js";
import { placeIn } from "../../model/definition.js";
import type { Doubt } from "../../model/doubt.js";
import { doubt } from "../../model/doubt.js";
import { quote, titleOf } from "../../model/labels.js";
import type { Node } from "../../model/node.js";
import type { UnknownName } from "../../model/unknown-names.js";
import { mayBeValid, withoutNumber } from "../../model/unknown-names.js";
import { oneOf, type Text } from "../../text/language.js";
import { similarNames } from "../../text/spelling.js";
import { type Rule, rule } from "../rule.js";

const KINDS = {
  operand: { en: "an operand", ja: "オペランド" },
  command: { en: "a command", ja: "定義コマンド" },
  option: { en: "an option", ja: "オプション" },
} as const;
const DECLARE: Text = {
  en: 'if your version of OpenTP1 has it, declare it under "catalog" in the configuration, .tp1lint.json',
  ja: 'お使いのバージョンで有効な名前であれば、設定ファイル .tp1lint.json の "catalog" に登録してください',
};
const LATER_EDITION: Text = {
  en: "the list of names is complete only up to edition {completeAsOf}, and a later one may have it",
  ja: "名前の一覧を確認できたのはマニュアル 3000-3-D52-{completeAsOf} までで、それ以降の版で追加された可能性があります",
};
const MOST_LISTED = 20;

export const unknownName: Rule = rule({
  id: "unknown-name",
  severity: "error",
  summary: {
    en: "An operand, command or option is not in the manual.",
    ja: "マニュアルにないオペランド、定義コマンド、オプションです。",
  },
  why: {
    en: "A misspelt operand does not set what its author meant to set. It is an error where the manual's list is known to be complete, and elsewhere a warning for a name one typo from a known one, or two if it is long.",
    ja: "つづりを誤ったオペランドは、意図した設定になりません。名前の一覧が完全な定義ではエラー、それ以外では既知の名前と 1 文字違い（長い名前は 2 文字違いまで）の場合に警告とします。",
  },
  messages: {
    unknown: {
      en: "{name} is not {kind} of {owner}{hint}",
      ja: "{name} は {owner} の{kind}ではありません{hint}",
      help: DECLARE,
    },
    typo: {
      severity: "warning",
      en: "{name} is not known as {kind} of {owner}{hint}",
      ja: "{name} は {owner} の{kind}に見当たりません{hint}",
      help: DECLARE,
    },
    misprint: {
      severity: "warning",
      en: "the manual prints {name} in one place, but the operand is {meant}",
      ja: "マニュアルの一部に {name} という表記がありますが、正しいオペランド名は {meant} です",
      help: { en: "write {meant}", ja: "{meant} に書き換えてください" },
    },
  },
  example: { faulty: { prc: "set prc_proces_count=128\n" }, correction: ["proces_", "process_"] },
  check(node, report) {
    for (const file of node.files) {
      for (const problem of file.nameProblems) {
        if (problem.kind !== "unknownName" || mayBeValid(problem)) continue;
        const place = placeIn(file, problem);
        const name = quote(place);
        if (problem.likeness === "misprint") {
          report(place, "misprint", { name, meant: problem.suggestion ?? "" });
          continue;
        }
        const owner = problem.owner ?? titleOf(file.definitions[0]?.spec as DefinitionSpec);
        report(
          place,
          problem.complete ? "unknown" : "typo",
          {
            name,
            kind: KINDS[problem.what],
            owner,
            hint: hintFor(problem),
          },
          { restsOn: [laterEditionDoubt(node, problem)] },
        );
      }
    }
  },
});

function hintFor({ text, suggestion, owner, known }: UnknownName): Text | string {
  if (suggestion) return { en: `; did you mean ${suggestion}?`, ja: `。${suggestion} の誤りではありませんか` };
  const names = [...known()];
  const numbered = names.filter((name) => name !== withoutNumber(name) && withoutNumber(name) === withoutNumber(text));
  if (numbered.length > 1) {
    return {
      en: `; there are ${numbered[0]} to ${numbered.at(-1)}`,
      ja: `。指定できるのは ${numbered[0]}〜${numbered.at(-1)} です`,
    };
  }
  if (!owner || names.length === 0 || names.length > MOST_LISTED) return "";
  const choices = oneOf(names);
  return { en: `, which takes ${choices.en}`, ja: `。指定できるのは ${choices.ja} です` };
}

/** A name that is near no known one is no typo, and may be that of an edition which the user has not named. */
function laterEditionDoubt(
  { target }: Node,
  { text, suggestion, completeAsOf, known, what }: UnknownName,
): Doubt | undefined {
  if (target.edition || !completeAsOf || completeAsOf === EDITIONS.at(-1)) return undefined;
  if (suggestion || (what !== "option" && similarNames(text, known()).length > 0)) return undefined;
  return doubt(LATER_EDITION, { completeAsOf }, "edition", "facts");
}
