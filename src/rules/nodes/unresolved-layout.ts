import type { Rule } from "../rule.js";
import { rule } from "../rule.js";

export const unresolvedLayout: Rule = rule({
  id: "unresolved-layout",
  severity: "info",
  summary: {
    en: "Definitions lie near a node, and tp1lint cannot tell whether they belong to it.",
    ja: "ノードの近くに、そのノードのものかどうか判別できない定義があります。",
  },
  why: {
    en: "A node is often put together from a shared folder and a host's own. Until the configuration says so, each folder is checked by itself, and mistakes between them pass.",
    ja: "ノードは、共通のディレクトリとホストごとのディレクトリを重ねて構成することがよくあります。設定ファイルで宣言するまでは別々に検査するため、その間の誤りを検出できません。",
  },
  messages: {
    layout: {
      en: "the definitions in {folders} were not checked as part of {nodes}; if they run together, put this in {config}: {entry}",
      ja: "{folders} の定義は {nodes} の一部としては検査していません。同じノードで使う場合は、{config} に次のように記述してください: {entry}",
    },
  },
  example: {
    faulty: { "common/scd": "set scd_port=10020\n", "host1/betranrc": "set node_id=nd01\n", ".tp1lint.json": "{ }\n" },
    correction: ["{ }", '{"nodes": {"host1": {"paths": ["common", "host1"]}}}'],
  },
});
