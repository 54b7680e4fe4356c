// Paths as plain text, always with `/`. Unlike Node's path module, this runs in a browser and knows no working directory.

/** `/`, `C:/` or `//server/share/` */
const ROOT = /^(?:\/\/[^/]+\/[^/]+|[A-Za-z]:)?\//;

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Splits a path written in a definition, which may be a Windows one. */
export function splitPath(path: string): [directory: string, name: string] {
  const end = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
  return [path.slice(0, end), path.slice(end)];
}

/** A file name without its last extension. */
export function stemOf(name: string): string {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(0, dot) : name;
}

function rootOfPath(path: string): string {
  return ROOT.exec(path)?.[0] ?? "";
}

/** The parent of a root is that root. */
export function parentOf(absolute: string): string {
  const end = absolute.lastIndexOf("/");
  const mayBeRoot = end <= "C:".length || absolute.startsWith("//");
  return absolute.slice(0, mayBeRoot ? Math.max(rootOfPath(absolute).length, end) : end);
}

export function childOf(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** A path itself, and then each folder above it. */
export function* ancestryOf(absolute: string): Generator<string> {
  for (let path = absolute; ; path = parentOf(path)) {
    yield path;
    if (path === parentOf(path)) return;
  }
}

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(childOf(folder, ""));
}

/** Follows a path from a folder, through any `.` and `..` in it. */
export function resolvePath(folder: string, path: string): string {
  const root = rootOfPath(path);
  let resolved = root || folder;
  for (const name of path.slice(root.length).split("/")) {
    if (name === "..") resolved = parentOf(resolved);
    else if (name !== "" && name !== ".") resolved = childOf(resolved, name);
  }
  return resolved;
}

/** The way from a folder to a path. A path on another drive stays absolute. */
export function relativePath(folder: string, absolute: string): string {
  if (isWithin(folder, absolute)) return absolute.slice(childOf(folder, "").length) || ".";
  if (rootOfPath(folder) !== rootOfPath(absolute)) return absolute;
  const rest = relativePath(parentOf(folder), absolute);
  return rest === "." ? ".." : `../${rest}`;
}
