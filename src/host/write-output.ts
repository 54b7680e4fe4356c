import { closeSync, fstatSync, mkdirSync, openSync, type Stats, statSync, writeFileSync } from "node:fs";
import { parentOf } from "../text/paths.js";
import { systemError } from "../text/run-error.js";
import { toSystemPath } from "./legacy-names.js";
import { replaceFile } from "./replace-file.js";
import { runUninterrupted } from "./signals.js";
import { type Output, printBytes, STDERR, STDOUT } from "./terminal.js";

const OPEN_DESCRIPTOR = /^\/(?:dev|proc\/self)\/fd\/\d+$/;

/** Writes a file that the user asked for, and makes its folder. A device or a pipe is written to, and not replaced. */
export async function writeOutput(absolute: string, path: string, pieces: Iterable<Uint8Array>): Promise<void> {
  try {
    const old = statSync(toSystemPath(absolute), { throwIfNoEntry: false });
    const output = old && standardOutputThatIs(old);
    if (output) await printBytes(pieces, output);
    else if (old && (!old.isFile() || OPEN_DESCRIPTOR.test(absolute))) append(absolute, pieces);
    else {
      mkdirSync(toSystemPath(parentOf(absolute)), { recursive: true });
      await runUninterrupted([() => replaceFile(absolute, pieces)]);
    }
  } catch (error) {
    throw systemError("write", path, error);
  }
}

/** `/dev/stdout` and the like lead to whatever the shell has opened, and writing there replaces nothing. */
export function isOpenStream(absolute: string): boolean {
  return OPEN_DESCRIPTOR.test(absolute) || /^\/dev\/std(?:out|err)$/.test(absolute);
}

function standardOutputThatIs({ dev, ino }: Stats): Output | undefined {
  return ([STDOUT, STDERR] as const).find((output) => {
    const stats = fstatSync(output);
    return ino !== 0 && stats.dev === dev && stats.ino === ino;
  });
}

function append(absolute: string, pieces: Iterable<Uint8Array>): void {
  const descriptor = openSync(toSystemPath(absolute), "a");
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}
