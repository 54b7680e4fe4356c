import { INPUT_NAMES, inputOf, largestValueOf } from "../sizing/inputs.js";
import type { Text } from "../text/language.js";
import { withKnown } from "../text/run-error.js";

/** What is wrong with one sizing input, from the configuration or from `--set`. */
export function workloadProblem(key: string, value: number): Text | undefined {
  const input = inputOf(key);
  if (!input) {
    const unknown = {
      en: `"${key}" is not a sizing input (tp1lint estimate names the missing ones)`,
      ja: `"${key}" という見積もりの入力はありません（不足している入力は tp1lint estimate で確認できます）`,
    };
    return withKnown(unknown, key.split("@")[0] ?? "", INPUT_NAMES);
  }
  const most = largestValueOf(input);
  if (Number.isInteger(value) && value >= 0 && value <= most) return undefined;
  return {
    en: `${key} must be a whole number from 0 to ${most}`,
    ja: `${key} には 0〜${most} の整数を指定してください`,
  };
}
