import { MANUAL_CATALOG } from "../catalog/catalog.js";
import { bindFile } from "../model/bind-file.js";
import { Fleet } from "../model/fleet.js";
import { Node } from "../model/node.js";
import type { ParsedText } from "../model/source.js";
import type { Language } from "../text/language.js";
import { fileNameOf } from "../text/paths.js";
import { lintNode } from "./lint-node.js";
import { Merger } from "./merge.js";
import type { Outcome } from "./outcome.js";

/** Rules that say nothing about syntax, yet report on a file of no known kind. */
const LEFT_OUT = { "unclassified-file": "off", "unused-suppression": "off" } as const;

/** Lints a file as one of no known kind, which leaves the checks of its syntax. */
export function syntaxDiagnostics(path: string, parsed: ParsedText, language: Language): Outcome {
  const options = { name: ".", path: ".", root: "/", catalog: MANUAL_CATALOG, target: {} };
  const identity = { path, absolute: path, name: fileNameOf(path), role: "linted" } as const;
  const node = new Node([bindFile(identity, parsed, undefined, options)], [], new Set(), options);
  return new Merger(language)
    .add(
      lintNode(node, {
        language,
        detailed: false,
        workload: {},
        fleet: new Fleet([]),
        maxLineLength: undefined,
        levelsFor: () => LEFT_OUT,
      }),
    )
    .finish();
}
