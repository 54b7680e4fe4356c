import type { FileReference } from "../../catalog/constraints/references.js";
import { FILE_REFERENCES } from "../../catalog/constraints/references.js";
import { labelOf } from "../../catalog/constraints/selectors.js";
import { isUnix } from "../../catalog/editions.js";
import type { DefinitionId } from "../../catalog/schema.js";
import { absenceDoubts, canTellAbsence, MAY_BE_ELSEWHERE, membershipDoubt } from "../../model/absence.js";
import { placeOutside } from "../../model/bind-file.js";
import type { DefinitionFile, SettingItem } from "../../model/definition.js";
import { type Setting, topOf } from "../../model/definition.js";
import { titleOf, writtenInFull } from "../../model/labels.js";
import { type Node, selectedIn } from "../../model/node.js";
import { filesByName } from "../../model/servers.js";
import type { SkippedFile } from "../../model/source.js";
import { usageDoubt } from "../../model/usage.js";
import { groupBy } from "../../text/collections.js";
import type { Text, Wording } from "../../text/language.js";
import { parentOf, stemOf } from "../../text/paths.js";
import { didYouMean, similarNames } from "../../text/spelling.js";
import { UNREAD_STATES } from "../files/unread-file.js";
import type { Report } from "../rule.js";
import { type Rule, rule } from "../rule.js";

const FOUND_HERE = { en: "the file that it names", ja: "参照先のファイル" } as const;
const MOST_SUGGESTIONS = 100;

const messages = {
  absent: {
    en: "{setting} names {kind}, but the node has no file {name}",
    ja: "{setting} に対応する{kind}のファイル {name} がノードにありません",
  },
  notDefinition: {
    en: "{setting} names {kind}, but the file {name} {state}",
    ja: "{setting} には{kind}を指定しますが、ファイル {name} は{state}",
  },
  otherKind: {
    en: "{setting} must name {kind}, but {name} is {actual}",
    ja: "{setting} には{kind}を指定しますが、{name} は{actual}です",
  },
  letterCase: {
    en: "{setting} differs in letter case from the file {name}, so OpenTP1 finds it only on Windows",
    ja: "{setting} はファイル名 {name} と大文字と小文字が違うため、Windows 以外では見つかりません",
  },
} as const;

type Reporter = Report<typeof messages>;

export const missingFile: Rule = rule({
  id: "missing-file",
  severity: "error",
  summary: {
    en: "A definition names a file that is absent, or is of another kind.",
    ja: "定義で指定したファイルがないか、種類が違います。",
  },
  why: {
    en: "OpenTP1 finds user servers and journals by their file names. Absence is reported only in a whole node.",
    ja: "OpenTP1 は、ユーザサーバやジャーナルの定義をファイル名で探します。ファイルの不足を報告するのは、ノード全体がそろっている場合だけです。",
  },

  messages,
  example: {
    wholeNode: true,
    faulty: {
      env: "set mode_conf=AUTO\n",
      usrconf: "dcsvstart -u batch,bacth2\n",
      batch: 'set module="batch"\nset receive_from=none\n',
    },
    correction: [",bacth2", ""],
  },
  check(node, report) {
    for (const reference of FILE_REFERENCES) checkReference(node, reference, report);
  },
});

/** One name of a file, as a definition writes it. */
interface Naming {
  readonly item: SettingItem;
  readonly values: { readonly setting: Wording; readonly kind: Text; readonly name: string };
}

function checkReference(node: Node, reference: FileReference, report: Reporter): void {
  const { from, to } = reference;
  const settings = selectedIn(node.all(from.definition), from);
  if (settings.length === 0) return;
  const kind = withArticle(titleOf(node.options.catalog.get(to[0])));
  const skipped = groupBy(node.skipped, ({ name }) => name);
  const absent: Naming[] = [];
  for (const setting of settings) {
    for (const item of setting.items.filter(({ valid }) => valid)) {
      const naming = { item, values: { setting: writtenInFull(setting, item), kind, name: item.text } };
      const files = filesByName(node).find(item.text);
      const file = files.find((each) => to.some((id) => id === each.kind)) ?? files[0];
      const unread = skipped.get(item.text)?.[0];
      if (file) checkFound(node, reference, naming, file, report);
      else if (unread) checkUnread(node, reference, naming, unread, report);
      else absent.push(naming);
    }
  }
  if (node.whole && canTellAbsence(node, to[0])) reportAbsent(node, reference, absent, settings, report);
  else for (const { item } of absent) report.unchecked(item, labelOf(from));
}

function checkFound(
  node: Node,
  { to }: FileReference,
  { item, values }: Naming,
  file: DefinitionFile,
  report: Reporter,
): void {
  const { catalog } = node.options;
  const { platform } = node.target;
  const related = [{ place: topOf(file), note: FOUND_HERE, isHint: true }];
  const restsOn = [usageDoubt(node, item.file), membershipDoubt([item.file, file])];
  if (file.kind && !to.includes(file.kind)) {
    const actual = withArticle(titleOf(catalog.get(file.kind)));
    // The file that is meant may be elsewhere, and this one a namesake.
    const elsewhere = to[0] === "user-service" && node.serversMayBeElsewhere ? MAY_BE_ELSEWHERE : undefined;
    report(item, "otherKind", { ...values, actual }, { related, restsOn: [...restsOn, elsewhere] });
    return;
  }
  const isSpeltAlike = file.name === item.text || stemOf(file.name) === item.text;
  if (isSpeltAlike || platform === "windows") return;
  report(
    item,
    "letterCase",
    { ...values, name: file.name },
    { related, restsOn, severity: isUnix(platform) ? "error" : "warning" },
  );
}

function checkUnread(
  node: Node,
  { from, to }: FileReference,
  { item, values }: Naming,
  unread: SkippedFile,
  report: Reporter,
): void {
  const state = UNREAD_STATES[unread.reason];
  if (!state) {
    report.unchecked(item, labelOf(from));
    return;
  }
  // In another folder it may be the server's program, and the definition elsewhere.
  const isInPlace = unread.reason === "danglingLink" || parentOf(unread.absolute) === parentOf(item.file.absolute);
  const restsOn = isInPlace ? [usageDoubt(node, item.file)] : absenceDoubts(node, item.file, to[0], undefined);
  const related = [{ place: placeOutside(unread), note: FOUND_HERE, isHint: true }];
  report(item, "notDefinition", { ...values, state }, { related, restsOn });
}

function reportAbsent(
  node: Node,
  { to }: FileReference,
  absent: readonly Naming[],
  settings: readonly Setting[],
  report: Reporter,
): void {
  const unused = absent.length > 0 ? unusedFileNames(node, to[0], settings) : [];
  for (const [index, { item, values }] of absent.entries()) {
    const [meant] = index < MOST_SUGGESTIONS ? similarNames(item.text, unused) : [];
    const restsOn = absenceDoubts(node, item.file, to[0], node.options.nearby?.fileNamed(item.text));
    report(item, "absent", values, { help: didYouMean(meant), restsOn });
  }
}

/** The files of a kind that none of the settings names. */
function unusedFileNames(node: Node, kind: DefinitionId, settings: readonly Setting[]): string[] {
  const named = new Set(settings.flatMap(({ items }) => items.flatMap(({ text }) => filesByName(node).find(text))));
  return node.all(kind).flatMap(({ file }) => (named.has(file) ? [] : file.name));
}

function withArticle({ en, ja }: Text): Text {
  return { en: en.replace(/^the (?=[aeio])/, "an ").replace(/^the /, "a "), ja };
}
