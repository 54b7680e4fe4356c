import type { Modelling } from "../catalog/schema.js";
import { MODEL_KEY } from "./bind-command.js";
import type { Command, Definition, Setting } from "./definition.js";

/**
 * Resolves `-N modelname`. A model always comes first in its file, so one pass settles chains of any length.
 * A command whose model cannot be told may have inherited anything, and nothing is assumed about it.
 */
export function resolveModels(definition: Definition): void {
  if (!definition.commands.some(({ settings, doubts }) => doubts || settings.has(MODEL_KEY))) return;
  const earlier = new Map<string, Command[]>();
  for (const command of definition.commands) {
    const { modelling } = command.spec;
    const reference = command.settings.get(MODEL_KEY);
    const model = modelling && chooseModel(command, earlier.get(reference?.value ?? "") ?? [], modelling);
    if (model && modelling) inherit(command, model, modelling);
    else if (reference || (command.doubts !== "all" && command.doubts?.has(MODEL_KEY))) command.doubts = "all";

    const name = modelling && command.settings.get(modelling.name)?.value;
    if (name === undefined || !modelling) continue;
    const namesakes = earlier.get(name) ?? [];
    if (!namesakes.some((other) => namespaceOf(other, modelling) === namespaceOf(command, modelling))) {
      earlier.set(name, [...namesakes, command]);
    }
  }
}

/** A user application and an MCF event may share a name. Then only the heir's own kind can tell them apart. */
function chooseModel(heir: Command, namesakes: readonly Command[], modelling: Modelling): Command | undefined {
  if (namesakes.length <= 1) return namesakes[0];
  const wanted = heir.settings.get(modelling.namespace ?? "")?.value;
  return wanted === undefined ? undefined : namesakes.find((each) => namespaceOf(each, modelling) === wanted);
}

function namespaceOf(command: Command, { namespace = "" }: Modelling): string | undefined {
  const setting = command.settings.get(namespace) ?? command.inherited?.get(namespace);
  return setting ? setting.value : command.spec.items.get(namespace)?.default;
}

function inherit(heir: Command, model: Command, modelling: Modelling): void {
  const inherited = new Map<string, Setting>([...(model.inherited ?? []), ...model.settings]);
  inherited.delete(modelling.name);
  inherited.delete(MODEL_KEY);
  heir.inherited = inherited;
  heir.model = model;
  if (model.doubts === "all") heir.doubts = "all";
  else if (model.doubts && heir.doubts !== "all") heir.doubts = new Set([...model.doubts, ...(heir.doubts ?? [])]);
}
