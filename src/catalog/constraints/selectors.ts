import type { DefinitionId } from "../schema.js";

/** Every value written for one item, in all files of one kind. */
export interface Selector {
  readonly definition: DefinitionId;
  readonly command: string | undefined;
  readonly key: string;
  /** Only in the sources of these protocols. */
  readonly protocols?: readonly string[];
}

/** @param name an operand, or a command and one of its keys: `jnladdpf -g`, `mcfaalcap -n lname`, `istdef 1` */
export function pick(definition: DefinitionId, name: string): Selector {
  const blank = name.indexOf(" ");
  if (blank < 0) return { definition, command: undefined, key: name };
  return { definition, command: name.slice(0, blank), key: name.slice(blank + 1) };
}

export function isSameItem(a: Selector, b: Selector): boolean {
  return a.definition === b.definition && a.command === b.command && a.key === b.key;
}

/** What names a buffer group in a connection or a terminal. */
export const BUFFER_KEYS: readonly string[] = ["-g sndbuf", "-g rcvbuf", "-e msgbuf"];

/** The values of `-p` whose manuals tie a connection's or a terminal's buffers to `mcftbuf`, as that of TCP/IP does. */
export const PROTOCOLS_WITH_BUFFER_GROUPS: readonly string[] = ["tcp", "x25", "ncsb", "udp"];

/** The protocols whose `-p` is confirmed. That of TP1/NET/OSAS-NIF is not. */
export const CONFIRMED_PROTOCOLS: readonly string[] = ["tcp", "xp", "tp", "hsc2", "x25", "ncsb", "slup2", "ua"];

/** `jnldfsv -r`, or the name of an operand. */
export function labelOf({ command, key }: Pick<Selector, "command" | "key">): string {
  return command ? `${command} ${key}` : key;
}
