import type { Text } from "../../text/language.js";
import type { DefinitionId } from "../schema.js";

/**
 * A question about one item. In a relation of a command, a key such as `-n type` or `1` is the
 * command's, and any other key is an operand of its definition.
 */
export interface Test {
  readonly key: string;
  /** Asks another definition of the node. */
  readonly definition?: DefinitionId;
  /** Without any of these, the question is whether the item is given at all. */
  readonly values?: readonly string[];
  readonly noneOf?: readonly string[];
  /** A character that the value has. */
  readonly containing?: string;
  readonly atLeast?: number;
  readonly atMost?: number;
  /** The values switch a facility on, so an omitted item is none of them even if its default is not confirmed. */
  readonly optIn?: boolean;
  /** For a warning: it does not hold unless the files at hand show that it does. */
  readonly onlyIfShown?: boolean;
}

/** Applies to a subject when all of `when` hold and none of `unless`. What cannot be known never applies. */
export interface Condition {
  /** Left out when the relation is about the command, or the definition, as a whole. */
  readonly subject?: Test;
  readonly when?: readonly Test[];
  readonly unless?: readonly Test[];
}

export type Consequence =
  /** The subject must not be given. */
  | { readonly kind: "excludes"; readonly effect?: Text }
  /** The subject has no effect. */
  | { readonly kind: "ignored" }
  /** One of these keys must be given too. */
  | { readonly kind: "requires"; readonly needs: readonly string[]; readonly effect?: Text; readonly advised?: boolean }
  /** The subject is allowed, but harmful or advised against. `says` completes a sentence that the subject begins. */
  | { readonly kind: "risky" | "advice"; readonly says: Text };

export type Relation = Condition &
  Consequence & { readonly definition: DefinitionId; readonly command: string | undefined; readonly source: string };

type Draft = Condition & Consequence;

export function given(key: string): Test {
  return { key };
}

export function is(key: string, values: string): Test {
  return { key, values: values.split("|") };
}

export function isNot(key: string, values: string): Test {
  return { key, noneOf: values.split("|") };
}

/** A test of another definition's operand. */
export function isIn(definition: DefinitionId, key: string, values: string): Test {
  return { ...is(key, values), definition };
}

export function optIn(test: Test): Test {
  return { ...test, optIn: true };
}

function toTest(subject: Test | string | undefined): Test | undefined {
  return typeof subject === "string" ? given(subject) : subject;
}

export function excludes(subject: Test | string | undefined, condition: Condition, effect?: Text): Draft {
  return { kind: "excludes", subject: toTest(subject), ...condition, effect };
}

export function ignored(subject: Test | string | undefined, condition: Condition): Draft {
  return { kind: "ignored", subject: toTest(subject), ...condition };
}

export function requires(
  subject: Test | string | undefined,
  needs: string,
  details: Condition & { effect?: Text; advised?: boolean } = {},
): Draft {
  return { kind: "requires", subject: toTest(subject), needs: needs.split("|"), ...details };
}

export function risky(subject: Test, says: Text, condition: Condition = {}): Draft {
  return { kind: "risky", subject, says, ...condition };
}

export function advice(subject: Test, says: Text, condition: Condition = {}): Draft {
  return { kind: "advice", subject, says, ...condition };
}

/** @param scope a definition, or a definition and one of its commands */
export function relationsOf(
  scope: DefinitionId | [DefinitionId, string],
  source: string,
  ...drafts: Draft[]
): Relation[] {
  const [definition, command] = typeof scope === "string" ? [scope, undefined] : scope;
  return drafts.map((draft) => ({ ...draft, definition, command, source }));
}
