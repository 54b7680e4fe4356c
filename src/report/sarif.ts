import type { ArtifactLocation, PhysicalLocation, Region, ReportingDescriptor, Result } from "sarif";
import { fingerprinter } from "../engine/fingerprint.js";
import type { Finding, Run } from "../engine/outcome.js";
import { RULES } from "../engine/rules.js";
import type { Rule } from "../rules/rule.js";
import type { Language } from "../text/language.js";
import type { Range } from "../text/lines.js";
import { findingsInRepository, jsonArray, type ReportOptions } from "./format.js";

const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

export function* sarif(run: Run, options: ReportOptions): Generator<string> {
  const { language, version } = options;
  const findings = findingsInRepository(run, options);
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
    shortDescription: toMessage(summary[language]),
    fullDescription: toMessage(why[language]),
    help: toMessage(`${why[language]}\ntp1lint explain ${id}`),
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
    message: toMessage(help ? `${message}\n${help}` : message),
    locations: [{ physicalLocation: toLocation(finding) }],
    partialFingerprints: { "tp1lint/v1": fingerprint },
    ...(related.length > 0 && {
      relatedLocations: related.map((each, id) => ({
        id,
        physicalLocation: toLocation(each),
        message: toMessage(each.message),
      })),
    }),
    ...(replacements && {
      fixes: [
        {
          description: toMessage(help ?? message),
          artifactChanges: [{ artifactLocation: toArtifact(file), replacements }],
        },
      ],
    }),
  };
}

/** A single brace would start a placeholder (SARIF 3.11.5). */
function toMessage(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&") };
}

function toLocation(at: Range & { readonly file: string }): PhysicalLocation {
  return { artifactLocation: toArtifact(at.file), region: toRegion(at) };
}

function toArtifact(path: string): ArtifactLocation {
  const uri = path.split("/").map(encodeURIComponent).join("/");
  // A file on another drive or share has no relative path.
  if (/^[A-Za-z]:\//.test(path)) return { uri: `file:///${uri.replace("%3A", ":")}` };
  return { uri: path.startsWith("//") ? `file:${uri}` : uri };
}

function toRegion({ line, column, endLine, endColumn }: Range): Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}
