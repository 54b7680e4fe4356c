import { compose, inBoth, oneOf, say, type Text } from "../text/language.js";
import type { CommandSpec, HexType, Item, NumberType, PathType, StringType, Unit, ValueType } from "./schema.js";

const UNITS: Readonly<Record<Unit, Text>> = {
  bytes: { en: "bytes", ja: "バイト" },
  KB: { en: "KB", ja: "キロバイト" },
  MB: { en: "MB", ja: "メガバイト" },
  s: { en: "seconds", ja: "秒" },
  ms: { en: "milliseconds", ja: "ミリ秒" },
  min: { en: "minutes", ja: "分" },
  "%": { en: "%", ja: "%" },
};

const ALPHABETS: Readonly<Record<StringType["kind"], Text>> = {
  identifier: { en: "an identifier", ja: "識別子" },
  alphanumeric: { en: "an alphanumeric name", ja: "英数字" },
  letter: { en: "a letter", ja: "英字" },
  text: { en: "a string", ja: "文字列" },
};

export function describeUnit(unit: Unit): Text {
  return UNITS[unit];
}

/** "1 to 10000", with the unit if there is one. */
export function describeRange(type: NumberType | HexType, unit?: Unit): Text {
  const digits = (limit: number): string =>
    type.kind === "hex" ? limit.toString(16).padStart(type.digits ?? 0, "0") : String(limit);
  const min = digits(type.min ?? 0);
  const suffix = inBoth((language) => (unit ? ` ${UNITS[unit][language]}` : ""));
  if (type.max === undefined) return { en: `${min}${suffix.en} or more`, ja: `${min}${suffix.ja} 以上` };
  const zero = type.kind === "number" && type.orZero ? { en: "0 or ", ja: "0 または " } : { en: "", ja: "" };
  return {
    en: `${zero.en}${min} to ${digits(type.max)}${suffix.en}`,
    ja: `${zero.ja}${min}〜${digits(type.max)}${suffix.ja}`,
  };
}

/** "1 to 8 characters" */
export function describeLength({ minLength = 1, maxLength }: { minLength?: number; maxLength?: number }): Text {
  if (minLength === maxLength)
    return { en: `${maxLength} character${maxLength === 1 ? "" : "s"}`, ja: `${maxLength} 文字` };
  return { en: `${minLength} to ${maxLength} characters`, ja: `${minLength}〜${maxLength} 文字` };
}

/** A noun phrase that completes "it takes ...". */
export function describeType(type: ValueType, unit?: Unit): Text {
  switch (type.kind) {
    case "number":
      return describeNumber(type, unit);
    case "hex": {
      if (type.max === undefined) return withLength({ en: "a hexadecimal number", ja: "16 進数" }, type);
      const range = describeRange(type);
      return { en: `a hexadecimal number from ${range.en}`, ja: `${range.ja} の 16 進数` };
    }
    case "choice":
      return oneOf(type.choices);
    case "path":
      return describePath(type);
    case "shape":
      return { en: `the form ${type.shape.en}`, ja: `「${type.shape.ja}」の形式` };
    case "fields":
      return inBoth((language) => type.fields.map((field) => `"${say(field.about ?? "", language)}"`).join(","));
    case "flag":
      return { en: "no argument", ja: "引数なし" };
    case "unknown":
      return { en: "not confirmed", ja: "未確認" };
    default: {
      const noun = withLength(ALPHABETS[type.kind], type);
      const { prefix } = type;
      return prefix
        ? compose({ en: "{noun} that starts with {prefix}", ja: "{prefix} で始まる{noun}" }, { noun, prefix })
        : noun;
    }
  }
}

function describeNumber(type: NumberType, unit: Unit | undefined): Text {
  const noun = type.multipleOf
    ? { en: `a multiple of ${type.multipleOf}`, ja: `${type.multipleOf} の倍数` }
    : { en: "an unsigned integer", ja: "符号なし整数" };
  if (type.min === undefined && type.max === undefined) return noun;
  const template = { en: type.max === undefined ? "{noun} of {range}" : "{noun} from {range}", ja: "{range} の{noun}" };
  const { en } = compose(template, { noun, range: describeRange(type, unit) });
  // Beside the number, a Japanese reader would take the unit for something to write.
  const { ja } = compose(template, { noun, range: describeRange(type) });
  return { en, ja: unit ? `${ja}（単位: ${UNITS[unit].ja}）` : ja };
}

function describePath(type: PathType): Text {
  const noun = withLength(
    type.absolute ? { en: "an absolute path", ja: "完全パス名" } : { en: "a path", ja: "パス名" },
    type,
  );
  if (type.maxNameLength === undefined) return noun;
  return compose(
    { en: "{noun} whose file name has at most {most} characters", ja: "ファイル名の部分が {most} 文字以内の{noun}" },
    { noun, most: type.maxNameLength },
  );
}

function withLength(noun: Text, limits: { minLength?: number; maxLength?: number }): Text {
  if (limits.maxLength === undefined) return noun;
  return compose({ en: "{noun} of {length}", ja: "{length}の{noun}" }, { noun, length: describeLength(limits) });
}

export function isArgumentKey(key: string): boolean {
  return /^\d/.test(key);
}

/** `-n name` gives `name`; any other key is its own name. */
export function bareName(key: string): string {
  return key.slice(key.indexOf(" ") + 1);
}

/** The shortest name that is unambiguous in its command: `quekind`, but `-g type`. */
export function shortName(key: string, command: CommandSpec | undefined): string {
  const name = bareName(key);
  if (!command || name === key) return key;
  for (const other of command.items.keys()) if (other !== key && bareName(other) === name) return key;
  return name;
}

/** An argument has no name of its own, so it goes by its meaning. */
export function argumentName(command: string, key: string, item: Item | undefined): Text {
  const about = item?.about;
  return about
    ? { en: `the ${about.en} of ${command}`, ja: `${command} の${about.ja}` }
    : { en: `argument ${key} of ${command}`, ja: `${command} の第 ${key} 引数` };
}

/** The options of a command, without the operands that they hold. */
export function flagsIn({ items }: CommandSpec): Set<string> {
  return new Set([...items.keys()].flatMap((key) => key.match(/^-./) ?? []));
}
