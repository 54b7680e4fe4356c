import type { JSONPath } from "jsonc-parser";
import { type Catalog, definitionNamed, MANUAL_CATALOG } from "../catalog/catalog.js";
import type { Edition, Platform } from "../catalog/editions.js";
import type { LearnedFacts } from "../catalog/learned-facts.js";
import { catalogWithLearned } from "../catalog/learned-facts.js";
import type { DefinitionId } from "../catalog/schema.js";
import { catalogWith } from "../catalog/site-facts.js";
import { SecretNames, USUAL_SECRET_NAMES } from "../model/secret-names.js";
import { memoized } from "../text/collections.js";
import type { Encoding } from "../text/encodings.js";
import { encodingNamed } from "../text/encodings.js";
import { isWithin, relativePath } from "../text/paths.js";
import { GlobList } from "./glob.js";
import type { JsonFile } from "./json-file.js";
import type { Config, ScopedSettings } from "./keys.js";
import type { ConfigFile } from "./read-config.js";

export const CONFIG_FILE = ".tp1lint.json";

/** One configuration, answering for absolute paths. */
export class Configuration {
  readonly config: Config;
  /** Absent where no configuration applies. */
  readonly file: JsonFile | undefined;
  readonly directory: string;
  /** That of the user's manual, which counts as named. */
  readonly learnedEdition: Edition | undefined;
  readonly secretNames: SecretNames;
  /** It has a `!glob`. */
  readonly bringsFilesBack: boolean;
  private readonly cwd: string;
  /** Without any, one catalog serves every platform. */
  private readonly hasWindowsFacts: boolean;
  private readonly catalogs: (isWindows: boolean) => Catalog;
  /** True for a glob that ignores, false for a `!glob`. */
  private readonly ignores: GlobList<boolean>;

  private readonly templates: GlobList<true>;
  private readonly kinds: GlobList<DefinitionId | undefined>;
  /** By their index in the configuration. */
  private readonly overrides: GlobList<number>;

  constructor(
    { config, file }: Pick<ConfigFile, "config"> & Partial<ConfigFile>,
    directory: string,
    cwd: string,
    learned: readonly LearnedFacts[] = [],
  ) {
    this.config = config;
    this.file = file;
    this.directory = directory;
    this.cwd = cwd;
    this.learnedEdition = learned.findLast(({ edition }) => edition)?.edition;
    this.hasWindowsFacts = learned.some(({ facts }) => facts.some(({ platform }) => platform));
    this.catalogs = memoized((isWindows: boolean) => {
      const base = learned.reduce((catalog, facts) => catalogWithLearned(catalog, facts, isWindows), MANUAL_CATALOG);
      return config.catalog ? catalogWith(base, config.catalog) : base;
    });
    this.secretNames = config.secrets ? new SecretNames(config.secrets) : USUAL_SECRET_NAMES;
    const { ignore = [], definitions = {}, overrides = [] } = config;
    this.ignores = new GlobList(ignore.map((glob) => [glob.replace(/^!/, ""), !glob.startsWith("!")]));
    this.bringsFilesBack = ignore.some((glob) => glob.startsWith("!"));
    this.templates = new GlobList((config.templates ?? []).map((glob) => [glob, true]));
    this.kinds = new GlobList(Object.entries(definitions).map(([glob, kind]) => [glob, definitionNamed(kind)]));
    this.overrides = new GlobList(
      overrides.flatMap(({ files }, index) => [files].flat().map((glob) => [glob, index] as const)),
    );
  }

  /** `catalog` wins over `facts`, which win over what is built in. */
  catalogFor(platform: Platform | undefined = this.config.platform): Catalog {
    return this.catalogs(this.hasWindowsFacts && platform === "windows");
  }

  /** Globs start at the configuration's folder. For a file outside it they start at the working directory. */
  private relative(absolute: string): string {
    return relativePath(isWithin(this.directory, absolute) ? this.directory : this.cwd, absolute).replace(
      /^(?:\.\.\/)+/,
      "",
    );
  }

  ignoresFile(absolute: string): boolean {
    return this.config.ignore !== undefined && this.ignores.matching(this.relative(absolute)).at(-1) === true;
  }

  ignoresFolder(absolute: string): boolean {
    return this.config.ignore !== undefined && this.ignores.matching(this.relative(absolute), true).at(-1) === true;
  }

  isTemplate(absolute: string): boolean {
    return this.config.templates !== undefined && this.templates.matching(this.relative(absolute)).length > 0;
  }

  kindOf(absolute: string): DefinitionId | undefined {
    return this.config.definitions && this.kinds.matching(this.relative(absolute)).at(-1);
  }

  encodingOf(absolute: string): Encoding | undefined {
    const { encoding } = this.settingsFor([absolute]);
    return encoding === undefined ? undefined : encodingNamed(encoding);
  }

  /** Each glob of the configuration, with its place in the file. */
  *globs(): Generator<[glob: string, at: JSONPath]> {
    const { ignore = [], templates = [], definitions = {}, overrides = [] } = this.config;
    for (const [index, glob] of ignore.entries()) yield [glob, ["ignore", index]];
    for (const [index, glob] of templates.entries()) yield [glob, ["templates", index]];
    for (const glob of Object.keys(definitions)) yield [glob, ["definitions", glob]];
    for (const [index, { files }] of overrides.entries())
      for (const glob of [files].flat()) yield [glob, ["overrides", index, "files"]];
  }

  /** The top-level settings, with each override laid over them that matches one of the files, and then a node's own. */
  settingsFor(files: readonly string[], ofNode?: ScopedSettings): ScopedSettings {
    const { overrides = [] } = this.config;
    if (overrides.length === 0 && !ofNode) return this.config;
    const indexes = new Set(
      overrides.length === 0 ? [] : files.flatMap((file) => this.overrides.matching(this.relative(file))),
    );
    const matching = [...indexes].sort((a, b) => a - b).flatMap((index) => overrides[index] ?? []);
    const layers: ScopedSettings[] = [this.config, ...matching, ofNode ?? {}];
    const merged = { rules: {}, workload: {} };
    for (const { rules, workload, ...others } of layers) {
      Object.assign(merged, others);
      Object.assign(merged.rules, rules);
      Object.assign(merged.workload, workload);
    }
    return merged;
  }
}
