import { readFileSync, statSync, writeFileSync } from "node:fs";
import { digest } from "../engine/fingerprint.js";
import type { Finding } from "../engine/outcome.js";
import { pathInGitFolder } from "./git.js";

// pre-commit splits a long list of files over several starts of a hook. Each start lints whole nodes, so the next one
// would print the same findings again. They leave each other a note of what was printed.

/** pre-commit fills a command line before it starts another, and no system's limit is below this. */
const FULL_COMMAND_LINE = 4000;
/** Only in case a process id comes round again on a system that does not tell when a process began. */
const NOTE_LIFE_MILLISECONDS = 60_000;

/** The findings that no earlier start in this run of pre-commit has printed. */
export async function notYetPrinted(
  findings: readonly Finding[],
  paths: readonly string[],
  flags: readonly string[],
): Promise<readonly Finding[]> {
  const note = findings.length > 0 && (await pathInGitFolder("tp1lint-printed"));
  if (!note) return findings;
  const run = digest(process.ppid, startOfParent(), ...flags);
  const printed = new Set(readNote(note, run));
  const keyOf = ({ file, line, column, message }: Finding): string => digest(file, line, column, message);
  const fresh = findings.filter((finding) => !printed.has(keyOf(finding)));
  try {
    if (paths.join(" ").length > FULL_COMMAND_LINE)
      writeFileSync(note, [run, ...printed, ...fresh.map(keyOf)].join("\n"));
  } catch {
    // Without the note, a finding is merely printed twice.
  }
  return fresh;
}

function readNote(note: string, run: string): string[] {
  try {
    const [writer, ...keys] = readFileSync(note, "utf8").split("\n");
    return writer === run && Date.now() - statSync(note).mtimeMs < NOTE_LIFE_MILLISECONDS ? keys : [];
  } catch {
    return [];
  }
}

function startOfParent(): string {
  try {
    return readFileSync(`/proc/${process.ppid}/stat`, "latin1").replace(/.*\) /s, "").split(" ")[19] ?? "";
  } catch {
    return "";
  }
}
