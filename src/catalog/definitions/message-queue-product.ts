import { choice, command, definition, from, hex, nameOnly, text, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

// The definitions of TP1/Message Queue. Only parts of its manual were seen, so no list of names is whole.

const CHANNEL_FILE = { en: "channel information file", ja: "チャネル管理情報格納ファイル名" } as const;

export const mqaDefinition: DefinitionSpec = definition({
  id: "mqa",
  title: { en: "MQA service definition", ja: "MQAサービス定義" },
  file: "mqa",
  operands: {
    ...from("30003D9050/MQUG0106.HTM", {
      watch_time: uint(0, 65535, { unit: "s", ...MEANINGS.watch_time }),
      // The limit is 63 under a condition that is not confirmed.
      mqa_channel_inf_file_name_a: text({ maxLength: 80, ...CHANNEL_FILE }),
      mqa_channel_inf_file_name_b: text({ maxLength: 80, ...CHANNEL_FILE }),
      mqa_channel_inf_file: choice("normal|tp1file", { default: "normal" }),
      mqa_max_quenum: uint(2, 20480, { default: "4096" }),
      mqa_max_grpnum: uint(1, 4095, { default: "16" }),
      mqa_max_msg_recnum: uint(1, 65535, { default: "32" }),
      mqa_max_filnum: uint(1, 4095, { default: "16" }),
    }),
    ...from("30003D9010/c3D9010.epub#set形式のMQAサービス定義", {
      mqa_expiry: choice("Y|N"),
      mqa_quefil_inf: choice("Y|N"),
      mqa_mqr_conf: choice("Y|N"),
      mqa_jnl_conf: choice("Y|N"),
      mqa_mqc_conf: choice("Y|N"),
      mqa_mqo_conf: choice("Y|N"),
      mqa_ioproc_num: nameOnly(),
      mqa_maxque_expiry: nameOnly(),
      mqa_maxmsg_expiry: nameOnly(),
      mqa_local_ccsid: nameOnly(),
      mqa_mqc_clientnum: nameOnly(),
      mqa_mqc_trnnum: nameOnly(),
      mqa_mqo_queuefile_alarm_level: nameOnly(),
      mqa_mqo_queuefile_recover_level: nameOnly(),
    }),
  },
});

export const mqcDefinition: DefinitionSpec = definition({
  id: "mqc",
  title: { en: "MQC service definition", ja: "MQCサービス定義" },
  file: "mqc",
  commands: {
    mqcenv: command({
      source: "30003D9050/MQUG0132.HTM",
      minCount: 1,
      maxCount: 1,
      items: {
        "-p": uint(5001, 65535),
        "-e": uint(10, 65535),
        "-r": uint(10, 8191, { orZero: true }),
        "-n": uint(10, 8191),
        "-g": uint(10, 8191),
        "-c": uint(10, 8191),
        "-k": choice("yes|no"),
        "-i": uint(0, 65535),
      },
    }),
    mqcgwpnam: command({
      source: "30003d9010/MQUG0124.HTM",
      minCount: 1,
      maxCount: 256,
      items: {
        "-n": nameOnly({
          en: "user service definition of a gateway server",
          ja: "MQC ゲートウェイサーバのユーザサービス定義",
        }),
      },
    }),
  },
});

/** It has two sources, a common and a TCP one, so neither is held to have every command. */
export const mqtDefinition: DefinitionSpec = definition({
  id: "mqt",
  title: { en: "MQT communication configuration definition", ja: "MQT通信構成定義" },
  commands: {
    mqttenv: command({
      source: "30003D9050/MQUG0117.HTM",
      maxCount: 1,
      items: { "-s": hex({ min: 1, max: 0xff, digits: 2 }), "-p": uint(1024, 65535) },
    }),
    mqtttim: command({
      source: "30003D9050/MQUG0117.HTM",
      maxCount: 1,
      items: {
        "-t btim": uint(0, 60, { default: "1", unit: "s" }),
        "-t bmtim": uint(0, 999, { default: "0", unit: "ms" }),
      },
    }),
    mqttbuf: command({
      source: "30003D9050/MQUG0117.HTM",
      maxCount: 512,
      items: {
        "-g groupno": uint(1, 512),
        "-g length": uint(1024, 1_073_741_824, { unit: "bytes" }),
        "-g count": uint(1, 65535),
        "-g extend": uint(0, 65535, { default: "0" }),
      },
    }),
    mqttcp: command({ source: "30003D9050/MQUG0117.HTM", maxCount: 1, items: { "-i": text({ maxLength: 48 }) } }),
  },
});
