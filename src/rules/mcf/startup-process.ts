import { type Command, commandsNamed, type Definition, wholeSetting } from "../../model/definition.js";
import { eventTypeOf } from "../../model/forced-values.js";
import { hasEveryCommonPart, hasEveryDataPart, mcfProcessesOf } from "../../model/mcf-processes.js";
import type { Node } from "../../model/node.js";
import { isAllowed } from "../relations/violations.js";
import type { Report } from "../rule.js";
import { type Rule, rule } from "../rule.js";
import { applicationsByDefinition } from "./applications.js";

const STARTUP_PART = { en: "the application startup definition", ja: "アプリケーション起動定義" } as const;

const messages = {
  noRequestTerminal: {
    en: "cname={path} needs a logical terminal with -t request, but that path has none",
    ja: "cname={path} には -t request の論理端末が必要ですが、この内部通信路には定義されていません",
  },
  notForStartup: {
    severity: "warning",
    en: "{command} should be left out of the common part of an application startup process",
    ja: "アプリケーション起動プロセスの共通定義には {command} を指定しません",
  },
  timersInMemory: {
    severity: "warning",
    en: "reruntm=yes is ignored: it takes effect only for terminals with quekind=disk, and all have quekind=memory",
    ja: "reruntm=yes は無視されます。有効なのは quekind=disk の論理端末だけですが、すべて quekind=memory です",
  },
  noStartup: {
    severity: "warning",
    en: "ERREVT3 is never thrown: it needs an application startup process, and the manager registers none",
    ja: "ERREVT3 は通知されません。通知にはアプリケーション起動プロセスが必要ですが、MCFマネジャ定義に登録されていません",
  },
} as const;

type Reporter = Report<typeof messages>;

export const startupProcess: Rule = rule({
  id: "startup-process",
  severity: "error",
  subjects: ["mcftpsvr", "mcfaalcap -n cname", "mcftbuf", "mcfttred", "mcftpsvr -o reruntm"],
  summary: {
    en: "An application startup process is missing, lacks a terminal, or has what it cannot use.",
    ja: "アプリケーション起動プロセスの定義に過不足があります。",
  },
  why: {
    en: "An application of type ans or cont is started through a request terminal, and ERREVT3 is thrown through this process. The process has no connections, so it takes no buffers and no parallelism.",
    ja: "ans 型と cont 型のアプリケーションは request 型の論理端末から起動します。ERREVT3 の通知にもこのプロセスが必要です。このプロセスにはコネクションがないため、バッファや多重度の定義は不要です。",
  },
  messages,
  overrules: true,
  example: {
    faulty: {
      apli: 'mcfaalcap -n "name=query type=ans cname=inner" -g "servgrpn=query" -v "servname=find"\n',
      psvr: "mcftpsvr -c inner\nmcftalcle -l start1 -t send\n",
    },
    correction: ["-t send", "-t request"],
  },
  check(node, report) {
    checkRequestTerminals(node, report);
    checkTimers(node, report);
    checkCommonParts(node, report);
    checkErrorEvent(node, report);
  },
});

function checkRequestTerminals(node: Node, report: Reporter): void {
  const openers = node.commands("mcf-application-startup", "mcftpsvr");
  const withoutRequest = new Map(
    openers.map((opener) => [
      opener.settings.get("-c")?.value,
      lacksRequestTerminal(opener.definition) ? opener : undefined,
    ]),
  );
  for (const application of applicationsByDefinition(node).flat()) {
    const cname = application.settings.get("-n cname");
    const opener = cname?.value === undefined ? undefined : withoutRequest.get(cname.value);
    if (!cname || !opener || !isAllowed(node, cname)) continue;
    report(
      cname,
      "noRequestTerminal",
      { path: cname.value ?? "" },
      { related: [{ place: opener, note: STARTUP_PART }] },
    );
  }
}

function checkTimers(node: Node, report: Reporter): void {
  for (const opener of node.commands("mcf-application-startup", "mcftpsvr")) {
    const reruntm = opener.settings.get("-o reruntm");
    const terminals = commandsNamed(opener.definition, "mcftalcle");
    const inMemory =
      terminals.length > 0 && terminals.every(({ settings }) => settings.get("-k quekind")?.value === "memory");
    if (reruntm?.value !== "yes" || !inMemory) continue;
    report(wholeSetting(reruntm), "timersInMemory", {});
    report.overruled(reruntm);
  }
}

function checkCommonParts(node: Node, report: Reporter): void {
  // The one common part at hand may be that of a protocol whose other source is absent.
  for (const { common, data } of hasEveryCommonPart(node) ? mcfProcessesOf(node) : []) {
    if (!common || data?.spec.id !== "mcf-application-startup") continue;
    const related = [{ place: data.commands[0], note: STARTUP_PART }];
    for (const command of common.commands.filter(isForConnections))
      report(command, "notForStartup", { command: command.name }, { related });
  }
}

function checkErrorEvent(node: Node, report: Reporter): void {
  if (!hasEveryDataPart(node) || node.declaring("mcf-application-startup").length > 0) return;
  for (const application of node.commands("mcf-application", "mcfaalcap")) {
    const name = application.settings.get("-n name");
    if (name?.value === "ERREVT3" && eventTypeOf(node, application)) report(name, "noStartup", {});
  }
}

function isForConnections({ name }: Command): boolean {
  return name === "mcftbuf" || name === "mcfttred";
}

function lacksRequestTerminal(startup: Definition): boolean {
  const allSend = commandsNamed(startup, "mcftalcle").every(({ settings }) => settings.get("-t")?.value === "send");
  return allSend && !startup.file.unreadWords.has("mcftalcle");
}
