import * as v from "valibot";
import { DEFINITION_NAMES } from "../catalog/catalog.js";
import { EDITIONS, PLATFORMS } from "../catalog/editions.js";
import { RULES } from "../engine/rules.js";
import { SEVERITIES } from "../rules/rule.js";
import { LANGUAGES } from "../text/language.js";
import type { Config } from "./keys.js";

function oneOf(words: readonly string[]): v.GenericSchema {
  return v.picklist(words, words.join(" "));
}

function closed(entries: v.ObjectEntries): v.GenericSchema {
  return v.strictObject(
    entries,
    Object.keys(entries)
      .filter((key) => key !== "$schema")
      .join(" "),
  );
}

function optional(schema: v.GenericSchema, description: string): v.GenericSchema {
  return v.optional(v.pipe(schema, v.description(description)));
}

/** Validates a configuration. tp1lint.schema.json is generated from it. */
export function configSchema(): v.GenericSchema<unknown, Config> {
  const glob = v.pipe(v.string(), v.minLength(1));
  const level = oneOf([...SEVERITIES, "off"]);
  const scoped = {
    rules: optional(
      closed(Object.fromEntries([...RULES].map(([id, { summary }]) => [id, optional(level, summary.en)]))),
      "The level of each rule.",
    ),
    edition: optional(oneOf(EDITIONS), "The edition of the System Definition manual that matches your OpenTP1."),
    platform: optional(oneOf(PLATFORMS), "The operating system that OpenTP1 runs on."),
    encoding: optional(
      v.string(),
      "utf-8, shift_jis, euc-jp, utf-16le, utf-16be or latin1. Detected for each file when left out.",
    ),
    workload: optional(
      v.record(v.string(), v.pipe(v.number(), v.integer(), v.minValue(0))),
      "Sizing inputs that the files cannot tell.",
    ),
  };
  const word = v.pipe(v.string(), v.minLength(1));
  const node = closed({
    paths: v.pipe(
      v.array(glob),
      v.description("Folders, files or globs. A later file replaces an earlier one of the same name."),
    ),
    suffix: optional(word, "An ending such as .kensho, which this node's own files have."),
    host: optional(word, "The machine that the node runs on."),
    system: optional(word, "A name shared by the nodes that talk to each other."),
    standbyOf: optional(word, "The node that this one takes over from."),
    edition: scoped.edition,
    platform: scoped.platform,
    workload: scoped.workload,
  });
  return closed({
    $schema: v.optional(v.string()),
    ...scoped,
    overrides: optional(
      v.array(closed({ files: v.union([glob, v.array(glob)]), ...scoped })),
      "Settings for some files. Later entries win.",
    ),
    nodes: optional(v.record(v.string(), node), "The files of each node, by a name of your choice."),
    templates: optional(v.array(glob), "Globs of files with placeholders, beside *.j2, *.tmpl, *.tpl, *.erb and *.in."),
    secrets: optional(
      v.array(word),
      "More names of variables and operands that hold a password. * stands for any characters.",
    ),
    facts: optional(v.array(word), "Files that tp1lint learn wrote. Later ones win."),
    ignore: optional(v.array(glob), "Globs of files and folders that are not linted."),
    definitions: optional(
      v.record(v.string(), oneOf(DEFINITION_NAMES)),
      "The kind of definition of the files that match each glob.",
    ),
    lang: optional(oneOf(LANGUAGES), "The language of messages."),
    links: optional(
      v.array(closed({ common: glob, data: v.optional(glob), application: v.optional(glob) })),
      "The source files of each MCF process.",
    ),
    maxLineLength: optional(
      v.pipe(v.number(), v.integer(), v.minValue(1)),
      "The longest line, in characters. No limit when left out.",
    ),
    catalog: optional(
      v.record(v.string(), v.record(v.string(), v.string())),
      "Your own facts: by definition, names and their values in the manual's notation.",
    ),
  }) as v.GenericSchema<unknown, Config>;
}

export function isConfigKey(key: string): boolean {
  return v.safeParse(configSchema(), { [key]: undefined }).success;
}
