import type { Place } from "../model/definition.js";
import type { Doubt } from "../model/doubt.js";
import type { Details, Message, Rule } from "../rules/rule.js";
import type { Wording } from "../text/language.js";

/** One call of a rule's `report`. */
export interface Reported {
  readonly rule: Rule;
  readonly place: Place;
  /** The name of the message among those of the rule. */
  readonly key: string;
  readonly message: Message;
  readonly values: Readonly<Record<string, Wording>>;
  readonly details: Details;
  readonly doubt: Doubt | undefined;
}
