import { effective } from "../../model/effective.js";
import { type Rule, rule } from "../rule.js";
import { applicationsByDefinition, inheritanceOf, isMhp, placeOfValue, writesAny } from "./applications.js";

export const diskQueueNeedsGroup: Rule = rule({
  id: "disk-queue-needs-group",
  severity: "error",
  subjects: ["mcfaalcap -g quekind", "mcfaalcap -g quegrpid"],
  summary: {
    en: "An application queues on disk without a queue group.",
    ja: "ディスクキューを使うアプリケーションにキューグループの指定がありません。",
  },
  why: {
    en: "The queue group decides which file holds the messages.",
    ja: "メッセージを格納するファイルは、キューグループで決まります。",
  },
  messages: {
    missing: {
      en: "quekind=disk needs a quegrpid",
      ja: "quekind=disk には quegrpid が必要です",
      help: { en: "name an itq group of mcfmqgid", ja: "mcfmqgid で定義した itq のキューグループを指定してください" },
    },
  },
  example: {
    faulty: { apli: 'mcfaalcap -n "name=order" -g "servgrpn=order quekind=disk" -v "servname=accept"\n' },
    correction: ["quekind=disk", "quekind=disk quegrpid=inq1"],
  },
  check(node, report) {
    for (const application of applicationsByDefinition(node).flat()) {
      const quekind = effective(node, application, "-g quekind");
      if (quekind.value !== "disk" || !isMhp(node, application) || !writesAny(application, ["-g quekind"])) continue;
      if (effective(node, application, "-g quegrpid").origin !== "omitted") continue;
      report(placeOfValue(application, quekind), "missing", {}, { related: inheritanceOf(quekind) });
    }
  },
});
