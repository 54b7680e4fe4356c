import type { DefinitionFile } from "../model/definition.js";
import { type Node, perNode } from "../model/node.js";
import { groupBy } from "../text/collections.js";
import { childOf, parentOf, relativePath } from "../text/paths.js";

/** The files that count, by their paths from the node, so that two environments name them alike. */
export const filesFromNode: (node: Node) => ReadonlyMap<DefinitionFile, string> = perNode((node) => {
  const files = node.files.filter(({ role }) => role !== "ignored");
  const namesakes = groupBy(files, ({ name }) => name);
  return new Map(
    files.map((file) => {
      // The layers of a declared node end up in one directory.
      const isFlat = node.options.declared && namesakes.get(file.name)?.length === 1;
      return [file, isFlat ? file.name : relativePath(node.options.root, childOf(parentOf(file.absolute), file.name))];
    }),
  );
});
