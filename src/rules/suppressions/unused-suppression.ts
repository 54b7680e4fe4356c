import { type Rule, rule } from "../rule.js";

export const unusedSuppression: Rule = rule({
  id: "unused-suppression",
  severity: "warning",
  summary: { en: "A suppression comment has nothing to suppress.", ja: "抑止コメントに該当する指摘がありません。" },
  why: {
    en: "Left in place, it would hide the next real mistake there.",
    ja: "残しておくと、将来その箇所で起きた誤りを隠してしまいます。",
  },
  messages: {
    unused: {
      en: "{name} reports nothing here, so this suppression is unused",
      ja: "ここには {name} の指摘がないため、この抑止コメントは使われていません",
      help: { en: "remove it", ja: "抑止コメントを削除してください" },
    },
  },
  example: {
    faulty: { prc: "# tp1lint-disable-next-line out-of-range\nset prc_process_count=128\n" },
    correction: ["# tp1lint-disable-next-line out-of-range\n", ""],
  },
});
