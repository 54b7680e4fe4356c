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

/** A node whose files the user lists. */
export interface NodeDeclaration extends Pick<ScopedSettings, "edition" | "platform" | "workload"> {
  /** Folders, files or globs, in layers: a later file replaces an earlier one of the same name. */
  readonly paths: readonly string[];
  /** With `.kensho`, the file `prc.kensho` is the node's `prc`. */
  readonly suffix?: string;
  /** The machine. */
  readonly host?: string;
  /** The nodes of one system talk to each other. */
  readonly system?: string;
  /** The node that this one takes over from. */
  readonly standbyOf?: string;
}

/** The content of `.tp1lint.json`. */
export interface Config extends ScopedSettings {
  readonly overrides?: readonly (ScopedSettings & { readonly files: string | readonly string[] })[];
  readonly nodes?: Readonly<Record<string, NodeDeclaration>>;
  readonly templates?: readonly string[];
  readonly facts?: readonly string[];
  readonly secrets?: readonly string[];
  readonly ignore?: readonly string[];
  readonly definitions?: Readonly<Record<string, string>>;
  readonly lang?: Language;
  readonly links?: readonly McfLink[];
  readonly maxLineLength?: number;
  readonly catalog?: SiteFacts;
}
