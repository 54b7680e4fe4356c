import { spanAt } from "../../grammar/spans.js";
import type { Command, DefinitionFile, Place } from "../model/definition.js";
import type { Doubt } from "../model/doubt.js";
import { quote } from "../model/labels.js";
import { maskedText } from "../model/secrets.js";
import type { Details, Message, Rule, Severity } from "../rules/rule.js";
import { fill, type Language, type Wording } from "../text/language.js";
import { linesOf } from "../text/lines.js";
import { withDoubt } from "./certainty.js";
import type { Finding } from "./outcome.js";
import { templateHelp } from "./templates.js";

/** One call of a rule's `report`. */
export interface Reported {
  readonly rule: Rule;
  readonly place: Place;
  readonly message: Message;
  readonly values: Readonly<Record<string, Wording>>;
  readonly details: Details;
  readonly doubt: Doubt | undefined;
}

export function toFinding(
  { rule, place, message, values, details, doubt }: Reported,
  severity: Severity,
  language: Language,
): Finding {
  const lines = linesOf(place.file);
  const ownHelp = templateHelp(rule, place) ?? details.help;
  const help = ownHelp ? ownHelp[language] : message.help && fill(message.help, values, language);
  const text = fill(message, values, language);
  return {
    file: place.file.path,
    ...lines.rangeOf(place),
    severity,
    rule: rule.id,
    message: doubt ? withDoubt(text, doubt, language) : text,
    ...(doubt && { doubt: { reason: doubt.reason[language], settledBy: doubt.settledBy } }),
    help,
    related: (details.related ?? []).flatMap(({ place: other, note }) =>
      other
        ? {
            file: other.file.path,
            ...linesOf(other.file).rangeOf(other),
            message: note[language],
            sourceLine: sourceLineOf(other),
          }
        : [],
    ),
    fix: details.fix?.map((edit) => ({ ...lines.rangeOf(edit), text: edit.text })),
    edits: details.fix,
    messageWithoutDoubt: text,
    sourceLine: sourceLineOf(place),
    identity: [anchorOf(place), plain(quote(place)), details.about ?? ""].join("\n"),
  };
}

function sourceLineOf({ file, start, end }: Place): string {
  if (start === 0 && end === 0) return "";
  const line = linesOf(file).lineAt(start);
  const text = maskedText(file);
  let lineEnd = Math.min(line.end, text.length);
  while (lineEnd > line.start && (text[lineEnd - 1] === "\n" || text[lineEnd - 1] === "\r")) lineEnd--;
  return text.slice(line.start, lineEnd);
}

/** Neither spacing nor the length of a password may change a fingerprint. */
function plain(text: string): string {
  return text.replace(/\s+/g, "").replace(/\*+/g, "*");
}

/**
 * Names the statement that a finding lies in, such as `mcfaalcap order` or `set nice`.
 * Stored baselines hold hashes of this, so a change here needs a new baseline version.
 */
function anchorOf({ file, start, end }: Place): string {
  const statement = end === 0 ? undefined : spanAt(file.tree.statements, start);
  if (!statement || statement.kind === "unreadable") return "";
  if (statement.kind !== "command") return `${statement.kind} ${statement.name.text}`;
  const command = commandsOf(file).get(statement.start);
  if (!command || command.spec.maxCount === 1) return statement.name.text;
  const { settings, spec } = command;
  const naming =
    settings.get(spec.modelling?.name ?? "") ??
    [...settings.values()].find(({ items, spec: item }) => items.length > 0 && !item.list);
  return `${command.name} ${naming ? plain(quote(naming)) : ""}`;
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
