import { spanAt } from "../../grammar/spans.js";
import type { Span } from "../../grammar/syntax-tree.js";
import { labelOf } from "../catalog/constraints/selectors.js";
import { type Command, type DefinitionFile, definitionOf, type Setting } from "../model/definition.js";
import type { Node } from "../model/node.js";
import { type EffectiveValue, effectiveValueOf } from "./effective-value.js";
import { type CommandTopic, commandTopic, type ItemTopic, itemTopic } from "./explanation.js";

/** What stands at a place in a file. */
export interface TopicAt {
  readonly span: Span;
  readonly topic: ItemTopic | CommandTopic;
  /** What OpenTP1 will use for an item. */
  readonly used?: EffectiveValue | undefined;
}

/** The end counts, since a cursor may stand right behind a word. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

function commandAt({ tree, definitions }: DefinitionFile, offset: number): Command | undefined {
  const statement = spanAt(tree.statements, offset) ?? spanAt(tree.statements, offset - 1);
  return definitions.flatMap(({ commands }) => commands).find((command) => command.statement === statement);
}

export function settingAt(file: DefinitionFile, offset: number): Setting | undefined {
  const command = commandAt(file, offset);
  const settings = command ? [command.settings] : file.definitions.flatMap((each) => [each.settings, each.variables]);
  return settings
    .flatMap((each) => [...each.values()])
    .find(({ name, end }) => touches({ start: name.start, end }, offset));
}

export function topicAt(node: Node, file: DefinitionFile, offset: number): TopicAt | undefined {
  const setting = settingAt(file, offset);
  if (!setting) {
    const command = commandAt(file, offset);
    if (!command || !touches(command, offset)) return undefined;
    return { span: command, topic: { ...commandTopic(command.name, command.definition.spec), command: command.spec } };
  }
  const { scope, key, spec: item } = setting;
  const { spec } = definitionOf(scope);
  const command = scope.kind === "command" ? scope.name : undefined;
  return {
    span: { start: setting.name.start, end: setting.end },
    topic: itemTopic({ definition: spec.id, command, key, name: labelOf({ command, key }), spec, item }),
    used: effectiveValueOf(node, scope, key, true),
  };
}
