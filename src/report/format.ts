import type { Finding, Run } from "../engine/outcome.js";
import { append } from "../text/collections.js";
import type { Language } from "../text/language.js";
import { printableJson } from "../text/printable.js";

export type Colors = Readonly<Record<"bold" | "dim" | "red" | "yellow" | "cyan" | "green", (text: string) => string>>;

export interface ReportOptions {
  readonly language: Language;
  readonly colors?: Colors | undefined;
  readonly verbose: boolean;
  readonly version: string;
  /** A code host finds a file by its path from the root of the repository. */
  readonly pathInRepository?: (path: string) => string;
}

/** Yields a report in pieces, so that a large one is never held as one string. */
export type Format = (run: Run, options: ReportOptions) => Iterable<string>;

/** For formats with one text field: the message, its help and its related places. */
export function fullMessage({ message, help, related }: Finding, separator: string): string {
  const places = related.map((each) => `${each.file}:${each.line}:${each.column}: ${each.message}`);
  return [message, help ?? [], places].flat().join(separator);
}

/** Every linted file, and any other that has a finding, with its findings. */
export function findingsByFile({ files, findings }: Run): Map<string, Finding[]> {
  const byFile = new Map<string, Finding[]>(files.map(({ path }) => [path, []]));
  for (const finding of findings) append(byFile, finding.file, finding);
  return byFile;
}

/** A JSON array with one member a line. */
export function* jsonArray<Member>(
  members: Iterable<Member>,
  indent: string,
  convert: (member: Member) => unknown = (member) => member,
): Generator<string> {
  let separator = "[";
  for (const member of members) {
    yield `${separator}\n${indent}  ${printableJson(convert(member))}`;
    separator = ",";
  }
  yield separator === "[" ? "[]" : `\n${indent}]`;
}

/** The findings with every path starting at the root of the repository. */
export function findingsInRepository({ findings }: Run, { pathInRepository }: ReportOptions): readonly Finding[] {
  if (!pathInRepository) return findings;
  return findings.map((finding) => ({
    ...finding,
    file: pathInRepository(finding.file),
    related: finding.related.map((each) => ({ ...each, file: pathInRepository(each.file) })),
  }));
}
