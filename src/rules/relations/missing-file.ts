import { FILE_REFERENCES } from "../../catalog/constraints/references.js";
import { isUnix } from "../../catalog/editions.js";
import type { DefinitionId } from "../../catalog/schema.js";
import { type Setting, topOf } from "../../model/definition.js";
import { titleOf, writtenInFull } from "../../model/labels.js";
import { type Node, selectedIn } from "../../model/node.js";
import { filesByName } from "../../model/servers.js";
import type { Text } from "../../text/language.js";
import { fileNameOf, stemOf } from "../../text/paths.js";
import { didYouMean, similarNames } from "../../text/spelling.js";
import { UNREAD_STATES } from "../files/unread-file.js";
import { type Rule, rule } from "../rule.js";
import { coverageOf, MAY_BE_ABSENT } from "./coverage.js";

const FOUND_HERE = { en: "the file that it names", ja: "参照先のファイル" } as const;
const MOST_SUGGESTIONS = 100;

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
  messages: {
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
  },
  example: {
    wholeNode: true,
    faulty: { usrconf: "dcsvstart -u batch,bacth2\n", batch: 'set module="batch"\nset receive_from=none\n' },
    correction: [",bacth2", ""],
  },
  check(node, report) {
    const { catalog } = node.options;
    const { platform } = node.target;
    const skipped = new Map(node.skipped.map(({ path, reason }) => [fileNameOf(path), reason]));
    for (const { from, to } of FILE_REFERENCES) {
      const kind = withArticle(titleOf(catalog.get(to[0])));
      const coverage = node.whole ? coverageOf(node, to[0]) : "none";
      let suggestions = 0;
      let unused: string[] | undefined;
      const settings = selectedIn(node.all(from.definition), from);
      for (const setting of settings) {
        for (const item of setting.items.filter(({ valid }) => valid)) {
          const values = { setting: writtenInFull(setting, item), kind, name: item.text };
          const files = filesByName(node).find(item.text);
          const file = files.find((each) => to.some((id) => id === each.kind)) ?? files[0];
          const related = [{ place: file && topOf(file), note: FOUND_HERE }];
          const reason = skipped.get(item.text);
          if (file?.kind && !to.includes(file.kind)) {
            report(item, "otherKind", { ...values, actual: withArticle(titleOf(catalog.get(file.kind))) }, { related });
          } else if (file) {
            if (file.name === item.text || stemOf(file.name) === item.text || platform === "windows") continue;
            report(
              item,
              "letterCase",
              { ...values, name: file.name },
              { related, severity: isUnix(platform) ? "error" : "warning" },
            );
          } else if (coverage === "none" || (reason && reason !== "binary" && reason !== "notDefinition")) {
            report.unchecked(item, [from.command ?? [], from.key].flat().join(" "));
          } else {
            unused ??= unusedFileNames(node, to[0], settings);
            const [meant] = suggestions++ < MOST_SUGGESTIONS ? similarNames(item.text, unused) : [];
            const hint = didYouMean(meant);
            const uncertain = coverage === "some";
            report(
              item,
              reason ? "notDefinition" : "absent",
              { ...values, state: UNREAD_STATES[reason ?? "binary"] ?? "" },
              {
                severity: uncertain ? "warning" : undefined,
                help: hint ?? (uncertain ? MAY_BE_ABSENT : undefined),
              },
            );
          }
        }
      }
    }
  },
});

/** The files of a kind that none of the settings names. */
function unusedFileNames(node: Node, kind: DefinitionId, settings: readonly Setting[]): string[] {
  const named = new Set(settings.flatMap(({ items }) => items.flatMap(({ text }) => filesByName(node).find(text))));
  return node.all(kind).flatMap(({ file }) => (named.has(file) ? [] : file.name));
}

function withArticle({ en, ja }: Text): Text {
  return { en: en.replace(/^the (?=[aeio])/, "an ").replace(/^the /, "a "), ja };
}
