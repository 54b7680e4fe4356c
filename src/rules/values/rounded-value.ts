import { describeType } from "../../catalog/describe.js";
import { definitionOf } from "../../model/definition.js";
import { type Rule, replacing, rule } from "../rule.js";
import { faultsOf } from "./faults.js";

const WRITE = { en: "write {used}", ja: "{used} と記述してください" } as const;

export const roundedValue: Rule = rule({
  id: "rounded-value",
  severity: "warning",
  fixable: true,
  summary: { en: "OpenTP1 replaces a number with another.", ja: "指定した数値とは異なる値が使用されます。" },
  why: {
    en: "Some sizes are rounded up or moved to the nearest limit without a message, so the file no longer says what runs.",
    ja: "一部の値はメッセージなしで切り上げられたり上下限に補正されたりするため、定義と実際の動作が食い違います。",
  },
  messages: {
    rounded: {
      en: "{setting} is not a multiple of {multiple}, so {who} uses {used}",
      ja: "{setting} は {multiple} の倍数ではないため、{who} は {used} に切り上げます",
      help: WRITE,
    },
    raised: {
      en: "{setting} is below the minimum of {used}, so {who} uses {used}",
      ja: "{setting} は下限値を下回るため、{who} は {used} に補正します",
      help: WRITE,
    },
    lowered: {
      en: "{setting} is above the maximum of {used}, so {who} uses {used}",
      ja: "{setting} は上限値を超えるため、{who} は {used} に補正します",
      help: WRITE,
    },
    revised: {
      en: "{setting} is not {takes}, so {who} revises it",
      ja: "{setting} は {takes}ではないため、{who} が値を補正します",
      help: { en: "the nearest valid value is {used}", ja: "最も近い有効な値は {used} です" },
    },
  },
  example: { faulty: { mcfmngr: "mcfmcomn -p 300 -j 4098\n" }, correction: ["4098", "4100"] },
  check(node, report) {
    for (const { fault, setting, place, values } of faultsOf(node, ["rounded", "raised", "lowered", "revised"])) {
      const { flaw } = fault;
      const { type } = fault.against;
      if (type.kind !== "number" || !("used" in flaw) || flaw.kind === "letterCase" || flaw.kind === "fewDigits")
        continue;
      const who = definitionOf(setting.scope).spec.id.startsWith("mcf-") ? "MCF" : "OpenTP1";
      const quote = /\d/.test(place.file.tree.foldedText.charAt(place.start)) ? 0 : 1;
      const fix =
        flaw.kind === "revised"
          ? undefined
          : replacing({ start: place.start + quote, end: place.end - quote }, flaw.used);
      report(
        place,
        flaw.kind,
        { ...values, who, used: flaw.used, multiple: type.multipleOf ?? 1, takes: describeType(type) },
        { fix },
      );
    }
  },
});
