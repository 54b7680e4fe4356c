import { type Command, commandsNamed } from "../../model/definition.js";
import { effective } from "../../model/effective.js";
import { repeats } from "../../text/collections.js";
import { FIRST_HERE, type Rule, rule } from "../rule.js";

const ADDRESS = ["-r ipaddr", "-r hostname", "-r portno", "-o oipaddr", "-o ohostname", "-o oportno"] as const;

export const duplicateConnectionAddress: Rule = rule({
  id: "duplicate-connection-address",
  severity: "error",
  prevents: ["KFCA14834-E"],
  subjects: ADDRESS.map((key) => `mcftalccn ${key}`),
  summary: {
    en: "Two TCP/IP connections have the same addresses and ports at both ends.",
    ja: "自システムと相手システムのアドレスがすべて同じコネクションがあります。",
  },
  why: {
    en: "TCP/IP cannot tell them apart. Connections that leave a port open, by oportno=free or otherwise, are not compared.",
    ja: "TCP/IP では二つのコネクションを区別できません。oportno=free などでポート番号を固定しないコネクションは比較しません。",
  },
  messages: {
    duplicate: {
      en: "the connection {name} has the same addresses and ports as {first}; they must differ in at least one",
      ja: "コネクション {name} のアドレスとポート番号が {first} とすべて同じです。どれかを変える必要があります",
    },
  },
  example: {
    faulty: {
      tcp: 'mcftalccn -c host1 -p tcp -t tcp -y "mode=server" -g "sndbuf=1 rcvbuf=1" \\\n  -r "portno=20001" -o "ohostname=bank oportno=30001"\nmcftalccn -c host2 -N "modelname=host1"\n',
    },
    correction: ['modelname=host1"', 'modelname=host1" -r "portno=20002"'],
  },
  check(node, report) {
    const addressOf = (connection: Command): string | undefined => {
      const parts = ADDRESS.map((key) => effective(node, connection, key));
      const fixedPorts = [parts[2], parts[5]].every((port) => /^\d+$/.test(port?.value ?? ""));
      const known = parts.every(({ origin, value }) => origin === "omitted" || value !== undefined);
      return fixedPorts && known && effective(node, connection, "-h addrchk").value !== "no"
        ? parts.map(({ value }) => value).join(" ")
        : undefined;
    };
    const nameOf = ({ settings }: Command): string => settings.get("-c")?.items[0]?.text ?? "";
    for (const [repeat, first] of repeats(commandsNamed(node.all("mcf-tcpip"), "mcftalccn"), addressOf)) {
      report(
        repeat.settings.get("-c") ?? repeat,
        "duplicate",
        { name: nameOf(repeat), first: nameOf(first) },
        { related: [{ place: first, note: FIRST_HERE }] },
      );
    }
  },
});
