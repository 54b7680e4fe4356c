import { type Setting, wholeSetting } from "../../model/definition.js";
import { effective } from "../../model/effective.js";
import { written } from "../../model/labels.js";
import { type Rule, rule } from "../rule.js";

const CONNECTION = 'mcftalccn -p tcp -t tcp -y "mode=client" -g "sndbuf=1 rcvbuf=1"';

export const standbyConnection: Rule = rule({
  id: "standby-connection",
  severity: "error",
  subjects: ["mcftalccn -A mastercn"],
  summary: {
    en: "A standby connection has a terminal of its own, or is no client.",
    ja: "交代用コネクションに論理端末があるか、クライアント型ではありません。",
  },
  why: {
    en: "A connection with -A takes over from a client connection, and uses the logical terminal of that one.",
    ja: "-A を指定したコネクションは、クライアント型の現用コネクションと切り替えて使うもので、現用側の論理端末を使用します。",
  },
  messages: {
    terminal: {
      en: "this mcftalcle follows a connection with {standby}, which may have no logical terminal",
      ja: "{standby} を指定した交代用コネクションには、論理端末を定義できません",
      help: { en: "remove it", ja: "この mcftalcle を削除してください" },
    },
    server: {
      severity: "warning",
      en: "{standby} is for client connections, but this one has mode=server",
      ja: "{standby} はクライアント型のコネクション用の指定ですが、このコネクションは mode=server です",
    },
  },
  example: {
    faulty: {
      "host.tcp": `${CONNECTION} -c main\nmcftalcle -l host1 -t any\n${CONNECTION} -c spare -A "mastercn=main"\nmcftalcle -l host2 -t any\n`,
    },
    correction: ["mcftalcle -l host2 -t any\n", ""],
  },
  check(node, report) {
    for (const { commands, file } of node.declaring("mcf-tcpip")) {
      let standby: Setting | undefined;
      for (const command of commands) {
        if (command.name === "mcftalccn") {
          standby = command.settings.get("-A mastercn");
          if (standby && effective(node, command, "-y mode").value === "server")
            report(standby, "server", { standby: written(standby) });
        } else if (command.name === "mcftalcle" && standby && !file.unreadWords.has("mcftalccn")) {
          const related = [
            { place: wholeSetting(standby), note: { en: "the standby connection", ja: "交代用コネクションの指定" } },
          ];
          report(command, "terminal", { standby: written(standby) }, { related });
        }
      }
    }
  },
});
