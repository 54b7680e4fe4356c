import { type Rule, replacing, rule } from "../rule.js";
import { problemsFor } from "./problems.js";

const REMOVE = { en: "remove the blank", ja: "空白を削除してください" } as const;
const messages = {
  blankBeforeComma: {
    en: "a list may not have a blank before a comma",
    ja: "コンマの前に空白は指定できません",
    help: REMOVE,
  },
  blankAfterComma: {
    en: "a list may not have a blank after a comma",
    ja: "コンマの後ろに空白は指定できません",
    help: REMOVE,
  },
  commaStartsLine: {
    en: "a continued list keeps its comma on the upper line",
    ja: "値の並びを次の行に続ける場合、コンマは前の行に記述します",
    help: { en: "write the comma just before the \\", ja: "コンマを継続符号 \\ の直前に移してください" },
  },
} as const;

export const blankAroundComma: Rule = rule({
  id: "blank-around-comma",
  severity: "error",
  fixable: true,
  summary: { en: "A comma in a list has a blank beside it.", ja: "値を区切るコンマの前後に空白があります。" },
  why: {
    en: "The manual forbids a blank on either side of a comma. The indentation of a continued line does not count as one.",
    ja: "コンマの前後に空白は指定できません。継続行の字下げは空白に含めません。",
  },
  messages,
  example: { faulty: { usrconf: "dcsvstart -u order, stock\n" }, correction: [", ", ","] },
  check(node, report) {
    for (const [place, code] of problemsFor(node, messages)) {
      report(place, code, {}, { fix: code === "commaStartsLine" ? undefined : replacing(place, "") });
    }
  },
});
