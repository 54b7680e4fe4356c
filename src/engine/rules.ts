import { compareText } from "../model/source.js";
import { NODE_RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import { invalidSuppression } from "../rules/suppressions/invalid-suppression.js";
import { unusedSuppression } from "../rules/suppressions/unused-suppression.js";

/** Every rule, by id. */
export const RULES: ReadonlyMap<string, Rule> = new Map(
  [...NODE_RULES, invalidSuppression, unusedSuppression]
    .sort((a, b) => compareText(a.id, b.id))
    .map((rule) => [rule.id, rule]),
);
