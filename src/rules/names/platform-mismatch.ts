import { placeIn } from "../../model/definition.js";
import { written } from "../../model/labels.js";
import { type Rule, rule } from "../rule.js";

export const platformMismatch: Rule = rule({
  id: "platform-mismatch",
  severity: "error",
  subjects: [
    "redirect_file",
    "redirect_file_size",
    "console_output",
    "shmpool_attribute",
    "uid",
    "uap_trace_file_put",
    "trn_cpu_time",
    "DCDIR",
  ],
  summary: {
    en: "A name or value does not work on the chosen platform.",
    ja: "指定したプラットフォームでは使用できない名前または値です。",
  },
  why: {
    en: "Windows and the UNIX systems differ in a few operands. Without a platform, what is valid on any of them passes.",
    ja: "Windows と UNIX では一部のオペランドが異なります。プラットフォームを指定しない場合、どれかで有効なものは報告しません。",
  },
  messages: {
    onlyOn: {
      en: "{name} exists on {only} only, not on {platform}",
      ja: "{name} は {only} 専用のため、{platform} では指定できません",
    },
    unsupported: {
      severity: "warning",
      en: "{name} is not supported on {platform}, where OpenTP1 ignores it",
      ja: "{name} は {platform} ではサポートされておらず、無視されます",
    },
    dcdir: {
      severity: "info",
      en: "on windows DCDIR should not be set in a definition; if it is, it must equal the installed value, letter case included",
      ja: "windows では DCDIR を定義に記述しないでください。記述する場合は、大文字と小文字を含めてインストール時の値と一致させます",
    },
  },
  overrules: true,
  example: {
    faulty: { env: "set redirect_file=N\nset mode_conf=AUTO\n" },
    platform: "linux",
    correction: ["set redirect_file=N\n", ""],
  },
  check(node, report) {
    const { platform } = node.target;
    if (!platform) return;
    for (const file of node.files) {
      for (const setting of file.settingsToReview) {
        const { spec, key, value = "" } = setting;
        const choiceOnlyOn = spec.choicesOnlyOn?.[value];
        if (spec.onlyOn && spec.onlyOn !== platform)
          report(placeIn(file, setting.name), "onlyOn", { name: key, only: spec.onlyOn, platform });
        else if (choiceOnlyOn && choiceOnlyOn !== platform)
          report(setting, "onlyOn", { name: written(setting), only: choiceOnlyOn, platform });
        else if (spec.unsupportedOn === platform) {
          report(placeIn(file, setting.name), "unsupported", { name: key, platform });
          report.overruled({ scope: setting.scope, key, used: spec.usedIfUnsupported });
        }
      }
      for (const statement of platform === "windows" ? file.tree.statements : []) {
        const isVariable = statement.kind === "putenv" || statement.kind === "dcputenv";
        if (isVariable && statement.name.text === "DCDIR") report(placeIn(file, statement.name), "dcdir", {});
      }
    }
  },
});
