import { wholeSetting } from "../../model/definition.js";
import { effective } from "../../model/effective.js";
import { inEffect, written } from "../../model/labels.js";
import { type Rule, rule } from "../rule.js";
import { forbiddenForSpp } from "./applications.js";

export const differsFromModel: Rule = rule({
  id: "differs-from-model",
  severity: "warning",
  subjects: [
    "mcfaalcap -N modelname",
    "mcfaalcap -n type",
    "mcfaalcap -g type",
    "mcfaalcap -g quekind",
    "mcftalccn -i",
  ],
  summary: {
    en: "A command changes a value that it should share with its model.",
    ja: "モデルとそろえるべき値がモデルと異なります。",
  },
  why: {
    en: "Other inherited operands depend on these values, so the utility's correlation check may fail.",
    ja: "引き継ぐほかのオペランドがこの値に依存するため、相関チェックでエラーになることがあります。",
  },
  messages: {
    differs: {
      en: "{setting} differs from the model's {model}, so what is inherited may fail the correlation check",
      ja: "{setting} はモデルの {model} と異なります。引き継ぐ値が相関チェックでエラーになるおそれがあります",
      help: { en: "use a model of the same kind", ja: "同じ値を持つ定義をモデルにしてください" },
    },
  },
  example: {
    faulty: {
      apli: 'mcfaalcap -n "name=order" -g "servgrpn=order" -v "servname=accept"\nmcfaalcap -n "name=query type=ans" -N "modelname=order"\n',
    },
    correction: ['name=order" -g', 'name=order type=ans" -g'],
  },
  check(node, report) {
    for (const { commands } of node.files.flatMap(({ definitions }) => definitions)) {
      for (const command of commands) {
        const { model, spec, settings } = command;
        // Where the inherited operands are already an error, that finding says it.
        if (!model || forbiddenForSpp(node, command).some(({ scope }) => scope !== command)) continue;
        for (const key of spec.modelling?.keep ?? []) {
          const own = settings.get(key);
          const models = effective(node, model, key);
          if (own?.value === undefined || models.value === undefined || own.value === models.value) continue;
          const related = [
            {
              place: models.setting ? wholeSetting(models.setting) : model,
              note: { en: "the model", ja: "モデルの定義" },
            },
          ];
          report(
            wholeSetting(own),
            "differs",
            { setting: written(own), model: inEffect(model, key, models) },
            { related },
          );
        }
      }
    }
  },
});
