import { describeRange } from "../../catalog/describe.js";
import { HIGHEST_PORT } from "../../catalog/schema.js";
import { type Rule, rule } from "../rule.js";
import { faultsOf } from "./faults.js";

export const outOfRange: Rule = rule({
  id: "out-of-range",
  severity: "error",
  summary: { en: "A number lies outside its range.", ja: "数値が指定できる範囲を外れています。" },
  why: {
    en: "The manual allows only values within the range. Where the range was seen only for another definition or platform, the finding is a warning.",
    ja: "指定できるのは範囲内の値だけです。範囲をほかの定義やプラットフォームでしか確認できていない場合は警告とします。",
  },
  messages: {
    range: {
      en: "{setting} is out of range: it must be {range}{tail}",
      ja: "{setting} は範囲外です。指定できる範囲は {range} です{tail}",
    },
    port: {
      en: "the port {port} in {setting} is out of range: it must be {lowest} to {highest}",
      ja: "{setting} のポート番号 {port} は範囲外です。指定できる範囲は {lowest}〜{highest} です",
    },
  },
  example: { faulty: { prc: "set prc_process_count=10001\n" }, correction: ["10001", "10000"] },
  check(node, report) {
    for (const { fault, setting, place, values, details } of faultsOf(node, ["range", "lowPort"])) {
      const { type } = fault.against;
      if (fault.flaw.kind === "lowPort" && type.kind === "shape") {
        report(
          place,
          "port",
          { ...values, port: fault.flaw.port, lowest: type.lowestPort ?? 0, highest: HIGHEST_PORT },
          details,
        );
      }
      if (type.kind !== "number" && type.kind !== "hex") continue;
      report(place, "range", { ...values, range: describeRange(type, setting.spec.unit) }, details);
    }
  },
});
