import * as v from "valibot";
import { EDITIONS } from "../catalog/editions.js";
import { FACTS_VERSION, type LearnedFacts } from "../catalog/learned-facts.js";
import { DEFINITION_IDS, UNITS } from "../catalog/schema.js";
import { jsonArray } from "../report/format.js";
import { JsonFile } from "./json-file.js";

const KINDS = ["number", "hex", "identifier", "alphanumeric", "text", "path", "choice", "flag"] as const;

function factsSchema(): v.GenericSchema {
  const oneOf = (words: readonly string[]): v.GenericSchema => v.picklist(words, words.join(" "));
  const count = v.optional(v.pipe(v.number(), v.integer(), v.minValue(0)));
  const flag = v.optional(v.boolean());
  const type = v.object({
    kind: oneOf(KINDS),
    min: count,
    max: count,
    orZero: flag,
    multipleOf: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
    minLength: count,
    maxLength: count,
    choices: v.optional(v.array(v.string())),
  });
  const fact = v.object({
    definition: oneOf(DEFINITION_IDS),
    name: v.string(),
    is: oneOf(["definition", "command", "item"]),
    complete: flag,
    type: v.optional(type),
    default: v.optional(v.string()),
    unit: v.optional(oneOf(UNITS)),
    list: v.optional(v.union([v.literal(true), v.number()])),
    required: flag,
    platform: v.optional(oneOf(["windows"])),
    page: v.string(),
  });
  return v.object({ version: v.number(), edition: v.optional(oneOf(EDITIONS)), facts: v.array(fact) });
}

export function readFactsFile(path: string, content: Uint8Array | string): LearnedFacts {
  const file = new JsonFile(path, content);
  const { version } = file.validate(v.object({ version: v.number() }));
  if (version !== FACTS_VERSION) {
    throw file.error(["version"], {
      en: `this tp1lint reads facts of version ${FACTS_VERSION}, not ${version}; upgrade it`,
      ja: `この tp1lint が読み込める facts ファイルはバージョン ${FACTS_VERSION} で、${version} は読み込めません。tp1lint を更新してください`,
    });
  }
  const learned = file.validate(factsSchema()) as LearnedFacts;
  const faulty = learned.facts.findIndex(({ type }) => type?.kind === "choice" && !type.choices?.length);
  if (faulty >= 0)
    throw file.error(["facts", faulty, "type"], { en: "choices is missing", ja: "choices の指定がありません" });
  return learned;
}

/** One fact a line, so that a review shows what another edition changes. */
export function factsFileText({ version, edition, facts }: LearnedFacts): string {
  const lines = jsonArray(facts, "  ", ({ definition, name, is, page, ...rest }) => ({
    definition,
    name,
    is,
    ...rest,
    page,
  }));
  return `{\n  "version": ${version},\n${edition ? `  "edition": "${edition}",\n` : ""}  "facts": ${[...lines].join("")}\n}\n`;
}
