import { operandOptionsOf } from "./builders.js";
import type { CommandSpec } from "./schema.js";

const specsByCommand = new WeakMap<CommandSpec, Map<string, CommandSpec>>();

/** A command as one protocol has it. What the configuration says of an item wins. */
export function underProtocol(spec: CommandSpec, protocol: string | undefined): CommandSpec {
  if (!protocol || !spec.byProtocol || !Object.hasOwn(spec.byProtocol, protocol)) return spec;
  const specs = specsByCommand.get(spec) ?? new Map<string, CommandSpec>();
  specsByCommand.set(spec, specs);
  if (!specs.has(protocol)) {
    const ofSite = [...spec.items].filter(([, { fromSite }]) => fromSite);
    const siteFlags = new Set(ofSite.map(([key]) => key.slice(0, 2)));
    const own = Object.entries(spec.byProtocol[protocol] ?? {}).filter(([key]) => !siteFlags.has(key.slice(0, 2)));
    const items = new Map([...spec.items, ...own]);
    specs.set(protocol, { ...spec, items, operandOptions: operandOptionsOf(items.keys()) });
  }
  return specs.get(protocol) as CommandSpec;
}
