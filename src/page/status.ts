import { RunError } from "../text/run-error.js";
import type { Activity } from "./connection.js";
import { byId, fill } from "./dom.js";
import { currentLanguage, word } from "./words.js";

/** Runs what the user asked for, and shows what kept it from being done. */
export function attempt(action: () => Promise<void>): void {
  const show = (text: string | undefined): void => {
    byId("problem").hidden = text === undefined;
    fill(byId("problem"), [text]);
  };
  action().then(
    () => show(undefined),
    (error: unknown) => show(error instanceof RunError ? error.text[currentLanguage()] : String(error)),
  );
}

export function showActivity(activity: Activity): void {
  const progress = byId<HTMLProgressElement>("progress");
  byId("activity").hidden = activity === "idle";
  byId("progress-text").textContent =
    typeof activity === "object" ? word("progress", { done: activity.done, total: activity.total }) : word("working");
  if (typeof activity === "object") progress.value = activity.done / activity.total;
  else progress.removeAttribute("value");
}
