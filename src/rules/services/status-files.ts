import type { Definition, SettingItem } from "../../model/definition.js";

/** One `sts_file_name_N` with its three fields. */
export interface StatusFile {
  readonly logical: SettingItem;
  readonly sides: readonly [a: SettingItem, b: SettingItem];
}

export function statusFilesOf({ settings }: Definition): StatusFile[] {
  return [...settings.values()].flatMap(({ spec, items: [logical, a, b, ...rest] }) =>
    spec.type.kind === "fields" && logical && a && b && rest.length === 0 ? { logical, sides: [a, b] as const } : [],
  );
}

/** Whether a status file may be written in a way that could not be read. */
export function hasUnreadStatusFile(status: Definition): boolean {
  const isStatusFile = (name: string): boolean => name.startsWith("sts_file_name");
  return (
    [...status.file.unreadWords].some(isStatusFile) ||
    [...status.settings.keys()].filter(isStatusFile).length > statusFilesOf(status).length
  );
}
