import { join } from "node:path";
import { definitionNamed } from "../catalog/catalog.js";
import type { Edition, Platform } from "../catalog/editions.js";
import type { Node } from "../model/node.js";
import { ENCODINGS, encodingNamed } from "../text/encodings.js";
import { LANGUAGES, type Language } from "../text/language.js";
import { RunError, systemError, withKnown } from "../text/run-error.js";
import { checkSize } from "../workspace/limits.js";
import { requireDefinitions } from "../workspace/lint-workspace.js";
import type { NodePlan } from "../workspace/node-plan.js";
import { STANDARD_INPUT, Workspace } from "../workspace/workspace.js";
import { type Arguments, usageError } from "./arguments.js";
import { localeLanguage } from "./terminal.js";

/** One start of the command: its arguments, and what follows from them for every subcommand. */
export class Invocation {
  readonly args: Arguments;
  /** By `--lang`, else by the configuration once that is read, else by the locale. */
  language: Language;
  private readonly chosenLanguage: Language | undefined;

  private readonly onRead: (bytes: number) => void;

  constructor(args: Arguments, onRead: (bytes: number) => void) {
    this.args = args;
    this.onRead = onRead;
    this.chosenLanguage = LANGUAGES.find((language) => language === args.value("lang"));
    this.language = this.chosenLanguage ?? localeLanguage(process.env);
  }

  get wantsJson(): boolean {
    return this.args.value("format") === "json";
  }

  get paths(): readonly string[] {
    const { DCCONFPATH, DCDIR } = process.env;
    return this.args.positionals.length > 0
      ? this.args.positionals
      : [DCCONFPATH || (DCDIR ? join(DCDIR, "conf") : ".")];
  }

  /** A workspace with these paths as its targets. */
  async open(paths: readonly string[]): Promise<Workspace> {
    const { args } = this;
    const filename = args.value("stdin-filename");
    if (filename && !paths.includes("-"))
      throw usageError(
        "--stdin-filename needs - as a path",
        "--stdin-filename を使う場合は、パスに - を指定してください",
      );
    const encodingName = args.value("encoding");
    const encoding = encodingName === undefined ? undefined : encodingNamed(encodingName);
    if (encodingName && !encoding) {
      throw new RunError(
        withKnown(
          { en: `--encoding cannot be ${encodingName}`, ja: `--encoding に ${encodingName} は指定できません` },
          encodingName,
          ENCODINGS,
        ),
      );
    }
    const workspace = new Workspace({
      cwd: process.cwd(),
      onRead: this.onRead,
      config: args.value("config"),
      edition: args.value("edition") as Edition | undefined,
      platform: args.value("platform") as Platform | undefined,
      encoding,
      definition: definitionNamed(args.value("definition") ?? ""),
      input: paths.includes("-") ? { filename, bytes: await readStandardInput() } : undefined,
    });
    const files = paths.map((path) => (path === "-" ? (filename ?? ".") : path));
    this.language = this.chosenLanguage ?? workspace.configuredLanguage(files) ?? this.language;
    for (const path of paths) if (path !== "-") await workspace.targets.add(path);
    return workspace;
  }

  /** Works something out for each node that has a definition among the paths. */
  async mapNodes<Result>(compute: (node: Node, plan: NodePlan, workspace: Workspace) => Result): Promise<Result[]> {
    const workspace = await this.open(this.paths);
    const results: Result[] = [];
    for (const plan of workspace.plans()) {
      const node = workspace.load(plan);
      if (node.files.some(({ role }) => role === "linted")) results.push(compute(node, plan, workspace));
    }
    requireDefinitions(results.length, workspace, this.paths);
    return results;
  }
}

async function readStandardInput(): Promise<Uint8Array> {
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
