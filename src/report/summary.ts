import type { Run } from "../engine/outcome.js";
import { counted, type Language, type Text } from "../text/language.js";
import { printable } from "../text/printable.js";

const MOST_SKIPPED_NAMED = 5;

/** The last lines of the readable reports. */
export function summaryOf(
  { summary, files, skipped, manualWouldHelp }: Run,
  language: Language,
  verbose: boolean,
): string[] {
  const { errors, warnings, infos, unchecked, fixed, baselined, staleBaseline = 0 } = summary;
  const join = (parts: (Text | false)[]): string =>
    parts.flatMap((part) => (part ? part[language] : [])).join(language === "en" ? ", " : "、");
  const totals = join([
    { en: counted(errors, "error"), ja: `エラー ${errors} 件` },
    { en: counted(warnings, "warning"), ja: `警告 ${warnings} 件` },
    infos > 0 && { en: counted(infos, "info"), ja: `情報 ${infos} 件` },
  ]);
  const isFew = skipped.length <= MOST_SKIPPED_NAMED && !verbose;
  const names = isFew ? skipped.map(({ path }) => printable(path)).join(", ") : "";
  const gaps = join([
    unchecked > 0 && { en: `${counted(unchecked, "value")} not checked`, ja: `未検査の値 ${unchecked} 件` },
    skipped.length > 0 && {
      en: `${counted(skipped.length, "file")} skipped${names && `: ${names}`}`,
      ja: `対象外のファイル ${skipped.length} 件${names && `: ${names}`}`,
    },
  ]);
  const pointers = join([
    !verbose && { en: "see --verbose", ja: "詳細は --verbose" },
    manualWouldHelp && { en: "tp1lint learn checks more", ja: "tp1lint learn で検査対象を増やせます" },
  ]);
  const main: Text = {
    en: `${totals} in ${counted(files.length, "file")}${gaps && ` (${gaps}${pointers && `; ${pointers}`})`}`,
    ja: `${files.length} ファイルを検査: ${totals}${gaps && `（${gaps}${pointers && `。${pointers}`}）`}`,
  };
  const baseline = join([
    baselined !== undefined && {
      en: `baseline: ${counted(baselined, "finding")} hidden`,
      ja: `ベースライン: ${baselined} 件を非表示`,
    },
    staleBaseline > 0 && {
      en: `${counted(staleBaseline, "entry no longer matches", "entries no longer match")} (--write-baseline drops them)`,
      ja: `${staleBaseline} 件は該当する指摘なし（--write-baseline で更新できます）`,
    },
  ]);
  const fixes = join([
    fixed !== undefined && { en: `${counted(fixed, "finding")} fixed`, ja: `${fixed} 件を修正しました` },
  ]);
  return [fixes, baseline, main[language]].filter(Boolean);
}
