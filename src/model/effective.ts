import type { DefinitionId, DefinitionSpec, Fallback, Item } from "../catalog/schema.js";
import { type Command, commandsNamed, type Definition, type Scope, type Setting } from "./definition.js";
import type { Node } from "./node.js";

/** The value that OpenTP1 will use for an item, and where it comes from. */
export interface Effective {
  /**
   * `written` in the scope itself, inherited from a `model`, taken from a `fallback` definition, the `default`,
   * `omitted` without a confirmed default, or `unknown` because a file is absent or could not be understood.
   */
  readonly origin: "written" | "model" | "fallback" | "default" | "omitted" | "unknown";
  /** Absent when it cannot be known, as for a faulty value. */
  readonly value?: string | undefined;
  readonly setting?: Setting;
}

const UNKNOWN: Effective = { origin: "unknown" };
const OMITTED: Effective = { origin: "omitted" };
/** Files that often lie outside the directory of the others, even in a whole node. */
const KEPT_ELSEWHERE: readonly DefinitionId[] = ["environment", "mcf-common-info"];

export function effective(node: Node, scope: Scope, key: string): Effective {
  const own = scope.settings.get(key);
  if (own) return { origin: "written", value: own.value, setting: own };
  return scope.kind === "command" ? omittedInCommand(node, scope, key) : omittedInDefinition(node, scope, key);
}

/** An operand of a definition that the node has one of. In a whole node, an absent file means its defaults. */
export function effectiveIn(node: Node, id: DefinitionId, key: string): Effective {
  const definition = node.one(id);
  if (definition) return effective(node, definition, key);
  const spec = node.options.catalog.get(id);
  const mayExist =
    !node.whole ||
    KEPT_ELSEWHERE.includes(id) ||
    node.declaring(id).length > 0 ||
    node.hasUnread(id) ||
    (id === "user-default" && node.serversMayBeElsewhere);
  const liesNearby = !mayExist && spec.file !== undefined && node.options.nearby?.fileNamed(spec.file) !== undefined;
  return mayExist || liesNearby ? UNKNOWN : omitted(node, spec, spec.operands.get(key));
}

export function numberOf({ value }: Pick<Effective, "value">): number | undefined {
  return value !== undefined && /^\d{1,15}$/.test(value) ? Number(value) : undefined;
}

function omittedInCommand(node: Node, command: Command, key: string): Effective {
  if (command.unreadKeys === "all" || command.unreadKeys?.has(key)) return UNKNOWN;
  const inherited = command.inherited?.get(key);
  if (inherited) return { origin: "model", value: inherited.value, setting: inherited };
  const { definition, spec } = command;
  if (definition.spec.id === "user-service" && command.name === "scdmulti") {
    const shared = fallBack(node, { definition: "user-default", command: "scdmulti", key });
    if (shared.origin === "fallback" || !node.whole) return shared;
  }
  return omitted(node, definition.spec, spec.items.get(key));
}

function omittedInDefinition(node: Node, { spec, file, misplaced }: Definition, key: string): Effective {
  if (misplaced || file.unreadWords.has(key)) return UNKNOWN;
  if (spec.defaultsFrom && node.options.catalog.get(spec.defaultsFrom).operands.has(key)) {
    return fallBack(node, { definition: spec.defaultsFrom, key });
  }
  return omitted(node, spec, spec.operands.get(key));
}

function omitted(node: Node, spec: DefinitionSpec, item: Item | undefined): Effective {
  if (!item) return OMITTED;
  if (item.fallback) {
    const fallen = fallBack(node, item.fallback);
    if (fallen.origin !== "omitted") return fallen;
  }
  const value = (node.target.platform && item.platforms?.[node.target.platform]?.default) ?? item.default;
  return value === undefined || defaultsAreSwitched(node, spec) ? OMITTED : { origin: "default", value };
}

function fallBack(node: Node, { definition, command, key }: Fallback): Effective {
  let found: Effective;
  if (command === undefined) found = effectiveIn(node, definition, key);
  else {
    const holder = node.one(definition);
    const [scope] = holder ? commandsNamed(holder, command) : [];
    found = scope ? effective(node, scope, key) : UNKNOWN;
  }
  return found.setting ? { ...found, origin: "fallback" } : found;
}

/** Which defaults `default_value_option` changes is not confirmed, so none of the system services' can be relied on. */
function defaultsAreSwitched(node: Node, spec: DefinitionSpec): boolean {
  return !spec.id.startsWith("mcf-") && !!node.one("environment")?.settings.has("default_value_option");
}
