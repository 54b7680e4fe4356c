import { MODEL_KEY } from "../../model/bind-command.js";
import type { Setting } from "../../model/definition.js";
import { type Command, commandsNamed, type Place, wholeSetting } from "../../model/definition.js";
import { type Effective, effective } from "../../model/effective.js";
import type { Node } from "../../model/node.js";
import { type Details, FROM_MODEL } from "../rule.js";

/** The `mcfaalcap` commands of each MCF application definition. */
export function applicationsByDefinition(node: Node): Command[][] {
  return node.declaring("mcf-application").map((definition) => commandsNamed(definition, "mcfaalcap"));
}

/** Where a finding about a value of a command stands: on the value, or on the `modelname` that brings it in. */
export function placeOfValue(command: Command, { origin, setting }: Effective): Place {
  if (origin === "written" && setting) return wholeSetting(setting);
  return (origin === "model" && command.settings.get(MODEL_KEY)) || command;
}

/** Points from a command that has a model to where the value is written. */
export function inheritanceOf({ origin, setting }: Effective): NonNullable<Details["related"]> {
  return origin === "model" && setting ? [{ place: wholeSetting(setting), note: FROM_MODEL }] : [];
}

/** Whether a command writes any of these itself. What it only inherits has been judged at its model. */
export function writesAny(command: Command, keys: readonly string[]): boolean {
  return !command.model || keys.some((key) => command.settings.has(key));
}

export function isMhp(node: Node, application: Command): boolean {
  return effective(node, application, "-g type").value === "MHP";
}

/** What an SPP has, or inherits from an MHP, that only an MHP may have. */
export function forbiddenForSpp(node: Node, application: Command): Setting[] {
  if (effective(node, application, "-g type").value !== "SPP") return [];
  const modelIsSpp = !!application.model && effective(node, application.model, "-g type").value === "SPP";
  return [...application.spec.items].flatMap(([key, { notWithSpp }]) => {
    const inherited = modelIsSpp ? undefined : application.inherited?.get(key);
    return (notWithSpp && (application.settings.get(key) ?? inherited)) || [];
  });
}
