import { definitionByFileName } from "../catalog/catalog.js";
import type { Platform } from "../catalog/editions.js";
import type { DefinitionId } from "../catalog/schema.js";

/** A file name by which OpenTP1 finds a definition. */
export interface FixedName {
  readonly kind: DefinitionId;
  /**
   * `everyday`: a word such as `log`, which other files have too.
   * `likely`: OpenTP1 would not look for it so spelt or in that place, and the content may show another kind.
   */
  readonly certainty: "certain" | "everyday" | "likely";
}

const EVERYDAY_NAMES: readonly string[] = ["log", "env"];

export function fixedNameOf(name: string, inSysconf = false, platform?: Platform): FixedName | undefined {
  const lowerCase = name.toLowerCase();
  const kind = definitionByFileName(name);
  if (kind === "mcf-common-info") return { kind, certainty: inSysconf ? "certain" : "likely" };
  // The other files of lib/sysconf that have these names are the product's own.
  if (inSysconf || !kind) return undefined;
  if (EVERYDAY_NAMES.includes(lowerCase)) return { kind, certainty: "everyday" };
  return { kind, certainty: name === lowerCase || platform === "windows" ? "certain" : "likely" };
}

const TEMPLATE_ENDING = /(?<=.)\.(?:j2|tmpl|tpl|erb|in)$/;

/** A template counts as the file that is made from it. */
export function withoutTemplateEnding(name: string): string {
  return name.replace(TEMPLATE_ENDING, "");
}
