import type { UncheckedReason } from "../model/definition.js";
import type { SkipReason } from "../model/source.js";
import type { Text } from "../text/language.js";

export const SKIP_REASONS: Readonly<Record<SkipReason, Text>> = {
  binary: { en: "binary file", ja: "バイナリファイル" },
  backup: { en: "backup", ja: "バックアップ" },
  notDefinition: { en: "not a definition", ja: "定義ファイルではない" },
  empty: { en: "no statements", ja: "定義の記述がない" },
  productFile: { en: "file of the product", ja: "製品が提供するファイル" },
  ignored: { en: "ignored by the configuration", ja: "設定ファイルで除外" },
  alias: { en: "link to another part of the node", ja: "同じノード内へのリンク" },
  danglingLink: { en: "broken symbolic link", ja: "リンク先のないシンボリックリンク" },
  linkLoop: { en: "symbolic link loop", ja: "循環するシンボリックリンク" },
  notRegular: { en: "not a regular file", ja: "通常のファイルではない" },
  vanished: { en: "vanished during the run", ja: "実行中に削除された" },
  unreadable: { en: "cannot be read", ja: "読み込めない" },
};

export const UNCHECKED_REASONS: Readonly<Record<UncheckedReason, Text>> = {
  unknownName: { en: "not in the catalog", ja: "tp1lint に未登録の名前" },
  typeNotConfirmed: { en: "its type or range is not confirmed", ja: "型または範囲が未確認" },
  splitValue: { en: "a continuation splits the value", ja: "値の途中に継続符号がある" },
  placeholder: { en: "a placeholder of the template", ja: "テンプレートの置換対象" },
  unclassified: { en: "the kind of definition is not known", ja: "定義の種類が不明" },
  needsAbsentFile: {
    en: "what it depends on is absent or could not be read",
    ja: "参照先の定義がないか、解析できない",
  },
};
