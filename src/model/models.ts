import type { Modelling } from "../catalog/schema.js";
import { MODEL_KEY } from "./bind-command.js";
import type { Command, Definition, Setting } from "./definition.js";

/**
 * Resolves `-N modelname`. A model always comes first in its file, so one pass settles chains of any length.
 * A command whose model cannot be told may have inherited anything, and nothing is assumed about it.
 */
export function resolveModels(definition: Definition): void {
  if (!definition.commands.some(({ settings, unreadKeys }) => unreadKeys || settings.has(MODEL_KEY))) return;
  const earlier = new Map<string, Command[]>();
  for (const command of definition.commands) {
    const { modelling } = command.spec;
    const reference = command.settings.get(MODEL_KEY);
    const model =
      modelling && chooseModel(command, earlier.get(`${command.name} ${reference?.value ?? ""}`) ?? [], modelling);
    if (model && modelling) inherit(command, model, modelling);
    else if (reference || (command.unreadKeys !== "all" && command.unreadKeys?.has(MODEL_KEY)))
      command.unreadKeys = "all";

    const name = modelling && command.settings.get(modelling.name)?.value;
    if (name === undefined || !modelling) continue;
    const sameName = earlier.get(`${command.name} ${name}`) ?? [];
    if (!sameName.some((other) => namespaceOf(other, modelling) === namespaceOf(command, modelling))) {
      earlier.set(`${command.name} ${name}`, [...sameName, command]);
    }
  }
}

/** A user application and an MCF event may share a name. Then only the derived command's own kind can tell them apart. */
function chooseModel(derived: Command, sameName: readonly Command[], modelling: Modelling): Command | undefined {
  if (sameName.length <= 1) return sameName[0];
  const wanted = derived.settings.get(modelling.namespace ?? "")?.value;
  return wanted === undefined ? undefined : sameName.find((each) => namespaceOf(each, modelling) === wanted);
}

function namespaceOf(command: Command, { namespace = "" }: Modelling): string | undefined {
  const setting = command.settings.get(namespace) ?? command.inherited?.get(namespace);
  return setting ? setting.value : command.spec.items.get(namespace)?.default;
}

function inherit(derived: Command, model: Command, modelling: Modelling): void {
  const inherited = new Map<string, Setting>([...(model.inherited ?? []), ...model.settings]);
  inherited.delete(modelling.name);
  inherited.delete(MODEL_KEY);
  derived.inherited = inherited;
  derived.model = model;
  if (model.unreadKeys === "all") derived.unreadKeys = "all";
  else if (model.unreadKeys && derived.unreadKeys !== "all")
    derived.unreadKeys = new Set([...model.unreadKeys, ...(derived.unreadKeys ?? [])]);
}
