import type { Definition } from "../../model/definition.js";
import { effective, numberOf } from "../../model/effective.js";
import type { Node } from "../../model/node.js";
import { usageDoubt } from "../../model/usage.js";
import { FIRST_HERE, type Report, type Rule, rule } from "../rule.js";
import { fileGroupsOf } from "./file-groups.js";

const MOST_ELEMENTS = 8;

const messages = {
  noFile: {
    en: "the file group {name} has no jnladdpf, so it has no physical file",
    ja: "ファイルグループ {name} に jnladdpf がなく、物理ファイルが割り当てられていません",
  },
  tooMany: {
    en: "the file group {name} has {count} jnladdpf, but the limit is {limit}",
    ja: "ファイルグループ {name} の jnladdpf が {count} 個ありますが、上限は {limit} 個です",
  },
  surplus: {
    severity: "warning",
    en: "the file group {name} has {count} element files, but jnl_max_file_dispersion is {limit}, so OpenTP1 ignores the surplus",
    ja: "ファイルグループ {name} の要素ファイルは {count} 個ですが、jnl_max_file_dispersion が {limit} のため、超過分は無視されます",
  },
  tooFew: {
    en: "the file group {name} has {count} of the {limit} element files that jnl_min_file_dispersion asks for",
    ja: "ファイルグループ {name} の要素ファイルは {count} 個で、jnl_min_file_dispersion の {limit} 個に足りません",
  },
  uneven: {
    en: "the file group {name} has {count} element files and the first group {limit}; all groups must have the same number",
    ja: "ファイルグループ {name} の要素ファイルは {count} 個、最初のグループは {limit} 個です。すべて同じ数にする必要があります",
  },
} as const;

export const journalFileGroup: Rule = rule({
  id: "journal-file-group",
  severity: "error",
  subjects: ["jnladdfg", "jnladdpf", "jnl_max_file_dispersion", "jnl_min_file_dispersion"],
  summary: {
    en: "A journal file group has the wrong number of files.",
    ja: "ジャーナルのファイルグループの要素ファイル数に誤りがあります。",
  },
  why: {
    en: "A group with too few files cannot be used, and files beyond jnl_max_file_dispersion are never written.",
    ja: "ファイルが足りないグループは使用できず、jnl_max_file_dispersion を超えたファイルは使われません。",
  },
  messages,
  overrules: true,
  example: {
    faulty: {
      sysjnl:
        "set jnl_cdinterval=1000\nset jnl_max_file_dispersion=1\njnladdfg -g jnl1 ONL\njnladdpf -g jnl1 -e e1 -a /tp1/fs1/jnl1\njnladdpf -g jnl1 -e e2 -a /tp1/fs2/jnl1x\n",
    },
    correction: ["dispersion=1", "dispersion=2"],
  },
  check(node, report) {
    for (const journal of [...node.all("system-journal"), ...node.all("archive-journal")])
      checkJournal(node, journal, report);
  },
});

function checkJournal(node: Node, journal: Definition, report: Report<typeof messages>): void {
  const archive = journal.spec.id === "archive-journal";
  const most = numberOf(effective(node, journal, "jnl_max_file_dispersion"));
  const least = (most ?? 1) > 1 ? (numberOf(effective(node, journal, "jnl_min_file_dispersion")) ?? 1) : 1;
  const { groups, settled } = fileGroupsOf(journal);
  const model = groups.find(({ files }) => files.length >= least && files.length <= (most ?? MOST_ELEMENTS));
  for (const { name, declaration, files } of groups) {
    const count = files.length;
    const beyond = (limit: number): (typeof files)[number] => files[limit] ?? declaration;
    for (const scope of files.slice(most ?? count)) report.overruled({ scope });
    if (count > MOST_ELEMENTS)
      report(beyond(MOST_ELEMENTS), "tooMany", { name, count, limit: MOST_ELEMENTS }, { restsOn: files });
    else if (most !== undefined && count > most)
      report(beyond(most), "surplus", { name, count, limit: most }, { restsOn: files });
    else if (!settled) continue;
    else if (count === 0) {
      if (node.whole) report(declaration, "noFile", { name }, { restsOn: [usageDoubt(node, journal.file)] });
    } else if (count < least)
      report(declaration, "tooFew", { name, count, limit: least }, { severity: archive ? "error" : "warning" });
    else if (archive && model && count !== model.files.length) {
      report(
        declaration,
        "uneven",
        { name, count, limit: model.files.length },
        { related: [{ place: model.declaration, note: FIRST_HERE }] },
      );
    }
  }
}
