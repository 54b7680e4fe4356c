import { existsSync, lstatSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import picomatch from "picomatch";
import { type Catalog, definitionNamed, MANUAL_CATALOG } from "../catalog/catalog.js";
import type { DefinitionId } from "../catalog/schema.js";
import { catalogWith } from "../catalog/site-facts.js";
import type { Encoding } from "../text/encodings.js";
import { encodingNamed } from "../text/encodings.js";
import type { Config, ScopedSettings } from "./config.js";
import { displayPath, isWithin } from "./paths.js";
import { readConfiguration } from "./read-configuration.js";
import { readWhole } from "./read-file.js";

export const CONFIGURATION_FILE = ".tp1lint.json";

type Matcher = (path: string) => boolean;

/** As in .gitignore, a glob without a slash matches at any depth, and one that matches a folder matches all in it. */
function matcherOf(glob: string): Matcher {
  const trimmed = glob.replace(/\/+$/, "");
  const pattern = trimmed.includes("/") ? trimmed.replace(/^\.?\//, "") : `**/${trimmed}`;
  // The folder may have glob characters in its real name.
  const matches = picomatch([pattern, `${pattern}/**`].filter(Boolean), { dot: true });
  return (path) => matches(path) || path === pattern || path.startsWith(`${pattern}/`);
}

/** One configuration, answering for absolute paths. */
export class Configuration {
  readonly config: Config;
  readonly directory: string;
  readonly catalog: Catalog;
  private readonly cwd: string;
  private readonly ignores: readonly { readonly matches: Matcher; readonly negated: boolean }[];
  private readonly kinds: readonly { readonly matches: Matcher; readonly kind: DefinitionId | undefined }[];
  private readonly overrides: readonly { readonly matchers: readonly Matcher[]; readonly settings: ScopedSettings }[];

  constructor(config: Config, directory: string, cwd: string) {
    this.config = config;
    this.directory = directory;
    this.cwd = cwd;
    this.catalog = config.catalog ? catalogWith(config.catalog) : MANUAL_CATALOG;
    this.ignores = (config.ignore ?? []).map((glob) => ({
      matches: matcherOf(glob.replace(/^!/, "")),
      negated: glob.startsWith("!"),
    }));
    this.kinds = Object.entries(config.definitions ?? {}).map(([glob, kind]) => ({
      matches: matcherOf(glob),
      kind: definitionNamed(kind),
    }));
    this.overrides = (config.overrides ?? []).map((settings) => ({
      matchers: [settings.files].flat().map(matcherOf),
      settings,
    }));
  }

  /** Globs start at the configuration's folder. For a file outside it they start at the working directory. */
  private relative(absolute: string): string {
    return displayPath(absolute, isWithin(this.directory, absolute) ? this.directory : this.cwd).replace(
      /^(?:\.\.\/)+/,
      "",
    );
  }

  ignoresFile(absolute: string): boolean {
    return this.ignores.findLast(({ matches }) => matches(this.relative(absolute)))?.negated === false;
  }

  /** Whether a walk may pass a folder by: no later `!glob` can bring back a file in it. */
  ignoresFolder(absolute: string): boolean {
    return this.ignoresFile(absolute) && !this.ignores.some(({ negated }) => negated);
  }

  kindOf(absolute: string): DefinitionId | undefined {
    return this.kinds.findLast(({ matches }) => matches(this.relative(absolute)))?.kind;
  }

  encodingOf(absolute: string): Encoding | undefined {
    const { encoding } = this.settingsFor([absolute]);
    return encoding === undefined ? undefined : encodingNamed(encoding);
  }

  /** The top-level settings, with each override laid over them that matches one of the files. */
  settingsFor(files: readonly string[]): ScopedSettings {
    let merged: ScopedSettings = this.config;
    for (const { matchers, settings } of this.overrides) {
      if (!files.some((file) => matchers.some((matches) => matches(this.relative(file))))) continue;
      const rules = { ...merged.rules, ...settings.rules };
      merged = { ...merged, ...settings, rules, workload: { ...merged.workload, ...settings.workload } };
    }
    return merged;
  }
}

/** Finds the configuration of each folder: the nearest one above it, unless the user gave one for all. */
export class Configurations {
  readonly none: Configuration;
  private readonly cwd: string;
  private readonly given: Configuration | undefined;
  private readonly byDirectory = new Map<string, Configuration>();

  constructor(cwd: string, given: string | Config | undefined) {
    this.cwd = cwd;
    this.none = new Configuration({}, cwd, cwd);
    if (typeof given === "string") this.given = this.load(resolve(cwd, given));
    else if (given) this.given = this.parse("config", Buffer.from(JSON.stringify(given)), cwd);
  }

  of(directory: string): Configuration {
    if (this.given) return this.given;
    let found = this.byDirectory.get(directory);
    if (!found) {
      const file = join(directory, CONFIGURATION_FILE);
      const parent = dirname(directory);
      found = isPresent(file) ? this.load(file) : parent === directory ? this.none : this.of(parent);
      this.byDirectory.set(directory, found);
    }
    return found;
  }

  private load(absolute: string): Configuration {
    const path = displayPath(absolute, this.cwd);
    return this.parse(path, readWhole(absolute, path), dirname(absolute));
  }

  private parse(path: string, bytes: Uint8Array, directory: string): Configuration {
    const config = readConfiguration(path, bytes, (source) => existsSync(resolve(directory, source)));
    return new Configuration(config, directory, this.cwd);
  }
}

/** A broken link counts, so that it is reported and the run does not go on without its configuration. */
function isPresent(file: string): boolean {
  try {
    return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}
