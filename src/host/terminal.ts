import { fstatSync, writeSync } from "node:fs";
import { encodeAs } from "../text/encode.js";
import type { Language } from "../text/language.js";
import { codeOf, systemError } from "../text/run-error.js";
import { checkSize } from "../workspace/limits.js";
import type { OutputEncoding } from "./locale.js";

const BATCH_CHARACTERS = 64 * 1024;
const RETRY_MILLISECONDS = 2;
const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 100;

export const STANDARD_INPUT = "<stdin>";
export const STDOUT = 1;
export const STDERR = 2;
export type Output = typeof STDOUT | typeof STDERR;

/** Node's stream for an output takes long to set up, and only a terminal needs it. */
function terminalAt(output: Output): NodeJS.WriteStream | undefined {
  if (!fstatSync(output).isCharacterDevice()) return undefined;
  const stream = output === STDOUT ? process.stdout : process.stderr;
  return stream.isTTY ? stream : undefined;
}

export function usesColor(flag: boolean | undefined, env: NodeJS.ProcessEnv): boolean {
  return flag ?? (!env.NO_COLOR && env.TERM !== "dumb" && terminalAt(STDOUT) !== undefined);
}

function* batched(pieces: Iterable<string>): Generator<string> {
  let batch = "";
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_CHARACTERS) continue;
    yield batch;
    batch = "";
  }
  if (batch) yield batch;
}

/** Text for people, in their encoding. No line starts with `::`, which a CI runner would take for a command. */
export function* encodeText(pieces: Iterable<string>, encoding: OutputEncoding): Generator<Uint8Array> {
  for (const batch of batched(pieces)) yield encodeAs(batch.replace(/^([^\S\n]*)::/gm, "$1\\x3a:"), encoding);
}

/** A machine format, which is UTF-8 in any locale. */
export function* encodeData(pieces: Iterable<string>): Generator<Uint8Array> {
  for (const batch of batched(pieces)) yield Buffer.from(batch);
}

/** Waits for a slow reader, and stops without a word for one that has gone, as `head` does. */
export async function printBytes(pieces: Iterable<Uint8Array>, output: Output = STDOUT): Promise<void> {
  const terminal = terminalAt(output);
  try {
    for (const bytes of pieces) {
      await (terminal ? new Promise((resolve) => terminal.write(bytes, resolve)) : writeAll(output, bytes));
    }
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    if (codeOf(error) !== "EPIPE") throw systemError("write", output === STDOUT ? "stdout" : "stderr", error);
  }
}

async function writeAll(output: Output, bytes: Uint8Array): Promise<void> {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(output, bytes, written);
    } catch (error) {
      // The pipe is full, and whoever opened it made it non-blocking.
      if (codeOf(error) !== "EAGAIN") throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    }
  }
}

interface Progress {
  (done: number, total: number): void;
  clear(): void;
}

/** Shows how far a long run has come, on a terminal only. */
export function progressLine(
  { language, encoding }: { readonly language: Language; readonly encoding: OutputEncoding },
  findTerminal: () => { write(bytes: Uint8Array): unknown } | undefined = () => terminalAt(STDERR),
): Progress {
  let next = Date.now() + QUIET_MILLISECONDS;
  let terminal: ReturnType<typeof findTerminal>;
  const draw = (done: number, total: number): void => {
    if (Date.now() < next) return;
    next = Date.now() + REDRAW_MILLISECONDS;
    terminal ??= findTerminal();
    const text = { en: `${done} of ${total} nodes`, ja: `${total} ノード中 ${done} ノード` };
    terminal?.write(encodeAs(`\rtp1lint: ${text[language]}`, encoding));
  };
  return Object.assign(draw, { clear: (): void => void terminal?.write(encodeAs("\r\x1b[K", encoding)) });
}

export async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of process.stdin) {
      size += (chunk as Buffer).length;
      checkSize(STANDARD_INPUT, size);
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    throw systemError("read", STANDARD_INPUT, error);
  }
  return Buffer.concat(chunks);
}
