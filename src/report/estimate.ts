import { MANUAL_CATALOG } from "../catalog/catalog.js";
import { kindOf } from "../model/labels.js";
import type { EstimateNote, Need, NodeEstimate } from "../sizing/estimate.js";
import type { FormulaName } from "../sizing/formulas.js";
import { INPUTS, type InputName, inputOf } from "../sizing/inputs.js";
import { type Term, type TermInput, totalOf } from "../sizing/terms.js";
import { append } from "../text/collections.js";
import { counted, type Language, type Text } from "../text/language.js";
import { printable } from "../text/printable.js";
import { table, withinNode } from "./table.js";

const TITLES: Readonly<Record<FormulaName, Text>> = {
  managerStatic1: { en: "MCF manager, static formula 1 (bytes)", ja: "MCFマネジャ 静的共用メモリ 式 1（バイト）" },
  managerStatic2: { en: "MCF manager, static formula 2 (bytes)", ja: "MCFマネジャ 静的共用メモリ 式 2（バイト）" },
  processStatic1: { en: "MCF process, static formula 1 (bytes)", ja: "MCF プロセス 静的共用メモリ 式 1（バイト）" },
  processStatic2: { en: "MCF process, static formula 2 (bytes)", ja: "MCF プロセス 静的共用メモリ 式 2（バイト）" },
  commandStatic: {
    en: "MCF online command process, static (bytes)",
    ja: "MCF オンラインコマンドプロセス 静的共用メモリ（バイト）",
  },
  mappingStatic: { en: "MCF mapping process, static (bytes)", ja: "MCF マッピングプロセス 静的共用メモリ（バイト）" },
  managerDynamic: { en: "MCF manager, dynamic (bytes)", ja: "MCFマネジャ 動的共用メモリ（バイト）" },
  commandDynamic: {
    en: "MCF online command process, dynamic (bytes)",
    ja: "MCF オンラインコマンドプロセス 動的共用メモリ（バイト）",
  },
  mcfSockets: {
    en: "Peers of an MCF process (sockets = total / 0.8, at least 64)",
    ja: "MCF プロセスの通信相手（ソケット数 = 合計 ÷ 0.8、最小 64）",
  },
  mcfFiles: {
    en: "Open files of an MCF process (write 500 if it is less)",
    ja: "MCF プロセスのファイル記述子（500 以下の場合は 500 を指定）",
  },
  processSockets: {
    en: "Peers of the process service (sockets = total / 0.8)",
    ja: "プロセスサービスの通信相手（ソケット数 = 合計 ÷ 0.8）",
  },
  journalSockets: {
    en: "Peers of the journal service (sockets = total / 0.8)",
    ja: "ジャーナルサービスの通信相手（ソケット数 = 合計 ÷ 0.8）",
  },
};

const NOTES: Readonly<Record<EstimateNote, Text>> = {
  noMcf: { en: "The files show no MCF in this node.", ja: "このノードには MCF の定義がありません。" },
  unlinked: {
    en: 'Some MCF sources could not be linked, and are paired for the arithmetic only. The sums do not depend on it; "links" in .tp1lint.json pairs them.',
    ja: 'MCF のソースファイルの対応を特定できないため、計算上の組み合わせで表示しています。合計には影響しません。対応は .tp1lint.json の "links" で指定できます。',
  },
  overcounted: {
    en: "There are more MCF sources than mcfmcname commands. If some are spare copies, the figures are too high.",
    ja: "MCF のソースファイルが mcfmcname の数より多くあります。使っていないファイルがある場合、見積もりは過大になります。",
  },
  laterEdition: {
    en: "From edition 50 on, formula 1 of the manager has a further term whose meaning is not confirmed. It is left out.",
    ja: "3000-3-D52-50 以降ではマネジャの式 1 に項が追加されていますが、意味が未確認のため含めていません。",
  },
};

const VERDICTS: Readonly<Record<Need["verdict"], Text>> = {
  enough: { en: "enough", ja: "充足" },
  tooSmall: { en: "TOO SMALL", ja: "不足" },
  open: { en: "cannot tell", ja: "判定不可" },
};

const MOST_FILES_NAMED = 3;

export function* estimateText(estimate: NodeEstimate, language: Language): Generator<string> {
  const say = (en: string, ja: string): string => (language === "en" ? en : ja);
  yield `${say("Node", "ノード")} ${printable(estimate.name)}\n`;

  const sections = new Map<string, Term[]>();
  for (const term of estimate.terms)
    append(sections, `${TITLES[term.formula][language]}${term.process ? `: ${term.process}` : ""}`, term);
  for (const [title, terms] of sections) {
    const { value, lowerBound } = totalOf(terms);
    const rows = terms.map((term) => [
      figure(term.value, term.missing.length > 0, language),
      expressionOf(term, language),
      originsOf(term, estimate.path, language),
      // The names of the inputs are English.
      ...(language === "ja" ? [term.inputs.map(({ name }) => INPUTS[inputOf(name) as InputName].ja).join("、")] : []),
    ]);
    yield `\n${printable(title)}\n${table([...rows, [figure(value, lowerBound, language), say("total", "合計")]], "  ", [0])}`;
  }

  const heading = [
    say("Operand", "オペランド"),
    say("In", "定義"),
    say("Need", "所要量"),
    say("Configured", "設定値"),
    "",
  ];
  yield `\n${table([heading, ...estimate.needs.map((need) => needRow(need, estimate.path, language))], "", [2, 3])}`;
  if (!estimate.notes.includes("noMcf")) {
    yield `\n${say("The two pool figures are MCF's share only: add that of the other services.", "static_shmpool_size と dynamic_shmpool_size の所要量は MCF の分だけです。ほかのサービスの分を加算してください。")}\n`;
  }
  for (const note of estimate.notes) yield `${NOTES[note][language]}\n`;
  if (estimate.missing.length === 0) return;
  yield `\n${say(
    'A figure marked >= is a lower bound. Give these missing inputs with --set NAME=VALUE, or under "workload" in .tp1lint.json:',
    '「以上」の付いた値は下限です。次の入力が不足しています。--set 名前=値、または .tp1lint.json の "workload" で指定してください:',
  )}\n`;
  yield table(
    estimate.missing.map((name) => [name, INPUTS[inputOf(name) as InputName][language]]),
    "  ",
  );
}

function figure(value: number | string, lowerBound: boolean, language: Language): string {
  return lowerBound ? { en: `>= ${value}`, ja: `${value} 以上` }[language] : String(value);
}

function expressionOf({ constant, inputs }: Term, language: Language): string {
  const factors = inputs.map(({ name, value }) => `${name}(${value ?? "?"})`);
  return [...(constant === 1 && factors.length > 0 ? [] : [constant]), ...factors].join(
    language === "en" ? " x " : " × ",
  );
}

function originsOf({ inputs }: Term, nodePath: string, language: Language): string {
  return [...new Set(inputs.map((input) => originOf(input, nodePath)[language]))].join("; ");
}

function originOf({ origin, files }: TermInput, nodePath: string): Text {
  const names = files.map((file) => withinNode(nodePath, file)).join(", ");
  const many = files.length > MOST_FILES_NAMED || files.length === 0;
  const read = many ? { en: counted(files.length, "file"), ja: `${files.length} ファイル` } : { en: names, ja: names };
  return {
    files: read,
    partial: { en: `${read.en}; others are absent`, ja: `${read.ja}（一部のファイルのみ）` },
    default: { en: "default", ja: "省略時の値" },
    unused: { en: "not used", ja: "未使用" },
    workload: { en: "workload", ja: "入力値" },
    missing: { en: "missing", ja: "未入力" },
  }[origin];
}

function needRow(
  { operand, definition, unit, need, lowerBound, configured, configuredBy, file, verdict }: Need,
  nodePath: string,
  language: Language,
): string[] {
  const suffix = unit === "KB" ? " KB" : "";
  const home = file
    ? withinNode(nodePath, file)
    : (MANUAL_CATALOG.get(definition).file ?? kindOf(definition)[language]);
  const byDefault = configuredBy === "default" ? { en: " (default)", ja: "（省略時の値）" }[language] : "";
  const isPool = operand.endsWith("_shmpool_size") && verdict === "enough";
  const said = isPool ? { en: "covers MCF's share", ja: "MCF 分は確保済み" } : VERDICTS[verdict];
  const inherited = configuredBy === "fallback" ? `${MANUAL_CATALOG.get(definition).file} (${home})` : home;
  return [
    operand,
    inherited,
    figure(need + suffix, lowerBound, language),
    configured === null ? "?" : `${configured}${suffix}${byDefault}`,
    said[language],
  ];
}
