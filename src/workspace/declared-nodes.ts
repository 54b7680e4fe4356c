import { Glob, isLiteral } from "../config/glob.js";
import type { Configuration } from "../config/scopes.js";
import { CONFIG_FILE } from "../config/scopes.js";
import { isCopyFolderName } from "../model/copy-names.js";
import { groupBy, memoized } from "../text/collections.js";
import type { Text } from "../text/language.js";
import { ancestryOf, isWithin, parentOf, relativePath } from "../text/paths.js";
import { kindAt } from "./file-system.js";
import type { Folders } from "./folders.js";
import type { Layout } from "./inferred-nodes.js";
import type { NodePlan, PlannedFile } from "./node-plan.js";
import type { NodeRoots } from "./node-roots.js";
import { isSysconf } from "./node-roots.js";
import { filesForSuffix } from "./suffixes.js";

/** The nodes that a configuration declares, in its order. */
export function declaredNodesOf(configuration: Configuration, layout: Omit<Layout, "neighbourhood">): NodePlan[] {
  const declarations = Object.entries(configuration.config.nodes ?? {});
  const layers = new Layers(configuration, layout);
  const allSuffixes = [...new Set(declarations.flatMap(([, { suffix }]) => suffix ?? []))];
  return declarations.map(([name, declaration], order) => {
    const { paths, suffix = "" } = declaration;
    const byName = new Map<string, PlannedFile[]>();
    for (const [index, path] of paths.entries()) {
      const found = layers.filesOf(path);
      if (!found) throw configuration.file?.error(["nodes", name, "paths", index], nothingAt(path));
      const files = filesForSuffix(found, suffix, allSuffixes);
      for (const [key, sameName] of groupBy(files, keyInLayers)) byName.set(key, sameName);
    }
    const files = [...new Map([...byName.values()].flat().map((file) => [file.absolute, file])).values()];
    const anchor = files.find((file) => file.name === "betranrc") ?? files.at(-1);
    const root = anchor ? parentOf(anchor.absolute) : configuration.directory;
    const truncated = paths.some((path) => layers.isUnreadable(path));
    return {
      root,
      files,
      truncated,
      suffix: declaration.suffix,
      declared: { name, order, declaration, configuration },
    };
  });
}

/** The product's own `lib/sysconf/prc` does not replace `prc`. */
function keyInLayers({ absolute, name }: PlannedFile): string {
  return isSysconf(parentOf(absolute)) && name !== "mcf" ? `lib/sysconf/${name}` : name;
}

function nothingAt(path: string): Text {
  return {
    en: `${path} matches no file or folder, seen from the configuration`,
    ja: `設定ファイルからの相対パス ${path} に該当するファイルやディレクトリがありません`,
  };
}

/** The files that each entry of `paths` stands for. Many nodes share an entry, and it is looked up once. */
class Layers {
  private readonly configuration: Configuration;
  private readonly folders: Folders;
  private readonly roots: NodeRoots;
  private readonly unreadable = new Set<string>();
  /** Each pair of a folder and one inside it that a node lists both of. */
  private readonly nested = new Set<string>();
  private readonly found = memoized((path: string) => this.find(path));

  constructor(configuration: Configuration, { folders, roots }: Omit<Layout, "neighbourhood">) {
    this.configuration = configuration;
    this.folders = folders;
    this.roots = roots;
    for (const { paths } of Object.values(configuration.config.nodes ?? {})) {
      const absolutes = paths.map((path) => this.resolve(path));
      for (const inner of absolutes) {
        for (const outer of absolutes)
          if (inner !== outer && isWithin(outer, inner)) this.nested.add(`${outer}\n${inner}`);
      }
    }
  }

  /** Absent if nothing matches. */
  filesOf(path: string): readonly string[] | undefined {
    return this.found(path);
  }

  isUnreadable(path: string): boolean {
    return this.unreadable.has(path);
  }

  private resolve(path: string): string {
    return this.folders.fileSystem.resolve(this.configuration.directory, path.replaceAll("\\", "/"));
  }

  private find(path: string): string[] | undefined {
    const absolute = this.resolve(path);
    const kind = kindAt(this.folders.fileSystem, absolute);
    if (kind === "folder")
      return [absolute, this.roots.sysconfBeside(absolute) ?? []]
        .flat()
        .flatMap((folder) => this.filesUnder(folder, absolute, path));
    if (kind) return [absolute];
    const base = [...ancestryOf(absolute)].find(
      (folder) => kindAt(this.folders.fileSystem, folder) === "folder",
    ) as string;
    const pattern = relativePath(base, absolute);
    const glob = new Glob(`/${pattern}`);
    const isMatch = (file: string): boolean => glob.matches(relativePath(base, file).split("/"), false);
    const matches = isLiteral(pattern) ? [] : this.allUnder(base).filter(isMatch);
    return matches.length > 0 ? matches : undefined;
  }

  private filesUnder(folder: string, top: string, path: string): string[] {
    if (this.folders.list(folder).error) this.unreadable.add(path);
    const subfolders = this.subfoldersOf(folder).filter((each) => !this.isOtherLayer(each, top));
    return [...this.filesIn(folder), ...subfolders.flatMap((each) => this.filesUnder(each, top, path))];
  }

  private readonly allUnder: (folder: string) => string[] = memoized((folder) => [
    ...this.filesIn(folder),
    ...this.subfoldersOf(folder).flatMap(this.allUnder),
  ]);

  /** `conf/standby` is no part of `conf` if a node lays it over `conf`, or if each has a node of its own. */
  private isOtherLayer(folder: string, top: string): boolean {
    return this.nested.has(`${top}\n${folder}`) || (this.roots.isMain(folder) && this.roots.isMain(top));
  }

  private filesIn(folder: string): string[] {
    return this.folders
      .list(folder)
      .entries.flatMap(({ isFolder, name, absolute }) => (isFolder || name === CONFIG_FILE ? [] : absolute));
  }

  private subfoldersOf(folder: string): string[] {
    return this.roots
      .subfolders(folder)
      .flatMap(({ skip, absolute, name }) =>
        skip || (isCopyFolderName(name) && !this.roots.isMain(absolute)) ? [] : absolute,
      );
  }
}
