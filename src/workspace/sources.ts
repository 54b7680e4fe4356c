import { resolvePath } from "../text/paths.js";
import type { FileContent } from "./file-system.js";
import { MemoryFileSystem } from "./memory-file-system.js";
import type { WorkspaceOptions } from "./workspace.js";
import { Workspace } from "./workspace.js";

/** A workspace of files that are held in memory and form one node, whatever folders their names show. */
export function workspaceOfSources(
  sources: Readonly<Record<string, FileContent>>,
  options: Omit<WorkspaceOptions, "fileSystem" | "cwd">,
): Workspace {
  const files = new Map<string, FileContent>();
  const names = new Map<string, string>();
  for (const [name, content] of Object.entries(sources)) {
    const path = resolvePath("/", `./${name}`);
    // `prc` and `../prc` are two files, though both lie at the root.
    const absolute = files.has(path) || path === "/" ? `/${files.size}${path}.source` : path;
    files.set(absolute, content);
    names.set(absolute, name);
  }
  const workspace = new Workspace({
    ...options,
    config: options.config ?? {},
    fileSystem: new MemoryFileSystem(files),
    cwd: "/",
  });
  for (const [absolute, name] of names) workspace.addLooseFile(absolute, name);
  return workspace;
}
