import { FILE_REFERENCES, NAME_REFERENCES } from "../catalog/constraints/references.js";
import { BUFFER_KEYS, isSameItem, pick, type Selector } from "../catalog/constraints/selectors.js";
import type { DefinitionId } from "../catalog/schema.js";
import { MODEL_KEY } from "../model/bind-command.js";
import { withoutLeadingZeros } from "../model/check-value.js";
import {
  type Definition,
  type DefinitionFile,
  definitionOf,
  type Place,
  type Scope,
  type Setting,
  topOf,
} from "../model/definition.js";
import { effective } from "../model/effective.js";
import { mcfProcessesOf } from "../model/mcf-processes.js";
import { type Node, selectedIn } from "../model/node.js";
import { filesByName } from "../model/servers.js";
import { settingAt, touches } from "./topic-at.js";

// Names that one definition declares and another uses, for an editor to complete and to follow.

export interface Declaration extends Place {
  readonly name: string;
}

/** An item that may name something. `scope` is absent in a statement that is not finished. */
export interface Use extends Selector {
  readonly file: DefinitionFile;
  readonly scope?: Scope | undefined;
}

function declaredIn(definitions: readonly Definition[], selector: Selector): Declaration[] {
  // A service is declared as name=entry-point.
  return selectedIn(definitions, selector).flatMap(({ items }) =>
    items.map(({ file, start, end, text }) => ({ file, start, end, name: text.split("=")[0] as string })),
  );
}

/** All that an item could name. */
export function declarationsFor(node: Node, use: Use): Declaration[] {
  const names = NAME_REFERENCES.filter(({ from }) => isSameItem(from, use)).flatMap(({ to, within, orInNif }) =>
    [...to, ...(orInNif ? [orInNif] : [])].flatMap((selector) => {
      const homes = node.declaring(selector.definition).filter(({ file }) => within === "node" || file === use.file);
      return declaredIn(homes, selector);
    }),
  );
  const files = kindsNamedBy(use).flatMap((kind) =>
    node.all(kind).map(({ file }) => ({ ...topOf(file), name: file.name })),
  );
  return [...names, ...files, ...declaredByOwnRule(node, use)];
}

function kindsNamedBy(use: Selector): readonly DefinitionId[] {
  return FILE_REFERENCES.find(({ from }) => isSameItem(from, use))?.to ?? [];
}

/** The references that are no rows of the catalog, since each has a rule of its own. */
function declaredByOwnRule(node: Node, { definition, command = "", key, file, scope }: Use): Declaration[] {
  const service = pick("user-service", "service");
  if (key === MODEL_KEY) {
    const naming = node.options.catalog.get(definition).commands.get(command)?.modelling?.name ?? "";
    return declaredIn(file.definitions, { definition, command, key: naming });
  }
  if (command === "scdsvcdef" && key === "-c") return declaredIn(file.definitions, service);
  if (key === "-v servname") {
    const group = scope && effective(node, scope, "-g servgrpn").value;
    return declaredIn(
      node.all("user-service").filter(({ settings }) => !group || settings.get("service_group")?.value === group),
      service,
    );
  }
  if (!BUFFER_KEYS.includes(key)) return [];
  const linked = mcfProcessesOf(node).find(({ data }) => data?.file === file)?.common;
  return declaredIn(linked ? [linked] : node.all("mcf-communication"), pick("mcf-communication", "mcftbuf -g groupno"));
}

function useOf({ scope, key, file }: Setting): Use {
  return {
    definition: definitionOf(scope).spec.id,
    command: scope.kind === "command" ? scope.name : undefined,
    key,
    file,
    scope,
  };
}

function namedBy(node: Node, setting: Setting, name: string): Place[] {
  const use = useOf(setting);
  if (kindsNamedBy(use).length > 0) return filesByName(node).find(name).map(topOf);
  return declarationsFor(node, use).filter((each) => withoutLeadingZeros(each.name) === withoutLeadingZeros(name));
}

/** Where the name at an offset is declared. */
export function declarationsAt(node: Node, file: DefinitionFile, offset: number): Place[] {
  const setting = settingAt(file, offset);
  const item = setting?.items.find((each) => touches(each, offset));
  return setting && item ? namedBy(node, setting, item.text) : [];
}

/** Every use of the name at an offset, whether that declares or uses it. Elsewhere in a file, the uses of the file. */
export function referencesAt(
  node: Node,
  file: DefinitionFile,
  offset: number,
): { declarations: Place[]; uses: Place[] } {
  const item = settingAt(file, offset)?.items.find((each) => touches(each, offset));
  const named = declarationsAt(node, file, offset);
  const declarations = named.length > 0 ? named : [item ?? topOf(file)];
  const word = withoutLeadingZeros(item?.text.split("=")[0] ?? "");
  const isDeclaration = (place: Place): boolean =>
    declarations.some((each) => each.file === place.file && each.start === place.start);
  const settings = node.files
    .flatMap(({ definitions }) => definitions)
    .flatMap((definition) => [definition, ...definition.commands])
    .flatMap((scope) => [...scope.settings.values()]);
  const uses = settings.flatMap((setting) =>
    setting.items.filter(
      ({ text }) =>
        (item ? withoutLeadingZeros(text) === word : file.name.startsWith(text)) &&
        namedBy(node, setting, text).some(isDeclaration),
    ),
  );
  return { declarations: uses.length > 0 ? declarations : [], uses };
}
