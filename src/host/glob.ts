import fastGlob from "fast-glob";
import { fileNameOf, parentOf, resolvePath } from "../text/paths.js";
import type { GlobEntry, GlobListing } from "../workspace/file-system.js";
import { fileSystemError } from "../workspace/file-system.js";

function toDirent({ name, isFolder }: GlobEntry): Record<string, unknown> {
  return { name, isDirectory: () => isFolder, isFile: () => !isFolder, isSymbolicLink: () => false };
}

/** fast-glob sees the folders as a walk does: names are decoded, and links are followed unless they loop. */
export function expandGlob(pattern: string, folder: string, list: GlobListing): string[] | undefined {
  if (!fastGlob.isDynamicPattern(pattern)) return undefined;
  const toAbsolute = (path: string): string => (process.platform === "win32" ? path.replaceAll("\\", "/") : path);
  const lstatSync = (path: string): unknown => {
    const entry = list(parentOf(toAbsolute(path))).find(({ name }) => name === fileNameOf(toAbsolute(path)));
    if (!entry) throw fileSystemError("ENOENT", path);
    return toDirent(entry);
  };
  const fs = { readdirSync: (path: string) => list(toAbsolute(path)).map(toDirent), lstatSync, statSync: lstatSync };
  const matches = fastGlob.sync(pattern, {
    cwd: folder,
    onlyFiles: false,
    fs: fs as unknown as fastGlob.Options["fs"],
  });
  return matches.map((match) => resolvePath(folder, match));
}
