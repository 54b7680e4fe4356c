import { isOtherTextName, isPlainlyCopyName } from "../model/copy-names.js";
import { fixedNameOf, withoutTemplateEnding } from "../model/fixed-names.js";
import { groupBy } from "../text/collections.js";
import { childOf, fileNameOf, parentOf } from "../text/paths.js";
import type { PlannedFile } from "./node-plan.js";

/** `_` and `-` occur in the names of servers too, so they start a suffix only after `betranrc`. */
const SUFFIXED = /^(?:(betranrc)([-_.].+)|([a-z]+)(\..+))$/;

/** A fixed name with the suffix of an environment: `scd.honban`. */
export function splitSuffix(fileName: string): { base: string; suffix: string } | undefined {
  const name = withoutTemplateEnding(fileName);
  const [, common, anySuffix, base = common, suffix = anySuffix] = SUFFIXED.exec(name) ?? [];
  if (!base || !suffix || !fixedNameOf(base)) return undefined;
  return isPlainlyCopyName(name) || isOtherTextName(name) ? undefined : { base, suffix };
}

/**
 * The suffixes that each make a node of the files in one folder. The empty one stands for the files without any.
 * One `prc.new` beside `prc` makes no node: it is only a spare file.
 */
export function suffixesAmong(fileNames: readonly string[]): string[] {
  const plain = new Set(fileNames.map(withoutTemplateEnding));
  const suffixed = fileNames.flatMap((name) => splitSuffix(name) ?? []);
  const byBase = groupBy(suffixed, ({ base }) => base);
  const hasRival = (base: string): boolean => plain.has(base) || (byBase.get(base) ?? []).length > 1;
  const makesNode = (files: typeof suffixed): boolean =>
    files.some(({ base }) => base === "betranrc" || (hasRival(base) && (files.length > 1 || !plain.has(base))));
  const nodes = [...groupBy(suffixed, ({ suffix }) => suffix)].filter(([, files]) => makesNode(files));
  const hasPlainNode = nodes.length === 0 || nodes.some(([, files]) => files.some(({ base }) => plain.has(base)));
  return [...(hasPlainNode ? [""] : []), ...nodes.map(([suffix]) => suffix)];
}

/**
 * Picks a node's files out of a folder that several share: those with its suffix, under the name without it, and
 * those with no suffix that none of these replaces.
 * @param allSuffixes those of every node that shares the files
 */
export function filesForSuffix(
  paths: readonly string[],
  suffix: string,
  allSuffixes: readonly string[],
): (PlannedFile & { isOwn: boolean })[] {
  const files = paths.flatMap((absolute) => {
    const name = withoutTemplateEnding(fileNameOf(absolute));
    // The longest one counts, since `.a` is an ending of `.test.a` too.
    const its =
      allSuffixes
        .filter((each) => name.length > each.length && name.endsWith(each))
        .sort((a, b) => b.length - a.length)[0] ?? "";
    return its === suffix || its === ""
      ? { absolute, name: name.slice(0, name.length - its.length), isOwn: its === suffix }
      : [];
  });
  if (suffix === "") return files;
  const placeOf = ({ absolute, name }: PlannedFile): string => childOf(parentOf(absolute), name);
  const replaced = new Set(files.filter(({ isOwn }) => isOwn).map(placeOf));
  return files.filter((file) => file.isOwn || !replaced.has(placeOf(file)));
}
