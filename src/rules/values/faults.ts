import { DEFAULT_EDITION } from "../../catalog/editions.js";
import type { Fault } from "../../model/definition.js";
import { type Place, placeIn, type Setting } from "../../model/definition.js";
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
const BORROWED: Text = {
  en: " (a limit confirmed only for another definition)",
  ja: "（ほかの定義でだけ確認されている制限です）",
};

/** The faults of these kinds that no later edition would accept. */
export function* faultsOf(node: Node, kinds: readonly Fault["flaw"]["kind"][]): Generator<WordedFault> {
  for (const file of node.files) {
    for (const setting of file.settingsToReview) {
      for (const fault of setting.faults) {
        if (fault.validIn || !kinds.includes(fault.flaw.kind)) continue;
        const { borrowed, confirmedOn, ifFaulty } = setting.spec;
        const unconfirmed = borrowed || (confirmedOn !== undefined && confirmedOn !== node.target.platform);
        const tail = inBoth(
          (language) => say(scopeOfLimit(node, setting), language) + say(consequence(ifFaulty), language),
        );
        const values = { setting: subjectOf(setting, fault), tail };
        yield {
          fault,
          setting,
          place: placeIn(file, fault),
          values,
          details: { severity: unconfirmed ? "warning" : undefined },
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
  if (spec.borrowed) return BORROWED;
  if (spec.confirmedOn && spec.confirmedOn !== platform) {
    return {
      en: ` (a limit confirmed only for ${spec.confirmedOn})`,
      ja: `（${spec.confirmedOn} でだけ確認されている制限です）`,
    };
  }
  if (platform && spec.platforms?.[platform]) return { en: ` on ${platform}`, ja: `（${platform} の場合）` };
  return spec.editions ? { en: ` in edition ${edition}`, ja: `（${edition} 版の場合）` } : "";
}
