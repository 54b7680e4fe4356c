import { HIGHEST_PORT } from "../catalog/schema.js";

// What is wrong with a value whatever its range may be, going by the operand's name alone.

export type Nonsense = "unit" | "separator" | "notDigits" | "port" | "address" | "host" | "word";

const QUANTITY = /(?:size|count|cnt|time|tim|timeout|interval|limit|num|len|length)$/;
const PORT = /port(?:no)?$/;
const ADDRESS = /ip_?addr(?:ess)?$/;
const HOST = /host(?:_?name)?$/;
const SWITCH = /_(?:conf|use|option)$/;
const WITH_UNIT =
  /^\d+(?:\.\d+)? ?(?:[KMG]i?B?|B|bytes?|m?s|m?secs?|seconds?|m|mins?|minutes?|h|hours?|%|[^\0-\x7f]+)$/i;
const GROUPED_DIGITS = /^[1-9]\d{0,2}(?:,\d{3})+$/;
const NON_ASCII = /[^\0-\x7f]/;
const HOST_NAME = /^[\w-]+(?:\.[\w-]+)*\.?$/;

export interface OpenValue {
  /** Without its command or option. */
  readonly name: string;
  /** The items, joined by commas. */
  readonly text: string;
  readonly isList: boolean;
  /** Written with `set`, where switches take Y and N. */
  readonly isOperand: boolean;
}

export function isQuantityName(name: string): boolean {
  return QUANTITY.test(name) || PORT.test(name);
}

export function nonsenseIn({ name, text, isList, isOperand }: OpenValue): Nonsense | undefined {
  const items = text.split(",");
  if (isQuantityName(name)) {
    // 1,100 may be two counts, but 1,024 is one.
    const mayBeList = isList || (/count$/.test(name) && items.length === 2 && !text.includes(",0"));
    if (GROUPED_DIGITS.test(text) && !mayBeList) return "separator";
    if (items.some((item) => WITH_UNIT.test(item))) return "unit";
    if (NON_ASCII.test(text)) return "notDigits";
  }
  if (PORT.test(name) && items.some((item) => /^\d+$/.test(item) && Number(item) > HIGHEST_PORT)) return "port";
  if (ADDRESS.test(name) && items.some((item) => /[.\d]/.test(item) && !item.includes(":") && !isIpv4(item)))
    return "address";
  if (isOperand && isWordForSwitch(name, text)) return "word";
  return HOST.test(name) && !/^[YN]$/.test(text) ? items.map(nonsenseInHost).find(Boolean) : undefined;
}

/** Some operands do take `no` or `off`, so those count only where the name is that of a switch. */
function isWordForSwitch(name: string, text: string): boolean {
  return (
    /^(?:YES|Yes|NO|No)$/.test(text) ||
    /^(?:true|false)$/i.test(text) ||
    (SWITCH.test(name) && /^(?:yes|no|on|off|y|n)$/.test(text))
  );
}

function isIpv4(text: string): boolean {
  const parts = text.split(".");
  return parts.length === 4 && parts.every((part) => /^\d{1,3}$/.test(part) && Number(part) <= 255);
}

export function nonsenseInHost(host: string): Nonsense | undefined {
  if (/^[\d.]+$/.test(host) && host.includes(".")) return isIpv4(host) ? undefined : "address";
  return HOST_NAME.test(host) ? undefined : "host";
}
