import type { ArtifactLocation, PhysicalLocation, Region, ReportingDescriptor, Result } from "sarif";
import { fingerprinter } from "../engine/fingerprint.js";
import type { Finding, Run } from "../engine/outcome.js";
import { RULES } from "../engine/rules.js";
import type { Rule } from "../rules/rule.js";
import type { Language } from "../text/language.js";
import type { Range } from "../text/lines.js";
import { jsonArray, type ReportOptions } from "./format.js";

const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

export function* sarif({ findings }: Run, { language, version }: ReportOptions): Generator<string> {
  const ids = [...RULES.keys()];
  const fingerprintOf = fingerprinter();
  yield '{\n  "$schema": "https://json.schemastore.org/sarif-2.1.0.json",\n  "version": "2.1.0",\n  "runs": [{\n';
  yield `    "tool": { "driver": { "name": "tp1lint", "version": "${version}", "rules": `;
  yield* jsonArray(RULES.values(), "    ", (rule) => toDescriptor(rule, language));
  yield ' } },\n    "columnKind": "utf16CodeUnits",\n    "results": ';
  yield* jsonArray(findings, "    ", (finding) => toResult(finding, ids.indexOf(finding.rule), fingerprintOf(finding)));
  yield "\n  }]\n}\n";
}

function toDescriptor({ id, summary, why, severity, prevents = [] }: Rule, language: Language): ReportingDescriptor {
  return {
    id,
    shortDescription: { text: summary[language] },
    fullDescription: { text: why[language] },
    help: { text: `${why[language]}\ntp1lint explain ${id}` },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: [...prevents] },
  };
}

function toResult(finding: Finding, ruleIndex: number, fingerprint: string): Result {
  const { file, rule, severity, message, help, related, fix } = finding;
  const replacements = fix?.map((each) => ({ deletedRegion: toRegion(each), insertedContent: { text: each.text } }));
  return {
    ruleId: rule,
    ruleIndex,
    level: LEVELS[severity],
    message: { text: help ? `${message}\n${help}` : message },
    locations: [{ physicalLocation: toLocation(finding) }],
    partialFingerprints: { "tp1lint/v1": fingerprint },
    ...(related.length > 0 && {
      relatedLocations: related.map((each, id) => ({
        id,
        physicalLocation: toLocation(each),
        message: { text: each.message },
      })),
    }),
    ...(replacements && {
      fixes: [
        {
          description: { text: help ?? message },
          artifactChanges: [{ artifactLocation: toArtifact(file), replacements }],
        },
      ],
    }),
  };
}

function toLocation(at: Range & { readonly file: string }): PhysicalLocation {
  return { artifactLocation: toArtifact(at.file), region: toRegion(at) };
}

function toArtifact(path: string): ArtifactLocation {
  return { uri: path.split("/").map(encodeURIComponent).join("/") };
}

function toRegion({ line, column, endLine, endColumn }: Range): Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}
