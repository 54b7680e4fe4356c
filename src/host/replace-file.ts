import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { childOf, parentOf } from "../text/paths.js";
import { codeOf } from "../text/run-error.js";
import { DISK } from "./disk.js";
import { toSystemPath } from "./legacy-names.js";

/** Puts a new file in place in one step, so that a failure leaves the old one whole. Symbolic links to it stay. */
export function replaceFile(absolute: string, pieces: Iterable<Uint8Array>): void {
  const old = statSync(toSystemPath(absolute), { throwIfNoEntry: false });
  const real = old ? DISK.realPath(absolute) : absolute;
  if (old) accessSync(toSystemPath(real), constants.W_OK);
  const temporary = toSystemPath(childOf(parentOf(real), `.tp1lint-${process.pid}-${Date.now()}.tmp`));
  const descriptor = openSync(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      for (const piece of pieces) writeFileSync(descriptor, piece);
      if (old) copyOwnerAndMode(descriptor, old);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, toSystemPath(real));
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Only root may give a file away. Anyone else keeps at least its group, if that is one of theirs. */
function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: Stats): void {
  const fresh = fstatSync(descriptor);
  try {
    if (fresh.gid !== gid) fchownSync(descriptor, fresh.uid, gid);
    if (fresh.uid !== uid) fchownSync(descriptor, uid, gid);
  } catch (error) {
    if (codeOf(error) !== "EPERM") throw error;
  }
  fchmodSync(descriptor, mode & 0o7777);
}
