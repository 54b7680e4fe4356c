import { topOf } from "../../model/definition.js";
import { type Rule, rule } from "../rule.js";

export const unclassifiedFile: Rule = rule({
  id: "unclassified-file",
  severity: "info",
  summary: { en: "tp1lint cannot tell which definition a file is.", ja: "ファイルがどの定義か判別できません。" },
  why: {
    en: "One name has different ranges in different definitions, so without the kind only the syntax can be checked.",
    ja: "同じ名前でも定義によって指定範囲が異なるため、定義の種類が分からないと構文しか検査できません。",
  },
  messages: {
    unknown: {
      en: "cannot tell which definition this is, so only its syntax was checked; name its kind with --definition",
      ja: "どの定義か判別できないため、構文だけを検査しました。--definition で定義の種類を指定してください",
      help: {
        en: 'or map it under "definitions" in .tp1lint.json',
        ja: '.tp1lint.json の "definitions" でも指定できます',
      },
    },
    otherManual: {
      en: "{name} is described in another product's manual, so only its syntax was checked; no --definition fits it",
      ja: "{name} はほかの製品のマニュアルで規定される定義のため、構文だけを検査しました。該当する --definition はありません",
    },
  },
  example: {
    faulty: { tuning: "set watch_time=180\n" },
    correction: ["set watch", "set prc_process_count=128\nset watch"],
  },
  check(node, report) {
    for (const file of node.files) {
      if (file.kind || file.tree.statements.length === 0) continue;
      const ofOtherProduct = /\bmodule\s*=\s*"?mqt/.test(file.text);
      report(topOf(file), ofOtherProduct ? "otherManual" : "unknown", { name: file.name });
    }
  },
});
