import { BUFFER_KEYS, PROTOCOLS_WITH_BUFFER_GROUPS } from "../../catalog/constraints/selectors.js";
import { MAY_BE_ELSEWHERE } from "../../model/absence.js";
import { withoutLeadingZeros } from "../../model/check-value.js";
import { type Command, commandsNamed, type Setting, topOf } from "../../model/definition.js";
import { effective } from "../../model/effective.js";
import { written } from "../../model/labels.js";
import { hasEveryCommonPart, mcfProcessesOf, registeredServices } from "../../model/mcf-processes.js";
import type { Node } from "../../model/node.js";
import { oneOf } from "../../text/language.js";
import { type Rule, rule } from "../rule.js";

export const undefinedBufferGroup: Rule = rule({
  id: "undefined-buffer-group",
  severity: "error",
  subjects: [...BUFFER_KEYS.map((key) => `mcftalccn ${key}`), "mcftbuf -g groupno"],
  summary: {
    en: "A connection uses a buffer group that its common part does not declare.",
    ja: "コネクションが、共通定義にないバッファグループを使っています。",
  },
  why: {
    en: "The buffers are declared in one source and used in another. Where the two cannot be linked, a group is reported only if no common part has it.",
    ja: "バッファの定義と使用は別のソースファイルに分かれます。ファイルの対応を特定できない場合は、どの共通定義にもないグループだけを報告します。",
  },
  messages: {
    undefined: {
      en: "{setting} is not the groupno of any mcftbuf in {common}",
      ja: "{setting} のバッファグループは、{common} の mcftbuf で定義されていません",
    },
  },
  example: {
    faulty: {
      "host.comn": 'mcftbuf -g "groupno=1 length=4096 count=32"\n',
      "host.tcp": 'mcftalccn -c host1 -p tcp -t tcp -y "mode=server" -g "sndbuf=1 rcvbuf=2"\n',
    },
    correction: ["rcvbuf=2", "rcvbuf=1"],
  },
  check(node, report) {
    const unlinked = mcfProcessesOf(node).flatMap(({ common, data }) => (common && !data ? common : []));
    for (const { common, data, dataDoubt } of mcfProcessesOf(node)) {
      // Without a link, a group is certainly wrong only when none of the candidates has it.
      const commons = common ? [common] : unlinked;
      const buffers = commandsNamed(commons, "mcftbuf");
      const declared = new Set(buffers.map(({ settings }) => settings.get("-g groupno")?.value));
      const open = declared.has(undefined) || commons.some(({ file }) => file.unreadWords.has("mcftbuf"));
      const linkDoubt = common ? dataDoubt : MAY_BE_ELSEWHERE;
      const [first] = commons;
      for (const setting of (data?.commands ?? []).flatMap((command) => buffersOf(node, command))) {
        if (setting.value === undefined || (common && declared.has(withoutLeadingZeros(setting.value)))) continue;
        if (open || !first || declared.has(withoutLeadingZeros(setting.value))) {
          report.unchecked(setting, `${(setting.scope as Command).name} ${setting.key}`);
          continue;
        }
        report(
          setting,
          "undefined",
          { setting: written(setting), common: oneOf(commons.map(({ file }) => file.name)) },
          {
            related: [{ place: buffers[0] ?? topOf(first.file), note: { en: "the common part", ja: "共通定義" } }],
            restsOn: [isInNoCommonPart(node, setting.value) ? undefined : linkDoubt],
          },
        );
      }
    }
  },
});

/** TP1/NET/UDP has no connections, and names the buffers in its terminals. */
function buffersOf(node: Node, command: Command): Setting[] {
  const usesGroups = PROTOCOLS_WITH_BUFFER_GROUPS.includes(
    effective(node, command, "-p").value ?? command.protocol ?? "",
  );
  return usesGroups ? BUFFER_KEYS.flatMap((key) => command.settings.get(key) ?? []) : [];
}

/** Then it does not matter which common part goes with the connection. */
function isInNoCommonPart(node: Node, group: string): boolean {
  if (registeredServices(node) === 0 || !hasEveryCommonPart(node)) return false;
  const buffers = commandsNamed(node.all("mcf-communication"), "mcftbuf");
  return buffers.every(({ settings }) => settings.get("-g groupno")?.value !== withoutLeadingZeros(group));
}
