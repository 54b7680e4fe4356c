import type { CommandStatement, EnvironmentStatement } from "../../../grammar/syntax-tree.js";
import { type DefinitionFile, placeIn } from "../../model/definition.js";
import { quoteIn } from "../../model/labels.js";
import { type Rule, rule } from "../rule.js";

export const statementOrder: Rule = rule({
  id: "statement-order",
  severity: "warning",
  summary: {
    en: "A set statement follows a command, putenv or dcputenv.",
    ja: "set 形式がほかの形式より後ろにあります。",
  },
  why: {
    en: "The manual puts all set statements first, and does not say what happens to one that comes later.",
    ja: "マニュアルでは set 形式を先頭に記述するよう定めています。後ろに記述した場合の動作は記載されていません。",
  },
  messages: {
    late: {
      en: "set {name} follows {other}, but set statements must come first",
      ja: "set {name} が {other} より後ろにあります。set 形式はファイルの先頭にまとめて記述します",
      help: { en: "move it above {other}", ja: "{other} より前に移してください" },
    },
  },
  example: {
    faulty: { prc: "prcsvpath /opt/tp1/aplib\nset prc_process_count=128\n" },
    correction: [
      "prcsvpath /opt/tp1/aplib\nset prc_process_count=128",
      "set prc_process_count=128\nprcsvpath /opt/tp1/aplib",
    ],
  },
  check(node, report) {
    for (const file of node.files) {
      const faulted = faultedNames(file);
      // One command that stands too early is one mistake, however many set statements follow it.
      let above: CommandStatement | EnvironmentStatement | undefined;
      for (const statement of file.tree.statements) {
        if (statement.kind === "unreadable" || faulted.has(statement.name.start)) continue;
        if (statement.kind !== "set") above ??= statement;
        else if (above) {
          const other = above.kind === "command" ? quoteIn(file, above.name) : above.kind;
          const related = [
            { place: placeIn(file, above.name), note: { en: "it follows this", ja: "先に記述されている定義" } },
          ];
          report(placeIn(file, statement.name), "late", { name: quoteIn(file, statement.name), other }, { related });
          above = undefined;
        }
      }
    }
  },
});

/** Where statements begin that another rule already reports, such as a misspelt `set`. */
function faultedNames({ nameProblems }: DefinitionFile): Set<number> {
  const faulted = nameProblems.filter(
    (problem) =>
      problem.kind === "misplaced" || (problem.kind === "unknownName" && (problem.complete || problem.likeness)),
  );
  return new Set(faulted.map(({ start }) => start));
}
