import { operandOptionsOf } from "./builders.js";
import type { DefinitionSpec, Item } from "./schema.js";

/** What a user's facts make of one item. Without `change`, the name is that of a command, which then exists. */
export interface ItemChange {
  /** An operand, or a command with its key. */
  readonly name: string;
  readonly change?: ((known: Item | undefined) => Item) | undefined;
}

export function itemNamed({ operands, commands }: DefinitionSpec, name: string): Item | undefined {
  const [head = "", ...key] = name.split(" ");
  return key.length === 0 ? operands.get(name) : commands.get(head)?.items.get(key.join(" "));
}

export function withChanges(definition: DefinitionSpec, changes: readonly ItemChange[]): DefinitionSpec {
  if (changes.length === 0) return definition;
  const [operands, commands] = [new Map(definition.operands), new Map(definition.commands)];
  const itemsByCommand = new Map<string, Map<string, Item>>();
  for (const { name, change } of changes) {
    const [head = "", ...tail] = name.split(" ");
    if (tail.length === 0 && change) {
      operands.set(name, change(operands.get(name)));
      continue;
    }
    const items = itemsByCommand.get(head) ?? new Map(commands.get(head)?.items);
    itemsByCommand.set(head, items);
    const key = tail.join(" ");
    if (change) items.set(key, change(items.get(key)));
  }
  for (const [name, items] of itemsByCommand) {
    // An option that was known by its flag alone has turned out to hold operands.
    for (const flag of operandOptionsOf(items.keys()).keys()) items.delete(flag);
    const operandOptions = operandOptionsOf(items.keys());
    commands.set(name, { source: "", ...commands.get(name), added: undefined, items, operandOptions });
  }
  return { ...definition, operands, commands };
}
