import { NEVER_ENTERED } from "../workspace/folders.js";
import { checkFileCount } from "../workspace/limits.js";
import type { Picked } from "./picked-files.js";

const isEntered = (path: string): boolean =>
  !path
    .split("/")
    .slice(1, -1)
    .some((name) => NEVER_ENTERED.includes(name));

export function pickedIn(input: HTMLInputElement): Picked {
  const picked = [...(input.files ?? [])]
    .map((file) => [file.webkitRelativePath || file.name, file] as const)
    .filter(([path]) => isEntered(path));
  // So that the same folder can be picked again after it has changed.
  input.value = "";
  return picked;
}

/** Chrome and Edge have it. The older `webkitGetAsEntry` cannot read a folder for a page that is opened from the disk. */
type ItemWithHandle = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

/** It must be called within the event, since the browser takes the items back after it. */
export async function droppedIn({ items }: DataTransfer): Promise<Picked> {
  const dropped = ([...items] as ItemWithHandle[]).map(
    (item) => [item.getAsFile(), item.getAsFileSystemHandle?.()] as const,
  );
  const picked: [string, Blob][] = [];
  for (const [file, pending] of dropped) {
    const handle = await pending;
    if (handle instanceof FileSystemDirectoryHandle) await addFolder(handle, handle.name, picked);
    else if (file) picked.push([file.name, file]);
  }
  return picked;
}

async function addFolder(folder: FileSystemDirectoryHandle, path: string, picked: [string, Blob][]): Promise<void> {
  for await (const [name, handle] of folder) {
    checkFileCount(picked.length);
    if (handle instanceof FileSystemFileHandle) picked.push([`${path}/${name}`, await handle.getFile()]);
    else if (!NEVER_ENTERED.includes(name))
      await addFolder(handle as FileSystemDirectoryHandle, `${path}/${name}`, picked);
  }
}
