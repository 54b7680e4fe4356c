import { DEFINITION_NAMES } from "../catalog/catalog.js";
import { EDITIONS, PLATFORMS } from "../catalog/editions.js";
import { FORMATS } from "../report/formats.js";
import { LANGUAGES, type Text } from "../text/language.js";

export type CommandName = "lint" | "estimate" | "effective" | "explain" | "rules" | "learn" | "diff" | "sheet" | "lsp";

export interface Flag extends Text {
  /** What its value is called. A flag without one is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly commands: readonly CommandName[];
}

const LINT = ["lint"] as const;
const ON_FILES = ["lint", "estimate", "effective"] as const;
const ON_NODES = [...ON_FILES, "diff", "sheet"] as const;
const PRINTING = [...ON_FILES, "explain", "rules", "learn", "diff"] as const;
const ALL = [...PRINTING, "sheet"] as const;
const WITH_SERVER = [...ALL, "lsp"] as const;

export const FLAGS = {
  format: {
    value: "NAME",
    choices: Object.keys(FORMATS),
    commands: PRINTING,
    en: "Format of the output",
    ja: "出力形式",
  },
  output: {
    value: "FILE",
    commands: ["lint", "learn", "sheet"],
    en: "Write the result to this file",
    ja: "結果をこのファイルに書き込む",
  },
  force: {
    commands: ["learn"],
    en: "Write the facts however many differ from the catalog",
    ja: "組み込みの情報との相違が多くても書き込む",
  },
  quiet: { commands: LINT, en: "Report errors only", ja: "エラーだけを報告する" },
  verbose: {
    commands: LINT,
    en: "List what was checked, skipped and not checked",
    ja: "検査したファイル、対象外のファイル、未検査の値を表示する",
  },
  "max-warnings": {
    value: "N",
    commands: LINT,
    en: "Fail with more warnings than this",
    ja: "警告がこの件数を超えたら失敗とする",
  },
  fix: { commands: LINT, en: "Fix what has one right answer", ja: "修正方法が一意に決まる誤りを自動修正する" },
  "fix-dry-run": {
    commands: LINT,
    en: "Show those fixes as a diff, and write nothing",
    ja: "修正内容を差分で表示する（書き込みはしない）",
  },
  baseline: {
    value: "FILE",
    commands: LINT,
    en: "Report only findings that the baseline lacks",
    ja: "ベースラインにない指摘だけを報告する",
  },
  "write-baseline": {
    value: "FILE",
    commands: LINT,
    en: "Record today's findings, and exit 0",
    ja: "現在の指摘をベースラインに記録して正常終了する",
  },
  changed: {
    commands: LINT,
    en: "For hooks: the paths are changed files; lint the nodes that they touch",
    ja: "フック用。パスを変更されたファイルと見なし、影響するノードを検査する",
  },
  node: {
    value: "NAME",
    commands: ALL,
    en: "Keep to this node; may be repeated",
    ja: "対象をこのノードに限定する（複数指定できる）",
  },
  set: {
    value: "NAME=VALUE",
    commands: ["estimate"],
    en: "A sizing input; may be repeated",
    ja: "見積もりの入力値（複数指定できる）",
  },
  git: {
    value: "REV",
    commands: ["diff"],
    en: "Compare this revision with the working tree",
    ja: "このリビジョンと作業ツリーを比較する",
  },
  stdio: { commands: ["lsp"], en: "Talk over standard input and output", ja: "標準入出力で通信する" },
  clientProcessId: {
    value: "PID",
    commands: ["lsp"],
    en: "End when this process does",
    ja: "このプロセスが終了したら終了する",
  },
  all: { commands: ["effective", "sheet"], en: "Show defaults too", ja: "省略時の値も表示する" },
  edition: {
    value: "EDITION",
    choices: EDITIONS,
    commands: [...ON_NODES, "lsp"],
    en: "Edition of the manual (default 30)",
    ja: "マニュアル「システム定義」の資料番号 3000-3-D52-xx の xx（省略時は 30）",
  },
  platform: {
    value: "OS",
    choices: PLATFORMS,
    commands: [...ON_NODES, "lsp"],
    en: "Platform (default any)",
    ja: "プラットフォーム（省略時は限定しない）",
  },
  encoding: {
    value: "NAME",
    commands: ON_NODES,
    en: "Encoding, such as shift_jis or euc-jp; detected if left out",
    ja: "文字コード。shift_jis、euc-jp など（省略時は自動判定）",
  },
  definition: {
    value: "KIND",
    choices: DEFINITION_NAMES,
    commands: ON_NODES,
    en: "Kind of the files named, such as process or mcf-manager",
    ja: "指定したファイルの定義の種類。process、mcf-manager など",
  },
  "stdin-filename": {
    value: "FILE",
    commands: ON_FILES,
    en: "With -, the file that standard input stands for",
    ja: "パスに - を指定したとき、標準入力を何のファイルとして扱うか",
  },
  config: {
    value: "FILE",
    commands: WITH_SERVER,
    en: "Use this in place of the nearest .tp1lint.json",
    ja: "使用する設定ファイル（省略時は親ディレクトリをさかのぼって .tp1lint.json を探す）",
  },
  lang: {
    value: "LANG",
    choices: LANGUAGES,
    commands: WITH_SERVER,
    en: "Language (default by the locale)",
    ja: "メッセージの言語（省略時はロケールに従う）",
  },
  "output-encoding": {
    value: "NAME",
    commands: ALL,
    en: "Encoding of readable output: utf-8, shift_jis or euc-jp (default by the locale)",
    ja: "画面表示の文字コード。utf-8、shift_jis、euc-jp（省略時はロケールに従う）",
  },
  color: { commands: ALL, en: "Force colour; --no-color forbids it", ja: "常に色を付ける。--no-color で無効にする" },
  help: { commands: WITH_SERVER, en: "Show this help", ja: "このヘルプを表示する" },
  version: { commands: WITH_SERVER, en: "Show the version", ja: "バージョンを表示する" },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export function choicesOf(name: FlagName, command: CommandName): readonly string[] | undefined {
  if (name !== "format" || command === "lint") return (FLAGS[name] as Flag).choices;
  return command === "diff" ? ["text", "markdown", "json"] : ["text", "json"];
}

export function flagsOf(command: CommandName): [FlagName, Flag][] {
  return (Object.entries(FLAGS) as [FlagName, Flag][]).filter(([, { commands }]) => commands.includes(command));
}

export const COMMANDS: Readonly<Record<Exclude<CommandName, "lint">, Text & { readonly usage: string }>> = {
  estimate: {
    usage: "estimate [paths...]",
    en: "Size shared memory and file descriptors",
    ja: "共用メモリとファイル記述子を見積もる",
  },
  effective: {
    usage: "effective [paths...]",
    en: "Show the values that OpenTP1 will use, and why",
    ja: "OpenTP1 が実際に使う値と、その理由を表示する",
  },
  diff: {
    usage: "diff OLD NEW",
    en: "Compare two folders or nodes, or with --git REV a revision and the working tree",
    ja: "二つのディレクトリやノードを比較する（--git でリビジョンと作業ツリーを比較）",
  },
  sheet: {
    usage: "sheet [paths...]",
    en: "Write a parameter sheet, to --output FILE.xlsx or FILE.csv",
    ja: "パラメータシートを作成する（--output に .xlsx または .csv を指定）",
  },
  explain: {
    usage: "explain NAME",
    en: "Explain a rule, a file, an operand, a command or a KFCA id, or search by meaning",
    ja: "ルール、ファイル、オペランド、定義コマンド、KFCA メッセージ ID を説明する（意味からも検索できる）",
  },
  learn: {
    usage: "learn PATH...",
    en: "Read your own manual into a facts file",
    ja: "お使いのマニュアルを読み込み、facts ファイルを作成する",
  },
  lsp: {
    usage: "lsp --stdio",
    en: "Serve an editor, over the Language Server Protocol",
    ja: "エディタ用の言語サーバ（LSP）を起動する",
  },
  rules: { usage: "rules", en: "List the rules", ja: "ルールの一覧を表示する" },
};
