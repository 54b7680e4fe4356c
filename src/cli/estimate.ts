import { workloadProblem } from "../config/workload.js";
import { estimateText } from "../report/estimate.js";
import { estimateNode, type NodeEstimate } from "../sizing/estimate.js";
import type { Workload } from "../sizing/inputs.js";
import { RunError, withKnown } from "../text/run-error.js";
import { settingsOf } from "../workspace/lint-workspace.js";
import { usageError } from "./arguments.js";
import type { Invocation } from "./invocation.js";

export async function estimateCommand(invocation: Invocation): Promise<number> {
  const given = workloadOf(invocation.args.values("set"));
  const nodes = await invocation.mapNodes((node, plan, workspace) =>
    estimateNode(node, { ...settingsOf(workspace, plan).workload, ...given }),
  );
  checkFigures(nodes, given);
  if (invocation.wantsJson) await invocation.printJson({ version: 1, nodes });
  else
    await invocation.say(
      nodes.flatMap((node, index) => [index > 0 ? "\n" : "", ...estimateText(node, invocation.language)]),
    );
  return 0;
}

function workloadOf(assignments: readonly string[]): Workload {
  return Object.fromEntries(
    assignments.map((assignment) => {
      const [, key, digits] = /^([^=]+)=(.*)$/.exec(assignment) ?? [];
      if (key === undefined || digits === undefined)
        throw usageError(
          `--set takes NAME=VALUE, not ${assignment}`,
          `--set は「名前=値」の形式で指定してください（${assignment}）`,
        );
      const value = /^\d+$/.test(digits) ? Number(digits) : Number.NaN;
      const problem = workloadProblem(key, value);
      if (problem) throw usageError(`--set: ${problem.en}`, `--set: ${problem.ja}`);
      return [key, value];
    }),
  );
}

function checkFigures(nodes: readonly NodeEstimate[], given: Workload): void {
  const perProcess = new Set(
    nodes.flatMap(({ terms, processes }) => {
      const inputs = new Set(
        terms.flatMap(({ process, inputs: used }) => (process ? used.map(({ name }) => name) : [])),
      );
      return [...inputs].flatMap((name) => processes.map((process) => `${name}@${process}`));
    }),
  );
  const stray = Object.keys(given).find((key) => key.includes("@") && !perProcess.has(key));
  if (stray) {
    const unknown = {
      en: `--set: ${stray} is no input of any MCF process`,
      ja: `--set: ${stray} に該当する MCF プロセスの入力がありません`,
    };
    throw new RunError(withKnown(unknown, stray, [...perProcess]));
  }
  if (nodes.some(({ mcfStaticBytes, mcfDynamicBytes }) => !Number.isSafeInteger(mcfStaticBytes + mcfDynamicBytes))) {
    throw usageError(
      "the inputs give more bytes than can be counted exactly",
      "入力値が大きすぎるため、正確に計算できません",
    );
  }
}
