import type { Items, Notes } from "../builders.js";
import { choice, from, nameOnly, someUint, uint } from "../builders.js";
import { MEANINGS } from "./meanings.js";

// Groups of operands that several definitions have alike. Each call builds new items, for `from` to give a source.

/** Transaction operands whose range only the transaction service definition confirms. */
export function borrowedTransactionOperands(cpuTimeNotes: Notes = {}): Items {
  return from("30003d52b0/DEFI0030.HTM", {
    trn_cpu_time: uint(0, 65535, { unit: "s", borrowed: true, ...MEANINGS.trn_cpu_time, ...cpuTimeNotes }),
    trn_statistics_item: choice("nothing|base|executiontime|cputime", {
      list: true,
      borrowed: true,
      ...MEANINGS.trn_statistics_item,
    }),
  });
}

/** How a transaction branch is timed and optimized. */
export function transactionLimitOperands(): Items {
  return {
    trn_optimum_item: nameOnly({ list: true, ...MEANINGS.trn_optimum_item }),
    trn_watch_time: nameOnly(MEANINGS.trn_watch_time),
    trn_limit_time: nameOnly(MEANINGS.trn_limit_time),
  };
}

export function rollbackOperands(): Items {
  return {
    trn_rollback_information_put: choice("no|self|remote|all"),
    trn_rollback_response_receive: choice("Y|N"),
    trn_partial_recovery_type: choice("type1|type2|type3"),
  };
}

export function temporaryClosingOperands(): Items {
  return {
    ipc_sockctl_highwater: someUint({ list: 2, ...MEANINGS.ipc_sockctl_highwater }),
    ipc_sockctl_watchtime: nameOnly(MEANINGS.ipc_sockctl_watchtime),
  };
}

export function connectionOperands(intervalNotes: Notes = {}): Items {
  return from("30003D5030e/DESC0173.HTM", {
    ipc_conn_interval: nameOnly({ ...MEANINGS.ipc_conn_interval, ...intervalNotes }),
    ipc_send_interval: nameOnly(MEANINGS.ipc_send_interval),
    ipc_send_count: nameOnly(MEANINGS.ipc_send_count),
    ipc_header_recv_time: nameOnly(MEANINGS.ipc_header_recv_time),
    ipc_backlog_count: nameOnly(MEANINGS.ipc_backlog_count),
  });
}
