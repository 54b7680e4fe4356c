import picomatch from "picomatch";
import { type Catalog, definitionNamed, MANUAL_CATALOG } from "../catalog/catalog.js";
import type { DefinitionId } from "../catalog/schema.js";
import { catalogWith } from "../catalog/site-facts.js";
import type { Encoding } from "../text/encodings.js";
import { encodingNamed } from "../text/encodings.js";
import { isWithin, relativePath } from "../text/paths.js";
import type { Config, ScopedSettings } from "./keys.js";

export const CONFIG_FILE = ".tp1lint.json";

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
    return relativePath(isWithin(this.directory, absolute) ? this.directory : this.cwd, absolute).replace(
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
