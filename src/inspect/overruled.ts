import { RULES } from "../engine/rules.js";
import type { Scope } from "../model/definition.js";
import type { Effective } from "../model/effective.js";
import { Fleet } from "../model/fleet.js";
import { type Node, perNode } from "../model/node.js";
import type { Overruled, Report } from "../rules/rule.js";
import { append } from "../text/collections.js";

/** The rules themselves say what is ignored or forced, whatever level the configuration gives them. */
const overruledIn = perNode((node) => {
  const byScope = new Map<Scope, Overruled[]>();
  const ignore = (): void => {};
  const report: Report = Object.assign(() => {}, {
    unchecked: ignore,
    overruled: (what: Overruled) => append(byScope, what.scope, what),
  });
  const options = { workload: {}, maxLineLength: undefined, fleet: new Fleet([]) };
  for (const rule of RULES.values()) if (rule.overrules) rule.check?.(node, report, options);
  return byScope;
});

/** What keeps OpenTP1 from using a value, in its scope or in the definition that it falls back to. */
export function overrulingOf(
  node: Node,
  scope: Scope,
  key: string,
  { origin, setting }: Effective,
): Overruled | undefined {
  const inScope = (within: Scope, name: string): Overruled | undefined =>
    overruledIn(node)
      .get(within)
      ?.find((each) => (each.key ?? name) === name);
  return inScope(scope, key) ?? (origin === "fallback" && setting ? inScope(setting.scope, setting.key) : undefined);
}
