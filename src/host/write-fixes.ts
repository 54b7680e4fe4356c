import { closeSync, fstatSync, fsyncSync, ftruncateSync, openSync, readFileSync, writeSync } from "node:fs";
import { RunError, systemError } from "../text/run-error.js";
import { realPathOrSelf } from "../workspace/file-system.js";
import type { FixedFile } from "../workspace/fix-workspace.js";
import { DISK } from "./disk.js";
import { toSystemPath } from "./legacy-names.js";
import { replaceFile } from "./replace-file.js";
import { Interrupted, runUninterrupted } from "./signals.js";

type Fix = Pick<FixedFile, "absolute" | "path" | "oldBytes" | "newBytes">;

/** A failure or a signal leaves each file either fixed or as it was, and its error names the fixed ones. */
export async function writeFixes(fixes: readonly Fix[]): Promise<void> {
  // Two names of one file have the same fixes, and it is written once.
  const distinct = new Map(fixes.map((fix) => [realPathOrSelf(DISK, fix.absolute), fix]));
  const written: string[] = [];
  const steps = [...distinct.values()].map((fix) => (): void => {
    writeFix(fix);
    written.push(fix.path);
  });
  try {
    await runUninterrupted(steps);
  } catch (error) {
    if (!(error instanceof RunError) || written.length === 0) throw error;
    const text = {
      en: `${error.text.en}; already fixed: ${written.join(", ")}`,
      ja: `${error.text.ja}。修正済みのファイル: ${written.join("、")}`,
    };
    throw error instanceof Interrupted ? new Interrupted(error.signal, text) : new RunError(text);
  }
}

function writeFix({ absolute, path, oldBytes, newBytes }: Fix): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(toSystemPath(absolute), "r+");
    const stats = fstatSync(descriptor);
    if (!stats.isFile() || !readFileSync(descriptor).equals(oldBytes)) {
      throw new RunError({
        en: `${path} changed while it was being fixed, so it was left as it is`,
        ja: `${path} は修正中に変更されたため、書き換えていません`,
      });
    }
    // A second hard link is often a backup, which must keep the old content.
    if (stats.nlink > 1) replaceFile(absolute, [newBytes]);
    else overwrite(descriptor, oldBytes, newBytes);
  } catch (error) {
    throw systemError("write", path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** In place, since a new file would lack the ACL, the extended attributes and perhaps the owner of the old one. */
function overwrite(descriptor: number, oldBytes: Uint8Array, newBytes: Uint8Array): void {
  let written = 0;
  try {
    while (written < newBytes.length)
      written += writeSync(descriptor, newBytes, written, newBytes.length - written, written);
    ftruncateSync(descriptor, newBytes.length);
  } catch (error) {
    writeSync(descriptor, oldBytes, 0, Math.min(written, oldBytes.length), 0);
    if (written > oldBytes.length) ftruncateSync(descriptor, oldBytes.length);
    throw error;
  }
  fsyncSync(descriptor);
}
