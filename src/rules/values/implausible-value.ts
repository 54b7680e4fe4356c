import { extent } from "../../../grammar/spans.js";
import type { Value } from "../../../grammar/syntax-tree.js";
import { describeType } from "../../catalog/describe.js";
import type { DefinitionId, Item } from "../../catalog/schema.js";
import { variantsByEdition } from "../../model/check-setting.js";
import { checkValue } from "../../model/check-value.js";
import { type DefinitionFile, type Place, placeIn, type Unchecked } from "../../model/definition.js";
import { quote, written } from "../../model/labels.js";
import type { Node } from "../../model/node.js";
import { perNode } from "../../model/node.js";
import { nonsenseIn, nonsenseInHost } from "../../model/nonsense.js";
import { memoized } from "../../text/collections.js";
import { type Report, type Rule, rule } from "../rule.js";

const messages = {
  unit: {
    en: "{setting} has a unit, but OpenTP1 reads a count, size or time as digits only",
    ja: "{setting} に単位が付いています。個数、サイズ、時間は数字だけで指定します",
    help: {
      en: "write the number alone, in the unit that the manual gives",
      ja: "マニュアルに記載された単位に換算し、数字だけを記述してください",
    },
  },
  separator: {
    en: "{setting} has a thousands separator, but to OpenTP1 a comma separates values",
    ja: "{setting} にけた区切りのコンマがあります。コンマは値の区切りと解釈されます",
    help: { en: "remove the commas", ja: "コンマを削除してください" },
  },
  notDigits: {
    en: "{setting} is full-width text, but OpenTP1 reads a count, size or time as digits only",
    ja: "{setting} に全角文字があります。個数、サイズ、時間は半角の数字で指定します",
  },
  port: { en: "{setting} is above 65535, the highest port", ja: "{setting} はポート番号の上限値 65535 を超えています" },
  address: {
    en: "{setting} is no IPv4 address, which has four numbers from 0 to 255",
    ja: "{setting} は IPv4 アドレスの形式ではありません。0〜255 の数値を四つ、ピリオドで区切って指定します",
  },
  host: {
    en: "{setting} has no valid host name, which has only letters, digits, dots and hyphens",
    ja: "{setting} はホスト名の形式ではありません。ホスト名に使える文字は英数字、ピリオド、ハイフンです",
  },
  word: {
    en: "{setting} is not how OpenTP1 writes a switch, which takes Y or N",
    ja: "{setting} は OpenTP1 の記述方法と異なります。使用の有無は Y または N で指定します",
  },
  elsewhere: {
    en: "{setting} is valid in none of the other definitions that have {name}, where it must be {takes}",
    ja: "{setting} は、ほかの定義の {name} では指定できない値です（{takes}）。この定義での制限は未確認です",
  },
  quotes: {
    en: "{text} has doubled quotes, as a spreadsheet writes them, so OpenTP1 does not read the value that is meant",
    ja: "{text} の引用符が重なっています。表計算ソフトから貼り付けた記述と思われ、意図した値として解釈されません",
    help: { en: "keep one pair of quotes", ja: "引用符を一組だけにしてください" },
  },
} as const;

const WITH_HOSTS: readonly DefinitionId[] = ["system-common", "user-network", "rap-listener", "rap-client-manager"];

type Reporter = Report<typeof messages>;

export const implausibleValue: Rule = rule({
  id: "implausible-value",
  severity: "warning",
  summary: {
    en: "A value makes no sense, though its exact range is not known.",
    ja: "指定範囲は未確認ですが、明らかに不自然な値です。",
  },
  why: {
    en: "No operand takes a unit, a port above 65535 or a malformed address. The name or the other definitions show that much where no manual page was seen.",
    ja: "単位付きの数値、65535 を超えるポート番号、形式の誤ったアドレスは、どのオペランドにも指定できません。マニュアルで範囲を確認できないオペランドは、名前やほかの定義の同名オペランドから判断します。",
  },
  messages,
  example: { faulty: { env: "set dynamic_shmpool_size=16MB\n" }, correction: ["16MB", "16384"] },
  check(node, report) {
    for (const file of node.files) {
      const doubled = doubledQuotesIn(file);
      for (const place of doubled) report(place, "quotes", { text: quote(place) });
      const reported = new Set(doubled.map(({ start }) => start));
      for (const open of file.unchecked)
        if (!open.values?.some(({ start }) => reported.has(start))) checkOpenValue(node, file, open, report);
      if (file.kind && WITH_HOSTS.includes(file.kind)) checkHosts(file, reported, report);
    }
  },
});

/** A value that already has a fault is left to that finding. */
function doubledQuotesIn(file: DefinitionFile): Place[] {
  const { foldedText, statements } = file.tree;
  if (!foldedText.includes('""')) return [];
  const faulty = new Set(
    file.settingsToReview.flatMap(({ faults, items }) => (faults.length > 0 ? items.map(({ start }) => start) : [])),
  );
  const values = statements.flatMap((statement) => {
    if (statement.kind === "unreadable") return [];
    if (statement.kind === "command") return statement.parts.flatMap((part) => part.values);
    return statement.kind === "set" ? statement.values : statement.value;
  });
  return values
    .filter(({ start, end }) => !faulty.has(start) && /^""+[^"].*""$/s.test(foldedText.slice(start, end)))
    .map((span) => placeIn(file, span));
}

function checkOpenValue(node: Node, file: DefinitionFile, open: Unchecked, report: Reporter): void {
  const { values, reason, spec } = open;
  const [first] = values ?? [];
  if (!values || !first || spec?.secret || (reason !== "unknownName" && reason !== "typeNotConfirmed")) return;
  const place = placeIn(file, extent(values, first));
  const name = open.name.slice(open.name.lastIndexOf(" ") + 1);
  const isOperand = name === open.name;
  const text = values.map((value) => value.text).join(",");
  if (name.startsWith("-")) {
    // An unknown option may hold operands, whose names tell as much as those of known ones.
    const operands = [...text.matchAll(/(?<!\S)(\w+)=(\S+)/g)];
    const nonsense = operands
      .map(([, name = "", text = ""]) => nonsenseIn({ name, text, isList: false, isOperand }))
      .find(Boolean);
    if (nonsense) report(place, nonsense, { setting: `${name} ${quote(place)}` });
    return;
  }
  // Quoting looks for passwords in the whole file, so it waits for a finding.
  const setting = (): string => (/^\d$/.test(name) ? quote(place) : `${name}=${quote(place)}`);
  const others = isOperand ? typedNamesakesIn(node)(name) : [];
  const nonsense = nonsenseIn({ name, text, isList: !!spec?.list || others.some(({ list }) => list), isOperand });
  const [other] = others;
  if (nonsense) report(place, nonsense, { setting: setting() });
  else if (other && !others.some((each) => accepts(each, values)))
    report(place, "elsewhere", { setting: setting(), name, takes: describeType(other.type, other.unit) });
}

/** The operand in every definition and edition that confirms its type. */
const typedNamesakesIn = perNode(({ options: { catalog } }) =>
  memoized((name: string): Item[] =>
    catalog.definitions
      .flatMap(({ operands }) => operands.get(name) ?? [])
      .filter(({ fromSite }) => !fromSite)
      .flatMap((item) => [...variantsByEdition(item).values()])
      .filter(({ type }) => type.kind !== "unknown" && (type.kind !== "number" || type.max !== undefined)),
  ),
);

function accepts({ type }: Item, values: readonly Value[]): boolean {
  return values.every(({ text, split }) => split || checkValue(type, text, undefined).used !== undefined);
}

/** The form of these operands is known, but takes any text for a host. */
function checkHosts(file: DefinitionFile, reported: ReadonlySet<number>, report: Reporter): void {
  for (const definition of file.definitions) {
    for (const { settings } of [definition, ...definition.commands]) {
      for (const setting of settings.values()) {
        const { type } = setting.spec;
        const hasHosts = type.kind === "shape" ? type.lowestPort !== undefined : setting.key === "my_host";
        for (const item of hasHosts ? setting.items : []) {
          const nonsense =
            item.valid && !reported.has(item.start) && item.text.split(/[:=,]/).map(nonsenseInHost).find(Boolean);
          if (nonsense) report(item, nonsense, { setting: written(setting, item) });
        }
      }
    }
  }
}
