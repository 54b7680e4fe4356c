import type { Command, Setting } from "../../model/definition.js";
import { effective } from "../../model/effective.js";
import { repeats } from "../../text/collections.js";
import { FIRST_HERE, type Rule, rule } from "../rule.js";
import { applicationsByDefinition } from "./applications.js";

export const duplicateApplication: Rule = rule({
  id: "duplicate-application",
  severity: "error",
  subjects: ["mcfaalcap -n name", "mcfaalcap -n kind"],
  summary: {
    en: "Two applications of one kind have the same name.",
    ja: "同じ種別のアプリケーション名が重複しています。",
  },
  why: {
    en: "MCF finds the service for a message by the application's name. A user application and an MCF event may share one.",
    ja: "MCF はアプリケーション名からサービスを決定します。ユーザアプリケーションと MCF イベントの間では同じ名前を使えます。",
  },
  messages: {
    duplicate: {
      en: "the name {name} is defined twice with kind={kind}, where it must be unique",
      ja: "kind={kind} のアプリケーション名 {name} が重複しています",
    },
  },
  example: {
    faulty: {
      apli: 'mcfaalcap -n "name=order" -g "servgrpn=order" -v "servname=accept"\nmcfaalcap -n "name=order" -g "servgrpn=stock" -v "servname=reserve"\n',
    },
    correction: ['order" -g "servgrpn=stock', 'stock" -g "servgrpn=stock'],
  },
  check(node, report) {
    const nameOf = (application: Command): Setting | undefined => application.settings.get("-n name");
    const kindOf = (application: Command): string | undefined => effective(node, application, "-n kind").value;
    const identity = (application: Command): string | undefined =>
      nameOf(application)?.value && kindOf(application) && `${kindOf(application)} ${nameOf(application)?.value}`;
    for (const applications of applicationsByDefinition(node)) {
      for (const [repeat, first] of repeats(applications, identity)) {
        const name = nameOf(repeat) as Setting;
        const related = [{ place: nameOf(first), note: FIRST_HERE }];
        report(name, "duplicate", { name: name.value ?? "", kind: kindOf(repeat) ?? "" }, { related });
      }
    }
  },
});
