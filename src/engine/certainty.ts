import { membershipDoubt } from "../model/absence.js";
import type { Place } from "../model/definition.js";
import type { Doubt } from "../model/doubt.js";
import type { Node } from "../model/node.js";
import { rivalDoubt, usageDoubt } from "../model/usage.js";
import type { Details } from "../rules/rule.js";
import type { Language } from "../text/language.js";
import { fill, oneOf } from "../text/language.js";

/** The places whose text a finding concludes from. */
export function groundsOf(place: Place, { related = [], restsOn = [] }: Details): Place[] {
  const places = [place, ...related.flatMap((each) => (each.place && !each.isHint ? each.place : []))];
  for (const ground of restsOn) if (ground && "file" in ground) places.push(ground);
  return places;
}

/**
 * The one place that decides whether a would-be error is certain. A rule passes on the doubts of the facts that it
 * used. The doubts about files follow from where the finding and its grounds lie: a mistake inside one file has none.
 */
export function doubtOf(node: Node, place: Place, details: Details): Doubt | undefined {
  const passedOn = details.restsOn?.find((ground): ground is Doubt => ground !== undefined && "reason" in ground);
  if (passedOn) return passedOn;
  const files = [...new Set(groundsOf(place, details).map(({ file }) => file))].filter((file) => node.has(file));
  if (files.length < 2) return undefined;
  for (const file of files) {
    const unused = usageDoubt(node, file);
    if (unused) return unused;
  }
  return membershipDoubt(files) ?? rivalDoubt(node, files);
}

export function withDoubt(message: string, { reason, settledBy }: Doubt, language: Language): string {
  const keys = oneOf(settledBy.map((key) => `"${key}"`));
  const template = {
    en: "{message} (not certain: {reason}; {keys} in .tp1lint.json settles it)",
    ja: "{message}。ただし、{reason}（.tp1lint.json の {keys} で確定できます）",
  };
  return fill(template, { message, reason, keys }, language);
}
