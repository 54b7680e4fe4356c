import { type Command, commandsNamed, type Definition, type Place } from "../../model/definition.js";
import type { Doubt } from "../../model/doubt.js";
import { effective, numberOf } from "../../model/effective.js";
import { written } from "../../model/labels.js";
import { dataParts, hasEveryCommonPart, mcfProcessesOf } from "../../model/mcf-processes.js";
import type { Node } from "../../model/node.js";
import type { Text } from "../../text/language.js";
import { type Rule, rule } from "../rule.js";
import { isMhp } from "./applications.js";

/** An option that must be at least as large as a count of things. */
interface Capacity {
  readonly holders: readonly Definition[];
  readonly command: string;
  readonly key: string;
  readonly what: Text;
  /** One place for each thing counted. */
  counted(): readonly Place[];
  /** About the link between the holder and what is counted. */
  readonly doubt?: Doubt | undefined;
}

export const mcfCapacity: Rule = rule({
  id: "mcf-capacity",
  severity: "error",
  subjects: ["mcfmexp -g", "mcfmexp -l", "mcfmsts -g", "mcfmsts -v", "mcftsts -a", "mcftsts -l"],
  summary: {
    en: "MCF reserves room for fewer things than the definitions have.",
    ja: "MCF の予約数が、定義されている資源の数より少なくなっています。",
  },
  why: {
    en: "These counts are set once and forgotten as applications and terminals are added. Only what the files show is counted.",
    ja: "アプリケーションや論理端末を追加したときに、見直しが漏れやすい値です。ファイルから分かるものだけを数えます。",
  },
  messages: {
    tooSmall: {
      en: "{command} {setting} must be at least {count}, the number of {what}",
      ja: "{command} {setting} には、{what}の数である {count} 以上を指定する必要があります",
    },
  },
  example: {
    faulty: {
      "psvr.comn": "mcftsts -l 1\n",
      "psvr.data": "mcftpsvr -c inner\nmcftalcle -l start1 -t send\nmcftalcle -l start2 -t send\n",
    },
    correction: ["-l 1", "-l 2"],
  },
  check(node, report) {
    for (const { holders, command, key, what, counted, doubt } of capacitiesOf(node)) {
      for (const setting of commandsNamed(holders, command).flatMap(({ settings }) => settings.get(key) ?? [])) {
        const [room, things] = [numberOf(setting), counted()];
        if (room === undefined || things.length <= room) continue;
        const related = [
          { place: things[room], note: { en: "the first that does not fit", ja: "予約数を超えた最初の定義" } },
        ];
        report(
          setting,
          "tooSmall",
          { command, setting: written(setting), count: things.length, what },
          { related, restsOn: [doubt, ...things] },
        );
      }
    }
  },
});

function capacitiesOf(node: Node): Capacity[] {
  const holders = node.all("mcf-manager");
  const mhps = (): Command[] => node.commands("mcf-application", "mcfaalcap").filter((each) => isMhp(node, each));
  const distinct = (applications: readonly Command[], ...keys: string[]): Command[] => {
    const named = applications.map((each) => [keys.map((key) => effective(node, each, key).value), each] as const);
    return [
      ...new Map(
        named.filter(([names]) => !names.includes(undefined)).map(([names, each]) => [names.join(" "), each]),
      ).values(),
    ];
  };
  const onDisk = (): Command[] => mhps().filter((each) => effective(node, each, "-g quekind").value === "disk");
  const onDiskParts = partsWithDiskInput(node);
  return [
    {
      holders,
      command: "mcfmexp",
      key: "-g",
      what: { en: "service groups with a disk queue", ja: "ディスクキューを使うサービスグループ" },
      counted: () => distinct(onDisk(), "-g servgrpn"),
    },
    {
      holders,
      command: "mcfmexp",
      key: "-l",
      what: { en: "logical terminals", ja: "論理端末" },
      counted: () => commandsNamed(onDiskParts.parts, "mcftalcle"),
      doubt: onDiskParts.doubt,
    },
    {
      holders,
      command: "mcfmsts",
      key: "-g",
      what: { en: "service groups", ja: "サービスグループ" },
      counted: () => distinct(mhps(), "-g servgrpn"),
    },
    {
      holders,
      command: "mcfmsts",
      key: "-v",
      what: { en: "services", ja: "サービス" },
      counted: () => distinct(mhps(), "-g servgrpn", "-v servname"),
    },
    ...mcfProcessesOf(node).flatMap(({ common, data, application, dataDoubt, applicationDoubt }) => {
      const ofProcess = { holders: common ? [common] : [], command: "mcftsts" };
      return [
        {
          ...ofProcess,
          key: "-a",
          doubt: applicationDoubt,
          what: { en: "applications", ja: "アプリケーション" },
          counted: () => commandsNamed(application ?? [], "mcfaalcap"),
        },
        {
          ...ofProcess,
          key: "-l",
          doubt: dataDoubt,
          what: { en: "logical terminals", ja: "論理端末" },
          counted: () => commandsNamed(data ?? [], "mcftalcle"),
        },
      ];
    }),
  ];
}

/** All terminals of a process count unless it has diskitq=no, for which the rule is not confirmed. */
function partsWithDiskInput(node: Node): { parts: Definition[]; doubt?: Doubt | undefined } {
  const usesDisk = (common: Definition): boolean =>
    commandsNamed(common, "mcftenv").every((environment) => effective(node, environment, "-q diskitq").value === "yes");
  const commons = node.all("mcf-communication");
  if (hasEveryCommonPart(node) && commons.every(usesDisk)) return { parts: dataParts(node) };
  const processes = mcfProcessesOf(node).filter(({ common }) => common && usesDisk(common));
  return {
    parts: processes.flatMap(({ data }) => data ?? []),
    doubt: processes.find(({ dataDoubt }) => dataDoubt)?.dataDoubt,
  };
}
