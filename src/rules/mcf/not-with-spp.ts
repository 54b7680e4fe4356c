import { effective } from "../../model/effective.js";
import { written } from "../../model/labels.js";
import { type Rule, rule } from "../rule.js";
import { applicationsByDefinition, inheritanceOf, placeOfValue, writesAny } from "./applications.js";

export const notWithSpp: Rule = rule({
  id: "not-with-spp",
  severity: "error",
  summary: {
    en: "An application of type SPP has an operand that only an MHP may have.",
    ja: "SPP のアプリケーションに、MHP 専用のオペランドがあります。",
  },
  why: {
    en: "With -g type=SPP, mcfaalcap takes only name, lname, servgrpn, type and servname. Operands inherited from a model count.",
    ja: "-g type=SPP の場合、mcfaalcap に指定できるのは name、lname、servgrpn、type、servname だけです。モデルから引き継いだオペランドも対象です。",
  },
  messages: {
    own: {
      en: "{setting} cannot be given with -g type=SPP",
      ja: "-g type=SPP の場合、{setting} は指定できません",
      help: { en: "remove it", ja: "このオペランドを削除してください" },
    },
    inherited: {
      en: "{setting} comes from the model, and cannot be given with -g type=SPP",
      ja: "モデルから引き継ぐ {setting} は、-g type=SPP の場合は指定できません",
      help: { en: "use an SPP as the model", ja: "SPP のアプリケーションをモデルにしてください" },
    },
  },
  example: {
    faulty: { apli: 'mcfaalcap -n "name=audit msgcnt=100" -g "servgrpn=audit type=SPP" -v "servname=record"\n' },
    correction: [" msgcnt=100", ""],
  },
  check(node, report) {
    for (const application of applicationsByDefinition(node).flat()) {
      const type = effective(node, application, "-g type");
      if (type.value !== "SPP") continue;
      const modelIsSpp = !!application.model && effective(node, application.model, "-g type").value === "SPP";
      for (const [key, { notWithSpp: forbidden }] of application.spec.items) {
        const found = effective(node, application, key);
        if (
          !forbidden ||
          !found.setting ||
          found.origin === "fallback" ||
          (modelIsSpp && !writesAny(application, [key]))
        )
          continue;
        const related = [...inheritanceOf(found), ...inheritanceOf(type)];
        const message = found.origin === "model" ? "inherited" : "own";
        report(placeOfValue(application, found), message, { setting: written(found.setting) }, { related, about: key });
      }
    }
  },
});
