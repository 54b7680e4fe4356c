import { fileURLToPath, pathToFileURL } from "node:url";
import {
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Location,
  type MarkupContent,
  type Range,
} from "vscode-languageserver/node";
import { describeType } from "../catalog/describe.js";
import type { Finding } from "../engine/outcome.js";
import { DISK } from "../host/disk.js";
import type { Completion } from "../inspect/completions.js";
import type { Place } from "../model/definition.js";
import type { Card } from "../report/explain.js";
import type { Language } from "../text/language.js";
import { type Range as Lines, linesOf } from "../text/lines.js";
import { printable } from "../text/printable.js";

// tp1lint's own terms in those of the Language Server Protocol.

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
} as const;
const KINDS: Readonly<Record<Completion["kind"], CompletionItemKind>> = {
  keyword: CompletionItemKind.Keyword,
  operand: CompletionItemKind.Property,
  command: CompletionItemKind.Function,
  option: CompletionItemKind.Field,
  value: CompletionItemKind.EnumMember,
  name: CompletionItemKind.Reference,
};

/** Absent for a document that is no file, such as one that was never saved. */
export function pathOf(uri: string): string | undefined {
  try {
    return DISK.resolve("/", fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

export function uriOf(path: string): string {
  return pathToFileURL(path).href;
}

export function toRange({ line, column, endLine, endColumn }: Lines): Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}

export function rangeOf(place: Place): Range {
  return toRange(linesOf(place.file).rangeOf(place));
}

/** @param uriOfFile for a path as a finding has it */
export function toDiagnostic(finding: Finding, uriOfFile: (path: string) => string): Diagnostic {
  const { severity, rule, message, help, related } = finding;
  return {
    range: toRange(finding),
    severity: SEVERITIES[severity],
    code: rule,
    source: "tp1lint",
    message: [message, help ?? []].flat().map(printable).join("\n"),
    relatedInformation: related.map((each) => ({
      location: { uri: uriOfFile(each.file), range: toRange(each) },
      message: each.message,
    })),
  };
}

/** Each once, though several nodes may have the file. */
export function toLocations(places: readonly Place[], uriOfFile: (absolute: string) => string): Location[] {
  const distinct = new Map(places.map((place) => [`${place.start} ${place.file.absolute}`, place]));
  return [...distinct.values()].map((place) => ({ uri: uriOfFile(place.file.absolute), range: rangeOf(place) }));
}

export function toCompletionItem(
  { label, kind, inserts = label, about, item }: Completion,
  range: Range,
  language: Language,
): CompletionItem {
  const takes = item && item.type.kind !== "unknown" ? describeType(item.type, item.unit)[language] : undefined;
  return {
    label,
    kind: KINDS[kind],
    detail: about?.[language],
    documentation: takes,
    textEdit: { range, newText: inserts },
  };
}

export function toMarkup({ title, subtitle, rows }: Card): MarkupContent {
  const plain = (text: string): string => printable(text).replace(/[\\`*<>[\]&$~]|(?<!\w)_|_(?!\w)/g, "\\$&");
  const lines = rows.map(([label, value]) => `- ${label}: ${plain(value)}`);
  return { kind: "markdown", value: [`**${plain(title)}** ${plain(subtitle)}`, "", ...lines].join("\n") };
}
