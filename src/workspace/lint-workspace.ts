import type { LintSettings } from "../engine/lint-node.js";
import { lintNode } from "../engine/lint-node.js";
import type { Outcome } from "../engine/outcome.js";
import { merge } from "../engine/outcome.js";
import type { Node } from "../model/node.js";
import type { Language } from "../text/language.js";
import { RunError } from "../text/run-error.js";
import { loadNode } from "./load-node.js";
import type { NodePlan } from "./node-plan.js";
import { peersOf } from "./peers.js";
import type { Workspace } from "./workspace.js";

export interface LintRequest {
  readonly language: Language;
  readonly listsUnchecked: boolean;
  /** Decides whether a node's findings count. */
  readonly concerns?: ((node: Node, plan: NodePlan) => boolean) | undefined;
  /** Sees each node before it is let go. */
  readonly onNode?: ((node: Node, outcome: Outcome) => void) | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Lints node after node. Only findings outlive their node, so memory does not grow with a fleet. */
export function lintWorkspace(workspace: Workspace, request: LintRequest): Outcome {
  const { language, listsUnchecked, concerns, onNode, onProgress } = request;
  const plans = workspace.plans();
  const peers = peersOf(workspace, plans);
  const outcomes: Outcome[] = [{ ...merge([]), skipped: workspace.targets.skipped }];
  for (const [index, plan] of plans.entries()) {
    const node = loadNode(workspace, plan, peers);
    if (concerns?.(node, plan) !== false) {
      const outcome = lintNode(node, { ...settingsOf(workspace, plan), language, listsUnchecked });
      outcomes.push(outcome);
      onNode?.(node, outcome);
    }
    onProgress?.(index + 1, plans.length);
  }
  return merge(outcomes);
}

export function settingsOf(workspace: Workspace, plan: NodePlan): Omit<LintSettings, "language" | "listsUnchecked"> {
  const configuration = workspace.configurations.of(plan.root);
  return {
    workload: configuration.settingsFor(plan.files).workload ?? {},
    maxLineLength: configuration.config.maxLineLength,
    levelsFor: (path) => {
      const file = workspace.resolve(path);
      return workspace.configurationOf(file, plan).settingsFor([file]).rules ?? {};
    },
  };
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
