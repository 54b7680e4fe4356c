import type { SettingItem } from "../../model/definition.js";
import { repeats } from "../../text/collections.js";
import { oneOf } from "../../text/language.js";
import { splitPath } from "../../text/paths.js";
import { isAllowed } from "../relations/violations.js";
import { FIRST_HERE, type Rule, rule } from "../rule.js";
import { hasUnreadStatusFile, statusFilesOf } from "./status-files.js";

export const statusFileConflict: Rule = rule({
  id: "status-file-conflict",
  severity: "error",
  subjects: [...[1, 2, 3, 4, 5, 6, 7].map((number) => `sts_file_name_${number}`), "sts_last_active_file"],
  summary: {
    en: "Status files share a name, or the last active one is not defined.",
    ja: "ステータスファイルの名前が重複しているか、前回の現用ファイルが定義されていません。",
  },
  why: {
    en: "Logical names and paths must each be unique, and so must the file names, even in different directories.",
    ja: "論理ファイル名とパス名は一意でなければなりません。ディレクトリが違っても、同じファイル名は使えません。",
  },
  messages: {
    logical: {
      en: "the logical file name {name} is used twice, but must be unique",
      ja: "論理ファイル名 {name} が重複しています",
    },
    path: {
      en: "the status file {name} is used twice, but must be unique",
      ja: "ステータスファイル {name} が重複しています",
    },
    fileName: {
      en: "the file name {name} is used twice; status files must differ in name even in different directories",
      ja: "ファイル名 {name} が重複しています。ディレクトリが違っても、同じ名前のステータスファイルは指定できません",
    },
    lastActive: {
      en: "sts_last_active_file={name} names no logical file of this definition, which has {defined}",
      ja: "sts_last_active_file={name} は定義されていない論理ファイルです。指定できるのは {defined} です",
    },
  },
  example: {
    faulty: {
      sts: 'set sts_file_name_1="sts1","/tp1/fs1/sts1","/tp1/fs2/sts1b"\nset sts_file_name_2="sts2","/tp1/fs2/sts1","/tp1/fs1/sts2b"\n',
    },
    correction: ['fs2/sts1"', 'fs2/sts2"'],
  },
  check(node, report) {
    const validText = ({ text, valid }: SettingItem): string | undefined => (valid ? text : undefined);
    for (const status of node.all("status")) {
      const files = statusFilesOf(status);
      const logicals = files.map(({ logical }) => logical);
      for (const [repeat, first] of repeats(logicals, validText)) {
        report(repeat, "logical", { name: repeat.text }, { related: [{ place: first, note: FIRST_HERE }] });
      }
      for (const [repeat, first] of repeats(
        files.flatMap(({ sides }) => sides),
        (side) => validText(side) && splitPath(side.text)[1],
      )) {
        const samePath = repeat.text === first.text;
        const name = samePath ? repeat.text : splitPath(repeat.text)[1];
        report(repeat, samePath ? "path" : "fileName", { name }, { related: [{ place: first, note: FIRST_HERE }] });
      }

      const last = status.settings.get("sts_last_active_file");
      const names = logicals.map(validText);
      if (last?.value === undefined || names.length === 0 || names.includes(undefined) || names.includes(last.value))
        continue;
      if (isAllowed(node, last) && !hasUnreadStatusFile(status)) {
        report(last, "lastActive", { name: last.value, defined: oneOf(logicals.map(({ text }) => text)) });
      }
    }
  },
});
