import { type Rule, rule } from "../rule.js";
import { violationsOf } from "./violations.js";

export const advisedAgainst: Rule = rule({
  id: "advised-against",
  severity: "info",
  summary: { en: "The manual advises against a value.", ja: "マニュアルで推奨されていない値です。" },
  why: {
    en: "It works, at a cost that is easy to forget. Where the choice is deliberate, say why in a suppression comment.",
    ja: "動作はしますが、見落としやすい副作用があります。意図した指定であれば、抑止コメントに理由を残してください。",
  },
  messages: { advice: { en: "{subject} {says}", ja: "{subject} {says}" } },
  example: { faulty: { jnl: "set jnl_tran_optimum_level=3\n" }, correction: ["=3", "=2"] },
  check(node, report) {
    for (const { relation, place, values, details } of violationsOf(node, "advice")) {
      report(place, "advice", { ...values, says: relation.says }, details);
    }
  },
});
