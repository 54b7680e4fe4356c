import { join } from "node:path";
import { definitionNamed } from "../catalog/catalog.js";
import type { Edition, Platform, Target } from "../catalog/editions.js";
import type { Configuration } from "../config/scopes.js";
import { DISK, workingDirectory } from "../host/disk.js";
import type { OutputEncoding } from "../host/locale.js";
import { localeEncoding, localeLanguage, outputEncodingNamed } from "../host/locale.js";
import type { Output } from "../host/terminal.js";
import { encodeData, encodeText, printBytes, readStandardInput, STANDARD_INPUT, STDOUT } from "../host/terminal.js";
import type { Node } from "../model/node.js";
import { ENCODINGS, encodingNamed } from "../text/encodings.js";
import { LANGUAGES, type Language } from "../text/language.js";
import { printableJson } from "../text/printable.js";
import { RunError, withKnown } from "../text/run-error.js";
import { requireDefinitions } from "../workspace/lint-workspace.js";
import { loadNode } from "../workspace/load-node.js";
import { MemoryFileSystem } from "../workspace/memory-file-system.js";
import type { NodePlan } from "../workspace/node-plan.js";
import { addFilesOfNamedNodes, selectNodes } from "../workspace/select-nodes.js";
import type { WorkspaceOptions } from "../workspace/workspace.js";
import { Workspace } from "../workspace/workspace.js";
import { type Arguments, usageError } from "./arguments.js";
import { VERSION } from "./version.js";

/** One start of the command: its arguments, and what follows from them for every subcommand. */
export class Invocation {
  readonly args: Arguments;
  /** By `--lang`, else by the configuration once that is read, else by the locale. */
  language: Language;
  /** Of all text for people. */
  readonly encoding: OutputEncoding;
  private readonly chosenLanguage: Language | undefined;
  private hasSettledLanguage: boolean;

  constructor(args: Arguments) {
    this.args = args;

    this.chosenLanguage = LANGUAGES.find((language) => language === args.value("lang"));
    this.hasSettledLanguage = this.chosenLanguage !== undefined;
    this.language = this.chosenLanguage ?? localeLanguage(process.env);
    this.encoding = outputEncodingNamed(args.value("output-encoding") ?? "") ?? localeEncoding(process.env);
  }

  /** For help, and for a run that fails before it has read its configuration. */
  useConfiguredLanguage(): void {
    if (this.hasSettledLanguage) return;
    try {
      const workspace = new Workspace({
        fileSystem: DISK,
        cwd: workingDirectory(),
        config: this.args.value("config"),
        withoutFacts: true,
      });
      this.language = workspace.configuredLanguage([]) ?? this.language;
    } catch {
      // A broken configuration is reported by the run that needs it.
    }
  }

  /** Prints text for people. */
  say(pieces: Iterable<string>, output: Output = STDOUT): Promise<void> {
    return printBytes(encodeText(pieces, this.encoding), output);
  }

  printJson(value: unknown): Promise<void> {
    return printBytes(encodeData([printableJson(value, 2), "\n"]));
  }

  get serverSettings(): Pick<WorkspaceOptions, "config" | "edition" | "platform"> & {
    language: Language | undefined;
    version: string;
  } {
    const { args } = this;
    if (!args.isOn("stdio") || args.positionals.length > 0)
      throw usageError(
        "an editor starts the server as: tp1lint lsp --stdio",
        "言語サーバは、エディタから tp1lint lsp --stdio として起動します",
      );
    return { ...this.target, config: args.value("config"), language: this.chosenLanguage, version: VERSION };
  }

  private get target(): Target {
    return {
      edition: this.args.value("edition") as Edition | undefined,
      platform: this.args.value("platform") as Platform | undefined,
    };
  }

  get wantsJson(): boolean {
    return this.args.value("format") === "json";
  }

  get paths(): readonly string[] {
    const { DCCONFPATH, DCDIR } = process.env;
    if (this.args.positionals.length > 0) return this.args.positionals;
    // A node that is named is one of a repository, and not the installation's.
    if (this.args.values("node").length > 0) return ["."];
    return [DCCONFPATH || (DCDIR ? join(DCDIR, "conf") : ".")];
  }

  /** A workspace with these paths as its targets. */
  async open(paths: readonly string[], more: Partial<WorkspaceOptions> = {}): Promise<Workspace> {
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
    const cwd = workingDirectory();
    const input = paths.includes("-") ? DISK.resolve(cwd, filename ?? STANDARD_INPUT) : undefined;
    const workspace = new Workspace({
      fileSystem: input ? new MemoryFileSystem(new Map([[input, await readStandardInput()]]), DISK) : DISK,
      cwd,
      config: args.value("config"),
      ...this.target,
      encoding,
      nodes: args.values("node"),
      definition: definitionNamed(args.value("definition") ?? ""),
      ...more,
    });
    if (input && filename) workspace.targets.addFile(input, true);
    else if (input) workspace.addLooseFile(input, STANDARD_INPUT);
    const files = paths.map((path) => (path === "-" ? (filename ?? ".") : path));
    this.language = this.chosenLanguage ?? workspace.configuredLanguage(files) ?? this.language;
    this.hasSettledLanguage = true;
    for (const path of paths) if (path !== "-") await workspace.targets.add(path);
    if (args.positionals.length === 0 && paths.length > 0) addFilesOfNamedNodes(workspace);
    return workspace;
  }

  /** For a command that reads no definitions: the configuration that applies here. */
  async configuration(): Promise<Configuration> {
    const workspace = await this.open([]);
    const configuration = workspace.configurations.of(workspace.options.cwd);
    if (this.args.values("node").length > 0) selectNodes(workspace, []);
    return configuration;
  }

  /** Works something out for each node that has a definition among the paths. */
  async mapNodes<Result>(compute: (node: Node, plan: NodePlan, workspace: Workspace) => Result): Promise<Result[]> {
    const workspace = await this.open(this.paths);
    const results: Result[] = [];
    for (const plan of selectNodes(workspace, workspace.plans())) {
      const node = loadNode(workspace, plan);
      if (node.hasLintedFile) results.push(compute(node, plan, workspace));
    }
    requireDefinitions(results.length, workspace, this.paths);
    return results;
  }
}
