import { planFixes } from "../engine/fixes.js";
import type { Finding, Outcome } from "../engine/outcome.js";
import type { Node } from "../model/node.js";
import { maskedText } from "../model/secrets.js";
import type { Change } from "../report/fix-diff.js";
import { groupBy } from "../text/collections.js";
import { editBytes } from "../text/edit-bytes.js";
import type { DecodedText } from "../text/encodings.js";
import { systemError } from "../text/run-error.js";
import { toBytes } from "./file-system.js";
import { LIMITS } from "./limits.js";
import type { LintRequest } from "./lint-workspace.js";
import { lintWorkspace } from "./lint-workspace.js";
import type { Workspace } from "./workspace.js";

/** A fix can uncover another, as a full-width number can need rounding. Real files settle in two or three. */
const MOST_PASSES = 10;

export interface FixedFile extends Change {
  readonly absolute: string;
  readonly oldBytes: Uint8Array;
  readonly newBytes: Uint8Array;
}

export interface Fixes {
  readonly before: Outcome;
  readonly after: Outcome;
  readonly files: readonly FixedFile[];
  /** How many findings were fixed. */
  readonly count: number;
}

/** What a fix needs of a file once its node is gone. */
type Snapshot = DecodedText & Change["before"];

/** Fixes a workspace in memory. Nothing is saved. */
export function fixWorkspace(workspace: Workspace, request: LintRequest): Fixes {
  const snapshots = new Map<string, Snapshot>();
  const onNode = (node: Node, findings: readonly Finding[]): void => {
    const fixable = new Set(findings.flatMap(({ file, edits }) => (edits ? file : [])));
    for (const file of node.files) {
      if (file.role !== "linted" || !(fixable.has(file.path) || snapshots.has(file.path))) continue;
      const { text, encoding, byteOrderMark } = file;
      snapshots.set(file.path, { text, encoding, byteOrderMark, masked: maskedText(file) });
    }
  };
  const before = lintWorkspace(workspace, { ...request, onNode });
  const fixed = new Map<string, Omit<FixedFile, "after">>();
  let [after, count] = [before, 0];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const countBefore = count;
    for (const [path, findings] of groupBy(after.findings, ({ file }) => file)) {
      const [snapshot, plan, absolute] = [snapshots.get(path), planFixes(findings), workspace.resolve(path)];
      if (!snapshot || plan.findings === 0) continue;
      const oldBytes = bytesOf(workspace, absolute);
      const newBytes = editBytes(oldBytes, snapshot, plan.edits);
      if (!newBytes) continue;
      workspace.edited.set(absolute, newBytes);
      workspace.parsed.forget(absolute);
      fixed.set(path, { path, absolute, oldBytes, before: snapshot, ...fixed.get(path), newBytes });
      count += plan.findings;
    }
    if (count === countBefore) break;
    after = lintWorkspace(workspace, { ...request, onNode });
  }
  const files = [...fixed.values()].map((file) => ({ ...file, after: snapshots.get(file.path) as Snapshot }));
  return { before, after, files, count };
}

function bytesOf(workspace: Workspace, file: string): Uint8Array {
  try {
    return toBytes(workspace.read(file, LIMITS.fileBytes));
  } catch (error) {
    throw systemError("read", workspace.display(file), error);
  }
}
