import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { childOf, parentOf } from "../text/paths.js";
import { RunError, systemError } from "../text/run-error.js";
import { realPathOrSelf } from "../workspace/file-system.js";
import type { FixedFile } from "../workspace/fix-workspace.js";
import { DISK } from "./disk.js";
import { toSystemPath } from "./legacy-names.js";

/**
 * Replaces a file in one step, so that a failure leaves the old one whole. Its mode, its owner and any
 * symbolic link to it stay.
 * @param expected what the file must still hold. If it holds something else, it is left alone
 */
export function writeAtomically(
  absolute: string,
  path: string,
  pieces: Iterable<string | Uint8Array>,
  expected?: Uint8Array,
): void {
  let temporary: string | Buffer | undefined;
  try {
    const old = statSync(toSystemPath(absolute), { throwIfNoEntry: false });
    // A device or a FIFO, such as /dev/stdout, must be written to and not replaced.
    if (old && !old.isFile() && !expected) {
      writeTo(openSync(toSystemPath(absolute), "w"), pieces, () => {});
      return;
    }
    const real = old ? DISK.realPath(absolute) : absolute;
    const target = toSystemPath(real);
    if (old) accessSync(target, constants.W_OK);
    const name = toSystemPath(childOf(parentOf(real), `.tp1lint-${process.pid}-${Date.now()}.tmp`));
    const descriptor = openSync(name, "wx", old ? 0o600 : 0o666);
    temporary = name;
    writeTo(descriptor, pieces, () => {
      const fresh = fstatSync(descriptor);
      if (old && (fresh.uid !== old.uid || fresh.gid !== old.gid)) fchownSync(descriptor, old.uid, old.gid);
      if (old) fchmodSync(descriptor, old.mode & 0o7777);
      fsyncSync(descriptor);
    });
    if (expected && !(statSync(target).isFile() && readFileSync(target).equals(expected))) {
      throw new RunError({
        en: `${path} changed while it was being fixed, so it was left as it is`,
        ja: `${path} は修正中に変更されたため、書き換えていません`,
      });
    }
    renameSync(temporary, target);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    throw systemError("write", path, error);
  }
}

function writeTo(descriptor: number, pieces: Iterable<string | Uint8Array>, finish: () => void): void {
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece);
    finish();
  } finally {
    closeSync(descriptor);
  }
}

/** Two names of one file have the same fixes, and it is written once. */
export function writeFixes(files: readonly FixedFile[]): void {
  const written = new Set<string>();
  for (const { absolute, path, oldBytes, newBytes } of files) {
    const real = realPathOrSelf(DISK, absolute);
    if (!written.has(real)) writeAtomically(absolute, path, [newBytes], oldBytes);
    written.add(real);
  }
}
