import type { DefinitionId } from "../catalog/schema.js";
import type { Severity } from "../rules/rule.js";
import type { Range } from "../text/lines.js";

export interface RelatedLocation extends Range {
  readonly file: string;
  readonly message: string;
}

export interface Replacement extends Range {
  readonly text: string;
}

export interface Diagnostic extends Range {
  readonly file: string;
  readonly severity: Severity;
  readonly rule: string;
  readonly message: string;
  readonly help?: string;
  /** In a file that serves several nodes: those that it holds for, unless it holds for all. */
  readonly nodes?: readonly string[];
  /** Why it is no error, and the keys of the configuration that would settle it. The message says so too. */
  readonly doubt?: { readonly reason: string; readonly settledBy: readonly string[] };
  readonly related: readonly RelatedLocation[];
  /** What `--fix` would change. */
  readonly fix?: readonly Replacement[];
}

export interface UncheckedValue {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly name: string;
  readonly reason: string;
}

export interface Summary {
  readonly errors: number;
  readonly warnings: number;
  readonly infos: number;
  readonly unchecked: number;
  /** With `--fix`: the findings that were fixed. */
  readonly fixed?: number;
  /** With `--baseline`: the findings that it hides, and those that it records but that are gone. */
  readonly baselined?: number;
  readonly staleBaseline?: number;
}

export interface NodeListing {
  /** Its declared name, or else its folder and suffix. */
  readonly name: string;
  readonly declared: boolean;
  /** All its definitions, linted or not. */
  readonly files: readonly string[];
}

/** What `--format json` prints, and the library returns. */
export interface LintReport {
  readonly version: 1;
  readonly files: readonly { readonly path: string; readonly definition: DefinitionId | null }[];
  readonly nodes: readonly NodeListing[];
  readonly skipped: readonly { readonly path: string; readonly reason: string }[];
  readonly diagnostics: readonly Diagnostic[];
  readonly unchecked: readonly UncheckedValue[];
  readonly summary: Summary;
}
