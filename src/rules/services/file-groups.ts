import { type Command, commandsNamed, type Definition } from "../../model/definition.js";

/** A `jnladdfg` with the `jnladdpf` commands that name it. */
export interface FileGroup {
  readonly name: string;
  readonly declaration: Command;
  readonly files: Command[];
}

export interface FileGroups {
  readonly groups: readonly FileGroup[];
  /** Every `jnladdpf` found its group, so a group that has too few really lacks them. */
  readonly settled: boolean;
}

export function fileGroupsOf(journal: Definition): FileGroups {
  const groups = new Map<string | undefined, FileGroup>();
  for (const declaration of commandsNamed(journal, "jnladdfg")) {
    const name = declaration.settings.get("-g")?.value;
    if (name !== undefined && !groups.has(name)) groups.set(name, { name, declaration, files: [] });
  }
  let settled = !journal.file.unreadWords.has("jnladdpf");
  for (const file of commandsNamed(journal, "jnladdpf")) {
    const group = groups.get(file.settings.get("-g")?.value);
    if (group) group.files.push(file);
    else settled = false;
  }
  return { groups: [...groups.values()], settled };
}
