import { editionOf } from "../../catalog/editions.js";
import { type Command, commandsNamed, topOf } from "../../model/definition.js";
import { earlierEditionDoubt } from "../../model/doubt.js";
import { titleOf } from "../../model/labels.js";
import { isFileless, usageDoubt } from "../../model/usage.js";
import { FIRST_HERE, type Rule, rule } from "../rule.js";

export const commandCount: Rule = rule({
  id: "command-count",
  severity: "error",
  summary: { en: "A command is given too often, or too seldom.", ja: "定義コマンドの指定回数に誤りがあります。" },
  why: {
    en: "Some commands may stand only once, and some a definition cannot do without. A command is reported as missing only in a whole node.",
    ja: "1 回しか指定できない定義コマンドや、省略できない定義コマンドがあります。不足を報告するのは、ノード全体がそろっている場合だけです。",
  },
  messages: {
    twice: { en: "{name} may be given only once in a definition", ja: "{name} は一つの定義に 1 回しか指定できません" },
    tooMany: {
      en: "{name} is given {count} times, but the limit is {limit}",
      ja: "{name} が {count} 回指定されていますが、上限は {limit} 回です",
    },
    missing: { en: "{owner} lacks the required command {name}", ja: "{owner}に必須の定義コマンド {name} がありません" },
    tooFew: {
      en: "{owner} needs at least {limit} {name} commands, but has {count}",
      ja: "{owner}には {name} が {limit} 個以上必要ですが、{count} 個しかありません",
    },
    likelyMissing: {
      severity: "info",
      en: "{owner} has no {name}; its format shows it as required, though all its options are optional",
      ja: "{owner}に {name} がありません。オプションはすべて省略できますが、形式上は必須の定義コマンドです",
    },
  },
  example: { faulty: { mcfmngr: "mcfmcomn -p 300\nmcfmcomn -p 400\n" }, correction: ["mcfmcomn -p 300\n", ""] },
  check(node, report) {
    const { platform } = node.target;
    const fileless = isFileless(node);
    for (const definition of node.files.flatMap(({ definitions }) => definitions)) {
      const { spec, file, misplaced } = definition;
      const mustBeComplete = node.whole && !misplaced && !(fileless && spec.id === "journal");
      for (const [name, { minCount = 0, minCountInferred, maxCount, maxCountOn, source }] of spec.commands) {
        if (!minCount && !maxCount) continue;
        const commands = commandsNamed(definition, name);
        const count = commands.length;
        const limit = (platform && maxCountOn?.[platform]) || maxCount || Number.POSITIVE_INFINITY;
        if (limit === 1) {
          for (const repeat of commands.slice(1))
            report(repeat, "twice", { name }, { related: [{ place: commands[0], note: FIRST_HERE }] });
        } else if (count > limit)
          report(
            commands[limit] as Command,
            "tooMany",
            { name, count, limit },
            { restsOn: [earlierEditionDoubt(node.target, editionOf(source)), ...commands] },
          );

        const elsewhere = node
          .declaring(spec.id)
          .some((other) => other.misplaced && commandsNamed(other, name).length > 0);
        if (count >= minCount || !mustBeComplete || elsewhere || file.unreadWords.has(name)) continue;
        const values = { owner: titleOf(spec), name, count, limit: minCount };
        const lack = minCount > 1 ? "tooFew" : "missing";
        const message = minCountInferred ? "likelyMissing" : lack;
        report(commands[0] ?? topOf(file), message, values, { about: name, restsOn: [usageDoubt(node, file)] });
      }
    }
  },
});
