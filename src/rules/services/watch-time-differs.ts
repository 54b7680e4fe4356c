import { wholeSetting } from "../../model/definition.js";
import { effectiveIn } from "../../model/effective.js";
import { inEffect, written } from "../../model/labels.js";
import { type Rule, rule, SET_HERE } from "../rule.js";

export const watchTimeDiffers: Rule = rule({
  id: "watch-time-differs",
  severity: "info",
  subjects: ["watch_time"],
  summary: {
    en: "A service waits longer or shorter for replies than the rest of the system.",
    ja: "サービスの watch_time がシステム共通定義の値と異なります。",
  },
  why: {
    en: "The manual advises leaving it out. A value far from that of betranrc can bring OpenTP1 down.",
    ja: "マニュアルでは省略が推奨されています。betranrc の値と大きく異なると、OpenTP1 がダウンすることがあります。",
  },
  messages: {
    differs: {
      en: "{setting} differs from {common} in betranrc; a large difference can bring OpenTP1 down",
      ja: "{setting} は betranrc の {common} と異なります。差が大きいと OpenTP1 がダウンすることがあります",
      help: {
        en: "leave it out unless this service needs special tuning",
        ja: "特別なチューニングが不要であれば省略してください",
      },
    },
  },
  example: { faulty: { betranrc: "set node_id=nd01\n", prc: "set watch_time=30\n" }, correction: ["=30", "=180"] },
  check(node, report) {
    const common = effectiveIn(node, "system-common", "watch_time");
    for (const definition of (["process", "journal", "status", "interval"] as const).flatMap((id) => node.all(id))) {
      const setting = definition.settings.get("watch_time");
      // 0 has a graver finding of its own.
      if (setting?.value === undefined || setting.value === "0" || setting.value === common.value) continue;
      if (common.value === undefined) report.unchecked(setting, "watch_time");
      else {
        const related = [{ place: common.setting && wholeSetting(common.setting), note: SET_HERE }];
        report(
          setting,
          "differs",
          { setting: written(setting), common: inEffect(definition, "watch_time", common) },
          { related },
        );
      }
    }
  },
});
