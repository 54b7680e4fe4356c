import { existsSync } from "node:fs";
import parseFlags from "yargs-parser";

import { RunError, withKnown } from "../text/run-error.js";
import { COMMANDS, type CommandName, choicesOf, FLAGS, type Flag, type FlagName, flagsOf } from "./flags.js";

export interface Arguments {
  readonly command: CommandName;
  readonly positionals: readonly string[];
  /** The last value given. */
  value(name: FlagName): string | undefined;
  values(name: FlagName): readonly string[];
  /** False after `--no-name`, and absent when the switch is not given. */
  isOn(name: FlagName): boolean | undefined;
}

/** Before these were commands, a lone `learn` named a folder to lint. Where there is one, it still does. */
const LATER_COMMANDS: readonly string[] = ["learn", "diff", "sheet", "lsp"];
const NAMES = Object.keys(FLAGS) as FlagName[];

function takesValue(name: FlagName): boolean {
  return (FLAGS[name] as Flag).value !== undefined;
}

/**
 * Splits the command line with the parser of yargs; the rest of yargs is slow to set up, and loads only for `--help`.
 * Nothing is refused yet, so that `--lang` holds for the complaints too.
 */
export function parseArguments(argv: readonly string[]): Arguments {
  const parsed = parseFlags([...argv], {
    string: NAMES.filter(takesValue),
    boolean: NAMES.filter((name) => !takesValue(name)),
    alias: { help: "h", version: "V" },
    configuration: {
      "camel-case-expansion": false,
      "dot-notation": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
      "populate--": true,
      "unknown-options-as-args": true,
    },
  });
  const words = parsed._.map(String);
  const [first = ""] = words;
  const asksForCommand = parsed.help || parsed.git || parsed.stdio || /\.(?:xlsx|csv)$/i.test(String(parsed.output));
  const isPath = words.length === 1 && LATER_COMMANDS.includes(first) && !asksForCommand && existsSync(first);
  const command = Object.hasOwn(COMMANDS, first) && !isPath ? (first as CommandName) : "lint";
  const values = (name: FlagName): string[] => [parsed[name] ?? []].flat().map(String);
  return {
    command,
    // After `--`, a name that starts with a dash is a path.
    positionals: [
      ...words.slice(command === "lint" ? 0 : 1),
      ...(parsed["--"] ?? []).map((path) => (/^-./.test(String(path)) ? `./${path}` : String(path))),
    ],
    values,
    value: (name) => {
      const last = values(name).at(-1);
      return choicesOf(name, command)?.find((choice) => choice.toLowerCase() === last?.toLowerCase()) ?? last;
    },
    isOn: (name) => [parsed[name] as boolean | undefined].flat().at(-1),
  };
}

export function usageError(en: string, ja: string): RunError {
  return new RunError({ en, ja });
}

export function checkArguments(args: Arguments): void {
  const { command, positionals } = args;
  const allowed = flagsOf(command).map(([name]) => name);
  // `explain mcfmcomn -p` asks about an option.
  const stray = positionals.find((word) => (command === "explain" ? /^--/ : /^-./).test(word))?.split("=")[0];
  if (stray) {
    const unknown = {
      en: `unknown option ${stray} (see --help)`,
      ja: `${stray} というオプションはありません（--help を参照）`,
    };
    throw new RunError(
      withKnown(
        unknown,
        stray,
        allowed.map((name) => `--${name}`),
      ),
    );
  }
  for (const name of NAMES.filter((each) => args.values(each).length > 0)) {
    const tool = command === "lint" ? "tp1lint" : `tp1lint ${command}`;
    if (!allowed.includes(name))
      throw usageError(`--${name} is not an option of ${tool}`, `--${name} は ${tool} では指定できません`);
    if (!takesValue(name)) continue;
    const value = args.value(name) ?? "";
    if (args.values(name).some((each) => each === "" || each === "false"))
      throw usageError(`--${name} needs a value`, `--${name} には値が必要です`);
    const choices = choicesOf(name, command);
    if (choices && !choices.includes(value)) {
      throw new RunError(
        withKnown({ en: `--${name} cannot be ${value}`, ja: `--${name} に ${value} は指定できません` }, value, choices),
      );
    }
  }
}
