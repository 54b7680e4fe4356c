import { type Rule, rule } from "../rule.js";

export const invalidSuppression: Rule = rule({
  id: "invalid-suppression",
  severity: "warning",
  summary: {
    en: "A suppression comment is malformed, or names an unknown rule.",
    ja: "抑止コメントの形式が誤っているか、存在しないルールを指定しています。",
  },
  why: {
    en: "Such a comment suppresses nothing, though it looks as if it did.",
    ja: "抑止しているように見えますが、実際には何も抑止しません。",
  },
  messages: {
    unknownRule: {
      en: "{name} is not a rule of tp1lint; a reason goes after --",
      ja: "「{name}」というルールはありません。理由は -- の後ろに記述します",
      help: { en: "tp1lint rules lists them", ja: "ルールの一覧は tp1lint rules で確認できます" },
    },
    malformed: {
      en: "this comment suppresses nothing",
      ja: "この抑止コメントは形式が正しくないため無効です",
      help: {
        en: "the forms are: # tp1lint-disable-next-line RULE[,RULE] -- reason, and # tp1lint-disable-file RULE",
        ja: "「# tp1lint-disable-next-line ルール[,ルール] -- 理由」または「# tp1lint-disable-file ルール」の形式で記述してください",
      },
    },
  },
  example: {
    faulty: { prc: "# tp1lint-disable-file crlf\nset prc_process_count=128\n" },
    correction: ["# tp1lint-disable-file crlf\n", ""],
  },
});
