import { OUTPUT_ENCODINGS, outputEncodingNamed } from "../host/locale.js";
import { Interrupted } from "../host/signals.js";
import { STDERR } from "../host/terminal.js";
import { printable } from "../text/printable.js";
import { RunError, textOfFailure, withKnown } from "../text/run-error.js";
import { checkArguments, parseArguments } from "./arguments.js";
import type { CommandName } from "./flags.js";
import { Invocation } from "./invocation.js";
import { VERSION } from "./version.js";

const RUN_FAILED = 2;

/** Runs the language server until its client lets go. */
type Serve = (settings: Invocation["serverSettings"]) => Promise<number>;

/** The bundle sets a module up on its first import, so a run pays only for the command that it uses. */
const COMMANDS: Readonly<
  Record<Exclude<CommandName, "lsp">, () => Promise<(invocation: Invocation) => Promise<number>>>
> = {
  lint: async () => (await import("./lint.js")).lintCommand,
  estimate: async () => (await import("./estimate.js")).estimateCommand,
  effective: async () => (await import("./effective.js")).effectiveCommand,
  explain: async () => (await import("./explain.js")).explainCommand,
  learn: async () => (await import("./learn.js")).learnCommand,
  diff: async () => (await import("./diff.js")).diffCommand,
  sheet: async () => (await import("./sheet.js")).sheetCommand,
  rules: async () => (await import("./rules.js")).rulesCommand,
};

function checkOutputEncoding(name: string | undefined): void {
  if (name === undefined || outputEncodingNamed(name)) return;
  const refusal = { en: `--output-encoding cannot be ${name}`, ja: `--output-encoding に ${name} は指定できません` };
  throw new RunError(withKnown(refusal, name, OUTPUT_ENCODINGS));
}

async function dispatch(invocation: Invocation, serve: Serve): Promise<number> {
  const { args } = invocation;
  if (args.isOn("help")) {
    invocation.useConfiguredLanguage();
    await invocation.say([await (await import("./help.js")).helpText(args.command, invocation.language), "\n"]);
  } else if (args.isOn("version")) await invocation.say([`${VERSION}\n`]);
  else {
    checkArguments(args);
    checkOutputEncoding(args.value("output-encoding"));
    if (args.command === "lsp") return serve(invocation.serverSettings);
    return (await COMMANDS[args.command]())(invocation);
  }
  return 0;
}

/** @returns the exit status */
export async function run(argv: readonly string[], serve: Serve): Promise<number> {
  const invocation = new Invocation(parseArguments(argv));
  try {
    return await dispatch(invocation, serve);
  } catch (error) {
    invocation.useConfiguredLanguage();
    const text = textOfFailure(error);
    await invocation.say([`tp1lint: ${printable(text[invocation.language])}\n`], STDERR).catch(() => {});
    // A shell stops its script only if the command died of the signal.
    if (error instanceof Interrupted) process.kill(process.pid, error.signal);
    return RUN_FAILED;
  }
}
