import type { Command, Definition } from "./definition.js";
import { type Effective, effective, effectiveIn, numberOf } from "./effective.js";
import type { Node } from "./node.js";

/** A value that OpenTP1 lowers because of another. */
export interface Forced {
  readonly asked: Effective;
  readonly used: number;
  readonly because: Effective;
}

/** What one process can have, for sockets and files together. */
export const DESCRIPTORS_PER_PROCESS = 2048;

function cappedAt(asked: Effective, cap: number | undefined, because: Effective): Forced | undefined {
  return cap !== undefined && (numberOf(asked) ?? 0) > cap ? { asked, used: cap, because } : undefined;
}

/** `max_open_fds` of the `mcf` file gets only what `max_socket_descriptors` leaves. */
export function forcedOpenFiles(node: Node, commonInformation: Definition): Forced | undefined {
  const sockets = effective(node, commonInformation, "max_socket_descriptors");
  const count = numberOf(sockets);
  const left = count === undefined ? undefined : Math.max(0, DESCRIPTORS_PER_PROCESS - count);
  return cappedAt(effective(node, commonInformation, "max_open_fds"), left, sockets);
}

/** `mcfmcomn -c` cannot exceed `prc_process_count`. */
export function forcedSynchronousSenders(node: Node, mcfmcomn: Command): Forced | undefined {
  const processes = effectiveIn(node, "process", "prc_process_count");
  return cappedAt(effective(node, mcfmcomn, "-c"), numberOf(processes), processes);
}

/** The `max_open_fds` that MCF ends up with. */
export function openFilesOf(node: Node): Effective {
  const definition = node.one("mcf-common-info");
  const forced = definition && forcedOpenFiles(node, definition);
  return forced
    ? { ...forced.asked, value: String(forced.used) }
    : effectiveIn(node, "mcf-common-info", "max_open_fds");
}

/** The type that MCF gives an event, whatever is written. Its `value` is absent where that follows what caused the event. */
export function eventTypeOf(node: Node, command: Command): { readonly value: "noans" | undefined } | undefined {
  if (command.name !== "mcfaalcap" || effective(node, command, "-n kind").value !== "mcf") return undefined;
  const name = command.settings.get("-n name")?.value;
  return { value: name === undefined || /^ERREVT[1-4]$/.test(name) ? undefined : "noans" };
}
