import { RunError, withKnown } from "../text/run-error.js";
import type { NodePlan } from "./node-plan.js";
import type { Workspace } from "./workspace.js";

/** Keeps the nodes that `--node` names: by a declared name, a folder, or a suffix. Without any name, all. */
export function selectNodes(workspace: Workspace, plans: readonly NodePlan[]): NodePlan[] {
  const { nodes: names = [] } = workspace.options;
  if (names.length === 0) return [...plans];
  const known = [...new Set([...workspace.declaredNodes(), ...plans])];
  const unknown = names.find((name) => !known.some((plan) => goesBy(workspace, plan, name)));
  if (unknown !== undefined) {
    const text = { en: `there is no node ${unknown}`, ja: `${unknown} というノードはありません` };
    throw new RunError(
      withKnown(
        text,
        unknown,
        known.map((plan) => workspace.nameOf(plan)),
      ),
    );
  }
  return plans.filter((plan) => names.some((name) => goesBy(workspace, plan, name)));
}

export function goesBy(workspace: Workspace, plan: NodePlan, name: string): boolean {
  if (plan.declared) return plan.declared.name === name;
  return (
    [workspace.nameOf(plan), plan.suffix, plan.suffix?.slice(1)].includes(name) || workspace.resolve(name) === plan.root
  );
}

/** Without a path, `--node` means all the files of a declared node, from whichever folder it is run. */
export function addFilesOfNamedNodes(workspace: Workspace): void {
  const { nodes: names = [] } = workspace.options;
  if (names.length === 0) return;
  for (const { declared, files } of workspace.declaredNodes()) {
    if (declared && names.includes(declared.name))
      for (const { absolute } of files) workspace.targets.addFile(absolute, false);
  }
}
