import { type Rule, rule } from "../rule.js";
import { violationsOf } from "./violations.js";

export const riskyValue: Rule = rule({
  id: "risky-value",
  severity: "warning",
  summary: {
    en: "A value is allowed but can hang the system or stop a server.",
    ja: "指定はできますが、システムの停止不能やサーバの異常終了を招くおそれのある値です。",
  },
  why: {
    en: "A watch time of 0 waits for ever. One lost reply can then keep OpenTP1 from terminating. The MQC gateway runs only with the values that its manual gives.",
    ja: "監視時間に 0 を指定すると無限に待ち続けます。応答が一つ失われただけで OpenTP1 が終了できなくなることがあります。MQC ゲートウェイサーバは、マニュアルどおりの値でだけ動作します。",
  },
  messages: { risky: { en: "{subject} {says}", ja: "{subject} {says}" } },
  example: { faulty: { jnl: "set jnl_watch_time=0\n" }, correction: ["=0", "=180"] },
  check(node, report) {
    for (const { relation, place, values, details } of violationsOf(node, "risky")) {
      report(place, "risky", { ...values, says: relation.says }, details);
    }
  },
});
