import { stemOf } from "../../text/paths.js";
import { type Rule, rule } from "../rule.js";

export const serviceFileName: Rule = rule({
  id: "service-file-name",
  severity: "info",
  subjects: ["mcf-service-info:module", "mcfmcname -s syssvname"],
  summary: {
    en: "A system service information definition is not named after its module.",
    ja: "システムサービス情報定義のファイル名が module の値と異なります。",
  },
  why: {
    en: "A protocol manual asks for the two to agree. A file that was copied for another service often keeps the old module.",
    ja: "プロトコルのマニュアルでは両者を一致させるよう求めています。ファイルをコピーしたときに module の修正が漏れがちです。",
  },
  messages: {
    differs: {
      en: "the file is named {file}, but the manual asks for the name of its module, {module}",
      ja: "ファイル名は {file} ですが、マニュアルでは module と同じ {module} にするよう求めています",
    },
  },
  example: { faulty: { mcfupsv: 'set module="mcfutcp"\n' }, correction: ["mcfutcp", "mcfupsv"] },
  check(node, report) {
    for (const { file, settings } of node.all("mcf-service-info")) {
      const module = settings.get("module");
      if (module?.value !== undefined && stemOf(file.name) !== module.value)
        report(module, "differs", { file: file.name, module: module.value });
    }
  },
});
