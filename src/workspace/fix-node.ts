import { resolve } from "node:path";
import { planFixes } from "../engine/fixes.js";
import type { Finding, Outcome } from "../engine/outcome.js";
import type { DefinitionFile } from "../model/definition.js";
import type { Node } from "../model/node.js";
import { maskedText } from "../model/secrets.js";
import type { Change } from "../report/fix-diff.js";
import { append } from "../text/collections.js";
import { editBytes } from "../text/edit-bytes.js";
import { realpathOrSelf } from "./paths.js";
import type { Contents } from "./workspace.js";
import { writeAtomically } from "./write-file.js";

/** A fix can uncover another, as a full-width number can need rounding. Real files settle in two or three. */
const MOST_PASSES = 10;

export interface FixedFile extends Change {
  readonly absolute: string;
  readonly oldBytes: Uint8Array;
  readonly newBytes: Uint8Array;
}

export interface FixedNode {
  readonly before: Outcome;
  readonly after: Outcome;
  readonly files: readonly FixedFile[];
  readonly findings: number;
}

/** Fixes a node in memory. @param lint lints the node with these contents */
export function fixNode(cwd: string, lint: (contents: Contents) => { node: Node; outcome: Outcome }): FixedNode {
  const contents: Contents = new Map();
  const first = lint(contents);
  const original = new Map(contents);
  let [last, findings] = [first, 0];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const fixed = applyPass(cwd, last.node, last.outcome, contents);
    if (fixed === 0) break;
    findings += fixed;
    last = lint(contents);
  }

  const fixedByPath = new Map(last.node.files.map((file) => [file.path, file]));
  const texts = (file: DefinitionFile): Change["before"] => ({ text: file.text, masked: maskedText(file) });
  const files = first.node.files.flatMap((file) => {
    const absolute = resolve(cwd, file.path);
    const [oldBytes, newBytes, fixed] = [original.get(absolute), contents.get(absolute), fixedByPath.get(file.path)];
    return oldBytes && newBytes && fixed && oldBytes !== newBytes
      ? { path: file.path, absolute, oldBytes, newBytes, before: texts(file), after: texts(fixed) }
      : [];
  });
  return { before: first.outcome, after: last.outcome, files, findings };
}

function applyPass(cwd: string, node: Node, { findings }: Outcome, contents: Contents): number {
  const byPath = new Map<string, Finding[]>();
  for (const finding of findings) if (finding.edits) append(byPath, finding.file, finding);
  let fixed = 0;
  for (const file of node.files.filter(({ role, path }) => role === "linted" && byPath.has(path))) {
    const absolute = resolve(cwd, file.path);
    const plan = planFixes(byPath.get(file.path) ?? []);
    const edited = editBytes(contents.get(absolute) as Uint8Array, file, plan.edits);
    if (!edited) continue;
    contents.set(absolute, edited);
    fixed += plan.findings;
  }
  return fixed;
}

/** Two names of one file have the same fixes, and it is written once. */
export function writeFixes(files: readonly FixedFile[]): void {
  const written = new Set<string>();
  for (const { absolute, path, oldBytes, newBytes } of files) {
    const real = realpathOrSelf(absolute);
    if (!written.has(real)) writeAtomically(absolute, path, [newBytes], oldBytes);
    written.add(real);
  }
}
