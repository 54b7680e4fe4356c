import {
  closeSync,
  constants,
  type Dirent,
  fstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { resolve, sep } from "node:path";
import { childOf, fileNameOf, parentOf } from "../text/paths.js";
import type { FileKind, FileSystem, FolderEntry } from "../workspace/file-system.js";
import {
  decodeNames,
  forgetNamesIn,
  isUndecoded,
  realPathOf,
  toSystemPath,
  withGarbledNamesFound,
} from "./legacy-names.js";

function withSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

const IGNORES_CASE = process.platform === "win32" || process.platform === "darwin";

/** A path in the letter case that the file system lists, so that two spellings are never taken for two files. */
function asListed(path: string): string {
  if (!IGNORES_CASE) return path;
  try {
    const real = withSlashes(realpathSync.native(path));
    if (real.toLowerCase() === path.toLowerCase()) return real;
  } catch {
    // It does not exist, but its folder may.
  }
  const [folder, name] = [parentOf(path), fileNameOf(path)];
  if (folder === path) return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  return childOf(asListed(folder), listedName(folder, name));
}

/** Behind a link or a mapped drive, the real path tells nothing of the spelling. */
function listedName(folder: string, name: string): string {
  try {
    statSync(childOf(folder, name));
    const names = readdirSync(folder);
    return names.includes(name) ? name : (names.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name);
  } catch {
    return name;
  }
}

function kindOfStats(stats: Pick<Stats, "isFile" | "isDirectory">): FileKind {
  if (stats.isFile()) return "file";
  return stats.isDirectory() ? "folder" : "other";
}

function read(path: string, mostBytes: number): Uint8Array {
  // Without blocking, so that a FIFO put in a file's place cannot hang the run.
  const descriptor = openSync(toSystemPath(path), constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const bytes = Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size, mostBytes));
    let filled = 0;
    for (let got = 1; got > 0 && filled < bytes.length; filled += got)
      got = readSync(descriptor, bytes, filled, bytes.length - filled, filled);
    return bytes.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

function list(folder: string): FolderEntry[] {
  const path = toSystemPath(folder);
  const kindOf = (entry: Dirent<string | Buffer>): FolderEntry["kind"] =>
    entry.isSymbolicLink() ? "link" : kindOfStats(entry);
  forgetNamesIn(folder);
  const entries = readdirSync(path, { withFileTypes: true });
  if (!entries.some(({ name }) => isUndecoded(name)))
    return entries.map((entry) => ({ name: entry.name, kind: kindOf(entry) }));
  const rawEntries = readdirSync(path, { withFileTypes: true, encoding: "buffer" });
  const names = decodeNames(
    folder,
    rawEntries.map(({ name }) => name),
  );
  return rawEntries.map((entry, index) => ({ name: names[index] as string, kind: kindOf(entry) }));
}

/** The real file system. */
export const DISK: FileSystem = {
  sharedFolders: [process.env.TMPDIR, process.env.TEMP, "/tmp", "/var/tmp"].flatMap((folder) =>
    folder ? asListed(withSlashes(resolve(folder))) : [],
  ),
  resolve: (folder, written) => asListed(withGarbledNamesFound(withSlashes(resolve(folder, written)))),
  list,
  kindOf: (path) => kindOfStats(statSync(toSystemPath(path))),
  realPath: (path) => withSlashes(realPathOf(toSystemPath(path))),
  read,
  // Loaded late, since most runs name no glob.
  glob: async (pattern, folder, listing) => (await import("./glob.js")).expandGlob(pattern, folder, listing),
};

export function workingDirectory(): string {
  const cwd = process.cwd();
  return isUndecoded(cwd) ? realPathOf(".") : asListed(withSlashes(cwd));
}
