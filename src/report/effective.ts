import type { Adjustment, EffectiveValue } from "../inspect/effective-value.js";
import type { EffectiveNode } from "../inspect/effective-values.js";
import { kindOf } from "../model/labels.js";
import { fill, type Language, type Text } from "../text/language.js";
import { printable, printablePath, widthOf } from "../text/printable.js";
import { withinNode } from "./table.js";

/** Fixed, so that one long value does not shift every line of a diff. */
const COLUMNS = { name: 34, value: 22 } as const;

const UNKNOWN: Text = { en: "unknown", ja: "不明" };
const IGNORED: Text = { en: "ignored", ja: "この指定は無効" };
const HEADING: Text = { en: "{file} ({kind})", ja: "{file}（{kind}）" };

const ORIGINS: Readonly<Record<EffectiveValue["origin"], Text>> = {
  written: { en: "{at}", ja: "{at}" },
  inherited: { en: "from {at}", ja: "{at} から引き継ぎ" },
  model: { en: "from the model {model}, {at}", ja: "モデル {model} から引き継ぎ（{at}）" },
  default: { en: "default", ja: "省略時の値" },
  unknown: { en: "no confirmed default", ja: "省略時の値は未確認" },
  unchecked: { en: "{at}, not checked", ja: "{at}（未検査）" },
};

const ADJUSTMENTS: Readonly<Record<Adjustment, Text>> = {
  rounded: { en: "rounded up from {written}", ja: "{written} を切り上げ" },
  clamped: { en: "clamped from {written}", ja: "{written} を上下限に補正" },
  forced: { en: "forced down from {written}", ja: "{written} を上限値に変更" },
  ignored: { en: "{written} is ignored", ja: "{written} は無効" },
  setByMcf: { en: "but MCF sets the type of an event", ja: "イベントの型は MCF が決定" },
  replaced: { en: "the default replaces the faulty {written}", ja: "{written} は誤りのため省略時の値を使用" },
  invalid: { en: "{written} is faulty", ja: "{written} は誤り" },
  placeholder: { en: "{written} is filled in later", ja: "{written} は配布時に置換" },
  repeated: { en: "given twice with different values", ja: "異なる値で重複して指定" },
};

export function* effectiveText(
  { name: nodeName, path: nodePath, files }: EffectiveNode,
  language: Language,
): Generator<string> {
  yield `${{ en: "Node", ja: "ノード" }[language]} ${printable(nodeName)}\n`;
  for (const { path, definition, values } of files) {
    yield `\n${fill(HEADING, { file: printablePath(withinNode(nodePath, path)), kind: kindOf(definition) }, language)}\n`;
    let command: string | undefined;
    for (const value of values) {
      if (value.command !== undefined && value.command !== command) yield `  ${printable(value.command)}\n`;
      command = value.command;
      const name = pad(`${command ? "    " : "  "}${shownName(value.name, language)}`, COLUMNS.name);
      const shown = pad(value.value ?? UNKNOWN[language], COLUMNS.value);
      const reason = printable(reasonFor(value, nodePath, language));
      const fits = widthOf(name + shown) <= COLUMNS.name + COLUMNS.value;
      yield `${name}  ${fits ? shown : `${shown.trimEnd()}\n${" ".repeat(COLUMNS.name + 2 + COLUMNS.value)}`}  ${reason}\n`;
    }
  }
}

export function shownName(name: string, language: Language): string {
  return language === "ja" ? name.replace(/^argument (\d+)$/, "第 $1 引数") : name;
}

/** A value in a few words, with what OpenTP1 did to it. */
export function usedText(used: EffectiveValue, nodePath: string, language: Language): string {
  const value = used.value ?? UNKNOWN[language];
  if (used.origin === "written" && !used.adjustment) return value;
  return fill(
    { en: "{value} ({why})", ja: "{value}（{why}）" },
    { value, why: reasonFor(used, nodePath, language) },
    language,
  );
}

function pad(text: string, width: number): string {
  const shown = printable(text);
  return shown + " ".repeat(Math.max(0, width - widthOf(shown)));
}

function reasonFor(
  { value, origin, file = "", line, model = "", adjustment, written = "" }: EffectiveValue,
  nodePath: string,
  language: Language,
): string {
  const values = { at: `${withinNode(nodePath, file)}:${line}`, model, written };
  const isJustIgnored = adjustment === "ignored" && written === value;
  const parts = [ORIGINS[origin], ...(adjustment ? [isJustIgnored ? IGNORED : ADJUSTMENTS[adjustment]] : [])];
  return parts.map((part) => fill(part, values, language)).join(language === "en" ? ", " : "、");
}
