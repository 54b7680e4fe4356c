import { wholeSetting } from "../../model/definition.js";
import { effective } from "../../model/effective.js";
import { written } from "../../model/labels.js";
import type { Text } from "../../text/language.js";
import { allOf, compose } from "../../text/language.js";
import { type Rule, rule } from "../rule.js";
import { applicationsByDefinition, forbiddenForSpp, inheritanceOf, placeOfValue } from "./applications.js";

const LIKEWISE: Text = {
  en: "use an SPP as the model; this one also hands down {others}",
  ja: "SPP のアプリケーションをモデルにしてください。このモデルからは {others} も引き継がれます",
};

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
      const forbidden = forbiddenForSpp(node, application);
      const ofType = inheritanceOf(effective(node, application, "-g type"));
      for (const setting of forbidden.filter(({ scope }) => scope === application))
        report(wholeSetting(setting), "own", { setting: written(setting) }, { related: ofType, about: setting.key });

      // The wrong model is one mistake, however much it hands down.
      const [first, ...others] = forbidden.filter(({ scope }) => scope !== application);
      if (!first) continue;
      const found = effective(node, application, first.key);
      const help =
        others.length > 0 ? compose(LIKEWISE, { others: allOf(others.map((each) => written(each))) }) : undefined;
      report(
        placeOfValue(application, found),
        "inherited",
        { setting: written(first) },
        { related: [...inheritanceOf(found), ...ofType], about: first.key, help },
      );
    }
  },
});
