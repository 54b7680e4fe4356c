import { MODEL_KEY } from "../../model/bind-command.js";
import type { Command, Setting } from "../../model/definition.js";
import { type Rule, rule } from "../rule.js";

export const undefinedModel: Rule = rule({
  id: "undefined-model",
  severity: "error",
  subjects: ["mcfaalcap -N modelname", "mcftalccn -N modelname"],
  summary: {
    en: "modelname does not name an earlier application or connection.",
    ja: "modelname が、先に定義したアプリケーションやコネクションを指していません。",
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
    for (const { commands, file } of node.files.flatMap(({ definitions }) => definitions)) {
      const nameOf = (command: Command): Setting | undefined =>
        command.settings.get(command.spec.modelling?.name ?? "");
      const modelled = commands.filter(({ spec }) => spec.modelling);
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
          file.unreadWords.has(name) ||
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
