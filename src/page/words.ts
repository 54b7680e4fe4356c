import { fill, type Language, type Text, type Wording } from "../text/language.js";

const WORDS = {
  tagline: { en: "Checks OpenTP1 definition files", ja: "OpenTP1 の定義ファイルを検査します" },
  privacy: { en: "Your files never leave this PC", ja: "ファイルがこの PC の外に送信されることはありません" },
  otherLanguage: { en: "日本語", ja: "English" },
  startTitle: {
    en: "Find what would stop a start, before it does",
    ja: "起動して初めて分かる定義の誤りを、事前に見つけます",
  },
  startText: {
    en: "It also finds what OpenTP1 would silently round, replace or ignore. Shift_JIS, EUC-JP and UTF-8 are all read.",
    ja: "メッセージなしで補正されたり、無視されたりする指定も報告します。Shift_JIS、EUC-JP、UTF-8 に対応しています。",
  },
  drop: { en: "Drop a conf folder or a repository here", ja: "conf フォルダやリポジトリをここにドロップ" },
  pickFolder: { en: "Pick a folder", ja: "フォルダを選択" },
  sample: { en: "Load the sample", ja: "サンプルを開く" },
  pasteTitle: { en: "Or paste one file", ja: "1 ファイルだけ貼り付けて検査する" },
  pasteName: { en: "File name, such as prc (optional)", ja: "ファイル名（prc など。省略できます）" },
  pasteText: { en: "The text of the definition", ja: "定義の内容" },
  check: { en: "Check", ja: "検査する" },
  startOver: { en: "Open another", ja: "別のフォルダを開く" },
  discard: {
    en: "Edits that were not saved will be lost. Go on?",
    ja: "保存していない編集内容は失われます。よろしいですか？",
  },
  findings: { en: "Findings", ja: "指摘" },
  estimate: { en: "Estimate", ja: "見積もり" },
  compare: { en: "Compare", ja: "比較" },
  gaps: { en: "Not checked", ja: "未検査・対象外" },
  edition: { en: "Edition", ja: "マニュアル" },
  platform: { en: "OS", ja: "OS" },
  asConfigured: { en: "as configured", ja: "指定なし" },
  saveSheet: { en: "Save the parameter sheet", ja: "パラメータシートを保存" },
  files: { en: "Files", ja: "ファイル" },
  filterFiles: { en: "Filter by name", ja: "ファイル名で絞り込み" },
  editor: { en: "The text of the file", ja: "ファイルの内容" },
  fix: { en: "Fix", ja: "自動修正" },
  saveFile: { en: "Save this file", ja: "このファイルを保存" },
  edited: { en: "edited", ja: "編集済み" },
  explanation: { en: "Explanation", ja: "説明" },
  explainHint: {
    en: "Click an operand or a command to see what it means and which value OpenTP1 will use.",
    ja: "オペランドや定義コマンドをクリックすると、意味と実際に使われる値を表示します。",
  },
  error: { en: "Errors", ja: "エラー" },
  warning: { en: "Warnings", ja: "警告" },
  info: { en: "Infos", ja: "情報" },
  noFindings: { en: "No findings to show.", ja: "表示する指摘はありません。" },
  more: { en: "{count} more are not shown.", ja: "ほか {count} 件は表示していません。" },
  checked: { en: "{count} files checked", ja: "{count} ファイルを検査" },
  working: { en: "Working...", ja: "処理中…" },
  progress: { en: "{done} of {total} nodes", ja: "{total} ノード中 {done} ノード" },
  skipped: { en: "Files that were skipped", ja: "対象外のファイル" },
  unchecked: { en: "Values that were not checked", ja: "未検査の値" },
  uncheckedHint: {
    en: "tp1lint checks only what a manual confirms. To have more checked, put the facts file of tp1lint learn in the folder, and name it in .tp1lint.json.",
    ja: "マニュアルで確認できた内容だけを検査します。tp1lint learn で作成した facts ファイルをフォルダに置き、.tp1lint.json に指定すると、検査対象を増やせます。",
  },
  place: { en: "Place", ja: "場所" },
  name: { en: "Name", ja: "名前" },
  reason: { en: "Reason", ja: "理由" },
  none: { en: "None.", ja: "ありません。" },
  node: { en: "Node {name}", ja: "ノード {name}" },
  need: { en: "needs {need}", ja: "所要量 {need}" },
  needAtLeast: { en: "needs at least {need}", ja: "所要量 {need} 以上" },
  configured: { en: "configured {configured}", ja: "設定値 {configured}" },
  notConfigured: { en: "the value is not known", ja: "設定値は不明" },
  enough: { en: "enough", ja: "充足" },
  tooSmall: { en: "too small", ja: "不足" },
  open: { en: "cannot tell", ja: "判定不可" },
  estimateHint: {
    en: 'The two pools show MCF\'s share only. "At least" means that the files do not tell the load: give it under "workload" in .tp1lint.json.',
    ja: '共用メモリの所要量は MCF の分だけです。「以上」の値は、負荷が定義から分からないための下限です。負荷は .tp1lint.json の "workload" に指定できます。',
  },
  old: { en: "Old", ja: "変更前" },
  new: { en: "New", ja: "変更後" },
  opened: { en: "This folder, as it was opened", ja: "このフォルダ（開いた時点）" },
  current: { en: "This folder, with your edits", ja: "このフォルダ（編集後）" },
  other: { en: "The folder {name}", ja: "フォルダ {name}" },
  pickOther: { en: "Pick a second folder", ja: "比較するフォルダを選択" },
} as const satisfies Record<string, Text>;

export type Word = keyof typeof WORDS;

/** The page's own `lang` is where the language is kept. */
export function currentLanguage(): Language {
  return document.documentElement.lang === "ja" ? "ja" : "en";
}

export function word(key: Word, values: Readonly<Record<string, Wording>> = {}): string {
  return fill(WORDS[key], values, currentLanguage());
}

/** Words all that the markup marks: `data-text` for an element's text, `data-label` for a field's name. */
export function setLanguage(language: Language): void {
  document.documentElement.lang = language;
  for (const each of document.querySelectorAll<HTMLElement>("[data-text]"))
    each.textContent = word(each.dataset.text as Word);
  for (const each of document.querySelectorAll<HTMLElement>("[data-label]")) {
    for (const attribute of ["aria-label", "placeholder"])
      each.setAttribute(attribute, word(each.dataset.label as Word));
  }
}
