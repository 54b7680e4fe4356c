import type { CommandPart, CommandStatement, Statement, SyntaxTree } from "../../grammar/syntax-tree.js";
import type { Catalog } from "../catalog/catalog.js";
import type { DefinitionId, DefinitionSpec } from "../catalog/schema.js";
import { similarNames } from "../text/spelling.js";
import type { Definition } from "./definition.js";

/** Enough statements to tell any definition from the others. */
const SAMPLE_SIZE = 400;
const SERVER_OPENERS: ReadonlySet<string> = new Set(["service_group", "module", "service"]);
const LEADING_NAME = /^(?:(set)\s+)?([A-Za-z_]\w*)/i;

/** What one statement says about its file. */
interface Clue {
  /** It reads like a statement of some definition. */
  readonly plausible: boolean;
  readonly homes: readonly DefinitionSpec[];
  readonly name?: string;
  readonly statement: Statement;
}

/** What the content of a file says about its kind. */
export class Content {
  private readonly tree: SyntaxTree;
  private readonly catalog: Catalog;
  private gathered: readonly Clue[] | undefined;

  constructor(tree: SyntaxTree, catalog: Catalog) {
    this.tree = tree;
    this.catalog = catalog;
  }

  private get clues(): readonly Clue[] {
    const { statements, foldedText } = this.tree;
    this.gathered ??= statements.slice(0, SAMPLE_SIZE).map((statement) => clueOf(statement, foldedText, this.catalog));
    return this.gathered;
  }

  get isEmpty(): boolean {
    return this.tree.statements.length === 0;
  }

  /** Most files of a node are user servers that begin as their format does, and need no closer look. */
  private get opensLikeServer(): boolean {
    const [first, second] = this.tree.statements;
    return (
      first?.kind === "set" &&
      second?.kind === "set" &&
      SERVER_OPENERS.has(first.name.text) &&
      SERVER_OPENERS.has(second.name.text)
    );
  }

  /** False for prose, scripts and records, even where a line or two would pass for a statement. */
  get isDefinition(): boolean {
    if (this.opensLikeServer) return true;
    return !this.isEmpty && 2 * this.clues.filter(({ plausible }) => plausible).length >= this.clues.length;
  }

  /** The number of statements that a definition knows. */
  explainedBy(id: DefinitionId): number {
    return this.clues.filter(({ homes }) => homes.some((home) => home.id === id)).length;
  }

  /** The file sets an operand that the definition requires, which marks it as one of that kind. */
  hasMarkOf(id: DefinitionId): boolean {
    return this.clues.some(({ homes, name = "" }) =>
      homes.some((home) => home.id === id && (home.operands.get(name)?.required === true || name === "service_group")),
    );
  }

  /** The `module` of an MCF service, by which its file differs from a user server's. */
  get namesMcfModule(): boolean {
    return this.clues.some(
      ({ statement, name }) =>
        name === "module" && statement.kind === "set" && statement.values[0]?.text.startsWith("mcfu"),
    );
  }

  /** The one definition that fits best. The file's name only breaks a tie. */
  kind(fileName: string): DefinitionId | undefined {
    if (this.opensLikeServer) return "user-service";
    const scores = new Map<DefinitionSpec, number>();
    for (const { homes, statement } of this.clues) {
      for (const home of homes) scores.set(home, (scores.get(home) ?? 0) + fitness(statement, home));
    }
    const top = Math.max(0, ...scores.values());
    const best = [...scores.keys()].filter((spec) => scores.get(spec) === top);
    const words = fileName.toLowerCase().split(/[._]/);
    const hinted = best.find(({ id, file = id }) => words.includes(id) || words.includes(file));
    const id = this.dataPartKind(best) ?? hinted?.id ?? this.breakTie(best.map((spec) => spec.id));
    if (!id) return undefined;
    const statements = this.clues.filter(
      ({ statement }) => statement.kind !== "putenv" && statement.kind !== "dcputenv",
    );
    // Protocols have many commands that the catalog lacks.
    const convincing = 2 * this.explainedBy(id) >= statements.length || this.hasMarkOf(id) || id.startsWith("mcf-");
    return convincing || hinted ? id : undefined;
  }

  private dataPartKind(best: readonly DefinitionSpec[]): DefinitionId | undefined {
    if (!best.some(({ commands }) => commands.has("mcftalcle"))) return undefined;
    if (this.clues.some(({ name }) => name === "mcftpsvr")) return "mcf-application-startup";
    const protocols = this.clues.map(({ name, statement }) =>
      name === "mcftalccn" && statement.kind === "command" ? protocolOf(statement) : undefined,
    );
    return protocols.find(Boolean) ?? "mcf-other-protocols";
  }

  private breakTie(tied: readonly DefinitionId[]): DefinitionId | undefined {
    if (tied.length === 1) return tied[0];
    if (tied.includes("mcf-service-info") && this.namesMcfModule) return "mcf-service-info";
    // A checkpoint dump definition would have won by its jnl_objservername, and only jar can name an archive journal.
    if (tied.includes("system-journal") && this.clues.some(({ name }) => name?.startsWith("jnladd")))
      return "system-journal";
    // usrrc has a fixed name, so a file of any other name is a server's.
    const isServer = this.hasMarkOf("user-service") || (tied.length === 2 && tied.includes("user-default"));
    return tied.includes("user-service") && isServer ? "user-service" : undefined;
  }
}

function clueOf(statement: Statement, text: string, catalog: Catalog): Clue {
  if (statement.kind === "putenv" || statement.kind === "dcputenv") return { plausible: true, homes: [], statement };
  // A statement with a syntax error still tells what its file is.
  const lead =
    statement.kind === "unreadable" ? LEADING_NAME.exec(text.slice(statement.start, statement.start + 200)) : undefined;
  const [, set, word = ""] = lead ?? [];
  const written = (statement.kind === "unreadable" ? word : statement.name.text).toLowerCase();
  const isOperand =
    statement.kind === "set" || (statement.kind === "unreadable" && (!!set || catalog.operandHomes.has(written)));
  const index = isOperand ? catalog.operandHomes : catalog.commandHomes;
  const name =
    index.has(written) || written.length < 6 ? written : (similarNames(written, index.keys(), 1)[0] ?? written);
  const homes = index.get(name) ?? [];
  const plausible =
    homes.length > 0 || statement.kind === "set" || (statement.kind === "command" && /^mcf[amt]/.test(name));
  return { plausible, homes, name, statement };
}

/** 1 for a known name, and a little more or less as the options of a command fit. */
function fitness(statement: Statement, home: DefinitionSpec): number {
  if (statement.kind !== "command") return 1;
  const spec = home.commands.get(statement.name.text.toLowerCase());
  const misfit = statement.parts.some(
    ({ flag }) => flag && !spec?.items.has(flag.text) && !spec?.operandOptions.has(flag.text),
  );
  return misfit ? 0.75 : 1;
}

/** The definition that describes an `mcftalccn`, by its `-p`. Without `-p`, only TCP/IP gives itself away. */
export function protocolOf({ parts }: CommandStatement): DefinitionId | undefined {
  const option = (flag: string): CommandPart | undefined => parts.find((part) => part.flag?.text === flag);
  // Fixing the letter case of a flag must not turn the command into another protocol's.
  const argumentOf = (flag: string): string | undefined =>
    (option(flag) ?? option(flag.toUpperCase()))?.values[0]?.text.toLowerCase();
  const protocol = argumentOf("-p");
  if (protocol === "tcp" || argumentOf("-t") === "tcp") return "mcf-tcpip";
  return protocol === undefined ? undefined : "mcf-other-protocols";
}

/** Of the definitions that have a misplaced command, the one to check it against. */
export function bestHome(
  statement: CommandStatement,
  homes: readonly DefinitionSpec[],
  inFile: readonly Definition[],
): DefinitionSpec {
  const rank = (home: DefinitionSpec): number =>
    fitness(statement, home) +
    (inFile.some(({ spec }) => spec === home) ? 0.5 : 0) +
    (home.id === "mcf-other-protocols" ? 0.3 : 0);
  return homes.reduce((best, home) => (rank(home) > rank(best) ? home : best));
}
