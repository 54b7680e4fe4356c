import { wholeSetting } from "../../model/definition.js";
import { effective, numberOf } from "../../model/effective.js";
import { inEffect, written } from "../../model/labels.js";
import { managerJournalBytes } from "../../sizing/formulas.js";
import { type Rule, rule, SET_HERE } from "../rule.js";

export const journalBufferTooSmall: Rule = rule({
  id: "journal-buffer-too-small",
  severity: "warning",
  subjects: ["mcfmcomn -j", "quegrp -m"],
  summary: {
    en: "mcfmcomn -j is too small for the messages that a queue group retains.",
    ja: "mcfmcomn -j が、キューグループの保持メッセージ数に対して不足しています。",
  },
  why: {
    en: "The manager's journal buffer takes 260 bytes, and 24 more for each retained message.",
    ja: "マネジャのジャーナルバッファには、260 バイトに加えて保持メッセージ 1 件当たり 24 バイトが必要です。",
  },
  messages: {
    tooSmall: {
      en: "{buffer} is below the {need} bytes (260 + 24 x {count}) that quegrp {retained} needs",
      ja: "{buffer} は、quegrp {retained} に必要な {need} バイト（260 + 24 × {count}）を下回っています",
    },
  },
  example: {
    faulty: { mcfmngr: "mcfmcomn -p 300 -j 4096\n", que: "quegrp -g inq1 -f /tp1/fs1/inq1 -m 200\n" },
    correction: ["4096", "5060"],
  },
  check(node, report) {
    const counts = node.commands("message-queue", "quegrp").flatMap(({ settings }) => settings.get("-m") ?? []);
    const [retained] = counts.sort((a, b) => (numberOf(b) ?? 0) - (numberOf(a) ?? 0));
    const count = retained && numberOf(retained);
    if (!retained || count === undefined) return;
    const need = managerJournalBytes(count);
    for (const mcfmcomn of node.commands("mcf-manager", "mcfmcomn")) {
      const buffer = effective(node, mcfmcomn, "-j");
      if ((numberOf(buffer) ?? need) >= need) continue;
      const values = { buffer: inEffect(mcfmcomn, "-j", buffer), need, count, retained: written(retained) };
      report(buffer.setting ?? mcfmcomn, "tooSmall", values, {
        related: [{ place: wholeSetting(retained), note: SET_HERE }],
      });
    }
  },
});
