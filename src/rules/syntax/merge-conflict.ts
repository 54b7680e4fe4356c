import { placeIn } from "../../model/definition.js";
import type { Rule } from "../rule.js";
import { rule } from "../rule.js";

export const mergeConflict: Rule = rule({
  id: "merge-conflict",
  severity: "error",
  summary: { en: "The file has the markers of a merge conflict.", ja: "マージの競合マーカーが残っています。" },
  why: {
    en: "A merge was committed unfinished. tp1lint reports each conflict once, and checks both its sides as alternatives.",
    ja: "マージの競合を解消しないままコミットされています。競合 1 か所につき 1 件を報告し、両側の内容はそれぞれ検査します。",
  },
  messages: {
    markers: {
      en: "merge conflict markers (<<<<<<<, =======, >>>>>>>) are left in the file, and OpenTP1 cannot analyse them",
      ja: "マージの競合マーカー（<<<<<<<、=======、>>>>>>>）が残っているため、OpenTP1 は定義を解析できません",
      help: {
        en: "keep one side, and delete the other and the markers",
        ja: "どちらか一方の内容を残し、もう一方とマーカーの行を削除してください",
      },
    },
  },
  example: {
    faulty: { prc: "<<<<<<< HEAD\nset prc_process_count=64\n=======\nset prc_process_count=128\n>>>>>>> tuning\n" },
    correction: [
      "<<<<<<< HEAD\nset prc_process_count=64\n=======\nset prc_process_count=128\n>>>>>>> tuning",
      "set prc_process_count=128",
    ],
  },
  check(node, report) {
    for (const file of node.files)
      for (const marker of file.tree.markup.conflicts) report(placeIn(file, marker), "markers", {});
  },
});
