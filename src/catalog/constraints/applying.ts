import type { Text } from "../../text/language.js";
import type { DefinitionId } from "../schema.js";

export const STEPS = {
  dcreset: { en: "dcreset, after a normal stop", ja: "正常終了後に dcreset を実行" },
  dcmakeup: { en: "dcmakeup, between dcsetup and dcstart", ja: "dcsetup のあと、dcstart の前に dcmakeup を実行" },
  "normal-start": { en: "a normal start, not a restart", ja: "正常開始（再開始では反映されません）" },
} as const satisfies Record<string, Text>;
export type Step = keyof typeof STEPS;

/** What a manual says that a change takes. Of any other change, that is not known. */
interface Requirement {
  readonly definition: DefinitionId;
  /** An operand or a command. Absent for the whole file. */
  readonly name?: string;
  readonly step: Step;
  readonly source: string;
}

const REQUIREMENTS: readonly Requirement[] = [
  { definition: "environment", step: "dcreset", source: "30003D5250/c3D5250.epub#システム環境定義" },
  { definition: "process", step: "dcreset", source: "30003D5250/c3D5250.epub#プロセスサービス定義" },
  { definition: "process", name: "prc_process_count", step: "dcmakeup", source: "30003d5382/OPER0434.HTM" },
  { definition: "journal", step: "normal-start", source: "30003D5230e#Journal service definition" },
  { definition: "user-services", name: "dcsvstart", step: "normal-start", source: "30003D52C0/DEFI0068.HTM" },
];

/** @param names the operands or commands that changed */
export function stepsFor(definition: DefinitionId | undefined, names: readonly string[]): Step[] {
  return REQUIREMENTS.flatMap((each) =>
    each.definition === definition && (!each.name || names.includes(each.name)) ? each.step : [],
  );
}
