import { type Rule, rule } from "../rule.js";
import { violationsOf } from "./violations.js";

export const riskyValue: Rule = rule({
  id: "risky-value",
  severity: "warning",
  summary: {
    en: "A value is allowed but can hang the system.",
    ja: "指定はできますが、システムが停止できなくなるおそれのある値です。",
  },
  why: {
    en: "A watch time of 0 waits for ever. One lost reply can then keep OpenTP1 from terminating.",
    ja: "監視時間に 0 を指定すると無限に待ち続けます。応答が一つ失われただけで OpenTP1 が終了できなくなることがあります。",
  },
  messages: { risky: { en: "{subject} {says}", ja: "{subject} {says}" } },
  example: { faulty: { jnl: "set jnl_watch_time=0\n" }, correction: ["=0", "=180"] },
  check(node, report) {
    for (const { relation, place, values, details } of violationsOf(node, "risky")) {
      report(place, "risky", { ...values, says: relation.says }, details);
    }
  },
});
