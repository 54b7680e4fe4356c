import { lintNode } from "../engine/lint-node.js";
import { merge, type Outcome } from "../engine/outcome.js";
import type { Node } from "../model/node.js";
import type { Language } from "../text/language.js";
import { RunError } from "../text/run-error.js";
import { type FixedFile, fixNode, writeFixes } from "./fix-node.js";
import type { NodePlan } from "./node-plan.js";
import type { Contents, Workspace } from "./workspace.js";

export interface LintRequest {
  readonly language: Language;
  readonly listsUnchecked: boolean;
  /** `preview` works the fixes out, and reports on the files as they are. */
  readonly fix?: "write" | "preview" | undefined;
  /** Decides whether a node's findings count. */
  readonly concerns?: ((node: Node, plan: NodePlan) => boolean) | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface Linted {
  readonly outcome: Outcome;
  readonly changes: readonly FixedFile[];
  readonly fixed: number;
}

/** Lints node after node. Only findings outlive their node, so memory does not grow with a fleet. */
export function lintWorkspace(
  workspace: Workspace,
  { language, listsUnchecked, fix, concerns, onProgress }: LintRequest,
): Linted {
  const plans = workspace.plans();
  const peers = workspace.peersOf(plans);
  const outcomes: Outcome[] = [{ ...merge([]), skipped: workspace.targets.skipped }];
  const changes: FixedFile[] = [];
  let fixed = 0;
  for (const [index, plan] of plans.entries()) {
    const lint = (contents?: Contents): { node: Node; outcome: Outcome } => {
      const node = workspace.load(plan, contents, peers);
      return {
        node,
        outcome:
          concerns?.(node, plan) === false
            ? merge([])
            : lintNode(node, { ...workspace.settingsOf(plan), language, listsUnchecked }),
      };
    };
    if (fix) {
      const result = fixNode(workspace.options.cwd, lint);
      if (fix === "write") writeFixes(result.files);
      else for (const file of result.files) changes.push(file);
      outcomes.push(fix === "write" ? result.after : result.before);
      fixed += result.findings;
    } else outcomes.push(lint().outcome);
    onProgress?.(index + 1, plans.length);
  }
  return { outcome: merge(outcomes), changes, fixed };
}

/** A run that looked at nothing must not pass, unless the configuration asked for just that. */
export function requireDefinitions(fileCount: number, workspace: Workspace, paths: readonly string[]): void {
  if (fileCount > 0 || workspace.targets.skipped.some(({ reason }) => reason === "ignored")) return;
  const where = paths.slice(0, 3).join(", ") + (paths.length > 3 ? ", ..." : "");
  throw new RunError({
    en: `no OpenTP1 definition file found in ${where}`,
    ja: `${where} に OpenTP1 の定義ファイルが見つかりません`,
  });
}
