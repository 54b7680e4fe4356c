import { choice, definition, from, nameOnly, path, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const environmentDefinition: DefinitionSpec = definition({
  id: "environment",
  title: { en: "System environment definition", ja: "システム環境定義" },
  file: "env",
  completeAsOf: "C0",
  operands: {
    ...from("30003D5230e/DEFI0022.HTM", {
      mode_conf: choice("AUTO|MANUAL1|MANUAL2", {
        default: "MANUAL2",
        platforms: { windows: choice("AUTO", { default: "AUTO", source: "30003D6450/TPWI0116.HTM" }) },
        en: "how OpenTP1 is started",
        ja: "システムの開始方法",
      }),
      shmpool_attribute: choice("free|fixed", {
        editions: {
          "50": choice("free|fixed"),
          C0: choice("free|fixed|hugepage", { source: "30003D52C0/DEFI0064.HTM" }),
        },
        platforms: { windows: choice("free", { default: "free", source: "30003D6450/TPWI0116.HTM" }) },
        choicesOnlyOn: { hugepage: "linux" },
        en: "pin the shared memory pool in memory",
        ja: "共用メモリプールをメモリに固定するかどうか",
      }),
    }),
    ...from("30003D6450/TPWI0116.HTM", {
      // The range of 64-bit systems. Nothing in the files shows a 32-bit one.
      static_shmpool_size: uint(0, 67_108_864, {
        default: "4096",
        unit: "KB",
        en: "size of the static shared memory",
        ja: "静的共用メモリの総量",
      }),
    }),
    ...from("30003D52C0/DEFI0064.HTM", {
      dynamic_shmpool_size: nameOnly({
        en: "size of the dynamic shared memory at its peak",
        ja: "最大使用時の動的共用メモリの総量",
      }),
      server_count: nameOnly({ en: "upper limit of servers", ja: "サーバ数の上限" }),
      user_server_ha: choice("Y|N"),
      system_terminate_watch_time: nameOnly({
        en: "time allowed for the system to stop",
        ja: "システム終了の監視時間",
      }),
      start_scheduling_timing: choice("BEFORE|AFTER", {
        en: "when a starting system begins to take RPCs",
        ja: "開始時に RPC の受け付けを始める時点",
      }),
      system_init_watch_time: nameOnly({ en: "how long to wait for initialization", ja: "システム初期化の待ち時間" }),
      user_command_online: nameOnly({
        en: "command to run once the start is complete",
        ja: "開始完了後に実行するコマンド",
      }),
      preend_warning_watch_time: nameOnly({
        en: "delay of the warning during termination preparation",
        ja: "終了準備中に警告を出すまでの時間",
      }),
      user_command_online_tp1mngr_id: choice("Y|N"),
      default_value_option: nameOnly({
        added: { absentUpTo: "50", seenIn: "C0" },
        en: "switches the defaults of the system definitions",
        ja: "システム定義のデフォルト値を切り替える",
      }),
      ha_switch_error_retry_count: nameOnly({
        added: { absentUpTo: "50", seenIn: "C0" },
        en: "retries when the standby system fails to start",
        ja: "待機系の起動に失敗したときのリトライ回数",
      }),
      ha_switch_error_retry_interval: nameOnly({
        added: { absentUpTo: "50", seenIn: "C0" },
        en: "pause between retries of the standby system",
        ja: "待機系の起動に失敗したときのリトライ間隔",
      }),
      redirect_file_name: nameOnly({
        added: { absentUpTo: "50", seenIn: "C0", alwaysOn: "windows" },
        en: "file that receives the output",
        ja: "出力先のファイル名",
      }),
    }),
    ...from("30003D6400e/TPWI0047.HTM", {
      user_command: path({
        absolute: true,
        en: "command to run before OpenTP1 starts",
        ja: "OpenTP1 の開始前に実行するコマンド",
      }),
      redirect_file: choice("Y|N", {
        default: "N",
        onlyOn: "windows",
        en: "write standard output and error to a file",
        ja: "標準出力と標準エラー出力をファイルに出力するかどうか",
      }),
      redirect_file_size: nameOnly({
        onlyOn: "windows",
        en: "greatest size of the output file",
        ja: "出力先ファイルの最大サイズ",
      }),
      console_output: choice("Y|N", { onlyOn: "windows" }),
    }),
  },
  variables: from("30003D52C0/DEFI0064.HTM", {
    DCCONFPATH: path({ en: "directory of the definition files", ja: "定義ファイルを格納するディレクトリ" }),
    DCUAPCONFPATH: path({
      en: "directory of the user service definitions",
      ja: "ユーザサービス定義を格納するディレクトリ",
    }),
    DCADMDEBUG: choice("0|1"),
  }),
});
