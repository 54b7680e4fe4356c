import type { Edition, Platform } from "../catalog/editions.js";
import type { SiteFacts } from "../catalog/site-facts.js";
import type { RuleLevel } from "../engine/lint-node.js";
import type { McfLink } from "../model/node.js";
import type { Workload } from "../sizing/inputs.js";
import type { Language } from "../text/language.js";

/** The settings that may differ from glob to glob. */
export interface ScopedSettings {
  readonly rules?: Readonly<Record<string, RuleLevel | undefined>>;
  readonly edition?: Edition;
  readonly platform?: Platform;
  readonly encoding?: string;
  readonly workload?: Workload;
}

/** The content of `.tp1lint.json`. */
export interface Config extends ScopedSettings {
  readonly overrides?: readonly (ScopedSettings & { readonly files: string | readonly string[] })[];
  readonly ignore?: readonly string[];
  readonly definitions?: Readonly<Record<string, string>>;
  readonly lang?: Language;
  readonly links?: readonly McfLink[];
  readonly maxLineLength?: number;
  readonly catalog?: SiteFacts;
}
