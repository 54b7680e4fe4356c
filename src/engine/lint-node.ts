import { type DefinitionFile, type Place, placeIn, type Unchecked } from "../model/definition.js";
import { quote } from "../model/labels.js";
import type { Node } from "../model/node.js";
import type { Message, Report, Rule, RuleOptions, Severity } from "../rules/rule.js";
import { invalidSuppression } from "../rules/suppressions/invalid-suppression.js";
import { unusedSuppression } from "../rules/suppressions/unused-suppression.js";
import { append } from "../text/collections.js";
import type { Wording } from "../text/language.js";
import { inBoth, say } from "../text/language.js";
import { linesOf } from "../text/lines.js";
import { didYouMean, similarNames } from "../text/spelling.js";
import { doubtOf } from "./certainty.js";
import type { NodeOutcome } from "./merge.js";
import type { Finding } from "./outcome.js";
import { RULES } from "./rules.js";
import { withSafeFixes } from "./safe-fixes.js";
import { SUPPRESSION_MARK, Suppressions } from "./suppressions.js";
import { spansBranches } from "./templates.js";
import type { FindingOptions } from "./to-finding.js";
import { toFinding } from "./to-finding.js";

export type RuleLevel = Severity | "off";

export interface LintSettings extends RuleOptions, FindingOptions {
  /** Most reports only count the values that are not checked, and list neither them nor the nodes. */
  readonly detailed: boolean;
  /** The node itself is not asked about, but another that it is compared with has changed. */
  readonly betweenNodesOnly?: boolean;
  /** Is told the count after each finding, and may end the run by throwing. */
  readonly onFinding?: (countInNode: number) => void;
  /** The rules whose level the configuration sets for a file. */
  levelsFor(path: string): Readonly<Record<string, RuleLevel | undefined>>;
}

/** Runs every rule on a node, and keeps the findings that the user asked for. */
export function lintNode(node: Node, settings: LintSettings): NodeOutcome {
  const collector = new Collector(node, settings);
  const { name, declared } = node.options;
  const rules = [...RULES.values()].filter(({ betweenNodes }) => betweenNodes || !settings.betweenNodesOnly);
  for (const rule of rules) rule.check?.(node, collector.reporterFor(rule), settings);
  const linted = settings.betweenNodesOnly ? [] : node.files.filter(({ role }) => role === "linted");
  for (const file of linted) collector.reviewSuppressions(file);
  const isListed = settings.detailed && linted.length > 0;
  return {
    name,
    files: linted.map(({ path, kind }) => ({ path, definition: kind ?? null })),
    nodes: isListed ? [{ name, declared: !!declared, files: node.files.map(({ path }) => path) }] : [],
    skipped: node.skipped
      .filter(({ role }) => role === "linted" && !settings.betweenNodesOnly)
      .map(({ path, reason }) => ({ path, reason })),
    findings: collector.findings,
    uncheckedOffsets: new Map(linted.map((file) => [file.path, collector.uncheckedIn(file).map(({ start }) => start)])),
    manualWouldHelp: linted.some(({ unchecked }) =>
      unchecked.some(({ reason }) => reason === "unknownName" || reason === "typeNotConfirmed"),
    ),
    unchecked: (settings.detailed ? linted : []).flatMap((file) =>
      collector.uncheckedIn(file).map((value) => {
        const { line, column } = linesOf(file).rangeOf(value);
        return { file: file.path, line, column, name: shownName(file, value), reason: value.reason };
      }),
    ),
  };
}

/** A finding about the configuration or the layout, which no node has. */
export function findingOutsideNodes(
  rule: Rule,
  place: Place,
  values: Record<string, Wording>,
  level: RuleLevel | undefined,
  options: FindingOptions,
): Finding[] {
  const [key, message] = Object.entries(rule.messages)[0] as [string, Message];
  // These values are paths, which depend on the working directory and must stay out of a baseline.
  const wordings = Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, inBoth((language) => say(value, language))]),
  );
  const reported = { rule, place, key, message, values: wordings, details: {}, doubt: undefined };
  return level === "off" ? [] : [toFinding(reported, level ?? rule.severity, options)];
}

interface FileState {
  readonly levels: ReturnType<LintSettings["levelsFor"]>;
  readonly suppressions: Suppressions;
  /** By offset, so that a value counts once however many checks it escapes. */
  readonly unchecked: Map<number, Unchecked>;
}

class Collector {
  private readonly findingsByFile = new Map<DefinitionFile, Finding[]>();
  private count = 0;
  private readonly node: Node;
  private readonly settings: LintSettings;
  private readonly states = new Map<DefinitionFile, FileState>();

  constructor(node: Node, settings: LintSettings) {
    this.node = node;
    this.settings = settings;
  }

  reporterFor(rule: Rule): Report {
    const report: Report = (place, key, values, details = {}) => {
      const { role } = place.file;
      const concernsUser =
        role === "linted" ||
        (role === "context" && details.related?.some((each) => each.place?.file.role === "linted"));
      if (!concernsUser || spansBranches(place, details)) return;
      const { levels, suppressions } = this.stateOf(place.file);
      const message = rule.messages[key] as Message;
      const severity = details.severity ?? message.severity ?? rule.severity;
      if (suppressions.covers(rule.id, place)) return;
      const doubt = severity === "error" ? doubtOf(this.node, place, details) : undefined;
      const level = levels[rule.id] ?? (doubt ? "warning" : severity);
      if (level === "off") return;
      this.settings.onFinding?.(++this.count);
      append(
        this.findingsByFile,
        place.file,
        toFinding({ rule, place, key, message, values, details, doubt }, level, this.settings),
      );
    };
    report.unchecked = ({ file, start, end }: Place, name: string): void => {
      if (file.role === "linted")
        this.stateOf(file).unchecked.set(start, { start, end, name, reason: "needsAbsentFile" });
    };
    report.overruled = (): void => {};
    return report;
  }

  get findings(): Finding[] {
    return [...this.findingsByFile].flatMap(([file, findings]) =>
      findings.some(({ edits }) => edits) ? withSafeFixes(file, findings) : findings,
    );
  }

  /** Comes after all rules, since only then is it known which comments were of use. */
  reviewSuppressions(file: DefinitionFile): void {
    if (!file.text.includes(SUPPRESSION_MARK)) return;
    const { suppressions, levels } = this.stateOf(file);
    const [invalid, unused] = [this.reporterFor(invalidSuppression), this.reporterFor(unusedSuppression)];
    for (const place of suppressions.malformed) invalid(place, "malformed", {});
    for (const suppression of suppressions.all) {
      const name = suppression.text;
      const place = placeIn(file, suppression);
      if (!RULES.has(name))
        invalid(place, "unknownRule", { name }, { help: didYouMean(similarNames(name, RULES.keys())[0]) });
      else if (!suppression.used && levels[name] !== "off" && RULES.get(name)?.check) unused(place, "unused", { name });
    }
  }

  uncheckedIn(file: DefinitionFile): Unchecked[] {
    const unchecked = this.states.get(file)?.unchecked;
    if (!unchecked) return file.unchecked;
    for (const value of file.unchecked) unchecked.set(value.start, value);
    return [...unchecked.values()];
  }

  private stateOf(file: DefinitionFile): FileState {
    let state = this.states.get(file);
    if (!state) {
      state = {
        levels: this.settings.levelsFor(file.path),
        suppressions: new Suppressions(file),
        unchecked: new Map(),
      };
      this.states.set(file, state);
    }
    return state;
  }
}

/** A password on a line of its own reads as the name of a command. */
function shownName(file: DefinitionFile, { name, start }: Unchecked): string {
  const asWritten = { file, start, end: start + name.length };
  return file.tree.foldedText.startsWith(name, start) || file.text.startsWith(name, start) ? quote(asWritten) : name;
}
