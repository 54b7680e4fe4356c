import { choice, command, definition, from, nameOnly } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

export const testerDefinition: DefinitionSpec = definition({
  id: "uto",
  title: { en: "Tester service definition", ja: "テスタサービス定義" },
  file: "uto",
  completeAsOf: "30",
  operands: from("30003D5720e/TUAP0038.HTM", {
    uto_server_count: nameOnly(),
    max_trace_file_size: nameOnly(),
    max_message_file_size: nameOnly(),
    watch_time: nameOnly(MEANINGS.watch_time),
    rpc_trace_name: nameOnly(MEANINGS.rpc_trace_name),
    rpc_trace_size: nameOnly(MEANINGS.rpc_trace_size),
    rpc_trace: choice("Y|N", MEANINGS.rpc_trace),
  }),
  commands: {
    utoterm: command({
      source: "30003D5720e/TUAP0038.HTM",
      completeAsOf: "30",
      items: { "-p": choice("OSITP|other"), "1": nameOnly({ en: "name of the logical terminal", ja: "論理端末名称" }) },
    }),
  },
});
