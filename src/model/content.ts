import { placeholderIn } from "../../grammar/markup.js";
import type { CommandPart, CommandStatement, Statement, SyntaxTree } from "../../grammar/syntax-tree.js";
import type { Catalog } from "../catalog/catalog.js";
import type { DefinitionId, DefinitionSpec } from "../catalog/schema.js";
import { similarNames } from "../text/spelling.js";
import type { Definition } from "./definition.js";
import type { ParsedText } from "./source.js";

/** Enough statements to tell any definition from the others. */
const SAMPLE_SIZE = 400;
const SERVER_OPENERS: ReadonlySet<string> = new Set(["service_group", "module", "service"]);
const OPERAND_PREFIX = /^(?:dam|ipc|jnl|lck|mcf|mq[act]|prc|prf|que|rap|rmm|rpc|rts|scd|sts|tam|trn|uto|xar)_/;
const COMMAND_PREFIX = /^(?:mcf[amt]|mq[act]\w{3})/;
const LEADING_NAME = /^(?:(set)\s+)?([A-Za-z_]\w*)/i;

/** What one statement says about its file. */
interface Clue {
  /** It reads like a statement of some definition. */
  readonly plausible: boolean;
  /** It has a name of OpenTP1, or one that begins as those do. */
  readonly ofOpenTp1: boolean;
  readonly homes: readonly DefinitionSpec[];
  readonly name?: string;
  readonly statement: Statement;
}

/** What the content of a file says about its kind. */
export class Content {
  readonly text: string;
  readonly isScript: boolean;
  readonly hasNul: boolean;
  private readonly tree: SyntaxTree;
  private readonly catalog: Catalog;
  private gathered: readonly Clue[] | undefined;

  constructor({ text, tree }: ParsedText, catalog: Catalog) {
    this.text = text;
    this.isScript = text.startsWith("#!");
    this.hasNul = text.includes("\0");
    this.tree = tree;
    this.catalog = catalog;
  }

  private get clues(): readonly Clue[] {
    const { statements, foldedText } = this.tree;
    const isOpen = ({ start }: Statement): boolean =>
      placeholderIn(this.tree.markup, { start, end: start + 1 }) !== undefined;
    this.gathered ??= statements
      .slice(0, SAMPLE_SIZE)
      .filter((statement) => !isOpen(statement))
      .map((statement) => clueOf(statement, foldedText, this.catalog));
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
    const { clues } = this;
    if (clues.length === 0 || 2 * clues.filter(({ plausible }) => plausible).length < clues.length) return false;
    // The C shell and cmd.exe have `set` too.
    return clues.some(({ ofOpenTp1 }) => ofOpenTp1) || this.tree.problems.length === 0;
  }

  /** For a file whose name suggests other text, where a few statements may be a quotation. */
  get isWhollyDefinition(): boolean {
    return this.opensLikeServer || (this.clues.every(({ plausible }) => plausible) && this.kind("") !== undefined);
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

  /** The `module` of a system service has a prefix, by which its file differs from a user server's. */
  hasModule(prefix: string): boolean {
    return this.clues.some(
      ({ statement, name }) =>
        name === "module" && statement.kind === "set" && statement.values[0]?.text.startsWith(prefix),
    );
  }

  /** The kind that the content shows, if that fits better than the one that a name suggests. */
  kindRatherThan(suggested: DefinitionId | undefined): DefinitionId | undefined {
    const shown = this.kind("");
    return shown && this.explainedBy(shown) > (suggested ? this.explainedBy(suggested) : 0) ? shown : undefined;
  }

  /** The one definition that fits best. The file's name only breaks a tie. */
  kind(fileName: string): DefinitionId | undefined {
    if (this.opensLikeServer) return "user-service";
    // The services of TP1/Message Queue have an information definition too, by the rules of its own manual.
    if (this.hasModule("mqtu")) return undefined;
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
    const convincing = 2 * this.explainedBy(id) >= statements.length || this.hasMarkOf(id) || /^(?:mcf-|mqt)/.test(id);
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
    if (tied.includes("mcf-service-info") && this.hasModule("mcfu")) return "mcf-service-info";
    // A checkpoint dump definition would have won by its jnl_objservername, and only jar can name an archive journal.
    if (tied.includes("system-journal") && this.clues.some(({ name }) => name?.startsWith("jnladd")))
      return "system-journal";
    // usrrc has a fixed name, so a file of any other name is a server's.
    const isServer = this.hasMarkOf("user-service") || (tied.length === 2 && tied.includes("user-default"));
    return tied.includes("user-service") && isServer ? "user-service" : undefined;
  }
}

function clueOf(statement: Statement, text: string, catalog: Catalog): Clue {
  if (statement.kind === "putenv" || statement.kind === "dcputenv")
    return { plausible: true, ofOpenTp1: true, homes: [], statement };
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
  const ofOpenTp1 = homes.length > 0 || (isOperand ? OPERAND_PREFIX : COMMAND_PREFIX).test(name);
  return { plausible: ofOpenTp1 || statement.kind === "set", ofOpenTp1, homes, name, statement };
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

/** Fixing the letter case of a flag must not turn the command into another protocol's. */
function argumentOf({ parts }: CommandStatement, flag: string): string | undefined {
  const option = (written: string): CommandPart | undefined => parts.find((part) => part.flag?.text === written);
  return (option(flag) ?? option(flag.toUpperCase()))?.values[0]?.text.toLowerCase();
}

export function protocolNameOf(statement: CommandStatement): string | undefined {
  return argumentOf(statement, "-p");
}

/** The definition that describes an `mcftalccn`, by its `-p`. Without `-p`, only TCP/IP gives itself away. */
export function protocolOf(statement: CommandStatement): DefinitionId | undefined {
  const protocol = protocolNameOf(statement);
  if (protocol === "tcp" || argumentOf(statement, "-t") === "tcp") return "mcf-tcpip";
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
