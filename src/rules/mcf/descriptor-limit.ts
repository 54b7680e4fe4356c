import type { Edition } from "../../catalog/editions.js";
import { type Setting, wholeSetting } from "../../model/definition.js";
import { earlierEditionDoubt } from "../../model/doubt.js";
import { DESCRIPTORS_PER_PROCESS, forcedOpenFiles } from "../../model/forced-values.js";
import { inEffect } from "../../model/labels.js";
import { type Rule, rule, SET_HERE } from "../rule.js";

const LIMIT_SEEN_IN: Edition = "30";

export const descriptorLimit: Rule = rule({
  id: "descriptor-limit",
  severity: "error",
  subjects: ["mcf-common-info:max_socket_descriptors", "mcf-common-info:max_open_fds"],
  summary: {
    en: "An MCF process is given more than 2048 file descriptors.",
    ja: "MCF 通信プロセスのファイル記述子の合計が 2048 を超えています。",
  },
  why: {
    en: "Sockets and files share that limit. MCF takes the excess from max_open_fds, so connections can fail.",
    ja: "ソケット用とファイル用で上限を共有します。超過分は max_open_fds から差し引かれるため、コネクションを確立できなくなることがあります。",
  },
  messages: {
    exceeded: {
      en: "{sockets} and {files} add up to {sum}, more than {limit}, so max_open_fds is forced to {used}",
      ja: "{sockets} と {files} の合計 {sum} が {limit} を超えるため、max_open_fds は強制的に {used} になります",
    },
  },
  overrules: true,
  example: { faulty: { mcf: "set max_socket_descriptors=1600\n" }, correction: ["1600", "1548"] },
  check(node, report) {
    for (const definition of node.all("mcf-common-info")) {
      const forced = forcedOpenFiles(node, definition);
      if (!forced) continue;
      const { asked, because, used } = forced;
      report.overruled({ scope: definition, key: "max_open_fds", used: String(used), forced: true });
      const values = {
        sockets: inEffect(definition, "max_socket_descriptors", because),
        files: inEffect(definition, "max_open_fds", asked),
        sum: Number(asked.value) + Number(because.value),
        limit: DESCRIPTORS_PER_PROCESS,
        used,
      };
      const sockets = because.setting as Setting;
      report(asked.setting ?? sockets, "exceeded", values, {
        related: [{ place: asked.setting && wholeSetting(sockets), note: SET_HERE }],
        restsOn: [earlierEditionDoubt(node.target, LIMIT_SEEN_IN)],
      });
    }
  },
});
