import type { Span } from "../../grammar/syntax-tree.js";
import type { Target } from "../catalog/editions.js";
import type { Place, Scope } from "../model/definition.js";
import type { Doubt } from "../model/doubt.js";
import type { Fleet } from "../model/fleet.js";
import type { Node } from "../model/node.js";
import type { Workload } from "../sizing/inputs.js";
import type { Edit } from "../text/edits.js";
import type { Encoding } from "../text/encodings.js";
import type { Text, Wording } from "../text/language.js";

export const SEVERITIES = ["error", "warning", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** A template in both languages. `{name}` stands for one of the values given to `report`. */
export interface Message extends Text {
  readonly help?: Text;
  /** Where it differs from the rule's. */
  readonly severity?: Severity;
}

export interface Related {
  /** One without a place is left out, so a rule need not ask whether a value was written or is a default. */
  readonly place: Place | undefined;
  readonly note: Text;
  /** It only helps the reader, and the finding does not rest on it. */
  readonly isHint?: boolean;
}

export interface Details {
  readonly severity?: Severity | undefined;
  /** Replaces the message's own help. */
  readonly help?: Text | undefined;
  readonly related?: readonly Related[];
  /** What the finding concludes from, beside its related places. The engine weighs it; see `doubtOf`. */
  readonly restsOn?: readonly (Place | Doubt | undefined)[];
  /** Only where there is one right answer. */
  readonly fix?: readonly Edit[] | undefined;
  /** Tells apart several findings of one rule at one place, for baselines and fingerprints. */
  readonly about?: string;
  /** What else makes it another mistake when it changes, though its place and its figures do not. */
  readonly distinguishedBy?: string;
}

type Placeholders<Template> = Template extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;
type ValuesFor<M> = M extends { en: infer En }
  ? Readonly<Record<Placeholders<En> | (M extends { help: { en: infer Help } } ? Placeholders<Help> : never), Wording>>
  : never;

export interface Report<Messages = Record<string, Message>> {
  <Key extends keyof Messages>(place: Place, message: Key, values: ValuesFor<Messages[Key]>, details?: Details): void;
  /** Counts a value that the rule could not judge because the files that would tell are absent. */
  unchecked(place: Place, name: string): void;
  /** Tells `effective` of a value that OpenTP1 does not use as it stands, so that it agrees with the findings. */
  overruled(what: Overruled): void;
}

export interface Overruled {
  readonly scope: Scope;
  /** Absent when a whole command has no effect. */
  readonly key?: string | undefined;
  /** What OpenTP1 uses instead. */
  readonly used?: string | undefined;
  /** Lowered to a limit, and not just ignored. */
  readonly forced?: boolean;
}

/** What the configuration gives to rules. */
export interface RuleOptions {
  readonly workload: Workload;
  readonly maxLineLength: number | undefined;
  /** The other nodes of the run. */
  readonly fleet: Fleet;
}

/** Shown by `explain` and in the docs. The tests run both forms. */
export interface Example extends Target, Partial<Omit<RuleOptions, "fleet">> {
  /** The files by name. With them, the rule gives the only finding. */
  readonly faulty: Readonly<Record<string, string>>;
  /** What to replace, and with what, so that there is none. Or else the files that have none. */
  readonly correction: readonly [wrong: string, right: string] | { readonly files: Example["faulty"] };
  /** The files stand in a whole node, beside a minimal betranrc, sysconf and sts. */
  readonly wholeNode?: boolean;
  /** How the faulty files are saved. The corrected ones are UTF-8. */
  readonly savedAs?: Encoding;
}

export interface Rule<Messages = Record<string, Message>> {
  readonly id: string;
  readonly severity: Severity;
  readonly summary: Text;
  readonly why: Text;
  /** The KFCA messages that following it prevents. */
  readonly prevents?: readonly string[];
  /** The operands, commands and options that it is about, for `explain`. `definition:name` narrows one down. */
  readonly subjects?: readonly string[];
  readonly fixable?: boolean;
  /** It calls `report.overruled`. */
  readonly overrules?: boolean;
  /** It compares nodes, so a change to one node can bring its finding into another. */
  readonly betweenNodes?: boolean;
  readonly messages: Messages;
  readonly example: Example;
  /** Absent from the rules about suppression comments, the configuration and the layout, which are not about a node. */
  check?(node: Node, report: Report<Messages>, options: RuleOptions): void;
}

/** Has the compiler check that each call of `report` gives the values that its message needs. */
export function rule<const Messages extends Record<string, Message>>(definition: Rule<Messages>): Rule {
  return definition as unknown as Rule;
}

export function replacing({ start, end }: Span, text: string): Edit[] {
  return [{ start, end, text }];
}

/** Appends what OpenTP1 will do to a message, where that is known. */
export function consequence(effect: Text | undefined): Wording {
  return effect ? { en: `; ${effect.en}`, ja: `。${effect.ja}` } : "";
}

export const FIRST_HERE: Text = { en: "first given here", ja: "最初の指定" };
export const SET_HERE: Text = { en: "set here", ja: "関連する指定" };
export const FROM_MODEL: Text = { en: "inherited from this model", ja: "引き継ぎ元のモデルでの指定" };
