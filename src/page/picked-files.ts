import type { FileContent } from "../workspace/file-system.js";
import { fileSystemError } from "../workspace/file-system.js";
import { MemoryFileSystem } from "../workspace/memory-file-system.js";

/** A worker has it, and the types of a page lack it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** By path, from the name of the folder that was picked. */
export type Picked = readonly (readonly [path: string, content: Blob])[];

/** Files that the browser hands over. Each is read when it is needed and as far, so a large log costs nothing. */
export class PickedFiles extends MemoryFileSystem {
  private readonly blobs: ReadonlyMap<string, Blob>;
  private readonly heads = new Map<string, Uint8Array>();

  constructor(picked: Picked) {
    super(new Map(picked.map(([path]) => [`/${path}`, ""])));
    this.blobs = new Map(picked.map(([path, blob]) => [`/${path}`, blob]));
  }

  override read(path: string, mostBytes: number): FileContent {
    const blob = this.blobs.get(path);
    if (!blob) return super.read(path, mostBytes);
    let head = this.heads.get(path);
    if (!head || head.length < Math.min(mostBytes, blob.size)) {
      try {
        head = new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob.slice(0, Math.min(mostBytes, blob.size))));
      } catch {
        // The browser refuses a file that has changed since it was picked.
        throw fileSystemError("EACCES", "cannot be read");
      }
      this.heads.set(path, head);
    }
    return head.subarray(0, mostBytes);
  }
}
