import { spanAt } from "../../../grammar/spans.js";
import { DEFAULT_EDITION } from "../../catalog/editions.js";
import { lastEditionOf } from "../../catalog/later-confirmations.js";
import { HIGHEST_PORT } from "../../catalog/schema.js";
import { typeOnPlatform } from "../../model/check-setting.js";
import type { Fault } from "../../model/definition.js";
import { definitionOf, type Place, placeIn, type Setting } from "../../model/definition.js";
import type { Doubt } from "../../model/doubt.js";
import { doubt, earlierEditionDoubt } from "../../model/doubt.js";
import { written } from "../../model/labels.js";
import type { Node } from "../../model/node.js";
import { compose, inBoth, say, type Text, type Wording } from "../../text/language.js";
import { consequence, type Details } from "../rule.js";

export interface WordedFault {
  readonly fault: Fault;
  readonly setting: Setting;
  readonly place: Place;
  /** `setting` is the value as written. `tail` says whose limit it is, and what OpenTP1 will do. */
  readonly values: { readonly setting: Wording; readonly tail: Wording };
  readonly details: Details;
}

const FROM_SITE: Text = { en: " (a limit from your configuration)", ja: "（設定ファイルで指定した制限です）" };
const BORROWED: Doubt = doubt(
  {
    en: "this limit is confirmed only for another definition",
    ja: "これはほかの定義の同名オペランドの制限で、この定義での制限は未確認です",
  },
  {},
  "facts",
  "catalog",
);
const OTHER_PLATFORM: Text = {
  en: "this limit is confirmed only for {platform}",
  ja: "これは {platform} 版のマニュアルに記載された制限です",
};

/** The faults of these kinds that no later edition would accept. */
export function* faultsOf(node: Node, kinds: readonly Fault["flaw"]["kind"][]): Generator<WordedFault> {
  for (const file of node.files) {
    for (const setting of file.settingsToReview) {
      for (const fault of setting.faults) {
        if (fault.validIn || !kinds.includes(fault.flaw.kind)) continue;
        const { ifFaulty } = setting.spec;
        const tail = inBoth(
          (language) => say(scopeOfLimit(node, setting), language) + say(consequence(ifFaulty), language),
        );
        const values = { setting: subjectOf(setting, fault), tail };
        yield {
          fault,
          setting,
          place: placeIn(file, fault),
          values,
          details: { restsOn: [doubtAboutLimit(node, setting, fault)] },
        };
      }
    }
  }
}

function subjectOf(setting: Setting, fault: Fault): Wording {
  const field = setting.spec.type.kind === "fields" && fault.against !== setting.spec ? fault.against.about : undefined;
  const subject = written(setting, fault);
  if (!field) return subject;
  const value = say(subject, "en").slice(setting.key.length + 1);
  return compose(
    { en: "the {field} {value} of {key}", ja: "{key} の{field} {value}" },
    { field, value, key: setting.key },
  );
}

function scopeOfLimit({ target }: Node, { spec }: Setting): Wording {
  const { platform, edition = DEFAULT_EDITION } = target;
  if (spec.fromSite) return FROM_SITE;
  if (typeOnPlatform(spec, target)) return { en: ` on ${platform}`, ja: `（${platform} の場合）` };
  return spec.editions ? { en: ` in edition ${edition}`, ja: `（3000-3-D52-${edition} の場合）` } : "";
}

function doubtAboutLimit({ target }: Node, setting: Setting, fault: Fault): Doubt | undefined {
  const { spec, scope, key } = setting;
  if (spec.borrowed) return BORROWED;
  if (spec.confirmedOn && spec.confirmedOn !== target.platform)
    return doubt(OTHER_PLATFORM, { platform: spec.confirmedOn }, "platform", "catalog");
  if (typeOnPlatform(spec, target) || !mayBeRaised(setting, fault)) return undefined;
  const name = scope.kind === "command" ? `${scope.name} ${key}` : key;
  return earlierEditionDoubt(target, lastEditionOf(definitionOf(scope).spec.id, name, spec));
}

/** Later editions raise maximums and add choices. They keep types and minimums. */
function mayBeRaised({ key, spec, items }: Setting, { flaw, against: { type }, start }: Fault): boolean {
  switch (flaw.kind) {
    case "range": {
      if (type.kind !== "number" && type.kind !== "hex") return false;
      const number = Number.parseInt(spanAt(items, start)?.text ?? "", type.kind === "hex" ? 16 : 10);
      const isNoPort = /port/.test(key) && number > HIGHEST_PORT;
      return number > (type.min ?? 0) && !isNoPort;
    }
    case "type":
      return type.kind === "choice";
    case "length":
      return "maxLength" in type && flaw.length > (type.maxLength ?? 0);
    case "nameLength":
      return true;
    case "count":
      return typeof spec.list === "number";
    default:
      return false;
  }
}
