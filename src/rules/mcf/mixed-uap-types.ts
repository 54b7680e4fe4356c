import type { Command } from "../../model/definition.js";
import { effective } from "../../model/effective.js";
import { type Node, perNode } from "../../model/node.js";
import { repeats } from "../../text/collections.js";
import { type Rule, rule } from "../rule.js";
import { applicationsByDefinition, inheritanceOf, placeOfValue, writesAny } from "./applications.js";

const NAMES = {
  "-g servgrpn": { en: "service group", ja: "サービスグループ名" },
  "-v servname": { en: "service", ja: "サービス名" },
} as const;

interface Clash {
  readonly key: keyof typeof NAMES;
  readonly first: Command;
}

/** The applications that share a name with an earlier one of the other UAP type. */
export const uapTypeClashes: (node: Node) => ReadonlyMap<Command, Clash> = perNode((node) => {
  const clashes = new Map<Command, Clash>();
  const typeOf = (application: Command): string | undefined => effective(node, application, "-g type").value;
  for (const applications of applicationsByDefinition(node)) {
    for (const key of Object.keys(NAMES) as Clash["key"][]) {
      for (const [repeat, first] of repeats(applications, (each) => typeOf(each) && effective(node, each, key).value)) {
        if (typeOf(repeat) !== typeOf(first) && writesAny(repeat, [key, "-g type"]) && !clashes.has(repeat))
          clashes.set(repeat, { key, first });
      }
    }
  }
  return clashes;
});

export const mixedUapTypes: Rule = rule({
  id: "mixed-uap-types",
  severity: "error",
  subjects: ["mcfaalcap -g type", "mcfaalcap -g servgrpn", "mcfaalcap -v servname"],
  summary: {
    en: "An MHP and an SPP share a service group name or a service name.",
    ja: "MHP と SPP で同じサービスグループ名またはサービス名を使っています。",
  },
  why: {
    en: "Within one MCF application definition, each name belongs to one type of UAP. That holds for a service name even in different groups.",
    ja: "一つの MCF アプリケーション定義の中では、UAP の種別ごとに別の名前が必要です。MHP と SPP の間では、サービスグループが違っても同じサービス名は使えません。",
  },
  messages: {
    mixed: {
      en: "the {what} {name} is used by an {type} here and by an {other} above; an MHP and an SPP may not share it",
      ja: "{what} {name} が、ここでは {type}、前の定義では {other} に使われています。MHP と SPP で同じ名前は使えません",
    },
  },
  example: {
    faulty: {
      apli: 'mcfaalcap -n "name=order" -g "servgrpn=order" -v "servname=accept"\nmcfaalcap -n "name=audit" -g "servgrpn=audit type=SPP" -v "servname=accept"\n',
    },
    correction: ['SPP" -v "servname=accept', 'SPP" -v "servname=record'],
  },
  check(node, report) {
    for (const [application, { key, first }] of uapTypeClashes(node)) {
      const name = effective(node, application, key);
      const [type = "", other = ""] = [application, first].map((each) => effective(node, each, "-g type").value);
      const earlier = {
        place: placeOfValue(first, effective(node, first, key)),
        note: { en: `used by an ${other} here`, ja: `${other} での指定` },
      };
      const related = [earlier, ...inheritanceOf(name)];
      report(
        placeOfValue(application, name),
        "mixed",
        { what: NAMES[key], name: name.value ?? "", type, other },
        { related },
      );
    }
  },
});
