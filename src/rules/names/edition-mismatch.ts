import { describeType } from "../../catalog/describe.js";
import { compareEditions, DEFAULT_EDITION } from "../../catalog/editions.js";
import type { Availability } from "../../catalog/schema.js";
import { type Place, placeIn } from "../../model/definition.js";
import { nameOf, written } from "../../model/labels.js";
import type { Wording } from "../../text/language.js";
import { type Rule, rule } from "../rule.js";

const CHOOSE = {
  en: "if your OpenTP1 is that recent, run with --edition {later}",
  ja: "お使いの OpenTP1 が該当する場合は --edition {later} を指定してください",
} as const;

export const editionMismatch: Rule = rule({
  id: "edition-mismatch",
  severity: "warning",
  summary: {
    en: "A name or value is valid only in another edition of the manual.",
    ja: "ほかの版のマニュアルでだけ有効な名前または値です。",
  },
  why: {
    en: "Editions add operands, drop them and change ranges. It is a warning while the edition is only assumed, and an error once you have named it.",
    ja: "版によってオペランドの有無や指定範囲が異なります。版を指定していない場合は警告、指定した場合はエラーになります。",
  },
  messages: {
    laterName: {
      en: "{name} is not in edition {edition} of the manual; edition {later} has it",
      ja: "{name} はマニュアル 3000-3-D52-{edition} には記載がなく、-{later} に記載があります",
      help: CHOOSE,
    },
    laterValue: {
      en: "{setting} is not valid in edition {edition}, which takes {takes}; edition {later} allows it",
      ja: "{setting} はマニュアル 3000-3-D52-{edition} では指定できません（{takes}）。-{later} では指定できます",
      help: CHOOSE,
    },
    removedName: {
      en: "{name} is gone from the manual since edition {removed}",
      ja: "{name} はマニュアル 3000-3-D52-{removed} で削除されています",
    },
  },
  example: { faulty: { scd: "set scd_server_count=5000\n" }, correction: ["5000", "4096"] },
  check(node, report) {
    const { edition = DEFAULT_EDITION, platform } = node.target;
    const details = { severity: node.target.edition && "error" } as const;
    const checkName = (place: Place, name: () => Wording, { added, removedIn }: Availability): void => {
      const exempt = added?.alwaysOn && (platform ?? added.alwaysOn) === added.alwaysOn;
      if (added && !exempt && compareEditions(edition, added.absentUpTo) <= 0) {
        report(place, "laterName", { name: name(), edition, later: added.seenIn }, details);
      } else if (removedIn && compareEditions(edition, removedIn) >= 0) {
        report(place, "removedName", { name: name(), removed: removedIn }, details);
      }
    };
    for (const file of node.files) {
      for (const { commands } of file.definitions)
        for (const command of commands) checkName(command, () => command.name, command.spec);
      for (const setting of file.settingsToReview) {
        const { scope, key, spec } = setting;
        if (spec.added || spec.removedIn) checkName(placeIn(file, setting.name), () => nameOf(scope, key), spec);
        for (const fault of setting.faults) {
          if (!fault.validIn) continue;
          const takes = describeType(fault.against.type, spec.unit);
          report(
            placeIn(file, fault),
            "laterValue",
            { setting: written(setting, fault), edition, takes, later: fault.validIn },
            details,
          );
        }
      }
    }
  },
});
