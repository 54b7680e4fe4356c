import { FORMULAS, type FormulaName, type Product } from "./formulas.js";
import type { InputName, Workload } from "./inputs.js";
import type { Reading, Readings } from "./readings.js";

export interface TermInput {
  readonly name: InputName;
  /** Null when nothing tells. */
  readonly value: number | null;
  readonly origin: Reading["origin"] | "workload" | "missing";
  readonly files: readonly string[];
}

/** One product of a formula, worked out. */
export interface Term {
  readonly formula: FormulaName;
  /** The MCF process that it is for, where a formula is applied to each. */
  readonly process?: string;
  readonly constant: number;
  readonly inputs: readonly TermInput[];
  readonly value: number;
  /** The inputs for want of which the value is only a lower bound, as workload names them. */
  readonly missing: readonly string[];
}

/** An MCF process as workload and reports name it. */
export interface ProcessNames {
  readonly label: string;
  /** What may follow the `@` of a workload name. */
  readonly aliases: readonly [string, ...string[]];
}

/** Asked for once for all processes, since no file can tell it. */
const SAME_FOR_EVERY_PROCESS: InputName = "queuedOutput";

export function termsOf(formula: FormulaName, readings: Readings, workload: Workload, process?: ProcessNames): Term[] {
  const resolve = (name: InputName): TermInput => {
    const keys = [...(process?.aliases ?? []).map((alias) => `${name}@${alias}`), name];
    const given = keys.map((key) => workload[key]).find((value) => value !== undefined);
    if (given !== undefined) return { name, value: given, origin: "workload", files: [] };
    const read = readings[name];
    if (!read) return { name, value: null, origin: "missing", files: [] };
    return { name, value: read.value, origin: read.origin, files: read.files.map(({ path }) => path) };
  };
  const workloadName = ({ name }: TermInput): string =>
    process && name !== SAME_FOR_EVERY_PROCESS ? `${name}@${process.aliases[0]}` : name;

  return (FORMULAS[formula] as readonly Product[]).map(([constant, ...names]) => {
    const inputs = names.map(resolve);
    const isOpen = ({ origin }: TermInput): boolean => origin === "missing" || origin === "partial";
    const certainlyZero = inputs.some((input) => input.value === 0 && !isOpen(input));
    return {
      formula,
      ...(process && { process: process.label }),
      constant,
      inputs,
      value: inputs.reduce((product, { value }) => product * (value ?? 0), constant),
      missing: certainlyZero ? [] : inputs.filter(isOpen).map(workloadName),
    };
  });
}

export interface Total {
  readonly value: number;
  readonly lowerBound: boolean;
}

export function totalOf(terms: readonly Term[], formulas?: readonly FormulaName[]): Total {
  const counted = terms.filter(({ formula }) => formulas?.includes(formula) ?? true);
  return {
    value: counted.reduce((sum, { value }) => sum + value, 0),
    lowerBound: counted.some(({ missing }) => missing.length > 0),
  };
}
