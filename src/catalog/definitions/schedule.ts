import { choice, command, definition, flag, from, identifier, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";

export const scheduleDefinition: DefinitionSpec = definition({
  id: "schedule",
  title: { en: "Schedule service definition", ja: "スケジュールサービス定義" },
  file: "scd",
  completeAsOf: "30",
  operands: {
    ...from("30003D5230e/DEFI0034.HTM", {
      scd_server_count: uint(0, 4096, {
        default: "32",
        editions: { B0: uint(0, 8192, { source: "30003d52b0/DEFI0029.HTM" }) },
        en: "user servers under the schedule service",
        ja: "スケジュールサービスを使うユーザサーバ数の上限",
      }),
      scd_message_level: choice("1|2"),
      ipc_tcpnodelay: choice("Y|N"),
      watch_time: nameOnly(MEANINGS.watch_time),
    }),
    ...from("30003d52b0/DEFI0029.HTM", {
      scd_hold_recovery: choice("Y|F", {
        default: "Y",
        en: "carry the shutdown state of user servers over a full recovery",
        ja: "全面回復時にユーザサーバの閉塞状態を引き継ぐかどうか",
      }),
      scd_hold_recovery_count: uint(0, 58240, {
        default: "64",
        en: "servers and services whose shutdown state is carried over",
        ja: "閉塞状態を引き継ぐサーバとサービスの数",
      }),
      scd_port: uint(5001, 65535, { en: "port of the schedule service", ja: "スケジュールサービスのポート番号" }),
      scd_this_node_first: choice("Y|N", {
        default: "N",
        en: "schedule servers of this node first",
        ja: "自ノードのサーバを優先するかどうか",
      }),
      scd_announce_server_status: choice("Y|N", {
        default: "Y",
        en: "tell other nodes the state of this node's servers",
        ja: "サーバの状態を他ノードに通知するかどうか",
      }),
      max_socket_descriptors: uint(32, 2032, MEANINGS.max_socket_descriptors),
      max_open_fds: uint(16, 2016, {
        default: "50",
        added: { absentUpTo: "30", seenIn: "B0" },
        en: "files and pipes that the schedule service may open",
        ja: "スケジュールサービスがアクセスできるファイルとパイプの数",
      }),
      schedule_rate: uint(50, 100, {
        unit: "%",
        en: "share of requests for nodes at load LEVEL0",
        ja: "負荷レベルが LEVEL0 のノードへのスケジュール比率",
      }),
      scd_retry_of_comm_error: uint(0, 128, {
        default: "0",
        en: "retries on other nodes after a communication failure",
        ja: "通信障害時に他ノードへ再スケジュールする回数",
      }),
      scd_advertise_control: choice("BEFORE|AFTER", {
        default: "BEFORE",
        en: "when other nodes learn of a starting server",
        ja: "サーバの起動を他ノードに通知する時点",
      }),
    }),
  },
  commands: {
    scdbufgrp: command({
      source: "30003D5230e/DEFI0035.HTM",
      completeAsOf: "B0",
      en: "declares a message pool that user servers share",
      ja: "ユーザサーバが共用するメッセージ格納バッファプールを定義する",
      items: {
        "-g": identifier(8, {
          required: true,
          en: "name of the schedule buffer group",
          ja: "スケジュールバッファグループ名",
        }),
        "-n": uint(1, 61440, {
          default: "16",
          editions: { B0: nameOnly({ source: "30003d52b0/DEFI0078.HTM" }) },
          en: "number of cells",
          ja: "セル数",
        }),
        "-l": uint(512, 31_457_280, {
          default: "512",
          unit: "bytes",
          multipleOf: 8,
          correction: "round",
          editions: { B0: nameOnly({ source: "30003d52b0/DEFI0078.HTM" }) },
          en: "length of a cell",
          ja: "セル長",
        }),
        ...from("30003d52b0/DEFI0078.HTM", {
          "-e": uint(512, 1_610_612_736, {
            unit: "bytes",
            added: { absentUpTo: "30", seenIn: "B0" },
            en: "length of the pool",
            ja: "バッファプール長",
          }),
          "-s": nameOnly({
            added: { absentUpTo: "30", seenIn: "B0" },
            en: "most of the pool that a server may use, as a size",
            ja: "バッファの使用上限（サイズ）",
          }),
          "-p": nameOnly({
            added: { absentUpTo: "30", seenIn: "B0" },
            en: "most of the pool that a server may use, as a rate",
            ja: "バッファの使用上限（割合）",
          }),
        }),
      },
    }),
    scdmulti: command({
      source: "30003D5230e/DEFI0036.HTM",
      completeAsOf: "30",
      en: "declares multi-scheduler daemons",
      ja: "マルチスケジューラデーモンを定義する",
      items: {
        "-m": uint(1, 4096, { default: "1", en: "number of daemons", ja: "デーモン数" }),
        "-p": uint(5001, 65535, { en: "port of the first daemon", ja: "先頭のポート番号" }),
        "-g": identifier(undefined, {
          default: "scdmltgp",
          en: "name of the multi-scheduler group",
          ja: "マルチスケジューラグループ名",
        }),
        "-t": flag({
          en: "under load, also use servers outside the multi-scheduler",
          ja: "高負荷時にマルチスケジューラを使わないサーバにも負荷を分散する",
        }),
      },
    }),
  },
});
