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
      "explain needs a name: a rule, a file, an operand, a command, a KFCA id or words of a meaning",
      "ルール、ファイル名、オペランド、定義コマンド、KFCA メッセージ ID、説明に含まれる語のどれかを指定してください",
    );
  const explanation = explain(name, catalog);
  if (!explanation) {
    if (/^KFCA/i.test(name)) {
      throw new RunError({
        en: `no rule is known to prevent ${name}; see the manual OpenTP1 Messages`,
        ja: `${name} に対応するルールはありません。マニュアル「OpenTP1 メッセージ」を参照してください`,
      });
    }
    const unknown = {
      en: `${name} is not in the catalog (it may still be valid in OpenTP1)`,
      ja: `${name} は tp1lint に登録されていません（OpenTP1 では有効な名前の可能性があります）`,
    };
    throw new RunError(suggesting(unknown, suggestionsFor(name, catalog)));
  }
  const facts = explanationFacts(explanation, invocation.language);
  if (invocation.wantsJson) await invocation.printJson({ version: 1, name, ...facts });
  else await invocation.say([explanationText(facts, invocation.language)]);
  return 0;
}
