import type { Rule } from "../rule.js";
import { rule } from "../rule.js";

export const backslashInGlob: Rule = rule({
  id: "backslash-in-glob",
  severity: "warning",
  summary: {
    en: "A glob in the configuration separates folders with a backslash.",
    ja: "設定ファイルのパターンで、ディレクトリを \\ で区切っています。",
  },
  why: {
    en: "As in .gitignore, a backslash only escapes the next character, on Windows too. The glob then matches nothing.",
    ja: ".gitignore と同様に、\\ は Windows でも次の文字のエスケープを意味します。そのため、このパターンはどのファイルにも一致しません。",
  },
  messages: {
    backslash: {
      en: "the backslash in {glob} does not separate folders, so the glob matches nothing",
      ja: "{glob} の \\（円記号）はディレクトリの区切りにならないため、どのファイルにも一致しません",
      help: { en: "write {meant}", ja: "{meant} に書き換えてください" },
    },
  },
  example: {
    faulty: { ".tp1lint.json": '{"ignore": ["retired\\\\prc"]}\n', prc: "set prc_process_count=128\n" },
    correction: ["\\\\", "/"],
  },
});
