import yargs from "yargs";
import type { Language, Text } from "../text/language.js";
import { COMMANDS, type CommandName, choicesOf, flagsOf } from "./flags.js";

const WIDTH = 100;
const MOST_CHOICES_SHOWN = 8;

const EXAMPLES: Readonly<Record<CommandName, readonly (readonly [string, Text])[]>> = {
  lint: [
    ["tp1lint conf/", { en: "Lint a node", ja: "ノードを検査する" }],
    [
      "tp1lint conf/prc",
      {
        en: "Lint one file, against the rest of its node",
        ja: "ノードのほかのファイルと照合しながら 1 ファイルを検査する",
      },
    ],
    [
      "tp1lint . --format sarif --output lint.sarif",
      { en: "Lint every node of a repository in CI", ja: "CI でリポジトリの全ノードを検査する" },
    ],
    ["tp1lint - --stdin-filename conf/prc", { en: "Lint standard input", ja: "標準入力を検査する" }],
    ["tp1lint conf/ --fix-dry-run", { en: "See what --fix would change", ja: "--fix による変更を確認する" }],
  ],
  estimate: [
    [
      "tp1lint estimate conf/ --set queuedOutput=200",
      { en: "Size a node, with one input", ja: "入力値を一つ指定して見積もる" },
    ],
  ],
  effective: [
    ["tp1lint effective conf/order --all", { en: "Show all values of one server", ja: "サーバのすべての値を表示する" }],
  ],
  explain: [
    ["tp1lint explain max_socket_descriptors", { en: "An operand", ja: "オペランド" }],
    ["tp1lint explain mcfmcomn -p", { en: "An option", ja: "オプション" }],
    ["tp1lint explain KFCA00830-E", { en: "The rules that prevent a message", ja: "メッセージ ID に関連するルール" }],
  ],
  learn: [
    [
      "tp1lint learn manuals/30003D52C0",
      { en: "A folder of pages, or an EPUB file", ja: "ページのディレクトリ、または EPUB ファイル" },
    ],
  ],
  diff: [
    ["tp1lint diff kensho/conf honban/conf", { en: "Test against production", ja: "検証環境と本番環境を比較する" }],
    [
      "tp1lint diff --git origin/main --format markdown",
      { en: "For a merge request", ja: "マージリクエスト用に出力する" },
    ],
  ],
  sheet: [
    [
      "tp1lint sheet . --output parameters.xlsx",
      { en: "A column for each node", ja: "ノードごとに 1 列のシートを作成する" },
    ],
  ],
  lsp: [],
  rules: [],
};

const LINT_USAGE: Text = {
  en: "Lint OpenTP1 definition files, directories or globs.\nWithout a path: $DCCONFPATH, else $DCDIR/conf, else the current directory.",
  ja: "OpenTP1 の定義ファイルやディレクトリを検査します（ワイルドカードも指定できます）。\nパスを省略すると $DCCONFPATH、$DCDIR/conf、カレントディレクトリの順に探します。",
};
const EXIT_STATUS: Text = {
  en: "Exit status: 0 no errors; 1 errors, or more warnings than --max-warnings; 2 the run itself failed.",
  ja: "終了コード: 0 エラーなし、1 エラーあり（または警告が --max-warnings 超過）、2 実行自体の失敗",
};
const DIFF_EXIT_STATUS: Text = {
  en: "Exit status: 0 the same; 1 different; 2 the run itself failed.",
  ja: "終了コード: 0 相違なし、1 相違あり、2 実行自体の失敗",
};
const HEADINGS: Readonly<Record<string, Text>> = {
  "Commands:": { en: "Commands:", ja: "コマンド:" },
  "Options:": { en: "Options:", ja: "オプション:" },
  "Examples:": { en: "Examples:", ja: "例:" },
};

export function helpText(command: CommandName, language: Language): Promise<string> {
  const { usage, ...about } = command === "lint" ? { usage: "[paths...]", ...LINT_USAGE } : COMMANDS[command];
  const page = yargs([])
    .scriptName("tp1lint")
    .locale("en")
    .updateStrings(Object.fromEntries(Object.entries(HEADINGS).map(([key, text]) => [key, text[language]])))
    .help(false)
    .version(false)
    .wrap(language === "en" ? WIDTH : null)
    .usage(`tp1lint ${usage} [options]\n\n${about[language]}`);
  if (command === "lint") {
    for (const each of Object.values(COMMANDS)) page.command(each.usage, each[language]);
    page.epilogue(EXIT_STATUS[language]);
  }
  if (command === "diff") page.epilogue(DIFF_EXIT_STATUS[language]);
  for (const [name, flag] of flagsOf(command)) {
    const choices = choicesOf(name, command) ?? [];
    const listed = choices.length > 0 && choices.length <= MOST_CHOICES_SHOWN ? `: ${choices.join(", ")}` : "";
    page.describe(flag.value ? `${name} ${flag.value}` : name, flag[language] + listed);
  }
  for (const [example, text] of EXAMPLES[command]) page.example(example, text[language]);
  return page.getHelp();
}
