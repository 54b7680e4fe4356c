import { MODEL_KEY } from "../../model/bind-command.js";
import type { Command, Setting } from "../../model/definition.js";
import { groupBy } from "../../text/collections.js";
import { type Rule, rule } from "../rule.js";

export const undefinedModel: Rule = rule({
  id: "undefined-model",
  severity: "error",
  subjects: ["mcfaalcap -N modelname", "mcftalccn -N modelname", "mcftalcle -N modelname"],
  summary: {
    en: "modelname does not name an earlier application, connection or terminal.",
    ja: "modelname が、先に定義したアプリケーション、コネクション、論理端末を指していません。",
  },
  why: {
    en: "The utility copies from a command that it has already read in the same file.",
    ja: "ユティリティが値を引き継げるのは、同じファイルで先に定義されたものだけです。",
  },
  messages: {
    undefined: {
      en: "the model {name} is not defined by any {command} in this file",
      ja: "モデル {name} は、このファイルの {command} で定義されていません",
    },
    later: {
      en: "the model {name} is defined later, but must come before the commands that use it",
      ja: "モデル {name} が後ろで定義されています。モデルは先に定義する必要があります",
    },
    itself: { en: "{name} names itself as its model", ja: "{name} が自分自身をモデルに指定しています" },
  },
  example: {
    faulty: {
      apli: 'mcfaalcap -n "name=order" -g "servgrpn=order" -v "servname=accept"\nmcfaalcap -n "name=cancel" -N "modelname=oder"\n',
    },
    correction: ["=oder", "=order"],
  },
  check(node, report) {
    const kinds = node.files
      .flatMap(({ definitions }) => definitions)
      .flatMap(({ commands }) => [...groupBy(commands, ({ name, spec }) => spec.modelling && name).values()]);
    for (const modelled of kinds) {
      const nameOf = (command: Command): Setting | undefined =>
        command.settings.get(command.spec.modelling?.name ?? "");
      const firstByName = new Map(modelled.toReversed().map((command) => [nameOf(command)?.items[0]?.text, command]));
      // A command whose name is faulty or missing may be the one that is meant.
      const nameless = modelled.find((command) => nameOf(command)?.value === undefined);
      for (const command of modelled) {
        const reference = command.settings.get(MODEL_KEY);
        const name = reference?.value;
        if (!reference || name === undefined || command.model) continue;
        const model = firstByName.get(name);
        if (
          (model && model.start < command.start) ||
          command.file.unreadWords.has(name) ||
          (!model && nameless && nameless.start < command.start)
        ) {
          report.unchecked(reference, `${command.name} ${MODEL_KEY}`);
        } else if (model === command) report(reference, "itself", { name });
        else if (model)
          report(
            reference,
            "later",
            { name },
            { related: [{ place: nameOf(model), note: { en: "defined here", ja: "モデルの定義" } }] },
          );
        else report(reference, "undefined", { name, command: command.name });
      }
    }
  },
});
