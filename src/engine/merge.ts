import type { Skipped } from "../model/source.js";
import { SEVERITIES } from "../rules/rule.js";
import { unusedSuppression } from "../rules/suppressions/unused-suppression.js";
import { compareText } from "../text/collections.js";
import type { Language, Text } from "../text/language.js";
import { allOf, fill } from "../text/language.js";
import type { NodeListing } from "./diagnostic.js";
import type { Finding, Outcome } from "./outcome.js";
import { byPosition } from "./outcome.js";

/** What one node adds to a run. */
export interface NodeOutcome extends Omit<Outcome, "uncheckedCount"> {
  readonly name: string;
  /** For each linted file, the offsets of the values that were not checked. */
  readonly uncheckedOffsets: ReadonlyMap<string, readonly number[]>;
}

interface Shared {
  readonly finding: Finding;
  readonly nodes: string[];
}

const OF_NODES: Text = { en: "{message} (in {nodes})", ja: "{message}（対象ノード: {nodes}）" };
const MOST_NODES_NAMED = 10;

/** Gathers the outcomes of nodes. What several say of a file that they share is reported once. */
export class Merger {
  private readonly language: Language;
  private readonly servedBy: (path: string) => number;
  private readonly files = new Map<string, Outcome["files"][number]>();
  private readonly skipped = new Map<string, Skipped>();
  private readonly findings: Finding[] = [];
  private readonly shared = new Map<string, Shared>();
  /** For each file, how many nodes have linted it. */
  private readonly timesLinted = new Map<string, number>();
  private readonly sharedUnchecked = new Set<string>();
  private readonly unchecked = new Map<string, Outcome["unchecked"][number]>();
  private readonly nodes: NodeListing[] = [];
  private uncheckedCount = 0;
  private manualWouldHelp = false;

  /** @param servedBy how many nodes have a file, whether this run lints them all or not */
  constructor(language: Language, servedBy: (path: string) => number = () => 1) {
    this.language = language;
    this.servedBy = servedBy;
  }

  get findingCount(): number {
    return this.findings.length + this.shared.size;
  }

  add(outcome: NodeOutcome): this {
    for (const file of outcome.files) {
      if (!this.files.has(file.path)) this.files.set(file.path, file);
      this.timesLinted.set(file.path, (this.timesLinted.get(file.path) ?? 0) + 1);
    }
    this.addSkipped(outcome.skipped);
    for (const finding of outcome.findings) this.addFinding(finding, outcome.name);
    for (const [path, offsets] of outcome.uncheckedOffsets) {
      if (this.servedBy(path) <= 1) this.uncheckedCount += offsets.length;
      else for (const offset of offsets) this.sharedUnchecked.add(`${offset} ${path}`);
    }
    for (const value of outcome.unchecked) this.unchecked.set([value.file, value.line, value.column].join(" "), value);
    this.manualWouldHelp ||= outcome.manualWouldHelp;
    this.nodes.push(...outcome.nodes);
    return this;
  }

  addSkipped(skipped: readonly Skipped[]): void {
    for (const each of skipped) this.skipped.set(each.path, each);
  }

  addFinding(finding: Finding, node = ""): void {
    if (this.servedBy(finding.file) <= 1) {
      this.findings.push(finding);
      return;
    }
    // The same mistake may be certain in one node and in doubt in another.
    const key = [
      finding.file,
      finding.line,
      finding.column,
      finding.rule,
      finding.identity,
      finding.messageWithoutDoubt,
    ].join("\n");
    const known = this.shared.get(key);
    const nodes = known?.nodes ?? [];
    nodes.push(node);
    const isGraver = !known || SEVERITIES.indexOf(finding.severity) < SEVERITIES.indexOf(known.finding.severity);
    if (isGraver) this.shared.set(key, { finding, nodes });
  }

  /** Sorted, so that the order in which paths were named leaves no trace. */
  finish(): Outcome {
    const byPath = (a: { path: string }, b: { path: string }): number => compareText(a.path, b.path);
    return {
      files: [...this.files.values()].sort(byPath),
      skipped: [...this.skipped.values()].filter(({ path }) => !this.files.has(path)).sort(byPath),
      findings: this.findings
        .concat([...this.shared.values()].flatMap((each) => this.toFinding(each) ?? []))
        .sort(byPosition),
      uncheckedCount: this.uncheckedCount + this.sharedUnchecked.size,
      unchecked: [...this.unchecked.values()].sort(byPosition),
      manualWouldHelp: this.manualWouldHelp,
      nodes: this.nodes,
    };
  }

  private toFinding({ finding, nodes }: Shared): Finding | undefined {
    // A comment is of use if any node needs it, even one that this run leaves out.
    if (finding.rule === unusedSuppression.id) return nodes.length >= this.servedBy(finding.file) ? finding : undefined;
    if (nodes.length >= (this.timesLinted.get(finding.file) ?? this.servedBy(finding.file))) return finding;
    const more = nodes.length - MOST_NODES_NAMED;
    const named = [
      ...nodes.slice(0, MOST_NODES_NAMED),
      ...(more > 0 ? [{ en: `${more} more`, ja: `ほか ${more} 件` }] : []),
    ];
    const message = fill(
      OF_NODES,
      { message: finding.message, nodes: allOf(named, { en: " and ", ja: "、" }) },
      this.language,
    );
    // What is right for one node may not be for the others.
    return { ...finding, message, nodes, fix: undefined, edits: undefined };
  }
}
