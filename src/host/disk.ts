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
import { resolvePath } from "../text/paths.js";
import type { FileKind, FileSystem } from "../workspace/file-system.js";
import { NEVER_ENTERED } from "../workspace/skipped-names.js";

function withSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

function kindOfStats(stats: Stats | Dirent): FileKind {
  if (stats.isFile()) return "file";
  return stats.isDirectory() ? "folder" : "other";
}

function read(path: string, mostBytes: number): Uint8Array {
  // Without blocking, so that a FIFO put in a file's place cannot hang the run.
  const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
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

async function glob(pattern: string, folder: string): Promise<string[] | undefined> {
  // Loaded late, since most runs name no glob.
  const { default: fastGlob } = await import("fast-glob");
  if (!fastGlob.isDynamicPattern(pattern)) return undefined;
  const ignore = NEVER_ENTERED.map((name) => `**/${name}/**`);
  const matches = fastGlob.sync(pattern, { cwd: folder, onlyFiles: false, followSymbolicLinks: false, ignore });
  return matches.map((match) => resolvePath(folder, match));
}

/** The real file system. */
export const DISK: FileSystem = {
  resolve: (folder, written) => withSlashes(resolve(folder, written)),
  list: (folder) =>
    readdirSync(folder, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      kind: entry.isSymbolicLink() ? "link" : kindOfStats(entry),
    })),
  kindOf: (path) => kindOfStats(statSync(path)),
  realPath: (path) => withSlashes(realpathSync(path)),
  read,
  glob,
};

export function workingDirectory(): string {
  return withSlashes(process.cwd());
}
