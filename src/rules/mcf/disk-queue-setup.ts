import { DATA_COMMUNICATION_PARTS } from "../../catalog/catalog.js";
import { commandsNamed, topOf, wholeSetting } from "../../model/definition.js";
import { effective } from "../../model/effective.js";
import { usageDoubt } from "../../model/usage.js";
import { type Rule, rule } from "../rule.js";

export const diskQueueSetup: Rule = rule({
  id: "disk-queue-setup",
  severity: "error",
  subjects: ["mcfmqgid", "mcfmexp", "mcftalcle -k quekind"],
  summary: { en: "mcfmqgid and mcfmexp do not go together.", ja: "mcfmqgid と mcfmexp の対応がとれていません。" },
  why: {
    en: "A manager with disk queues needs both commands, and one without them may have neither. It is judged only in a whole node.",
    ja: "ディスクキューを使う場合は両方の定義コマンドが必要で、使わない場合はどちらも指定できません。ノード全体がそろっている場合にだけ検査します。",
  },
  messages: {
    noReservation: {
      en: "mcfmqgid needs an mcfmexp in the same definition",
      ja: "mcfmqgid を指定する場合は、同じ定義に mcfmexp が必要です",
    },
    noGroup: {
      en: "mcfmexp may be given only with an mcfmqgid",
      ja: "mcfmexp を指定できるのは、mcfmqgid がある場合だけです",
    },
    noGroupForTerminal: {
      en: "quekind=disk needs an mcfmqgid, but the MCF manager definition has none",
      ja: "quekind=disk には mcfmqgid が必要ですが、MCFマネジャ定義にありません",
    },
  },
  example: {
    wholeNode: true,
    faulty: { mcfmngr: "mcfmcomn -p 300\nmcfmuap\nmcfmexp -g 1 -l 1\n" },
    correction: ["mcfmexp -g 1 -l 1\n", ""],
  },
  check(node, report) {
    const misplacedParts = node.declaring("mcf-manager").filter(({ misplaced }) => misplaced);
    for (const manager of node.whole ? node.all("mcf-manager") : []) {
      const lacks = (name: string): boolean =>
        commandsNamed([manager, ...misplacedParts], name).length === 0 && !manager.file.unreadWords.has(name);
      const [group] = commandsNamed(manager, "mcfmqgid");
      const [reservation] = commandsNamed(manager, "mcfmexp");
      const details = { restsOn: [usageDoubt(node, manager.file)] };
      if (group && lacks("mcfmexp")) report(group, "noReservation", {}, details);
      if (reservation && lacks("mcfmqgid")) report(reservation, "noGroup", {}, details);
      if (!lacks("mcfmqgid") || reservation) continue;

      // A terminal that names its queue group is reported by undefined-name.
      for (const terminal of DATA_COMMUNICATION_PARTS.flatMap((id) => node.commands(id, "mcftalcle"))) {
        const quekind = terminal.settings.get("-k quekind");
        if (quekind?.value !== "disk" || effective(node, terminal, "-k quegrpid").origin !== "omitted") continue;
        const related = [
          { place: topOf(manager.file), note: { en: "the MCF manager definition", ja: "MCFマネジャ定義" } },
        ];
        report(wholeSetting(quekind), "noGroupForTerminal", {}, { related });
      }
    }
  },
});
