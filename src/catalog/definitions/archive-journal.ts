import { choice, definition, from, nameOnly, physicalFile, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { fileGroupCommand, physicalFileCommand } from "./journal-commands.js";
import { MEANINGS } from "./meanings.js";

export const archiveJournalDefinition: DefinitionSpec = definition({
  id: "archive-journal",
  title: { en: "Archive journal service definition", ja: "アーカイブジャーナルサービス定義" },
  completeAsOf: "C0",
  operands: from("30003D5230e/DEFI0058.HTM", {
    jnl_dual: choice("Y|N", { default: "N", ...MEANINGS.jnl_dual }),
    jnl_singleoperation: choice("Y|N", { default: "N", ...MEANINGS.jnl_singleoperation }),
    jnl_rerun_swap: choice("Y|N", { default: "N", ...MEANINGS.jnl_rerun_swap }),
    jnl_max_file_dispersion: uint(1, 8, { default: "1", ...MEANINGS.jnl_max_file_dispersion }),
    jnl_min_file_dispersion: nameOnly(MEANINGS.jnl_min_file_dispersion),
    jnl_unload_check: choice("Y|N", MEANINGS.jnl_unload_check),
    jnl_arc_max_datasize: nameOnly(MEANINGS.jnl_arc_max_datasize),
  }),
  commands: {
    jnladdfg: fileGroupCommand({ source: "30003D5230e/DEFI0058.HTM", completeAsOf: "30" }),
    jnladdpf: physicalFileCommand({ source: "30003D5230e/DEFI0060.HTM", completeAsOf: "30" }, physicalFile),
  },
});
