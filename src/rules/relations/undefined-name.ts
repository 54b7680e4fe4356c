import { NAME_REFERENCES, type NameReference } from "../../catalog/constraints/references.js";
import type { Selector } from "../../catalog/constraints/selectors.js";
import { labelOf } from "../../catalog/constraints/selectors.js";
import { isArgumentKey } from "../../catalog/describe.js";
import { absenceDoubts, canTellAbsence, isInUnreadText } from "../../model/absence.js";
import {
  type Definition,
  type Place,
  type Scope,
  type Setting,
  type SettingItem,
  wholeSetting,
} from "../../model/definition.js";
import { effective } from "../../model/effective.js";
import { assignment, inEffect, titleOf, writtenInFull } from "../../model/labels.js";
import { possibleNifSources } from "../../model/mcf-processes.js";
import { type Node, scopesIn, selectedIn } from "../../model/node.js";
import { append } from "../../text/collections.js";
import { oneOf, type Text } from "../../text/language.js";
import { didYouMean, similarNames } from "../../text/spelling.js";
import { consequence, type Report, type Rule, rule } from "../rule.js";
import { isAllowed } from "./violations.js";

const messages = {
  undefined: {
    en: "{setting} matches no {declarer} in {home}{effect}",
    ja: "{setting} は、{home}の {declarer} で定義されていません{effect}",
  },
  notBuiltIn: {
    en: "{setting} is neither {builtIn} nor declared by {declarer} in {home}",
    ja: "{setting} は、{builtIn} でも、{home}の {declarer} に指定した名前でもありません",
  },
  later: {
    en: "{setting} is used before its {declarer}, which must come first",
    ja: "{setting} が {declarer} より前にあります。先に定義する必要があります",
  },
  wrongKind: {
    en: "{setting} must be declared with {wanted}, but has {actual}",
    ja: "{setting} は {wanted} で定義されている必要がありますが、{actual} です",
  },
} as const;

const DECLARED_HERE: Text = { en: "declared here", ja: "参照先の定義" };
/** Suggestions cost a pass over every declared name, so they are made for this many findings of a kind. */
const MOST_SUGGESTIONS = 100;

export const undefinedName: Rule = rule({
  id: "undefined-name",
  severity: "error",
  summary: {
    en: "A value refers to something that no definition declares.",
    ja: "どの定義にもない名前を参照しています。",
  },
  why: {
    en: "Definitions refer to each other by name, and each file is valid by itself. It is a warning where the declaration could be in a file that was not linted.",
    ja: "定義どうしは名前で参照し合うため、ファイル単体では誤りに気付けません。検査対象にないファイルで定義されている可能性がある場合は警告とします。",
  },
  messages,
  example: {
    faulty: {
      mcfmngr: 'mcfmcomn -p 300\nmcfmqgid -q "quekind=itq quegrpid=inq1"\nmcfmexp -g 1 -l 1\n',
      apli: 'mcfaalcap -n "name=order" -g "servgrpn=order quekind=disk quegrpid=inq2" -v "servname=accept"\n',
    },
    correction: ["inq2", "inq1"],
  },
  check(node, report) {
    for (const reference of NAME_REFERENCES) {
      const users = node.declaring(reference.from.definition);
      if (reference.within === "node")
        checkReference(node, reference, users, node.declaring(reference.to[0].definition), report);
      else
        for (const definition of users.filter(({ misplaced }) => !misplaced))
          checkReference(node, reference, [definition], [definition], report);
    }
  },
});

interface Declarations {
  readonly byName: ReadonlyMap<string, readonly { readonly scope: Scope; readonly place: Place }[]>;
  /** One of them is faulty or lacks its name, and may be the one that is meant. */
  readonly open: boolean;
}

function declarationsIn(node: Node, definitions: readonly Definition[], { to }: NameReference): Declarations {
  const byName = new Map<string, { scope: Scope; place: Place }[]>();
  let open = false;
  for (const { command, key } of to) {
    for (const scope of scopesIn(definitions, command)) {
      const { setting, value, origin } = effective(node, scope, key);
      const required = scope.kind === "command" && scope.spec.items.get(key)?.required;
      if (setting?.items.some(({ valid }) => !valid) || (required && !setting)) open = true;
      if (origin === "default" && value !== undefined) append(byName, value, { scope, place: scope as Place });
      for (const item of setting?.items ?? []) append(byName, item.text, { scope, place: item });
    }
  }
  return { byName, open };
}

function checkReference(
  node: Node,
  reference: NameReference,
  users: readonly Definition[],
  homes: readonly Definition[],
  report: Report<typeof messages>,
): void {
  const inNif = new Set(
    reference.orInNif && selectedIn(possibleNifSources(node), reference.orInNif).map(({ value }) => value),
  );
  const settings = selectedIn(users, reference.from).filter(
    (setting) => isAllowed(node, setting) && !inNif.has(setting.value),
  );
  if (settings.length === 0) return;
  const { to, within, same, builtIn = [], effect } = reference;
  const homeId = to[0].definition;
  const canTell = within !== "node" || canTellAbsence(node, homeId);
  const { byName, open } = declarationsIn(node, homes, reference);
  const declarer = oneOf(to.map(declarerName));
  const unreadByName = new Map<string, boolean>();
  let suggestions = 0;

  for (const setting of settings) {
    const partner = same && setting.scope.settings.get(same);
    if (same && !partner) continue;
    for (const item of setting.items.filter(({ valid, text }) => valid && !builtIn.includes(text))) {
      const found = (byName.get(item.text) ?? []).filter(
        ({ scope }) => !partner || scope.settings.get(partner.key)?.value === partner.value,
      );
      if (found.length > 0) {
        checkFound(node, reference, setting, item, found, declarer, report);
        continue;
      }
      if (!unreadByName.has(item.text)) unreadByName.set(item.text, isInUnreadText(node, homeId, item.text));
      if (!canTell || open || unreadByName.get(item.text)) {
        report.unchecked(item, labelOf(reference.from));
        continue;
      }
      const meant =
        suggestions++ < MOST_SUGGESTIONS
          ? similarNames(item.text, byName.keys()).find((name) => name !== item.text)
          : undefined;
      const hint = didYouMean(meant);
      const sole = homes.length === 1 && within === "node" ? homes[0] : undefined;
      const near = meant ? byName.get(meant)?.[0]?.place : undefined;
      const lookedIn =
        sole &&
        (scopesIn([sole], to[0].command).find((scope) => scope.kind === "command") ?? {
          file: sole.file,
          start: 0,
          end: 0,
        });
      const values = {
        setting: writtenInFull(setting, item),
        declarer: partner
          ? { en: `${declarer.en} of ${partner.value}`, ja: `${partner.value} に対する ${declarer.ja}` }
          : declarer,
        home: within === "node" ? titleOf(node.options.catalog.get(homeId)) : { en: "this definition", ja: "この定義" },
        builtIn: builtIn.join(", "),
        effect: consequence(effect),
      };
      report(item, builtIn.length > 0 ? "notBuiltIn" : "undefined", values, {
        help: hint,
        restsOn:
          within === "node"
            ? absenceDoubts(node, item.file, homeId, node.options.nearby?.fileMentioning(item.text))
            : [],
        related: [
          near
            ? { place: near, note: { en: "a similar name", ja: "似た名前の定義" }, isHint: true }
            : { place: lookedIn, note: { en: "looked for in this file", ja: "参照先のファイル" } },
        ],
      });
    }
  }
}

function checkFound(
  node: Node,
  { within, where }: NameReference,
  setting: Setting,
  item: SettingItem,
  found: readonly { readonly scope: Scope; readonly place: Place }[],
  declarer: Text,
  report: Report<typeof messages>,
): void {
  const [{ scope, place }] = found as [(typeof found)[number]];
  if (within === "earlier" && place.start > item.start) {
    report(
      item,
      "later",
      { setting: writtenInFull(setting, item), declarer },
      { related: [{ place, note: DECLARED_HERE }] },
    );
  }
  if (!where || found.some((each) => (effective(node, each.scope, where.key).value ?? where.value) === where.value))
    return;
  const actual = effective(node, scope, where.key);
  const values = {
    setting: writtenInFull(setting, item),
    wanted: assignment(scope, where.key, where.value),
    actual: inEffect(scope, where.key, actual),
  };
  report(item, "wrongKind", values, {
    related: [{ place: actual.setting ? wholeSetting(actual.setting) : place, note: DECLARED_HERE }],
  });
}

function declarerName({ command, key }: Selector): string {
  if (!command) return key;
  return isArgumentKey(key) ? command : `${command} ${key}`;
}
