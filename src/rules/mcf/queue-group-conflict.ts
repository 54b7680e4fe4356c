import type { Command } from "../../model/definition.js";
import { type Effective, effective } from "../../model/effective.js";
import { repeats } from "../../text/collections.js";
import { FIRST_HERE, type Rule, rule } from "../rule.js";
import { inheritanceOf, isMhp, placeOfValue, writesAny } from "./applications.js";

export const queueGroupConflict: Rule = rule({
  id: "queue-group-conflict",
  severity: "warning",
  prevents: ["KFCA11008-W"],
  subjects: ["mcfaalcap -g quegrpid", "mcfaalcap -g servgrpn"],
  summary: {
    en: "One service group has two queue groups.",
    ja: "一つのサービスグループに複数のキューグループを指定しています。",
  },
  why: {
    en: "MCF keeps the queue group that it met first, so messages go to another file than the definition says.",
    ja: "先に定義されたキューグループが使われるため、定義とは別のファイルにメッセージが格納されます。",
  },
  messages: {
    conflict: {
      en: "the service group {group} already has the queue group {winner}, so MCF uses {winner} and not {loser} (KFCA11008-W)",
      ja: "サービスグループ {group} にはキューグループ {winner} が定義済みのため、{loser} ではなく {winner} が使用されます（KFCA11008-W）",
    },
    acrossFiles: {
      en: "the service group {group} has the queue group {loser} here and {winner} in {file}; MCF uses the one that it meets first (KFCA11008-W)",
      ja: "サービスグループ {group} のキューグループが、ここでは {loser}、{file} では {winner} です。先に定義された方が使用されます（KFCA11008-W）",
    },
  },
  overrules: true,
  example: {
    faulty: {
      apli: 'mcfaalcap -n "name=order" -g "servgrpn=order quekind=disk quegrpid=inq1" -v "servname=accept"\nmcfaalcap -n "name=cancel" -N "modelname=order" -g "quegrpid=inq2"\n',
    },
    correction: ["inq2", "inq1"],
  },
  check(node, report) {
    const queueGroup = (application: Command): Effective => effective(node, application, "-g quegrpid");
    const onDisk = node
      .commands("mcf-application", "mcfaalcap")
      .filter(
        (each) => queueGroup(each).value && effective(node, each, "-g quekind").value === "disk" && isMhp(node, each),
      );
    const groupOf = (application: Command): string | undefined => effective(node, application, "-g servgrpn").value;
    for (const [repeat, first] of repeats(onDisk, groupOf)) {
      const [loser, winner] = [queueGroup(repeat), queueGroup(first)];
      if (loser.value === winner.value) continue;
      if (repeat.file === first.file) report.overruled({ scope: repeat, key: "-g quegrpid", used: winner.value });
      if (!writesAny(repeat, ["-g quegrpid", "-g servgrpn"])) continue;
      const values = {
        group: groupOf(repeat) ?? "",
        winner: winner.value ?? "",
        loser: loser.value ?? "",
        file: first.file.name,
      };
      const related = [{ place: placeOfValue(first, winner), note: FIRST_HERE }, ...inheritanceOf(loser)];
      report(placeOfValue(repeat, loser), repeat.file === first.file ? "conflict" : "acrossFiles", values, { related });
    }
  },
});
