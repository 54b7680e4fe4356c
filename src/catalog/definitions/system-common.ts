import {
  choice,
  command,
  definition,
  from,
  identifier,
  nameOnly,
  path,
  shape,
  someUint,
  text,
  uint,
} from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { MEANINGS } from "./meanings.js";
import { connectionOperands, temporaryClosingOperands } from "./shared-operands.js";

export const systemCommonDefinition: DefinitionSpec = definition({
  id: "system-common",
  title: { en: "System common definition", ja: "システム共通定義" },
  file: "betranrc",
  operands: {
    ...from("30003d52a1/DEFI0069.HTM", {
      rpc_trace: choice("Y|N", MEANINGS.rpc_trace),
      // The limit is in the operation manual, 30003d5382/OPER0564.HTM.
      rpc_trace_name: path({ maxNameLength: 13, ...MEANINGS.rpc_trace_name }),
      rpc_trace_size: nameOnly(MEANINGS.rpc_trace_size),
      system_id: nameOnly({ en: "identifier of this OpenTP1", ja: "OpenTP1 識別子" }),
      all_node: shape(
        { en: "node-name[:port][:high]", ja: "ノード名〔:ポート番号〕〔:high〕" },
        /^[^:]+(?::PORT)?(?::high)?$/,
        {
          list: true,
          // The port is a name server's (30003D5330e/OPER0586.HTM).
          lowestPort: 5001,
          en: "nodes of the system",
          ja: "システムを構成するノード",
        },
      ),
      node_id: identifier(4, { required: true, borrowed: true, en: "identifier of this node", ja: "ノード識別子" }),
      rpc_retry: choice("Y|N", { en: "retry RPC processing", ja: "RPC 処理をリトライするかどうか" }),
      rpc_retry_count: nameOnly({ en: "upper limit of RPC retries", ja: "RPC のリトライ回数の上限" }),
      rpc_retry_interval: nameOnly({ en: "pause between RPC retries", ja: "RPC のリトライ間隔" }),
      multi_node_option: choice("Y|N"),
      rpc_delay_statistics: choice("Y|N"),
      my_host: text({ en: "host name of this node", ja: "自ノードのホスト名" }),
      jp1_use: choice("Y|N"),
      rpc_message_level: nameOnly({
        en: "which RPC troubleshooting messages are written",
        ja: "RPC の障害調査用メッセージの出力レベル",
      }),
      rpc_multi_tp1_in_same_host: choice("Y|N", {
        misprint: "rpc_multi_tpl_in_same_host",
        en: "several OpenTP1 systems of one host call each other",
        ja: "同一ホスト内の複数の OpenTP1 間で RPC を行うかどうか",
      }),
      max_socket_descriptors: nameOnly(MEANINGS.max_socket_descriptors),
      rpc_datacomp: choice("Y|N"),
      domain_masters_addr: shape(
        { en: "domain=host[:port][,host[:port][,host[:port]]]", ja: "ドメイン名=ホスト名〔:ポート番号〕〔,…〕" },
        /^[^=]+=[^:,]+(?::PORT)?(?:,[^:,]+(?::PORT)?){0,2}$/,
        {
          list: true,
          en: "hosts of the schedule service that represents each domain",
          ja: "ドメイン代表スケジュールサービスのホスト",
        },
      ),
      domain_use_dns: choice("Y|N"),
      client_uid_check: choice("Y|N"),
      rpc_port_base: nameOnly({ en: "lowest port to use", ja: "ポート番号の最小値" }),
      prf_trace: choice("Y|N", {
        default: "Y",
        en: "take the performance verification trace",
        ja: "性能検証用トレースを取得するかどうか",
      }),
      trn_prf_trace_level: nameOnly({ en: "level of the trace", ja: "トレースの取得レベル" }),
    }),
    ...from("30003D5030e/DESC0165.HTM", {
      name_port: uint(5001, 65535, {
        default: "10000",
        en: "port of the name service",
        ja: "ネームサービスのポート番号",
      }),
      prc_port: uint(5001, 49999, {
        en: "port of the process service, for multinode control",
        ja: "マルチノード連携制御に使うプロセスサービスのポート番号",
      }),
      domain_masters_port: uint(5001, 65535, {
        en: "port of the schedule service that represents a domain",
        ja: "ドメイン代表スケジュールサービスのポート番号",
      }),
    }),
    ...from("30003D5230e/DEFI0027.HTM", {
      core_suppress_watch_time: nameOnly({
        en: "period without further core dumps of timed-out processes",
        ja: "タイムアウトしたプロセスのコア出力を抑止する時間",
      }),
      rpc_netmask: nameOnly({ en: "subnet mask of the network", ja: "サブネットマスク" }),
      ...temporaryClosingOperands(),
    }),
    ...connectionOperands({ unit: "s" }),
    ...from("30003D6450/TPWI0117.HTM", {
      name_notify: choice("Y|N", {
        default: "N",
        en: "tell the nodes of all_node that this one has started",
        ja: "all_node のノードに起動を通知するかどうか",
      }),
      coredump_type: choice("ADD|ONLY"),
      ipc_response_host: text(),
    }),
    ...from("30003D5230e/DEFI0152.HTM", {
      all_node_ex: nameOnly({ en: "further nodes, by host name", ja: "追加のノードのホスト名" }),
      name_domain_file_use: nameOnly({
        en: "Y reads the domain from domain definition files",
        ja: "Y の場合、ドメイン構成をドメイン定義ファイルから読み込む",
      }),
    }),
    ...from("30003D5330e/OPER0172.HTM", {
      jnl_fileless_option: nameOnly({
        en: "Y runs without system journal files",
        ja: "Y の場合、システムジャーナルファイルなしで動作する",
      }),
    }),
    ...from("30003D52D0/DEFI0074.HTM", {
      name_manager_node: nameOnly({ source: "30003d52b0/DEFI0201.HTM" }),
      name_service_mode: nameOnly({
        en: "role of the node in automatic node addition",
        ja: "ノード自動追加機能でのノードの役割",
      }),
    }),
    ...from("30003d5350/OPER0086.HTM", {
      watch_time: someUint({ default: "180", unit: "s", ...MEANINGS.watch_time }),
    }),
    ...from("30003D5230e", {
      thdlock_sleep_time: nameOnly(MEANINGS.thdlock_sleep_time),
    }),
    ...from("30003D6710/DOEX0056.HTM", {
      rpc_max_message_size: nameOnly({ en: "greatest size of an RPC message", ja: "RPC メッセージの最大長" }),
      njs_appbase_directory: nameOnly(MEANINGS.njs_appbase_directory),
    }),
  },
  commands: {
    dcbindht: command({
      source: "30003D5230e/DEFI0028.HTM",
      completeAsOf: "30",
      en: "chooses the local address to communicate from",
      ja: "通信に使う自ホストのアドレスを指定する",
      items: {
        "-h": text({ required: true, en: "host name of that address", ja: "使用するアドレスのホスト名" }),
        "-n": text({ list: true, en: "networks that it serves", ja: "そのアドレスで通信するネットワーク名" }),
      },
    }),
  },
});
