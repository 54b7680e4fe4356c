import { resolve } from "node:path";
import type { Target } from "../catalog/editions.js";
import type { DefinitionId } from "../catalog/schema.js";
import { lintNode } from "../engine/lint-node.js";
import { merge, type Outcome } from "../engine/outcome.js";
import { assembleNode } from "../model/assemble.js";
import type { Candidate } from "../model/source.js";
import { decode } from "../text/decode.js";
import type { DecodedText, Encoding } from "../text/encodings.js";
import type { Language } from "../text/language.js";
import type { Config } from "./config.js";
import { Configuration } from "./configuration.js";
import { checkLines, checkSize } from "./limits.js";
import { readConfiguration } from "./read-configuration.js";
import { isBinaryFile } from "./read-file.js";

export interface SourceOptions extends Target {
  readonly language: Language | undefined;
  readonly encoding: Encoding | undefined;
  readonly definition: DefinitionId | undefined;
  readonly config: Config | undefined;
}

/** Globs need some folder to start from. Nothing under it is read. */
const ROOT = resolve("/");

export function toDecoded(path: string, content: string | Uint8Array, encoding?: Encoding): DecodedText {
  checkSize(path, content.length);
  const byteOrderMark = typeof content === "string" && content.startsWith("\ufeff");
  const decoded: DecodedText =
    typeof content === "string"
      ? { text: content.slice(Number(byteOrderMark)), encoding: "utf-8", byteOrderMark }
      : decode(content, encoding);
  checkLines(path, decoded.text);
  return decoded;
}

/** Lints files that are held in memory, as one node. */
export function lintSources(
  sources: Readonly<Record<string, string | Uint8Array>>,
  options: SourceOptions,
): { outcome: Outcome; language: Language } {
  const config = options.config
    ? readConfiguration("config", Buffer.from(JSON.stringify(options.config)), (path) => Object.hasOwn(sources, path))
    : {};
  const configuration = new Configuration(config, ROOT, ROOT);
  const scoped = configuration.settingsFor(Object.keys(sources).map((path) => resolve(ROOT, path)));
  const { edition = scoped.edition, platform = scoped.platform, language = config.lang ?? "en" } = options;

  const candidates = Object.entries(sources).map(([path, content]): Candidate => {
    const file = resolve(ROOT, path);
    const encoding = options.encoding ?? configuration.encodingOf(file);
    return {
      path,
      role: configuration.ignoresFile(file) ? "ignored" : "linted",
      named: true,
      kind: options.definition ?? configuration.kindOf(file),
      read: () =>
        typeof content !== "string" && isBinaryFile(path, content) ? "binary" : toDecoded(path, content, encoding),
    };
  });
  const node = assembleNode(candidates, {
    path: ".",
    catalog: configuration.catalog,
    target: { edition, platform },
    links: config.links,
  });
  const outcome = lintNode(node, {
    language,
    listsUnchecked: true,
    workload: scoped.workload ?? {},
    maxLineLength: config.maxLineLength,
    levelsFor: (path) => configuration.settingsFor([resolve(ROOT, path)]).rules ?? {},
  });
  return { outcome: merge([outcome]), language };
}
