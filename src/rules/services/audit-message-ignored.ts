import type { DefinitionId } from "../../catalog/schema.js";
import type { SettingItem } from "../../model/definition.js";
import { titleOf } from "../../model/labels.js";
import { type Rule, rule } from "../rule.js";

/** The audit messages of OpenTP1 itself. IDs outside this range are left alone. */
const SYSTEM_IDS = { first: 33400, last: 33421 } as const;
const EFFECTIVE_IDS: readonly (readonly [DefinitionId, readonly number[]])[] = [
  ["user-service", [33412, 33413, 33414, 33415, 33416, 33418]],
  ["rap-listener", [33412, 33413, 33414, 33415, 33417, 33418]],
  ["rap-client-manager", [33417]],
];

export const auditMessageIgnored: Rule = rule({
  id: "audit-message-ignored",
  severity: "warning",
  subjects: ["log_audit_message"],
  summary: {
    en: "An audit message ID has no effect in this definition.",
    ja: "この定義では有効にならない監査ログのメッセージ ID です。",
  },
  why: {
    en: "Each ID works in some definitions only. In the wrong one, the audit trail silently lacks the event.",
    ja: "メッセージ ID ごとに有効な定義が決まっています。ほかの定義に指定しても、監査ログは取得されません。",
  },
  messages: {
    ignored: {
      en: "the audit message {id} is ignored in {definition}, where only {effective} take effect",
      ja: "監査ログのメッセージ ID {id} は{definition}では無視されます。有効なのは {effective} です",
    },
  },
  overrules: true,
  example: {
    faulty: { batch: 'set module="batch"\nset receive_from=none\nset log_audit_message=33417\n' },
    correction: ["33417", "33418"],
  },
  check(node, report) {
    for (const [kind, effective] of EFFECTIVE_IDS) {
      for (const { settings, spec } of node.all(kind)) {
        const setting = settings.get("log_audit_message");
        const isIgnored = ({ text }: SettingItem): boolean =>
          Number(text) >= SYSTEM_IDS.first && Number(text) <= SYSTEM_IDS.last && !effective.includes(Number(text));
        if (!setting?.items.some(isIgnored)) continue;
        for (const item of setting.items.filter(isIgnored))
          report(item, "ignored", {
            id: Number(item.text),
            definition: titleOf(spec),
            effective: effective.join(", "),
          });
        const used = setting.items.flatMap((item) => (isIgnored(item) ? [] : item.text)).join(",");
        report.overruled({ ...setting, used: used || undefined });
      }
    }
  },
});
