import type { Text } from "../text/language.js";
import { RunError } from "../text/run-error.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A run that a signal ended at a safe point. */
export class Interrupted extends RunError {
  readonly signal: NodeJS.Signals;

  constructor(signal: NodeJS.Signals, text: Text = { en: `stopped by ${signal}`, ja: `${signal} により中断しました` }) {
    super(text);
    this.signal = signal;
  }
}

/** Runs each step whole. A signal ends the run between two steps, with `Interrupted`. */
export async function runUninterrupted(steps: Iterable<() => void>): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received ??= signal;
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    for (const step of steps) {
      step();
      await new Promise((resolve) => setImmediate(resolve));
      if (received) throw new Interrupted(received);
    }
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
  }
}
