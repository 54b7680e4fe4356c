import type { Example, Rule, Severity } from "../rules/rule.js";
import { SEVERITIES } from "../rules/rule.js";
import type { Language } from "../text/language.js";
import { printable } from "../text/printable.js";

/** A rule in one language, as `explain`, `rules` and the docs show it. */
export interface RuleFacts {
  readonly id: string;
  readonly severity: Severity;
  /** Every severity that one of its messages has by default. */
  readonly severities: readonly Severity[];
  readonly fixable: boolean;
  readonly summary: string;
  readonly why: string;
  readonly prevents: readonly string[];
  readonly example: {
    readonly faulty: Example["faulty"];
    readonly corrected: Example["faulty"];
    /** What else must hold for the faulty files to draw the finding. */
    readonly conditions: readonly string[];
    /** Where the correction is in how the file is saved. */
    readonly correctedAs?: string | undefined;
  };
}

export function correctedFiles({ faulty, correction }: Example): Record<string, string> {
  if ("files" in correction) return correction.files;
  return Object.fromEntries(Object.entries(faulty).map(([name, text]) => [name, text.replace(...correction)]));
}

/** A line of an example, with names for what cannot be seen. */
export function visibleLine(line: string): string {
  return printable(line.replaceAll("\r", "<CR>").replaceAll("\ufeff", "<BOM>"));
}

export function ruleFacts(
  { id, severity, messages, fixable = false, summary, why, prevents = [], example }: Rule,
  language: Language,
): RuleFacts {
  const used = Object.values(messages).map((message) => message.severity ?? severity);
  const { wholeNode, savedAs, platform, edition, maxLineLength } = example;
  const conditions = [
    wholeNode && { en: "in a whole node", ja: "ノード全体がそろっている場合" }[language],
    savedAs && { en: `saved as ${savedAs}`, ja: `${savedAs} で保存した場合` }[language],
    platform && `--platform ${platform}`,
    edition && `--edition ${edition}`,
    maxLineLength && `"maxLineLength": ${maxLineLength}`,
  ].filter((condition) => typeof condition === "string");
  return {
    id,
    severity,
    severities: SEVERITIES.filter((each) => used.includes(each)),
    fixable,
    summary: summary[language],
    why: why[language],
    prevents,
    example: {
      faulty: example.faulty,
      corrected: correctedFiles(example),
      conditions,
      correctedAs: savedAs && { en: "saved as utf-8", ja: "utf-8 で保存した場合" }[language],
    },
  };
}
