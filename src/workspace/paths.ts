import { realpathSync, statSync } from "node:fs";
import { relative, resolve, sep } from "node:path";

export function withSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** A path as reports print it: relative to the working directory, with `/`. */
export function displayPath(absolute: string, cwd: string): string {
  const prefix = cwd.endsWith(sep) ? cwd : cwd + sep;
  return withSlashes(absolute.startsWith(prefix) ? absolute.slice(prefix.length) : relative(cwd, absolute)) || ".";
}

export function isWithin(directory: string, path: string): boolean {
  return path === directory || path.startsWith(directory.endsWith(sep) ? directory : directory + sep);
}

export function realpathOrSelf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

export function absoluteDirectory(directory = "."): string {
  return resolve(directory);
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  } catch {
    return false;
  }
}
