import { hasStrayBackslash } from "../config/glob.js";
import { CONFIG_FILE } from "../config/scopes.js";
import type { LintSettings } from "../engine/lint-node.js";
import { findingOutsideNodes, lintNode } from "../engine/lint-node.js";
import { Merger } from "../engine/merge.js";
import type { Finding, Outcome } from "../engine/outcome.js";
import type { FindingOptions } from "../engine/to-finding.js";
import { placeOutside } from "../model/bind-file.js";
import { Fleet } from "../model/fleet.js";
import type { Node } from "../model/node.js";
import { backslashInGlob } from "../rules/files/backslash-in-glob.js";
import { RunError } from "../text/run-error.js";
import type { ChangeScope } from "./changed-files.js";
import { fleetOf, isComparedWithOthers } from "./fleet-of.js";
import { LayoutHint } from "./layout-hint.js";
import { checkFindingCount } from "./limits.js";
import { loadNode } from "./load-node.js";
import type { NodePlan } from "./node-plan.js";
import { selectNodes } from "./select-nodes.js";
import type { Workspace } from "./workspace.js";

export interface LintRequest extends FindingOptions {
  /** List the nodes, and the values that are not checked. */
  readonly detailed: boolean;
  /** Keeps a run to the nodes that a change concerns. */
  readonly change?: ChangeScope | undefined;
  /** Sees each node before it is let go. */
  readonly onNode?: ((node: Node, findings: readonly Finding[]) => void) | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Lints node after node. Only findings outlive their node, so memory does not grow with a fleet. */
export function lintWorkspace(workspace: Workspace, request: LintRequest): Outcome {
  const { language, baselineVersion, detailed, change, onNode, onProgress } = request;
  const all = workspace.plans();
  const selected = selectNodes(workspace, all);
  const plans = change ? change.concerned(selected) : selected;
  const compared = change && plans.some(isComparedWithOthers) ? selected.filter(isComparedWithOthers) : [];
  const fleet = plans.length > 0 ? fleetOf(workspace, all, new Set([...plans, ...compared])) : new Fleet([]);
  const merger = new Merger(language, nodeCountsOf(workspace, all));
  const onFinding = (countInNode: number): void => checkFindingCount(merger.findingCount + countInNode);
  const shared = { fleet, language, baselineVersion, detailed, onFinding };
  const hint = new LayoutHint(workspace);
  const done = new Set<NodePlan>();
  for (const [index, plan] of plans.entries()) {
    const nearby: string[] = [];
    const node = loadNode(workspace, plan, { onNearby: (file) => nearby.push(file) });
    if (change?.touches(node, plan) !== false) {
      const outcome = lintNode(node, { ...settingsOf(workspace, plan), ...shared });
      merger.add(outcome);
      hint.note(plan, node, nearby);
      done.add(plan);
      onNode?.(node, outcome.findings);
    }
    onProgress?.(index + 1, plans.length);
  }
  for (const plan of done.size > 0 ? compared.filter((each) => !done.has(each)) : []) {
    merger.add(
      lintNode(loadNode(workspace, plan), {
        ...settingsOf(workspace, plan),
        ...shared,
        betweenNodesOnly: true,
      }),
    );
  }
  if (!change) merger.addSkipped(workspace.targets.skipped);
  if (done.size > 0)
    for (const finding of [...hint.findings(request), ...globFindings(workspace, request)]) merger.addFinding(finding);
  return merger.finish();
}

/** For a path of the report, the number of nodes that have the file. */
export function nodeCountsOf(workspace: Workspace, plans: readonly NodePlan[]): (path: string) => number {
  const counts = new Map<string, number>();
  const sharing = [...new Set([...workspace.declaredNodes(), ...plans])].filter(
    ({ declared, suffix }) => declared || suffix !== undefined,
  );
  for (const { files } of sharing)
    for (const { absolute } of files) counts.set(absolute, (counts.get(absolute) ?? 0) + 1);
  const byPath = new Map([...counts].map(([absolute, count]) => [workspace.display(absolute), count]));
  return (path) => byPath.get(path) ?? 1;
}

function globFindings(workspace: Workspace, options: FindingOptions): Finding[] {
  return workspace.configurations.loaded.flatMap((configuration) => {
    const { file, config, directory } = configuration;
    return [...configuration.globs()].flatMap(([glob, at]) => {
      if (!file || !hasStrayBackslash(glob)) return [];
      const identity = { path: file.path, absolute: directory, name: CONFIG_FILE, role: "linted" } as const;
      const values = { glob, meant: glob.replace(/\\+/g, "/") };
      return findingOutsideNodes(
        backslashInGlob,
        placeOutside(identity, file.text, file.spanOf(at)),
        values,
        config.rules?.[backslashInGlob.id],
        options,
      );
    });
  });
}

export function settingsOf(
  workspace: Workspace,
  plan: NodePlan,
): Pick<LintSettings, "workload" | "maxLineLength" | "levelsFor"> {
  return {
    workload: workspace.settingsOfNode(plan).workload ?? {},
    maxLineLength: workspace.configurationOfNode(plan).config.maxLineLength,
    levelsFor: (path) => {
      const file = workspace.resolve(path);
      return workspace.configurationOf(file, plan).settingsFor([file]).rules ?? {};
    },
  };
}

/** A run that looked at nothing must not pass, unless the configuration asked for just that. */
export function requireDefinitions(fileCount: number, workspace: Workspace, paths: readonly string[]): void {
  if (fileCount > 0 || workspace.targets.skipped.some(({ reason }) => reason === "ignored")) return;
  throw noDefinitionError(paths.slice(0, 3).join(", ") + (paths.length > 3 ? ", ..." : ""));
}

export function noDefinitionError(where: string): RunError {
  return new RunError({
    en: `no OpenTP1 definition file found in ${where}`,
    ja: `${where} に OpenTP1 の定義ファイルが見つかりません`,
  });
}
