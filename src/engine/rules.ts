import { backslashInGlob } from "../rules/files/backslash-in-glob.js";
import { NODE_RULES } from "../rules/index.js";
import { unresolvedLayout } from "../rules/nodes/unresolved-layout.js";
import type { Rule } from "../rules/rule.js";
import { invalidSuppression } from "../rules/suppressions/invalid-suppression.js";
import { unusedSuppression } from "../rules/suppressions/unused-suppression.js";
import { compareText } from "../text/collections.js";

/** Every rule, by id. */
export const RULES: ReadonlyMap<string, Rule> = new Map(
  [...NODE_RULES, invalidSuppression, unusedSuppression, backslashInGlob, unresolvedLayout]
    .sort((a, b) => compareText(a.id, b.id))
    .map((rule) => [rule.id, rule]),
);
