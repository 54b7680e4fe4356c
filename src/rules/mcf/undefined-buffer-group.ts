import { PROTOCOLS_WITH_BUFFER_GROUPS } from "../../catalog/constraints/selectors.js";
import { withoutLeadingZeros } from "../../model/check-value.js";
import { commandsNamed, topOf } from "../../model/definition.js";
import { effective } from "../../model/effective.js";
import { written } from "../../model/labels.js";
import { mcfProcessesOf } from "../../model/mcf-processes.js";
import { type Rule, rule } from "../rule.js";

const BUFFERS = ["-g sndbuf", "-g rcvbuf", "-e msgbuf"] as const;

export const undefinedBufferGroup: Rule = rule({
  id: "undefined-buffer-group",
  severity: "error",
  subjects: [...BUFFERS.map((key) => `mcftalccn ${key}`), "mcftbuf -g groupno"],
  summary: {
    en: "A connection uses a buffer group that its common part does not declare.",
    ja: "コネクションが、共通定義にないバッファグループを使っています。",
  },
  why: {
    en: "The buffers are declared in one source and used in another. It is judged only where the two are linked for certain.",
    ja: "バッファの定義と使用は別のソースファイルに分かれます。二つのファイルの対応が確実な場合にだけ検査します。",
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
    for (const { common, data } of mcfProcessesOf(node)) {
      const buffers = common ? commandsNamed(common, "mcftbuf") : [];
      const declared = new Set(buffers.map(({ settings }) => settings.get("-g groupno")?.value));
      const open = !common || declared.has(undefined) || common.file.doubts.has("mcftbuf");
      for (const connection of data ? commandsNamed(data, "mcftalccn") : []) {
        if (!PROTOCOLS_WITH_BUFFER_GROUPS.includes(effective(node, connection, "-p").value ?? "")) continue;
        for (const setting of BUFFERS.flatMap((key) => connection.settings.get(key) ?? [])) {
          if (setting.value === undefined || declared.has(withoutLeadingZeros(setting.value))) continue;
          if (open) report.unchecked(setting, `mcftalccn ${setting.key}`);
          else {
            const related = [
              {
                place: buffers[0] ?? topOf(common.file),
                note: { en: "the linked common part", ja: "対応する共通定義" },
              },
            ];
            report(setting, "undefined", { setting: written(setting), common: common.file.name }, { related });
          }
        }
      }
    }
  },
});
