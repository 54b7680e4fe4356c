import { lintNode } from "../engine/lint-node.js";
import { Merger, type NodeOutcome } from "../engine/merge.js";
import type { Finding } from "../engine/outcome.js";
import { type Change, changesBetween, pairedFiles, type Sides } from "../inspect/changes.js";
import { type Difference, movedNeeds, type NodeDifference } from "../inspect/difference.js";
import type { Fleet } from "../model/fleet.js";
import type { Node } from "../model/node.js";
import { estimateNode, type Need } from "../sizing/estimate.js";
import { pairUp } from "../text/collections.js";
import type { Language } from "../text/language.js";
import { isWithin, relativePath } from "../text/paths.js";
import { fleetOf } from "./fleet-of.js";
import { checkFindingCount } from "./limits.js";
import { noDefinitionError, nodeCountsOf, settingsOf } from "./lint-workspace.js";
import { loadNode } from "./load-node.js";
import type { NodePlan } from "./node-plan.js";
import { selectNodes } from "./select-nodes.js";
import type { Workspace } from "./workspace.js";

/** One of the two things that are compared: a workspace with its targets. */
export interface Side {
  readonly workspace: Workspace;
  /** As a message names it. */
  readonly name: string;
  /** The folder that its nodes are named from, where the other side's lie in another. */
  readonly folder?: string | undefined;
}

interface Linted {
  readonly node: Node;
  readonly outcome: NodeOutcome;
  readonly needs: readonly Need[];
}

/** Compares pair after pair of nodes, so that no more than two are in memory. */
export function compareSides(
  sides: Sides<Side>,
  language: Language,
  onProgress?: (done: number, total: number) => void,
): Difference {
  const [old, fresh] = sides.map((side) => new SideLinter(side, language)) as [SideLinter, SideLinter];
  const keys = new Map([...old.keys(), ...fresh.keys()]);
  const areSingle = old.plans.length === 1 && fresh.plans.length === 1;
  const pairs = pairUp(old.plans, fresh.plans, [(plan) => (areSingle ? "" : keys.get(plan))]);
  const nodes = pairs.flatMap(([oldPlan, newPlan], index): NodeDifference | [] => {
    const [before, after] = [old.lint(oldPlan), fresh.lint(newPlan)];
    const [gone, added] = unmatchedFindings(before, after);
    old.keep(before, gone);
    fresh.keep(after, added);
    onProgress?.(index + 1, pairs.length);
    const name = (after ?? before)?.node.options.name;
    if (name === undefined) return [];
    if (!before || !after) return { name, changes: [wholeNode(name, before !== undefined)], sizing: [] };
    return { name, changes: changesBetween([before.node, after.node]), sizing: movedNeeds(before.needs, after.needs) };
  });
  const [gone, added] = [old.finish(), fresh.finish()];
  return { nodes, findings: { new: added, gone } };
}

function wholeNode(name: string, isGone: boolean): Change {
  return {
    kind: "node",
    file: ".",
    definition: null,
    name,
    old: isGone ? name : null,
    new: isGone ? null : name,
    via: null,
    needs: [],
  };
}

/** The findings that only the old node has, and those that only the new one has. */
function unmatchedFindings(before: Linted | undefined, after: Linted | undefined): Sides<readonly Finding[]> {
  if (!before || !after) return [before?.outcome.findings ?? [], after?.outcome.findings ?? []];
  const files = pairedFiles([before.node, after.node]);
  const keys = new Map<Finding, string>();
  for (const [side, { outcome }] of [before, after].entries()) {
    const positions = new Map(files.map((pair, position) => [pair[side]?.path, position]));
    for (const each of outcome.findings)
      keys.set(each, [positions.get(each.file), each.rule, each.severity, each.recordedAs].join("\n"));
  }
  const pairs = pairUp(before.outcome.findings, after.outcome.findings, [(finding) => keys.get(finding)]);
  return [
    pairs.flatMap(([old, fresh]) => (old && !fresh ? old : [])),
    pairs.flatMap(([old, fresh]) => (fresh && !old ? fresh : [])),
  ];
}

class SideLinter {
  readonly plans: readonly NodePlan[];
  private readonly side: Side;
  private readonly language: Language;
  private readonly fleet: Fleet;
  private readonly merger: Merger;
  private hasDefinitions = false;

  constructor(side: Side, language: Language) {
    const { workspace, folder } = side;
    this.side = side;
    this.language = language;
    const selected = selectNodes(workspace, workspace.plans());
    // A folder stands for the nodes that are at home in it, with all their layers, and not for others that borrow from it.
    const atHome = selected.filter(({ root }) => folder !== undefined && isWithin(folder, root));
    for (const { files, declared } of atHome)
      for (const { absolute } of declared ? files : []) workspace.targets.addFile(absolute, false);
    this.plans = atHome.length > 0 ? atHome : selected;
    this.fleet = fleetOf(workspace, selected, new Set(this.plans));
    this.merger = new Merger(language, nodeCountsOf(workspace, selected));
  }

  /** By what a node is paired with one of the other side. */
  keys(): [NodePlan, string][] {
    const { workspace, folder = workspace.options.cwd } = this.side;
    return this.plans.map((plan) => {
      const isNamedInside =
        plan.declared && (!this.side.folder || isWithin(folder, plan.declared.configuration.directory));
      return [plan, isNamedInside ? workspace.nameOf(plan) : `${relativePath(folder, plan.root)}/${plan.suffix ?? ""}`];
    });
  }

  /** Absent for a folder that turns out to have no definition. */
  lint(plan: NodePlan | undefined): Linted | undefined {
    const {
      side: { workspace },
      fleet,
      language,
      merger,
    } = this;
    const node = plan && loadNode(workspace, plan);
    if (!plan || !node?.hasLintedFile) return undefined;
    this.hasDefinitions = true;
    const settings = settingsOf(workspace, plan);
    const onFinding = (count: number): void => checkFindingCount(merger.findingCount + count);
    const outcome = lintNode(node, { ...settings, fleet, language, baselineVersion: 2, detailed: false, onFinding });
    return { node, outcome, needs: estimateNode(node, settings.workload).needs };
  }

  keep(linted: Linted | undefined, findings: readonly Finding[]): void {
    if (linted) this.merger.add({ ...linted.outcome, findings });
  }

  finish(): readonly Finding[] {
    if (!this.hasDefinitions) throw noDefinitionError(this.side.name);
    return this.merger.finish().findings;
  }
}
