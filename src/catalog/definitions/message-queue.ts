import { command, definition, from, identifier, nameOnly, physicalFile, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

/** The queue service behind the disk queues of MCF, not TP1/Message Queue. */
export const messageQueueDefinition: DefinitionSpec = definition({
  id: "message-queue",
  title: { en: "Message queue service definition", ja: "メッセージキューサービス定義" },
  completeAsOf: "50",
  operands: from("30003D5230e/DEFI0076.HTM", {
    que_xidnum: uint(1, 4096, {
      default: "256",
      en: "transactions that run at once",
      ja: "同時に実行するトランザクション数",
    }),
    que_io_maxrecsize: uint(0, 32000, {
      default: "0",
      unit: "bytes",
      en: "longest record whose write is delayed; 0 delays none",
      ja: "遅延書き込みするレコードの最大長（0 は遅延しない）",
    }),
  }),
  commands: {
    quegrp: command({
      source: "30003D5230e/DEFI0077.HTM",
      completeAsOf: "50",
      en: "ties a queue group to its physical file",
      ja: "キューグループと物理ファイルを対応付ける",
      items: {
        "-g": identifier(8, { required: true, en: "queue group", ja: "キューグループ ID" }),
        "-f": physicalFile({ required: true, en: "physical file", ja: "物理ファイル名" }),
        "-n": uint(2, 1024, { default: "128", en: "number of I/O buffers", ja: "入出力バッファ数" }),
        "-m": nameOnly({ en: "messages to retain", ja: "保持メッセージ数" }),
        "-w": nameOnly({ en: "usage at which a warning is given", ja: "警告を出す使用率" }),
        "-c": nameOnly({ en: "usage at which the warning is lifted", ja: "警告を解除する使用率" }),
      },
    }),
  },
});
