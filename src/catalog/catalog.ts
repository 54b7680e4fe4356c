import { DEFINITIONS } from "./definitions/index.js";
import type { DefinitionId, DefinitionSpec } from "./schema.js";

/** The definitions, indexed by the names that they hold. */
export class Catalog {
  readonly definitions: readonly DefinitionSpec[];

  readonly commandHomes: ReadonlyMap<string, readonly DefinitionSpec[]>;
  private operandIndex: Catalog["commandHomes"] | undefined;
  private readonly byId: ReadonlyMap<DefinitionId, DefinitionSpec>;

  constructor(definitions: readonly DefinitionSpec[]) {
    this.definitions = definitions;
    this.byId = new Map(definitions.map((each) => [each.id, each]));

    this.commandHomes = homesOf(definitions, (each) => each.commands.keys());
  }

  /** Needed only for a file or a name that is not where it is expected. */
  get operandHomes(): Catalog["commandHomes"] {
    this.operandIndex ??= homesOf(this.definitions, (each) => each.operands.keys());
    return this.operandIndex;
  }

  get(id: DefinitionId): DefinitionSpec {
    return this.byId.get(id) as DefinitionSpec;
  }
}

function homesOf(
  definitions: readonly DefinitionSpec[],
  namesOf: (definition: DefinitionSpec) => Iterable<string>,
): Map<string, DefinitionSpec[]> {
  const homes = new Map<string, DefinitionSpec[]>();
  for (const definition of definitions) {
    for (const name of namesOf(definition)) {
      const known = homes.get(name);
      if (known) known.push(definition);
      else homes.set(name, [definition]);
    }
  }
  return homes;
}

/** What the manuals say, without any facts of a site's own. */
export const MANUAL_CATALOG: Catalog = new Catalog(DEFINITIONS);

const BY_FILE_NAME: ReadonlyMap<string, DefinitionId> = new Map([
  ...DEFINITIONS.flatMap(({ file, id }) => (file ? [[file, id] as const] : [])),
  ["dcscdmlt", "schedule"],
]);

export function definitionByFileName(name: string): DefinitionId | undefined {
  return BY_FILE_NAME.get(name.toLowerCase());
}

/** A definition as a user may name it: by its id or by its fixed file name. */
export function definitionNamed(name: string): DefinitionId | undefined {
  return DEFINITIONS.find(({ id }) => id === name)?.id ?? BY_FILE_NAME.get(name);
}

export const DEFINITION_NAMES: readonly string[] = [
  ...new Set([...DEFINITIONS.map(({ id }) => id), ...BY_FILE_NAME.keys()]),
];

/** The definitions that `mcflink` joins with a common part. */
export const DATA_COMMUNICATION_PARTS: readonly DefinitionId[] = [
  "mcf-application-startup",
  "mcf-tcpip",
  "mcf-other-protocols",
];
