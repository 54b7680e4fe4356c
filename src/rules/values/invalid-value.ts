import { describeLength, describeType, describeUnit } from "../../catalog/describe.js";
import type { PathType, StringType, Unit, ValueType } from "../../catalog/schema.js";
import { HIGHEST_PORT } from "../../catalog/schema.js";
import { portsIn } from "../../model/check-value.js";
import { nameOf, quote } from "../../model/labels.js";
import type { Text } from "../../text/language.js";
import { compose } from "../../text/language.js";
import { didYouMean, similarNames } from "../../text/spelling.js";
import { type Report, type Rule, rule } from "../rule.js";
import { faultsOf, type WordedFault } from "./faults.js";

const messages = {
  type: {
    en: "{setting} is not valid: it must be {takes}{tail}",
    ja: "{setting} は指定できません。指定できるのは {takes} です{tail}",
  },
  shape: { en: "{setting} is not of {takes}{tail}", ja: "{setting} は {takes}ではありません{tail}" },
  length: {
    en: "{setting} has {length} characters, but the limit is {limit}{tail}",
    ja: "{setting} は {length} 文字です。{limit}で指定してください{tail}",
  },
  nameLength: {
    en: "{setting} has a file name of {length} characters, but the limit is {limit}{tail}",
    ja: "{setting} のファイル名の部分は {length} 文字です。{limit} 文字以内で指定してください{tail}",
  },
  prefix: {
    en: "{setting} must start with {prefix}{tail}",
    ja: "{setting} は {prefix} で始まる名前でなければなりません{tail}",
  },
  multiple: {
    en: "{setting} must be a multiple of {multiple}{tail}",
    ja: "{setting} は {multiple} の倍数でなければなりません{tail}",
  },
  relative: { en: "{setting} is not an absolute path{tail}", ja: "{setting} は完全パス名ではありません{tail}" },
  variable: {
    en: "{setting} has an environment variable, which this path may not have{tail}",
    ja: "{setting} に環境変数は使用できません{tail}",
    help: { en: "write the full path", ja: "完全パス名で指定してください" },
  },
  oneValue: {
    en: "{name} takes one value, but has a list of {written}{tail}",
    ja: "{name} に指定できる値は 1 個ですが、{written} 個あります{tail}",
  },
  tooMany: {
    en: "{name} takes at most {most} values, but has {written}{tail}",
    ja: "{name} に指定できる値は {most} 個までですが、{written} 個あります{tail}",
  },
  fields: {
    en: "{name} takes {most} fields, {takes}, but has {written}{tail}",
    ja: "{name} には {takes} の {most} 個を指定しますが、{written} 個あります{tail}",
  },
} as const;

const IDENTIFIER: Text = {
  en: "an identifier has only letters, digits and _, and does not start with a digit",
  ja: "識別子に使える文字は英数字と _ で、数字から始めることはできません",
};

const DIGITS_ONLY: Text = { en: "write digits only", ja: "数字だけで指定してください" };
const IN_UNIT: Text = {
  en: "write the number of {unit}, without a unit",
  ja: "{unit}単位の数値を、単位を付けずに指定してください",
};
const PORT_TOO_HIGH: Text = {
  en: "the port {port} is above {highest}",
  ja: "ポート番号 {port} が上限値の {highest} を超えています",
};

export const invalidValue: Rule = rule({
  id: "invalid-value",
  severity: "error",
  summary: { en: "A value has the wrong type, length or form.", ja: "値の型、長さ、形式に誤りがあります。" },
  why: {
    en: "The manual gives each operand its choices, its characters and its length. Where those were seen only for another definition, the finding is a warning.",
    ja: "オペランドごとに選択肢、使用できる文字、長さが決まっています。ほかの定義でしか確認できていない場合は警告とします。",
  },
  messages,
  example: { faulty: { prc: "set prc_coresave_path=spool/core\n" }, correction: ["spool/core", "/var/tp1/core"] },
  check(node, report) {
    const flaws = ["type", "length", "nameLength", "prefix", "multiple", "relative", "variable", "count"] as const;
    for (const found of faultsOf(node, flaws)) explain(found, report);
  },
});

function explain({ fault, setting, place, values, details }: WordedFault, report: Report<typeof messages>): void {
  const { flaw } = fault;
  const { type } = fault.against;
  const takes = describeType(type, setting.spec.unit);
  switch (flaw.kind) {
    case "type": {
      const help = helpFor(type, quote(place), setting.spec.unit);
      report(place, type.kind === "shape" ? "shape" : "type", { ...values, takes }, { ...details, help });
      break;
    }
    case "length":
      report(place, "length", { ...values, length: flaw.length, limit: describeLength(type as StringType) }, details);
      break;
    case "nameLength": {
      const limit = (type as PathType).maxNameLength ?? 0;
      report(place, "nameLength", { ...values, length: flaw.length, limit }, details);
      break;
    }
    case "prefix":
      report(place, "prefix", { ...values, prefix: (type as StringType).prefix ?? "" }, details);
      break;
    case "multiple":
      report(place, "multiple", { ...values, multiple: type.kind === "number" ? (type.multipleOf ?? 1) : 1 }, details);
      break;
    case "count": {
      const most = type.kind === "fields" ? type.fields.length : Number(setting.spec.list ?? 1);
      const excess = most > 1 ? "tooMany" : "oneValue";
      const message = type.kind === "fields" ? "fields" : excess;
      report(
        place,
        message,
        { ...values, name: nameOf(setting.scope, setting.key), most, takes, written: flaw.written },
        details,
      );
      break;
    }
    default:
      report(place, flaw.kind === "variable" ? "variable" : "relative", values, details);
  }
}

function helpFor(type: ValueType, text: string, unit: Unit | undefined): Text | undefined {
  if (type.kind === "identifier") return IDENTIFIER;
  if (type.kind === "choice") return didYouMean(similarNames(text, type.choices, text.length > 4 ? 2 : 0)[0]);
  if (type.kind === "number" && /^\d+\D+$/.test(text))
    return unit ? compose(IN_UNIT, { unit: describeUnit(unit) }) : DIGITS_ONLY;
  const hasPorts = type.kind === "shape" && type.lowestPort !== undefined;
  const port = hasPorts ? portsIn(text.replaceAll('"', "")).find((each) => each > HIGHEST_PORT) : undefined;
  return port === undefined ? undefined : compose(PORT_TOO_HIGH, { port, highest: HIGHEST_PORT });
}
