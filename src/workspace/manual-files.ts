import { byPageNumber, pagesOfArchive } from "../manual/epub.js";
import { type Page, pageOf } from "../manual/page.js";
import { childOf, fileNameOf, parentOf, relativePath } from "../text/paths.js";
import { RunError, systemError } from "../text/run-error.js";
import type { FileSystem } from "./file-system.js";
import { toBytes } from "./file-system.js";
import { Folders } from "./folders.js";
import { checkFileCount, checkSize, LIMITS } from "./limits.js";
import { notRegularError } from "./read-file.js";

const PAGE = /\.(?:x?html?|txt)$/i;
const ARCHIVE = /\.(?:epub|zip)$/i;
const MOST_ARCHIVE_BYTES = 256 * 2 ** 20;

/** The pages under the paths that the user named, one at a time and in reading order. */
export function* manualPages(fileSystem: FileSystem, cwd: string, paths: readonly string[]): Generator<Page> {
  const folders = new Folders(fileSystem);
  for (const path of paths) {
    const absolute = fileSystem.resolve(cwd, path);
    try {
      const kind = fileSystem.kindOf(absolute);
      if (kind === "other") throw notRegularError(path);
      const files = kind === "folder" ? filesBelow(folders, absolute) : [absolute];
      const wanted = kind === "folder" ? files.filter((file) => PAGE.test(file) || ARCHIVE.test(file)) : files;
      if (wanted.length === 0 && files.some((file) => /\.pdf$/i.test(file))) throw pdfError(path);
      // A page's name keeps the folder that it lies in, which tells the manual and its edition.
      const base = parentOf(kind === "folder" ? absolute : parentOf(absolute));
      for (const file of wanted.sort(byPageNumber))
        yield* pagesOfFile(fileSystem, file, relativePath(cwd, file), relativePath(base, file));
    } catch (error) {
      throw systemError("read", path, error);
    }
  }
}

function filesBelow(folders: Folders, root: string): string[] {
  const [files, pending] = [[] as string[], [root]];
  for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
    const { entries, error } = folders.list(folder);
    if (error) throw error;
    for (const { name, isFolder, skip } of entries) {
      if (!skip || skip === "notDefinition") (isFolder ? pending : files).push(childOf(folder, name));
    }
    checkFileCount(files.length + pending.length);
  }
  return files;
}

function pagesOfFile(fileSystem: FileSystem, file: string, path: string, name: string): Page[] {
  const isArchive = ARCHIVE.test(fileNameOf(file));
  const mostBytes = isArchive ? MOST_ARCHIVE_BYTES : LIMITS.fileBytes;
  const bytes = toBytes(fileSystem.read(file, mostBytes + 1));
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "%PDF" || /\.pdf$/i.test(file)) throw pdfError(path);
  checkSize(path, bytes.length, mostBytes);
  return isArchive ? pagesOfArchive(path, name, bytes) : [pageOf(name, bytes)];
}

function pdfError(path: string): RunError {
  return new RunError({
    en: `${path}: a PDF cannot be read; name the HTML or EPUB edition of the manual`,
    ja: `${path}: PDF は読み込めません。マニュアルの HTML 版または EPUB 版を指定してください`,
  });
}
