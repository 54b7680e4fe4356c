import type { Relation, Test } from "../../catalog/constraints/relation.js";
import { RELATIONS } from "../../catalog/constraints/relations.js";
import { MODEL_KEY } from "../../model/bind-command.js";
import {
  definitionOf,
  type Place,
  placeOfScope,
  type Scope,
  type Setting,
  wholeSetting,
} from "../../model/definition.js";
import { type Effective, effective, effectiveIn, numberOf } from "../../model/effective.js";
import { eventTypeOf } from "../../model/forced-values.js";
import { assignment, inEffect, nameOf, titleOf } from "../../model/labels.js";
import { type Node, perNode, scopesIn } from "../../model/node.js";
import { allOf, oneOf, type Text, type Wording } from "../../text/language.js";
import { type Details, FROM_MODEL, SET_HERE } from "../rule.js";

/** A relation of the catalog whose condition holds. */
export interface Violation<Kind extends Relation["kind"] = Relation["kind"]> {
  readonly relation: Relation & { kind: Kind };
  readonly place: Place;
  readonly values: {
    readonly subject: Wording;
    /** What `when` found. */
    readonly facts: Wording;
    /** What `unless` asks for, and what it found instead. */
    readonly wanted: Wording;
    readonly actual: Wording;
  };
  readonly scope: Scope;
  readonly details: Details;
}

interface Answer {
  readonly test: Test;
  readonly scope: Scope;
  readonly found: Effective;
  /** Absent when the files cannot tell. */
  readonly holds: boolean | undefined;
}

const AND: Text = { en: " and ", ja: "、" };

export function violationsOf<Kind extends Relation["kind"]>(node: Node, kind: Kind): Violation<Kind>[] {
  return evaluation(node).violations.filter(
    (violation): violation is Violation<Kind> => violation.relation.kind === kind,
  );
}

/** Where a relation holds by inherited values alone, and is not reported again. */
export function inheritedViolationsOf(node: Node, kind: Relation["kind"]): Pick<Violation, "relation" | "scope">[] {
  return evaluation(node).inherited.filter(({ relation }) => relation.kind === kind);
}

/** Where a relation applies but needs a file that is absent. */
export function undecidedOf(node: Node, kind: Relation["kind"]): Setting[] {
  return evaluation(node).undecided.flatMap((each) => (each.kind === kind ? each.setting : []));
}

/** A value that may not be given at all has its finding, and what it refers to does not matter. */
export function isAllowed(node: Node, setting: Setting): boolean {
  const { scope, key } = setting;
  const excluded = evaluation(node).faulted.get(scope)?.get(key) === "excludes";
  return !excluded && !isForbiddenForSpp(node, scope, { origin: "written", setting });
}

const evaluation = perNode((node) => {
  const violations: Violation[] = [];
  const undecided: { kind: Relation["kind"]; setting: Setting }[] = [];
  const inherited: Pick<Violation, "relation" | "scope">[] = [];
  // A value gets one finding, the gravest: what may not be given is not also reported as ignored.
  const faulted = new Map<Scope, Map<string, Relation["kind"]>>();
  for (const relation of RELATIONS.toSorted((a, b) => Number(b.kind === "excludes") - Number(a.kind === "excludes"))) {
    const definitions = node.declaring(relation.definition).filter(({ misplaced }) => !misplaced || relation.command);
    const key = topicOf(relation);
    for (const scope of scopesIn(definitions, relation.command)) {
      if (relation.subject && !mayHave(scope, relation.subject.key)) continue;
      if (faulted.get(scope)?.has(key)) continue;
      const outcome = evaluate(node, scope, relation);
      if (!outcome) continue;
      if (outcome === "inherited") inherited.push({ relation, scope });
      else if ("relation" in outcome) {
        violations.push(outcome);
        faulted.set(scope, (faulted.get(scope) ?? new Map()).set(key, relation.kind));
      } else undecided.push({ kind: relation.kind, setting: outcome });
    }
  }
  return { violations, inherited, undecided, faulted };
});

/** A quick way past the many scopes that neither write nor inherit a relation's subject. */
function mayHave(scope: Scope, key: string): boolean {
  if (scope.kind === "definition") return true;
  return scope.settings.has(key) || !!scope.inherited?.has(key) || scope.definition.settings.has(key);
}

/** @returns the subject's setting when another file would decide, and is absent; `inherited` for a finding that stands elsewhere */
function evaluate(node: Node, scope: Scope, relation: Relation): Violation | Setting | "inherited" | undefined {
  const subject = relation.subject && ask(node, scope, relation.subject);
  if (subject && !(subject.holds && subject.found.setting)) return undefined;
  if (!subject && scope.file.tree.statements.length === 0) return undefined;
  const when = (relation.when ?? []).map((test) => askCondition(node, scope, test));
  const unless = (relation.unless ?? []).map((test) => askCondition(node, scope, test));
  const needs = relation.kind === "requires" ? relation.needs.map((key) => ask(node, scope, { key })) : [];
  if (when.some(({ holds }) => holds === false) || [...unless, ...needs].some(({ holds }) => holds)) return undefined;
  const open = [...when, ...unless, ...needs].filter(({ holds }) => holds === undefined);
  if (open.length > 0) {
    const fileIsAbsent = open.some(({ test, found }) => test.definition && found.origin === "unknown");
    return fileIsAbsent && subject?.found.origin === "written" ? subject.found.setting : undefined;
  }

  const involved = [...(subject ? [subject] : []), ...when, ...unless];
  const place = placeOf(scope, relation, subject, involved);
  if (!place) return "inherited";
  const describe = (answer: Answer): Wording => describeAnswer(node, answer);
  const scopeName = scope.kind === "command" ? scope.name : titleOf(scope.spec);
  const values = {
    subject: subject ? describe(subject) : scopeName,
    facts: allOf(when.map(describe), AND),
    wanted: oneOf(unless.map(({ test, scope: holder }) => assignment(holder, test.key, test.values?.join("|") ?? ""))),
    actual: allOf(unless.map(describe), AND),
  };
  const related = involved
    .filter((answer) => answer.found.setting && (answer !== subject || answer.found.origin !== "written"))
    .map(({ found }) => ({
      place: wholeSetting(found.setting as Setting),
      note: found.origin === "model" ? FROM_MODEL : SET_HERE,
    }));
  return { relation, scope, place, values, details: { related, about: topicOf(relation) } };
}

/** A fault that is wholly inherited has been reported where it is written, and not again wherever it is inherited. */
function placeOf(
  scope: Scope,
  relation: Relation,
  subject: Answer | undefined,
  involved: readonly Answer[],
): Place | undefined {
  if (!subject) return placeOfScope(scope);
  if (subject.found.origin === "written") return wholeSetting(subject.found.setting as Setting);
  const own = involved.find(({ found, test }) => found.origin === "written" && !test.definition)?.found.setting;
  if (!own) return undefined;
  if (subject.found.origin === "model") return scope.settings.get(MODEL_KEY);
  // usrrc serves every kind of server, so what one of them does not use is no mistake.
  return relation.kind === "excludes" ? wholeSetting(own) : undefined;
}

/** In a relation of a command, a key that is no option or argument is an operand of its definition. */
export function scopeOfKey(within: Scope, key: string): Scope {
  return /^[-\d]/.test(key) ? within : definitionOf(within);
}

function ask(node: Node, within: Scope, test: Test): Answer {
  const scope = scopeOfKey(within, test.key);
  const found = test.definition ? effectiveIn(node, test.definition, test.key) : effective(node, scope, test.key);
  return { test, scope, found, holds: isForbiddenForSpp(node, scope, found) ? undefined : holds(test, found) };
}

/** Where MCF gives an event another type than the one written, nothing follows from either. */
function askCondition(node: Node, scope: Scope, test: Test): Answer {
  const answer = ask(node, scope, test);
  const given = test.key === "-n type" && scope.kind === "command" ? eventTypeOf(node, scope) : undefined;
  return given && given.value !== answer.found.value ? { ...answer, holds: undefined } : answer;
}

/** Such an operand has its finding from not-with-spp, and says nothing about the others. */
function isForbiddenForSpp(node: Node, scope: Scope, { setting }: Effective): boolean {
  return !!setting?.spec.notWithSpp && effective(node, scope, "-g type").value !== "MHP";
}

function holds(
  { values, noneOf, containing, atLeast, atMost, optIn, onlyIfShown }: Test,
  found: Effective,
): boolean | undefined {
  if (found.origin === "unknown") return onlyIfShown ? false : undefined;
  if ((values ?? noneOf ?? containing ?? atLeast ?? atMost) === undefined)
    return found.setting && found.value === undefined ? undefined : !!found.setting;
  if (found.value === undefined) return optIn && found.origin === "omitted" ? false : undefined;
  if (values) return values.includes(found.value);
  if (noneOf) return !noneOf.includes(found.value);
  if (containing) return found.value.includes(containing);
  const number = numberOf(found);
  return number === undefined ? undefined : number >= (atLeast ?? 0) && number <= (atMost ?? number);
}

function describeAnswer(node: Node, { test, scope, found }: Answer): Wording {
  const stated = inEffect(scope, test.key, found);
  const { en, ja } = typeof stated === "object" ? stated : { en: String(stated), ja: String(stated) };
  if (found.origin === "model") return { en: `${en} (from the model)`, ja: `${ja}（モデルから引き継ぎ）` };
  const home = test.definition
    ? node.options.catalog.get(test.definition).file
    : found.origin === "fallback" && found.setting?.file.name;
  return home ? { en: `${en} in ${home}`, ja: `${home} の ${ja}` } : stated;
}

export function namesOf(scope: Scope, keys: readonly string[]): Text {
  return oneOf(keys.map((key) => nameOf(scope, key)));
}

function topicOf(relation: Relation): string {
  return relation.kind === "requires" ? relation.needs.join() : (relation.subject?.key ?? "");
}
