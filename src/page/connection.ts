import type { Text } from "../text/language.js";
import { RunError } from "../text/run-error.js";
import type { Desk } from "./desk.js";

export interface Question {
  readonly method: keyof Desk;
  readonly args: readonly unknown[];
}

export type Answer =
  | { readonly kind: "progress"; readonly done: number; readonly total: number }
  | { readonly kind: "result"; readonly result: unknown }
  | { readonly kind: "failure"; readonly text: Text };

/** `idle`, or how far the worker has come if that is known. */
export type Activity = "idle" | "busy" | { readonly done: number; readonly total: number };

/** The page's line to the `Desk` in the worker. */
export class Connection {
  private readonly worker: Worker;
  private readonly onActivity: (activity: Activity) => void;
  private readonly waiting: { resolve(result: never): void; reject(error: RunError): void }[] = [];

  constructor(script: string, onActivity: Connection["onActivity"]) {
    this.onActivity = onActivity;
    this.worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
    this.worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => this.receive(data));
    this.worker.addEventListener("error", ({ message }) => {
      const text = { en: `the check could not run: ${message}`, ja: `検査を実行できません: ${message}` };
      while (this.waiting.length > 0) this.receive({ kind: "failure", text });
    });
  }

  ask<Method extends keyof Desk>(
    method: Method,
    ...args: Parameters<Desk[Method]>
  ): Promise<Awaited<ReturnType<Desk[Method]>>> {
    if (this.waiting.length === 0) this.onActivity("busy");
    this.worker.postMessage({ method, args } satisfies Question);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  private receive(answer: Answer): void {
    if (answer.kind === "progress") {
      this.onActivity(answer);
      return;
    }
    const asker = this.waiting.shift();
    this.onActivity(this.waiting.length === 0 ? "idle" : "busy");
    if (answer.kind === "result") asker?.resolve(answer.result as never);
    else asker?.reject(new RunError(answer.text));
  }
}
