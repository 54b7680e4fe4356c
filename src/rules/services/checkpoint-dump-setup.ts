import { commandsNamed, type Definition, topOf } from "../../model/definition.js";
import type { Node } from "../../model/node.js";
import { filesByName } from "../../model/servers.js";
import { usageDoubt } from "../../model/usage.js";
import { FIRST_HERE, type Report, type Rule, rule } from "../rule.js";
import { fileGroupsOf } from "./file-groups.js";

const ONLINE_GROUPS = { least: 2, most: 30 } as const;

const messages = {
  noFile: {
    en: "the file group {name} is in use but has no jnladdpf, so it has no physical file",
    ja: "ファイルグループ {name} に jnladdpf がなく、物理ファイルが割り当てられていません",
  },
  secondFile: {
    en: "the file group {name} has a second jnladdpf, but a checkpoint dump group takes one",
    ja: "ファイルグループ {name} に jnladdpf が複数あります。チェックポイントダンプでは 1 個だけ指定します",
  },
  secondRecovery: {
    en: "only one jnladdfg of a definition may have -j",
    ja: "-j を指定できる jnladdfg は、一つの定義に 1 個だけです",
  },
  online: {
    en: "{least} to {most} file groups must have ONL, but {count} do",
    ja: "ONL を指定するファイルグループは {least}〜{most} 個必要ですが、{count} 個です",
  },
  noTransactionDump: {
    en: "none of the files of jnldfsv -c has jnl_objservername=_tjl, which the transaction service needs",
    ja: "jnldfsv -c のファイルに、トランザクションサービス用（jnl_objservername=_tjl）の定義がありません",
  },
} as const;

type Reporter = Report<typeof messages>;

export const checkpointDumpSetup: Rule = rule({
  id: "checkpoint-dump-setup",
  severity: "error",
  subjects: ["jnladdfg", "jnladdpf", "jnl_objservername", "jnldfsv -c"],
  summary: {
    en: "The checkpoint dump files are not set up as a restart needs them.",
    ja: "チェックポイントダンプのファイル構成に誤りがあります。",
  },
  why: {
    en: "Dumps are written to at least two online groups in turn, each with one file, and the transaction service always takes them.",
    ja: "ダンプは、ファイルを 1 個ずつ持つ 2 個以上のグループに順に出力されます。トランザクションサービス用の定義は必須です。",
  },
  messages,
  example: {
    faulty: {
      cpdtrn:
        'set jnl_objservername="_tjl"\njnladdfg -g cpd1 ONL\njnladdfg -g cpd2 ONL\njnladdpf -g cpd1 -a /tp1/fs1/cpd1\njnladdpf -g cpd1 -a /tp1/fs2/cpd2\n',
    },
    correction: ["cpd1 -a /tp1/fs2", "cpd2 -a /tp1/fs2"],
  },
  check(node, report) {
    for (const dump of node.all("checkpoint-dump")) checkGroups(node, dump, report);
    for (const { settings } of commandsNamed(node.inUse("journal"), "jnldfsv")) {
      const list = settings.get("-c");
      const dumps = list?.items.map(({ text }) =>
        filesByName(node)
          .find(text)
          .find(({ kind }) => kind === "checkpoint-dump"),
      );
      const served = dumps?.map((file) => file?.definitions[0]?.settings.get("jnl_objservername")?.value);
      // A name that is neither of these has its own finding, and may be a typo for _tjl.
      const forOthers = served?.every((name) => name === "_mqa" || name?.startsWith("_mu"));
      const related = [
        { place: dumps?.[0] && topOf(dumps[0]), note: { en: "serves another service", ja: "ほかのサービス用の定義" } },
      ];
      if (list && forOthers && node.whole) report(list, "noTransactionDump", {}, { related });
    }
  },
});

function checkGroups(node: Node, dump: Definition, report: Reporter): void {
  const inUse = { restsOn: [usageDoubt(node, dump.file)] };
  const declarations = commandsNamed(dump, "jnladdfg");
  const [recovery, ...moreRecovery] = declarations.flatMap(({ settings }) => settings.get("-j") ?? []);
  for (const repeat of moreRecovery)
    report(repeat, "secondRecovery", {}, { related: [{ place: recovery, note: FIRST_HERE }] });

  const online = declarations.filter(
    ({ settings, unreadKeys }) => (settings.has("1") || unreadKeys) && !settings.has("-j"),
  );
  const couldBeEnough =
    !node.whole || declarations.length < ONLINE_GROUPS.least || dump.file.unreadWords.has("jnladdfg");
  if (online.length > ONLINE_GROUPS.most || (online.length < ONLINE_GROUPS.least && !couldBeEnough)) {
    report(
      online[ONLINE_GROUPS.most] ?? declarations[0] ?? topOf(dump.file),
      "online",
      {
        ...ONLINE_GROUPS,
        count: online.length,
      },
      { restsOn: [...inUse.restsOn, ...online] },
    );
  }

  const { groups, settled } = fileGroupsOf(dump);
  // A file given to the wrong group leaves its own without one. That is one mistake.
  const crowded = groups.filter(({ files }) => files.length > 1);
  for (const { name, files } of crowded) {
    for (const second of files.slice(1))
      report(second, "secondFile", { name }, { related: [{ place: files[0], note: FIRST_HERE }] });
  }
  if (!settled || !node.whole || crowded.length > 0) return;
  for (const { name, declaration, files } of groups) {
    if (files.length === 0 && (declaration.settings.has("1") || declaration.settings.has("-j")))
      report(declaration, "noFile", { name }, inUse);
  }
}
