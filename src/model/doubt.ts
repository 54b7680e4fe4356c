import type { Edition, Target } from "../catalog/editions.js";
import { compareEditions } from "../catalog/editions.js";
import type { Text, Wording } from "../text/language.js";
import { compose } from "../text/language.js";

/** Something that a finding rests on and that is not certain. It turns an error into a warning. */
export interface Doubt {
  /** A clause: "tam holds only comments". */
  readonly reason: Text;
  /** The keys of the configuration, any of which settles it. */
  readonly settledBy: readonly ("nodes" | "links" | "ignore" | "facts" | "catalog" | "edition" | "platform")[];
}

export function doubt(
  reason: Text,
  values: Readonly<Record<string, Wording>>,
  ...settledBy: Doubt["settledBy"]
): Doubt {
  return { reason: compose(reason, values), settledBy };
}

const EARLIER_EDITION: Text = {
  en: "this limit was seen only up to edition {seen}, and edition {named} may have changed it",
  ja: "この制限を確認できたのはマニュアル 3000-3-D52-{seen} までで、-{named} では変更されている可能性があります",
};

/** Later editions raise maximums and add choices. */
export function earlierEditionDoubt({ edition: named }: Target, seen: Edition | undefined): Doubt | undefined {
  if (!named || !seen || compareEditions(named, seen) <= 0) return undefined;
  return doubt(EARLIER_EDITION, { seen, named }, "facts", "catalog");
}
