import { effectiveValuesOf } from "../inspect/effective-values.js";
import { effectiveText } from "../report/effective.js";
import type { Invocation } from "./invocation.js";

export async function effectiveCommand(invocation: Invocation): Promise<number> {
  const nodes = await invocation.mapNodes((node) => effectiveValuesOf(node, invocation.args.isOn("all") ?? false));
  if (invocation.wantsJson) await invocation.printJson({ version: 1, nodes });
  else
    await invocation.say(
      nodes.flatMap((node, index) => [index > 0 ? "\n" : "", ...effectiveText(node, invocation.language)]),
    );
  return 0;
}
