import { FILE_REFERENCES } from "../catalog/constraints/references.js";
import { compareText } from "../text/collections.js";
import { ClassifiedFile } from "./classify.js";
import { FileNames } from "./file-names.js";
import type { NodeOptions } from "./node.js";
import { Node, selectedIn } from "./node.js";
import type { Candidate } from "./source.js";

/** Reads the candidates of one node and tells what each is: by fixed name, then by reference, then by content. */
export function assembleNode(candidates: readonly Candidate[], options: NodeOptions): Node {
  const entries = candidates
    .toSorted((a, b) => compareText(a.identity.absolute, b.identity.absolute))
    .map((candidate) => new ClassifiedFile(candidate, options));
  const referenced = followReferences(entries);
  skipTargetsOfLinks(entries, referenced);
  const files = entries.flatMap((entry) => (entry.skipReason ? [] : entry.file));
  const skipped = entries.flatMap(({ candidate, skipReason: reason, fixedName }) =>
    reason ? { ...candidate.identity, reason, fixedName } : [],
  );
  return new Node(files, skipped, new Set([...referenced].map(({ file }) => file)), options);
}

/** @returns the files that a definition names, and that are of the kind which it expects */
function followReferences(entries: readonly ClassifiedFile[]): Set<ClassifiedFile> {
  const names = new FileNames<ClassifiedFile>();
  for (const entry of entries) names.add(entry.candidate.identity.name, entry);
  const referenced = new Set<ClassifiedFile>();
  for (const { from, to } of FILE_REFERENCES) {
    const ofKind = entries.filter(({ kind, skipReason }) => kind === from.definition && !skipReason);
    // What a spare copy of `usrconf` or `jnl` names is not in use.
    const withFixedName = ofKind.filter(({ fixedName }) => fixedName);
    const definitions = (withFixedName.length > 0 ? withFixedName : ofKind).flatMap(({ file }) =>
      file.definitions.slice(0, 1),
    );
    for (const { text } of selectedIn(definitions, from).flatMap(({ items }) => items)) {
      for (const entry of names.find(text))
        if (!referenced.has(entry) && entry.followReference(to)) referenced.add(entry);
    }
  }
  return referenced;
}

/** A file that the node knows by the name of a link to it is linted once, under that name. */
function skipTargetsOfLinks(entries: readonly ClassifiedFile[], referenced: ReadonlySet<ClassifiedFile>): void {
  const isKnown = (entry: ClassifiedFile): boolean => referenced.has(entry) || !!entry.fixedName;
  const targets = new Set(
    entries.flatMap((entry) => (isKnown(entry) && !entry.skipReason && entry.candidate.sameAs) || []),
  );
  for (const entry of entries) {
    if (targets.has(entry.candidate.identity.absolute) && !isKnown(entry) && !entry.candidate.named)
      entry.skipReason ??= "alias";
  }
}
