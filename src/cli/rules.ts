import { RULES } from "../engine/rules.js";
import { rulesText } from "../report/explain.js";
import { ruleFacts } from "../report/rule-facts.js";

import { usageError } from "./arguments.js";
import type { Invocation } from "./invocation.js";

export async function rulesCommand(invocation: Invocation): Promise<number> {
  const [extra] = invocation.args.positionals;
  if (extra !== undefined)
    throw usageError(
      `rules takes no name; try tp1lint explain ${extra}`,
      `rules に名前は指定できません。tp1lint explain ${extra} を使用してください`,
    );
  // The configuration may set the language.
  await invocation.configuration();
  const rules = [...RULES.values()].map((rule) => ruleFacts(rule, invocation.language));
  if (invocation.wantsJson) await invocation.printJson({ version: 1, rules });
  else await invocation.say([rulesText(rules, invocation.language)]);
  return 0;
}
