import { spanAt } from "../../grammar/spans.js";
import type { DefinitionId } from "../catalog/schema.js";
import type { Command, DefinitionFile, Place, Setting } from "../model/definition.js";
import { quote } from "../model/labels.js";
import { maskedText } from "../model/secrets.js";
import type { Reported } from "./reported.js";

// What a finding is about, in words that do not depend on lines, spacing, language, path or passwords.
// Reports and stored baselines hold hashes of these, so a change here needs a new baseline version.

const LONGEST_STATEMENT = 2000;

/** A command is named by its first known option. These have more of those now than when fingerprints were first stored. */
const NAMING_KEYS: ReadonlyMap<string, readonly string[]> = new Map([
  ["journal jnldfsv", ["-r"]],
  ["mcf-communication mcftenv", ["-a", "-q diskitq"]],
  ["mcf-other-protocols mcftalccn", ["-p", "-g sndbuf", "-g rcvbuf", "-e msgbuf"]],
  ["mcf-other-protocols mcftalcle", ["-p"]],
  ["mcf-other-protocols mcftgrpcn", []],
  ["user-default trnrmid", []],
]);
const NAMED_BY_COMMAND_ALONE: readonly DefinitionId[] = ["mqa", "mqc", "mqt", "uto"];

/** Where it stands. This is the fingerprint of the GitLab and SARIF reports, and of a baseline of version 1. */
export function identityOf(
  { place, details }: Pick<Reported, "place" | "details">,
  masked = maskedText(place.file),
): string {
  return [anchorOf(place, masked), plain(quote(place, masked)), details.about ?? ""].join("\n");
}

/** For a baseline of version 2: also which mistake it is, its figures, its surroundings and the other party to it. */
export function exactIdentityOf(reported: Reported): string {
  const { place, key, values, details } = reported;
  // A value in two languages is wording, which may change from one release to the next.
  const figures = Object.entries(values).flatMap(([name, value]) =>
    typeof value === "object" ? [] : `${name}=${plain(String(value))}`,
  );
  const partners = (details.related ?? []).flatMap(({ place: other, isHint }) => {
    const isValue = other && !isHint && !("kind" in other);
    return isValue ? `${other.file.name} ${identityOf({ place: other, details: {} })}` : [];
  });
  // A line has one finding for all its look-alikes.
  const fixed = details.fix?.map((edit) => surroundingsOf({ ...edit, file: place.file })) ?? [];
  return [
    identityOf(reported),
    key,
    surroundingsOf(place),
    ...figures.sort(),
    ...partners,
    ...(fixed.length > 1 ? fixed : []),
    details.distinguishedBy ?? "",
  ].join("\n");
}

/** A quote or a comma says nothing by itself, and a statement that could not be read has no name. */
function surroundingsOf({ file, start, end }: Place): string {
  const masked = maskedText(file);
  const statement = end === 0 ? undefined : spanAt(file.tree.statements, start);
  if (statement?.kind === "unreadable")
    return plain(masked.slice(statement.start, Math.min(statement.end, statement.start + LONGEST_STATEMENT)));
  if (start === end || /\w/.test(masked.slice(start, end))) return "";
  const before = /\w+(?=\W*$)/.exec(masked.slice(Math.max(0, start - 80), start));
  const after = /\w+/.exec(masked.slice(end, Math.min(statement?.end ?? end, end + 80)));
  return `${before?.[0] ?? ""} ${after?.[0] ?? ""}`;
}

/** Neither spacing nor the length of a password may change a fingerprint. */
function plain(text: string): string {
  return text.replace(/\s+/g, "").replace(/\*+/g, "*");
}

/** Names the statement that a finding lies in, such as `mcfaalcap order` or `set nice`. */
function anchorOf({ file, start, end }: Place, masked: string): string {
  const statement = end === 0 ? undefined : spanAt(file.tree.statements, start);
  if (!statement || statement.kind === "unreadable") return "";
  if (statement.kind !== "command") return `${statement.kind} ${statement.name.text}`;
  const command = commandsOf(file).get(statement.start);
  const frozen = command && NAMING_KEYS.get(`${command.definition.spec.id} ${command.name}`);
  if (
    !command ||
    (command.spec.maxCount === 1 && !frozen) ||
    NAMED_BY_COMMAND_ALONE.includes(command.definition.spec.id)
  )
    return masked.startsWith("*", statement.name.start) ? "*" : statement.name.text;
  const { settings, spec } = command;
  const mayName = ({ key, items, spec: item }: Setting): boolean =>
    items.length > 0 && !item.list && (frozen?.includes(key) ?? true);
  const naming = settings.get(spec.modelling?.name ?? "") ?? [...settings.values()].find(mayName);
  return `${command.name} ${naming ? plain(quote(naming, masked)) : ""}`;
}

const commandsByFile = new WeakMap<DefinitionFile, Map<number, Command>>();

function commandsOf(file: DefinitionFile): Map<number, Command> {
  let commands = commandsByFile.get(file);
  if (!commands) {
    commands = new Map(
      file.definitions.flatMap((definition) => definition.commands).map((command) => [command.start, command]),
    );
    commandsByFile.set(file, commands);
  }
  return commands;
}
