import { STEPS, type Step } from "../catalog/constraints/applying.js";
import type { Finding } from "../engine/outcome.js";
import type { Change } from "../inspect/changes.js";
import type { Difference, MovedNeed } from "../inspect/difference.js";
import { kindOf } from "../model/labels.js";
import { groupBy } from "../text/collections.js";
import { counted, fill, type Language, type Text } from "../text/language.js";
import { shownName } from "./effective.js";
import { toDiagnostic } from "./json.js";
import { SEVERITY_NAMES } from "./severities.js";

export function differenceJson({ nodes, findings }: Difference): object {
  return {
    version: 1,
    changes: nodes.flatMap(({ name, changes }) => changes.map((change) => ({ node: name, ...change }))),
    findings: { new: findings.new.map(toDiagnostic), gone: findings.gone.map(toDiagnostic) },
    sizing: nodes.flatMap(({ name, sizing }) => sizing.map((need) => ({ node: name, ...need }))),
  };
}

/** `quoted` is from the user's files, and must stay text wherever it is shown. `words` are tp1lint's own, and follow it. */
export interface Cell {
  readonly quoted?: readonly string[] | undefined;
  readonly words?: string | undefined;
}

export interface Section {
  readonly title: string;
  /** Those that it is about, where several are compared. */
  readonly nodes?: readonly string[] | undefined;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** A difference in one language, for the text, the Markdown and the page to lay out. */
export interface DifferenceView {
  readonly sections: readonly Section[];
  readonly summary: string;
}

const WORDS = {
  changes: { en: "Changes", ja: "変更点" },
  file: { en: "File", ja: "ファイル" },
  name: { en: "Name", ja: "項目" },
  old: { en: "Old", ja: "変更前" },
  new: { en: "New", ja: "変更後" },
  reaches: { en: "Reaches", ja: "影響範囲" },
  none: { en: "(none)", ja: "（なし）" },
  added: { en: "added", ja: "追加" },
  removed: { en: "removed", ja: "削除" },
  node: { en: "(node)", ja: "（ノード）" },
  default: { en: "default", ja: "省略時の値" },
  inherited: { en: "inherited", ja: "引き継ぎ" },
  ignored: { en: "ignored", ja: "無効" },
  invalid: { en: "faulty", ja: "誤り" },
  applying: { en: "To apply", ja: "反映に必要な操作" },
  step: { en: "Step", ja: "操作" },
  notKnown: { en: "not known; see the manual", ja: "不明（マニュアルで確認してください）" },
  newFindings: { en: "New findings", ja: "新しい指摘" },
  goneFindings: { en: "Findings that are gone", ja: "解消した指摘" },
  place: { en: "Place", ja: "場所" },
  severity: { en: "Severity", ja: "重大度" },
  finding: { en: "Finding", ja: "内容" },
  sizing: { en: "Memory and descriptors needed", ja: "メモリとファイル記述子の所要量" },
  nodes: { en: "Node", ja: "ノード" },
  configured: { en: "Configured", ja: "設定値" },
  tooSmall: { en: "TOO SMALL", ja: "不足" },
  atLeast: { en: ">= {need}", ja: "{need} 以上" },
} as const satisfies Record<string, Text>;

export function differenceView(difference: Difference, language: Language): DifferenceView {
  return new Viewer(difference, language).view();
}

class Viewer {
  private readonly difference: Difference;
  private readonly language: Language;
  /** Each change once, with the nodes that have it, as they do when they share a layer. */
  private readonly changes: readonly { readonly change: Change; readonly nodes: readonly string[] }[];

  constructor(difference: Difference, language: Language) {
    this.difference = difference;
    this.language = language;
    const all = difference.nodes.flatMap(({ name, changes }) =>
      changes.flatMap((change) => (change.follows ? [] : { change, name })),
    );
    this.changes = [...groupBy(all, ({ change }) => JSON.stringify({ ...change, reaches: undefined })).values()].map(
      (same) => ({
        change: {
          ...(same[0]?.change as Change),
          reaches: [...new Set(same.flatMap(({ change }) => change.reaches ?? []))],
        },
        nodes: same.map(({ name }) => name),
      }),
    );
  }

  view(): DifferenceView {
    const { findings } = this.difference;
    const sections = [
      ...this.changeSections(),
      this.applying(),
      this.findings("newFindings", findings.new),
      this.findings("goneFindings", findings.gone),
      this.sizing(),
    ];
    const [count, added, gone] = [this.changes.length, findings.new.length, findings.gone.length];
    const summary = {
      en: `${count === 0 ? "no change in what OpenTP1 will use" : counted(count, "change")}, ${counted(added, "new finding")}, ${gone} gone`,
      ja: `${count === 0 ? "OpenTP1 が使う値に違いはありません。" : `変更 ${count} 件、`}新しい指摘 ${added} 件、解消した指摘 ${gone} 件`,
    };
    return { sections: sections.filter(({ rows }) => rows.length > 0), summary: summary[this.language] };
  }

  private word(key: keyof typeof WORDS): string {
    return WORDS[key][this.language];
  }

  private headings(...keys: (keyof typeof WORDS)[]): string[] {
    return keys.map((key) => this.word(key));
  }

  private changeSections(): Section[] {
    const hasManyNodes = this.difference.nodes.length > 1;
    return [...groupBy(this.changes, ({ nodes }) => nodes.join("\n")).values()].map((changes) => {
      const reachesAny = changes.some(({ change }) => change.reaches?.length);
      return {
        title: this.word("changes"),
        nodes: hasManyNodes ? changes[0]?.nodes : undefined,
        headings: this.headings("file", "name", "old", "new", ...(reachesAny ? (["reaches"] as const) : [])),
        rows: changes.map(({ change }) => [
          ...this.changeRow(change),
          ...(reachesAny ? [{ quoted: change.reaches }] : []),
        ]),
      };
    });
  }

  private changeRow(change: Change): Cell[] {
    const { kind, file, definition, command, name } = change;
    const comesOrGoes = [{}, { words: this.word(change.new === null ? "removed" : "added") }];
    if (kind === "node") return [{ quoted: [name] }, { words: this.word("node") }, ...comesOrGoes];
    if (kind === "file")
      return [{ quoted: [file] }, { words: this.inBrackets(kindOf(definition)[this.language]) }, ...comesOrGoes];
    if (kind === "statement")
      return [
        { quoted: [file] },
        { quoted: [name] },
        {},
        change.new === null
          ? { words: this.word("removed") }
          : { quoted: [change.new], words: this.inBrackets(this.word("added")) },
      ];
    const label = [command ?? [], shownName(name, this.language)].flat().join(" ");
    return [
      { quoted: [file] },
      { quoted: [label] },
      this.value(change.old, change.oldOrigin),
      this.value(change.new, change.newOrigin, change.adjustment),
    ];
  }

  private value(value: string | null, origin: Change["oldOrigin"], adjustment?: Change["adjustment"]): Cell {
    if (value === null) return { words: this.word("none") };
    const notes = [
      origin === "default" && "default",
      (origin === "inherited" || origin === "model") && "inherited",
      (adjustment === "ignored" || adjustment === "invalid") && adjustment,
    ] as const;
    const words = notes.flatMap((note) => (note ? this.word(note) : [])).join(this.language === "en" ? ", " : "、");
    return { quoted: [value], words: words && this.inBrackets(words) };
  }

  private inBrackets(words: string): string {
    return this.language === "en" ? `(${words})` : `（${words}）`;
  }

  private applying(): Section {
    const filesFor = (step: Step | undefined): string[] => [
      ...new Set(
        this.changes.flatMap(({ change: { needs, kind, name, file } }) =>
          (step ? needs.includes(step) : needs.length === 0) ? [kind === "node" ? name : file] : [],
        ),
      ),
    ];
    const rows = [...(Object.keys(STEPS) as Step[]), undefined].flatMap((step) => {
      const quoted = filesFor(step);
      return quoted.length > 0
        ? [[{ words: step ? STEPS[step][this.language] : this.word("notKnown") }, { quoted }]]
        : [];
    });
    return { title: this.word("applying"), headings: this.headings("step", "file"), rows };
  }

  private findings(title: keyof typeof WORDS, findings: readonly Finding[]): Section {
    const rows = findings.map(({ file, line, severity, message, rule }) => [
      { quoted: [`${file}:${line}`] },
      { words: SEVERITY_NAMES[severity][this.language] },
      { quoted: [`${message} [${rule}]`] },
    ]);
    return { title: this.word(title), headings: this.headings("place", "severity", "finding"), rows };
  }

  private sizing(): Section {
    const { nodes } = this.difference;
    const all = nodes.flatMap(({ name, sizing }) => sizing.map((need) => ({ name, need })));
    const rows = [...groupBy(all, ({ need }) => JSON.stringify(need)).values()].map((same) => [
      ...this.needRow(same[0]?.need as MovedNeed),
      ...(nodes.length > 1 ? [{ quoted: same.map(({ name }) => name) }] : []),
    ]);
    return {
      title: this.word("sizing"),
      headings: this.headings("name", "old", "new", "configured", ...(nodes.length > 1 ? (["nodes"] as const) : [])),
      rows,
    };
  }

  private needRow({ operand, definition, unit, lowerBound, configured, verdict, ...moved }: MovedNeed): Cell[] {
    const amount = (count: number): string => (unit === "KB" ? `${count} KB` : String(count));
    const needed = (count: number): Cell => ({
      words: lowerBound ? fill(WORDS.atLeast, { need: amount(count) }, this.language) : amount(count),
    });
    return [
      { quoted: [operand], words: this.inBrackets(kindOf(definition)[this.language]) },
      needed(moved.old),
      needed(moved.new),
      {
        words: [configured === null ? "?" : amount(configured), verdict === "tooSmall" ? this.word("tooSmall") : ""]
          .join(" ")
          .trim(),
      },
    ];
  }
}
