import type { Text } from "../../text/language.js";
import {
  advice,
  excludes,
  given,
  ignored,
  is,
  isIn,
  optIn,
  type Relation,
  relationsOf,
  requires,
  risky,
  type Test,
} from "./relation.js";

const NEVER_ENDS: Text = {
  en: "waits for a reply for ever, which can keep OpenTP1 from terminating",
  ja: "では応答を無限に待つため、OpenTP1 が終了できなくなることがあります",
};
const ANALYSIS_ERROR: Text = { en: "OpenTP1 reports a definition analysis error", ja: "定義解析エラーになります" };
const PARALLEL_ACCESS: Test = { key: "jnl_max_file_dispersion", atLeast: 2 };
const SWITCHOVER: Test = isIn("system-services", "ha_conf", "Y");
const NODE_ADDITION: Test = optIn(isIn("system-common", "name_service_mode", "manager|agent"));

/** Relations in the system service definitions. */
export const SERVICE_RELATIONS: readonly Relation[] = [
  ...(["process", "journal", "status", "interval"] as const).flatMap((service) =>
    relationsOf(service, "30003D5230e", risky(is("watch_time", "0"), NEVER_ENDS)),
  ),
  ...relationsOf(
    "process",
    "30003D5230e",
    ignored("term_watch_time", { when: [is("term_watch_count", "1|2")] }),
    ignored(is("prc_prf_trace", "Y"), { when: [isIn("system-common", "prf_trace", "N")] }),
    advice(
      is("term_watch_time", "0"),
      {
        en: "with a term_watch_count of 3 never gives up; with mode_conf=MANUAL2 that matters only when the process service itself fails",
        ja: "で term_watch_count が 3 の場合、再開始が中止されません。mode_conf=MANUAL2 では、プロセスサービス自体の異常終了だけが対象です",
      },
      { when: [is("term_watch_count", "3"), isIn("environment", "mode_conf", "MANUAL2")] },
    ),
    advice(
      is("term_watch_time", "0"),
      {
        en: "with a term_watch_count of 3 never gives up, so a failing system restarts for ever",
        ja: "で term_watch_count が 3 の場合、異常終了を繰り返しても再開始が中止されません",
      },
      { when: [is("term_watch_count", "3")] },
    ),
  ),
  ...relationsOf(
    "journal",
    "30003D5230e",
    risky(is("jnl_watch_time", "0"), NEVER_ENDS),
    advice(is("jnl_tran_optimum_level", "3"), {
      en: "writes journals asynchronously, so a committed transaction can be rolled back after a crash",
      ja: "ではジャーナルを非同期に出力するため、コミット済みのトランザクションが障害後にロールバックされることがあります",
    }),
  ),
  ...relationsOf(
    "status",
    "30003D5230e",
    excludes("sts_last_active_file", { unless: [is("sts_initial_error_switch", "continue|excontinue")] }),
    ignored("sts_last_active_side", { unless: [is("sts_single_operation_switch", "continue")] }),
  ),
  ...relationsOf(
    ["system-journal", "jnladdpf"],
    "30003D52D0/DEFI0090.HTM",
    requires(undefined, "-e", { when: [PARALLEL_ACCESS], effect: ANALYSIS_ERROR }),
  ),
  ...relationsOf(
    ["archive-journal", "jnladdpf"],
    "30003D5230e/DEFI0060.HTM",
    requires(undefined, "-e", { when: [PARALLEL_ACCESS], effect: ANALYSIS_ERROR }),
    requires(undefined, "-b", { when: [is("jnl_dual", "Y")] }),
  ),
  ...relationsOf(
    "archive-journal",
    "30003D5230e/DEFI0058.HTM",
    ignored("jnl_min_file_dispersion", { when: [is("jnl_max_file_dispersion", "1")] }),
    ignored(is("jnl_singleoperation", "Y"), { unless: [is("jnl_dual", "Y")] }),
  ),
  ...relationsOf(
    ["checkpoint-dump", "jnladdpf"],
    "30003D5330e/OPER0177.HTM",
    requires(undefined, "-b", { when: [is("jnl_dual", "Y")], advised: true }),
    advice(
      given("-b"),
      {
        en: "names a side B, but the files are duplicated only with jnl_dual=Y",
        ja: "は B 系の指定ですが、二重化されるのは jnl_dual=Y の場合だけです",
      },
      { unless: [is("jnl_dual", "Y")] },
    ),
  ),
  ...relationsOf(
    "dam",
    "30003D52C0/DEFI0104.HTM",
    advice(
      given("dam_cache_size_fix"),
      {
        en: "and dam_cache_size are alternatives, and it is not confirmed which one counts",
        ja: "と dam_cache_size はどちらか一方を指定するもので、両方を指定したときの動作は未確認です",
      },
      { when: [given("dam_cache_size")] },
    ),
  ),
  ...relationsOf(
    ["dam", "damfile"],
    "30003D52C0/DEFI0107.HTM",
    excludes("-n", { when: [given("-d")] }),
    requires("-f", "-n"),
  ),
  ...relationsOf(
    "environment",
    "30003D6400e/TPWI0047.HTM",
    ignored(is("redirect_file", "Y"), { when: [{ key: "prc_port", definition: "system-common" }] }),
  ),
  ...relationsOf(["extended-rm", "trnlnkrm"], "30003D5230e/DEFI0073.HTM", requires("-a", "-s"), requires("-a", "-o")),
  ...relationsOf(
    "ist",
    "30003d52b0/DEFI0111.HTM",
    requires(undefined, "ist_node|ist_node_group"),
    ignored("ist_node", { when: [given("ist_node_group")] }),
  ),
  ...relationsOf(
    "log",
    "30003D5350/c3D5350.epub#dcauditsetup",
    ...["log_audit_path", "log_audit_size", "log_audit_count", "log_audit_message"].map((key) =>
      ignored(key, { unless: [is("log_audit_out", "Y")] }),
    ),
  ),
  ...relationsOf(
    ["multinode", "dcmarea"],
    "30003D5230e/DEFI0052.HTM",
    requires(undefined, "-m|-g"),
    excludes("-g", { when: [given("-m")] }),
  ),
  ...relationsOf(
    ["name", "namnlfil"],
    "30003D52D0/DEFI0074.HTM",
    requires(undefined, "-r|-n"),
    excludes("-n", { when: [given("-r")] }),
    ignored(undefined, { unless: [NODE_ADDITION] }),
  ),
  ...relationsOf("name", "30003D5250/c3D5250.epub", requires(undefined, "name_total_size", { when: [NODE_ADDITION] })),
  ...relationsOf(
    ["realtime-statistics", "rtsput"],
    "30003D5230e/DEFI0088.HTM",
    requires(is("-u", "srv|svc"), "-s"),
    requires(is("-u", "obj"), "-o|-b"),
  ),
  ...relationsOf(
    "rmm",
    "30003D5250/c3D5250.epub#RMMサービス定義",
    excludes(is("rmm_sysdown_with_rm", "Y"), { when: [SWITCHOVER] }),
    excludes(is("rmm_down_with_system", "N"), { when: [SWITCHOVER] }),
  ),
  ...relationsOf(
    ["schedule", "scdbufgrp"],
    "30003d52b0/DEFI0078.HTM",
    excludes("-e", { when: [given("-n")] }, { en: "the start fails", ja: "開始に失敗します" }),
    excludes("-p", { when: [given("-s")] }),
  ),
  ...relationsOf(
    "xa-resource",
    "30003D5230e/DEFI0039.HTM",
    advice(is("xar_eventtrace_level", "INF|ALL"), {
      en: "adds I/O and slows processing; ERR is advised for production",
      ja: "では入出力が増えて処理が遅くなります。本番環境では ERR が推奨されています",
    }),
  ),
  ...relationsOf(
    "system-journal",
    "30003D5330e/OPER0172.HTM",
    ignored(is("jnl_auto_unload", "Y"), { when: [isIn("system-common", "jnl_fileless_option", "Y")] }),
  ),
  ...(["xa-resource", "dam", "tam", "global-archive-journal"] as const).flatMap((service) =>
    relationsOf(
      service,
      "30003D5330e/OPER0172.HTM",
      ignored(undefined, { when: [isIn("system-common", "jnl_fileless_option", "Y")] }),
    ),
  ),
];
