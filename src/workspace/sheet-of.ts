import type { Outcome } from "../engine/outcome.js";
import { ParameterSheet } from "../inspect/parameter-sheet.js";
import type { Node } from "../model/node.js";
import { checkSheetSize } from "./limits.js";
import { type LintRequest, lintWorkspace } from "./lint-workspace.js";
import { loadNode } from "./load-node.js";
import { selectNodes } from "./select-nodes.js";
import type { Workspace } from "./workspace.js";

/** The values of every node, and the findings of a lint run on them. */
export function sheetOf(
  workspace: Workspace,
  withDefaults: boolean,
  request: Pick<LintRequest, "language" | "onProgress">,
): { sheet: ParameterSheet; outcome: Outcome } {
  const sheet = new ParameterSheet(withDefaults);
  let nodes = 0;
  const onNode = (node: Node): void => {
    sheet.addRows(node);
    nodes += Number(node.hasLintedFile);
    checkSheetSize(sheet.rowCount, nodes);
  };
  const outcome = lintWorkspace(workspace, { ...request, detailed: false, onNode });
  for (const plan of selectNodes(workspace, workspace.plans())) {
    const node = loadNode(workspace, plan);
    if (node.hasLintedFile) sheet.addColumn(node);
  }
  return { sheet, outcome };
}
