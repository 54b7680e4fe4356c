import type { Configuration } from "../config/scopes.js";
import { Fleet } from "../model/fleet.js";
import { profileOf } from "../model/profile.js";
import { loadNode } from "./load-node.js";
import type { DeclaredNode, NodePlan, PlannedFile } from "./node-plan.js";
import type { Workspace } from "./workspace.js";

/** Nodes that are not declared matter to others only through these. */
const SHARED_WITH_OTHERS: readonly string[] = ["jar", "ist"];

export function isComparedWithOthers({ declared, files }: NodePlan): boolean {
  return isPlaced(declared) || files.some(({ name }) => SHARED_WITH_OTHERS.includes(name.toLowerCase()));
}

function isPlaced(declared: DeclaredNode | undefined): boolean {
  if (!declared) return false;
  const { host, system, standbyOf } = declared.declaration;
  return (host ?? system ?? standbyOf) !== undefined || runningSystemsIn(declared.configuration).has(declared.name);
}

const runningSystems = new WeakMap<Configuration, Set<string | undefined>>();

function runningSystemsIn(configuration: Configuration): Set<string | undefined> {
  const known =
    runningSystems.get(configuration) ??
    new Set(Object.values(configuration.config.nodes ?? {}).map(({ standbyOf }) => standbyOf));
  runningSystems.set(configuration, known);
  return known;
}

/**
 * Reads the nodes that others are compared with, and keeps a profile of each. A declared node counts even when it is
 * not linted, so that naming one node gives the findings that a run on all has in it.
 */
export function fleetOf(workspace: Workspace, plans: readonly NodePlan[], linted: ReadonlySet<NodePlan>): Fleet {
  const all = [...new Set([...workspace.declaredNodes(), ...plans])];
  if (all.length < 2 && !isPlaced(all[0]?.declared)) return new Fleet([]);
  return new Fleet(
    all
      .filter(isComparedWithOthers)
      .map((plan) => profileOf(loadNode(workspace, withFilesThatMatter(plan), { asContext: !linted.has(plan) }))),
  );
}

function withFilesThatMatter(plan: NodePlan): NodePlan {
  const has = (file: PlannedFile, ...names: string[]): boolean => names.includes(file.name.toLowerCase());
  if (isPlaced(plan.declared) || plan.files.some((file) => has(file, "jar"))) return plan;
  return { ...plan, files: plan.files.filter((file) => has(file, "ist", "betranrc")) };
}
