import type { Edition } from "./editions.js";
import { EDITIONS, editionOf } from "./editions.js";
import type { DefinitionId, Item } from "./schema.js";

/** A later edition's page that gives the same limits as the one which the catalog cites. */
interface Confirmation {
  readonly definition: DefinitionId;
  readonly source: string;
  readonly names: readonly string[];
}

function confirmed(definition: DefinitionId, source: string, ...names: string[]): Confirmation {
  return { definition, source, names };
}

const CONFIRMATIONS: readonly Confirmation[] = [
  confirmed("archive-journal", "30003D52C0/DEFI0101.HTM", "jnl_dual", "jnl_singleoperation", "jnl_rerun_swap"),
  confirmed("checkpoint-dump", "30003d52b0/DEFI0036.HTM", "jnl_objservername", "jnl_max_datasize", "assurance_count"),
  confirmed("dam", "30003D52C0/DEFI0042.HTM", "dam_update_block"),
  confirmed("dam", "30003D5250/DEFI0063.HTM", "damcache 1", "damcache 2"),
  confirmed("ist", "30003d52b0/DEFI0111.HTM", "ist_node", "ist_node_group"),
  confirmed("ist", "30003D52C0/DEFI0112.HTM", "istdef 1", "istdef 2", "istdef 3"),
  confirmed(
    "jnl-performance-trace",
    "30003D5250/c3D5250.epub#JNL性能検証用トレース定義",
    "prf_file_size",
    "prf_file_count",
    "prf_trace_backup",
  ),
  confirmed(
    "log",
    "30003d52a1/DEFI0094.HTM",
    "log_msg_console",
    "log_msg_allno",
    "log_msg_prcid",
    "log_msg_prcno",
    "log_msg_sysid",
    "log_msg_date",
    "log_msg_time",
    "log_msg_hostname",
    "log_msg_pgmid",
    "log_jp1_allno",
    "log_jp1_prcid",
    "log_jp1_prcno",
    "log_jp1_sysid",
    "log_jp1_date",
    "log_jp1_time",
    "log_jp1_hostname",
    "log_jp1_pgmid",
    "log_notify_out",
    "log_notify_allno",
    "log_notify_prcid",
    "log_notify_prcno",
    "log_notify_sysid",
    "log_notify_date",
    "log_notify_time",
    "log_notify_hostname",
    "log_notify_pgmid",
    "log_syslog_allno",
    "log_syslog_prcid",
    "log_syslog_prcno",
    "log_syslog_sysid",
    "log_syslog_date",
    "log_syslog_time",
    "log_syslog_hostname",
    "log_syslog_pgmid",
    "log_syslog_append_nodeid",
    "log_syslog_synchro",
    "log_audit_out",
  ),
  confirmed("mcf-application-startup", "30003D52C0/DEFI0183.HTM", "mcftalcle -l", "mcftalcle -t"),
  confirmed(
    "mcf-application",
    "30003d52b0/DEFI0155.HTM",
    "mcfaalcap -n name",
    "mcfaalcap -n kind",
    "mcfaalcap -n type",
    "mcfaalcap -n aplihold",
    "mcfaalcap -n msgcnt",
    "mcfaalcap -n lname",
    "mcfaalcap -n cname",
    "mcfaalcap -n tempsize",
    "mcfaalcap -n trnmode",
    "mcfaalcap -n errevt",
    "mcfaalcap -N modelname",
    "mcfaalcap -g servgrpn",
    "mcfaalcap -g quegrpid",
    "mcfaalcap -g quekind",
    "mcfaalcap -g srvghold",
    "mcfaalcap -g recvmsg",
  ),
  confirmed("mcf-common-info", "30003D5250/c3D5250.epub#システムサービス共通情報定義", "max_socket_descriptors"),
  confirmed("mcf-communication", "30003D52C0/DEFI0177.HTM", "mcfttred -m"),
  confirmed("mcf-communication", "30003D5250/c3D5250.epub#mcfttim", "mcfttim -t btim", "mcfttim -t mtim"),
  confirmed("mcf-communication", "30003D52C0/DEFI0179.HTM", "mcfttrc -t size", "mcfttrc -t disk"),
  confirmed(
    "mcf-communication",
    "30003D52C0/DEFI0181.HTM",
    "mcftbuf -g groupno",
    "mcftbuf -g length",
    "mcftbuf -g count",
  ),
  confirmed(
    "mcf-manager",
    "30003D5250/c3D5250.epub#mcfmuap",
    "mcfmuap -d",
    "mcfmuap -t sndtim",
    "mcfmuap -t sndrcvtim",
    "mcfmuap -t recvtim",
    "mcfmuap -c order",
  ),
  confirmed("mcf-manager", "30003d52b0/DEFI0169.HTM", "mcfmqgid -q quekind", "mcfmqgid -q quegrpid"),
  confirmed(
    "mcf-manager",
    "30003D52C0/DEFI0173.HTM",
    "mcfmsvg -g servgrpn",
    "mcfmsvg -w watchcnt",
    "mcfmsvg -w watchint",
    "mcfmsvg -w abort",
  ),
  confirmed("mcf-service-info", "30003D5250/c3D5250.epub#システムサービス情報定義", "module", "mcf_prf_trace"),
  confirmed("message-queue", "30003D5250/c3D5250.epub#メッセージキューサービス定義", "que_xidnum", "que_io_maxrecsize"),
  confirmed("message-queue", "30003D5250/c3D5250.epub#quegrp", "quegrp -g", "quegrp -n"),
  confirmed(
    "monitored-rm",
    "30003D52C0/DEFI0114.HTM",
    "rmm_start_command",
    "rmm_stop_command",
    "rmm_abort_command",
    "rmm_get_pid_command",
  ),
  confirmed(
    "realtime-statistics",
    "30003D52C0/DEFI0130.HTM",
    "rts_trcput_interval",
    "rts_service_max",
    "rts_item_max",
    "rts_log_file",
    "rts_log_file_backup",
    "rts_swap_message",
  ),
  confirmed(
    "rmm",
    "30003D5250/c3D5250.epub#RMMサービス定義",
    "rmm_check_services",
    "rmm_system_behavior",
    "rmm_down_with_system",
    "rmm_sysdown_with_rm",
  ),
  confirmed("system-journal", "30003D52D0/DEFI0090.HTM", "jnladdpf -g", "jnladdpf -e"),
  confirmed("tam", "30003D5250/c3D5250.epub#TAMサービス定義", "tam_max_tblnum", "tam_max_filesize"),
  confirmed("tam", "30003D52C0/DEFI0109.HTM", "tamtable -o", "tamtable -a", "tamtable 1"),
  confirmed(
    "user-service",
    "30003D52D0/DEFI0138.HTM",
    "hold",
    "hold_recovery",
    "trn_expiration_time_suspend",
    "atomic_update",
    "receive_from",
    "uap_trace_file_put",
    "type",
    "auto_restart",
    "critical",
    "service_hold",
    "service_priority_control",
  ),
  confirmed("xar-performance-trace", "30003d52a1/DEFI0126.HTM", "prf_file_size", "prf_information_level"),
  confirmed("xatmi", "30003d52a1/DEFI0117.HTM", "xatinitapt", "xatinitaeq"),
  confirmed("xatmi", "30003D52C0/DEFI0118.HTM", "xatsrvadd -p", "xatsrvadd -q"),
];

/**
 * The latest edition in which the limits of an item were seen. Absent for one from another manual or from the user.
 * @param name an operand, or a command with its key
 */
export function lastEditionOf(definition: DefinitionId, name: string, item: Item): Edition | undefined {
  if (item.learned && !item.fromSite) return item.learned.edition;
  const own = editionOf(item.source);
  if (!own || item.fromSite) return undefined;
  const later = CONFIRMATIONS.filter((each) => each.definition === definition && each.names.includes(name));
  const seenIn = [own, ...Object.keys(item.editions ?? {}), ...later.map(({ source }) => editionOf(source))];
  return EDITIONS.findLast((edition) => seenIn.includes(edition));
}

/** A page in Japanese that gives the same facts as an English one, where one was seen. */
export function japaneseSourceOf(definition: DefinitionId, name: string): string | undefined {
  return CONFIRMATIONS.findLast((each) => each.definition === definition && each.names.includes(name))?.source;
}
