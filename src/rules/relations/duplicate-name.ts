import type { Selector } from "../../catalog/constraints/selectors.js";
import { UNIQUE_NAMES, type UniqueName } from "../../catalog/constraints/unique-names.js";
import type { SettingItem } from "../../model/definition.js";
import { quote } from "../../model/labels.js";
import { type Node, selectedIn } from "../../model/node.js";
import { repeats } from "../../text/collections.js";
import type { Report } from "../rule.js";
import { consequence, FIRST_HERE, type Rule, rule } from "../rule.js";

export const duplicateName: Rule = rule({
  id: "duplicate-name",
  severity: "error",
  prevents: ["KFCA00604-W", "KFCA00830-E"],
  summary: {
    en: "A name or physical file that must be unique is used twice.",
    ja: "一意でなければならない名前または物理ファイルが重複しています。",
  },
  why: {
    en: "A copied line keeps the name of its original. Some names must be unique in their file, and others in the whole node.",
    ja: "行をコピーして名前を直し忘れると起こります。ファイル内で一意な名前と、ノード全体で一意な名前があります。",
  },
  messages: {
    definition: {
      en: "the {what} {name} is given twice in this definition{effect}",
      ja: "{what} {name} がこの定義の中で重複しています{effect}",
    },
    node: {
      en: "the {what} {name} is used twice, but must be unique in the node{effect}",
      ja: "{what} {name} が重複しています。ノード内で一意でなければなりません{effect}",
    },
  },
  overrules: true,
  example: {
    faulty: { mcfcomn: 'mcftbuf -g "groupno=1 length=4096 count=32"\nmcftbuf -g "groupno=1 length=8192 count=16"\n' },
    correction: ["groupno=1 length=8192", "groupno=2 length=8192"],
  },
  check(node, report) {
    for (const unique of UNIQUE_NAMES) {
      const { what, within, significant, effect, tolerated, unconfirmed } = unique;
      if (unique.lastWins) overruleAllButLast(node, unique, report);
      for (const { others, members } of poolsOf(node, unique)) {
        const own = new Set(members);
        for (const [repeat, first] of repeats([...others, ...members], ({ text, valid }) =>
          valid ? text.slice(0, significant) : undefined,
        )) {
          if (!own.has(repeat)) continue;
          const related = [
            { place: first, note: own.has(first) ? FIRST_HERE : { en: "also used here", ja: "同じ名前の指定" } },
          ];
          report(
            repeat,
            within,
            { what, name: quote(repeat), effect: consequence(effect) },
            { related, severity: tolerated || unconfirmed ? "warning" : undefined },
          );
        }
      }
    }
  },
});

function overruleAllButLast(node: Node, { of }: UniqueName, report: Pick<Report, "overruled">): void {
  for (const selector of of) {
    for (const definition of node.declaring(selector.definition)) {
      const lastFirst = selectedIn([definition], selector).reverse();
      for (const [{ scope }] of repeats(lastFirst, ({ value }) => value)) report.overruled({ scope });
    }
  }
}

function poolsOf(
  node: Node,
  { of, against = [], within }: UniqueName,
): { others: SettingItem[]; members: SettingItem[] }[] {
  if (within === "definition") {
    return of.flatMap((selector) =>
      node.declaring(selector.definition).map((definition) => ({
        others: [],
        members: selectedIn([definition], selector).flatMap(({ items }) => items),
      })),
    );
  }
  const inNode = (selector: Selector): SettingItem[] => {
    const misplaced = node
      .declaring(selector.definition)
      .filter(({ misplaced, spec }) => misplaced && spec.id.startsWith("mcf-"));
    return selectedIn([...node.inUse(selector.definition), ...misplaced], selector).flatMap(({ items }) => items);
  };
  const order = new Map(node.files.map((file, index) => [file, index]));
  const members = of
    .flatMap(inNode)
    .sort((a, b) => (order.get(a.file) ?? 0) - (order.get(b.file) ?? 0) || a.start - b.start);
  return [{ others: against.flatMap(inNode), members }];
}
