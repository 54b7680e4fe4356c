import { DEFAULT_EDITION } from "../../catalog/editions.js";
import type { Definition, Setting } from "../../model/definition.js";
import { commandsNamed, topOf, wholeSetting } from "../../model/definition.js";
import { written } from "../../model/labels.js";
import { mcfProcessesOf } from "../../model/mcf-processes.js";
import type { Node } from "../../model/node.js";
import { type Rule, rule } from "../rule.js";
import { inheritedViolationsOf, scopeOfKey, undecidedOf, violationsOf } from "./violations.js";

export const ignoredValue: Rule = rule({
  id: "ignored-value",
  severity: "warning",
  subjects: ["mcfttrc -t msgsize"],
  summary: { en: "A value has no effect because of another.", ja: "ほかの指定との関係で無視される値です。" },
  why: {
    en: "OpenTP1 accepts it and does nothing with it, while a reader of the file believes that it works. Defaults are never reported.",
    ja: "エラーにはならず無視されるため、有効な指定と誤解されるおそれがあります。省略時の値は報告しません。",
  },
  messages: {
    because: {
      en: "{subject} is ignored: it has no effect with {facts}",
      ja: "{facts} のため、{subject} は無視されます",
    },
    unless: {
      en: "{subject} is ignored: it takes effect only with {wanted}, not with {actual}",
      ja: "{subject} は無視されます。有効になるのは {wanted} の場合だけで、現在は {actual} です",
    },
    notTcpip: {
      en: "{subject} is ignored: it takes effect only for TP1/NET/TCP/IP, and this common part goes with {source}",
      ja: "{subject} は無視されます。有効になるのは TP1/NET/TCP/IP の場合だけで、この共通定義は {source} 用です",
    },
  },
  overrules: true,
  example: { faulty: { mcfcomn: 'mcfttrc -t "disk=no trccnt=10"\n' }, correction: ["disk=no", "disk=yes"] },
  check(node, report) {
    for (const { relation, place, values, details } of violationsOf(node, "ignored")) {
      report(place, relation.unless ? "unless" : "because", values, details);
    }
    for (const { relation, scope } of [...violationsOf(node, "ignored"), ...inheritedViolationsOf(node, "ignored")]) {
      const key = relation.subject?.key;
      report.overruled({ scope: key ? scopeOfKey(scope, key) : scope, key });
    }
    for (const setting of undecidedOf(node, "ignored")) report.unchecked(setting, setting.key);
    for (const [setting, { file }] of messageSizesOutsideTcpip(node)) {
      const related = [{ place: topOf(file), note: { en: "the other source", ja: "対応するソースファイル" } }];
      report(wholeSetting(setting), "notTcpip", { subject: written(setting), source: file.name }, { related });
      report.overruled(setting);
    }
  },
});

function* messageSizesOutsideTcpip(node: Node): Generator<[Setting, Definition]> {
  // A later edition may trace the messages of more protocols. Application startup has none to trace.
  const isFirstEdition = (node.target.edition ?? DEFAULT_EDITION) === DEFAULT_EDITION;
  for (const { common, data, dataDoubt } of mcfProcessesOf(node)) {
    const setting = commandsNamed(common ?? [], "mcfttrc")[0]?.settings.get("-t msgsize");
    if (!setting || !data || dataDoubt) continue;
    const isOtherProtocol = isFirstEdition && data.commands.some(({ protocol }) => protocol !== undefined);
    if (data.spec.id === "mcf-application-startup" || isOtherProtocol) yield [setting, data];
  }
}
