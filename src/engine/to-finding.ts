import type { Place } from "../model/definition.js";
import { maskedText } from "../model/secrets.js";
import type { Severity } from "../rules/rule.js";
import { fill, type Language } from "../text/language.js";
import { linesOf } from "../text/lines.js";
import type { BaselineVersion } from "./baseline.js";
import { maskedAsInVersion1 } from "./baseline-v1-masking.js";
import { withDoubt } from "./certainty.js";
import { exactIdentityOf, identityOf } from "./identity.js";
import type { Finding } from "./outcome.js";
import type { Reported } from "./reported.js";
import { templateHelp } from "./templates.js";

export interface FindingOptions {
  readonly language: Language;
  /** That of the baseline which the run reads or writes, if any. */
  readonly baselineVersion?: BaselineVersion | undefined;
}

const RECORDED_AS: Readonly<Record<BaselineVersion, (reported: Reported) => string>> = {
  1: (reported) => identityOf(reported, maskedAsInVersion1(reported.place.file)),
  2: exactIdentityOf,
};

export function toFinding(
  reported: Reported,
  severity: Severity,
  { language, baselineVersion }: FindingOptions,
): Finding {
  const { rule, place, message, values, details, doubt } = reported;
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
    identity: identityOf(reported),
    recordedAs: baselineVersion && RECORDED_AS[baselineVersion](reported),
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
