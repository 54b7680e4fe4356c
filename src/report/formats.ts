import { checkstyle } from "./checkstyle.js";
import { compact } from "./compact.js";
import type { Format } from "./format.js";
import { github } from "./github.js";
import { gitlab } from "./gitlab.js";
import { json } from "./json.js";
import { junit } from "./junit.js";
import { sarif } from "./sarif.js";
import { text } from "./text.js";

export const FORMATS = { text, compact, json, sarif, github, gitlab, junit, checkstyle } as const satisfies Record<
  string,
  Format
>;
export type FormatName = keyof typeof FORMATS;
