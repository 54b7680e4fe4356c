import { explain, suggestionsFor } from "../inspect/explanation.js";
import { explanationFacts, explanationText } from "../report/explain.js";
import { RunError, suggesting } from "../text/run-error.js";
import { usageError } from "./arguments.js";
import type { Invocation } from "./invocation.js";

export async function explainCommand(invocation: Invocation): Promise<number> {
  const catalog = (await invocation.configuration()).catalogFor();
  const name = invocation.args.positionals.join(" ").trim();
  if (!name)
    throw usageError(
      "explain needs a name: a rule, an operand, a command or a KFCA id",
      "ルール、オペランド、定義コマンド、KFCA メッセージ ID のどれかを指定してください",
    );
  const explanation = explain(name, catalog);
  if (!explanation) {
    const unknown = /^KFCA/i.test(name)
      ? { en: `no rule is known to prevent ${name}`, ja: `${name} を防止するルールはありません` }
      : {
          en: `no rule, operand or command is named ${name}`,
          ja: `${name} というルール、オペランド、定義コマンドはありません`,
        };
    throw new RunError(suggesting(unknown, suggestionsFor(name, catalog)));
  }
  const facts = explanationFacts(explanation, invocation.language);
  if (invocation.wantsJson) await invocation.printJson({ version: 1, name, ...facts });
  else await invocation.say([explanationText(facts, invocation.language)]);
  return 0;
}
