import { numberOf } from "../../model/effective.js";
import { written } from "../../model/labels.js";
import { toKilobytes, WORK_AREA } from "../../sizing/formulas.js";
import { sharedMemoryOf } from "../../sizing/shared-memory.js";
import { totalOf } from "../../sizing/terms.js";
import { type Rule, rule } from "../rule.js";

export const workAreaTooSmall: Rule = rule({
  id: "work-area-too-small",
  severity: "warning",
  prevents: ["KFCA10230-E", "KFCA10240-E", "KFCA10242-I"],
  subjects: ["mcfmcomn -p"],
  summary: {
    en: "mcfmcomn -p is below what the definitions need.",
    ja: "mcfmcomn -p が、定義から求めた所要量を下回っています。",
  },
  why: {
    en: "MCF then takes more from the unused static shared memory, and fails when there is none. The figure counts only what the files and the workload show.",
    ja: "不足分は静的共用メモリの空き領域から追加確保され、空きがなければエラーになります。所要量には、ファイルと workload から分かるものだけを含めます。",
  },
  messages: {
    tooSmall: {
      en: "{setting} is below the {need} KB that MCF needs at least, so it must take more from the static pool or fail (KFCA10240-E)",
      ja: "{setting} は MCF の最低限の所要量 {need} KB を下回ります。静的共用メモリから追加確保できない場合はエラーになります（KFCA10240-E）",
      help: { en: "tp1lint estimate shows each term", ja: "内訳は tp1lint estimate で確認できます" },
    },
  },
  example: {
    faulty: { mcfmngr: "mcfmcomn -p 100\n", mcf: "set max_socket_descriptors=64\nset mcf_prf_trace_level=00000001\n" },
    correction: ["-p 100", "-p 300"],
  },
  check(node, report, { workload }) {
    const setting = node
      .one("mcf-manager")
      ?.commands.find(({ name }) => name === "mcfmcomn")
      ?.settings.get("-p");
    const configured = setting && numberOf(setting);
    if (!setting || configured === undefined) return;
    const { terms, overcounted } = sharedMemoryOf(node, workload);
    const need = toKilobytes(totalOf(terms, WORK_AREA).value);
    if (overcounted) report.unchecked(setting, "mcfmcomn -p");
    else if (configured < need) report(setting, "tooSmall", { setting: written(setting), need });
  },
});
