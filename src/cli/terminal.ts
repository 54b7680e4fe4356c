import type { Language } from "../catalog/text.js";
import { codeOf, systemError } from "../workspace/run-error.js";

const BATCH_CHARACTERS = 64 * 1024;
const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 100;

/** Output is UTF-8, which a terminal set to Shift_JIS or EUC-JP would garble, so such a locale gets English. */
export function localeLanguage(env: NodeJS.ProcessEnv): Language {
  const locale =
    env.LC_ALL ||
    env.LC_MESSAGES ||
    env.LANG ||
    (process.platform === "win32" ? Intl.DateTimeFormat().resolvedOptions().locale : "");
  return /^ja(?:[-_]JP)?(?:\.utf-?8)?(?:@.*)?$/i.test(locale) ? "ja" : "en";
}

export function usesColor(flag: boolean | undefined, env: NodeJS.ProcessEnv): boolean {
  return flag ?? (!env.NO_COLOR && env.TERM !== "dumb" && process.stdout.isTTY === true);
}

export function* batched(pieces: Iterable<string>): Generator<string> {
  let batch = "";
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_CHARACTERS) continue;
    yield batch;
    batch = "";
  }
  if (batch) yield batch;
}

/** Waits for a slow reader, and stops without a word for one that has gone, as `head` does. */
export async function print(pieces: Iterable<string>, stream: NodeJS.WriteStream = process.stdout): Promise<void> {
  // Failures reach the callback below. Without a listener they would also end the process.
  if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  for (const batch of batched(pieces)) {
    const failure = await new Promise<unknown>((resolve) => stream.write(batch, resolve)).catch(
      (error: unknown) => error,
    );
    if (["EPIPE", "ERR_STREAM_DESTROYED"].includes(codeOf(failure) ?? "")) return;
    if (failure) throw systemError("write", "stdout", failure);
  }
}

/** Shows how far a long run has come, on a terminal only. */
export function progressLine(language: Language): ((done: number, total: number) => void) & { clear(): void } {
  let next = Date.now() + QUIET_MILLISECONDS;
  let shown = false;
  const draw = (done: number, total: number): void => {
    if (Date.now() < next || !process.stderr.isTTY) return;
    next = Date.now() + REDRAW_MILLISECONDS;
    shown = true;
    process.stderr.write(
      `\r${{ en: `tp1lint: ${done} of ${total} nodes`, ja: `tp1lint: ${total} ノード中 ${done} ノード` }[language]}`,
    );
  };
  return Object.assign(draw, {
    clear: (): void => {
      if (shown) process.stderr.write("\r\x1b[K");
    },
  });
}
