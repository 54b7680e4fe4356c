import type { Target } from "../catalog/editions.js";
import { CONFIG_FILE } from "../config/scopes.js";
import type { LintReport } from "../engine/diagnostic.js";
import { summarize } from "../engine/outcome.js";
import { topicAt } from "../inspect/topic-at.js";
import { type DifferenceView, differenceView } from "../report/difference.js";
import { type Card, cardOf } from "../report/explain.js";
import { toLintReport } from "../report/json.js";
import { sheetWorkbook } from "../report/sheet-workbook.js";
import { estimateNode, type Need } from "../sizing/estimate.js";
import { decode } from "../text/decode.js";
import type { DecodedText } from "../text/encodings.js";
import type { Language } from "../text/language.js";
import { linesOf } from "../text/lines.js";
import { parentOf } from "../text/paths.js";
import { retyped, withPlainLineEnds } from "../text/retype.js";
import { RunError } from "../text/run-error.js";
import { compareSides, type Side } from "../workspace/compare-sides.js";
import type { FileSystem } from "../workspace/file-system.js";
import { fixWorkspace } from "../workspace/fix-workspace.js";
import { lintWorkspace, noDefinitionError, settingsOf } from "../workspace/lint-workspace.js";
import { loadNode } from "../workspace/load-node.js";
import { MemoryFileSystem } from "../workspace/memory-file-system.js";
import { readWhole } from "../workspace/read-file.js";
import { sheetOf } from "../workspace/sheet-of.js";
import { TreeCache } from "../workspace/tree-cache.js";
import { Workspace, type WorkspaceOptions } from "../workspace/workspace.js";
import { type Picked, PickedFiles } from "./picked-files.js";

export interface Settings extends Target {
  readonly language: Language;
}

/** What can be compared: the folder as it was opened, as it is now, one of its nodes, or a second folder. */
export type Comparand = "opened" | "edited" | "other" | { readonly node: string };

export interface OpenFile {
  /** With `\n` for every line end. */
  readonly text: string;
  readonly encoding: DecodedText["encoding"];
}

export interface Estimate {
  readonly name: string;
  /** `title` is that of its definition. */
  readonly needs: readonly (Need & { readonly title: string })[];
}

interface Folder {
  readonly fileSystem: FileSystem;
  /** The folders and files at the top, as the command would be given them. */
  readonly paths: readonly string[];
}

function folderOf(picked: Picked): Folder {
  return {
    fileSystem: new PickedFiles(picked),
    paths: [...new Set(picked.map(([path]) => path.split("/")[0] as string))],
  };
}

/** All that the page asks of the core. It runs in a worker, so that a long run does not freeze the page. */
export class Desk {
  private readonly onProgress: (done: number, total: number) => void;
  private readonly trees = new TreeCache();
  private readonly edited = new Map<string, Uint8Array>();
  private settings: Settings = { language: "en" };
  private opened = folderOf([]);
  private other = folderOf([]);

  constructor(onProgress: Desk["onProgress"]) {
    this.onProgress = onProgress;
  }

  configure(settings: Settings): void {
    this.settings = settings;
  }

  open(picked: Picked): void {
    this.opened = folderOf(picked);
    this.edited.clear();
  }

  openOther(picked: Picked): void {
    this.other = folderOf(picked);
  }

  async lint(): Promise<LintReport> {
    const { language } = this.settings;
    const outcome = lintWorkspace(await this.workspace(), { language, detailed: true, onProgress: this.onProgress });
    if (outcome.files.length === 0) throw noDefinitionError(this.opened.paths.slice(0, 3).join(", "));
    return toLintReport(summarize(outcome), language);
  }

  async read(path: string): Promise<OpenFile> {
    const { text, encoding } = await this.decoded(path);
    return { text: withPlainLineEnds(text), encoding };
  }

  /** In the file's own encoding. */
  bytesOf(path: string): Uint8Array {
    return readWhole(this.current.fileSystem, `/${path}`, path) as Uint8Array;
  }

  async edit(path: string, text: string): Promise<void> {
    const decoded = await this.decoded(path);
    const bytes = retyped(this.bytesOf(path), decoded, text);
    if (!bytes) {
      throw new RunError({
        en: `${path} is in ${decoded.encoding}, which lacks a character that was typed; remove it`,
        ja: `${path} の文字コード ${decoded.encoding} では表せない文字が入力されています。削除してください`,
      });
    }
    this.edited.set(`/${path}`, bytes);
  }

  async fix(path: string): Promise<void> {
    const { files } = fixWorkspace(await this.workspace(), {
      language: this.settings.language,
      detailed: false,
      onProgress: this.onProgress,
    });
    for (const { absolute, newBytes } of files) if (absolute === `/${path}`) this.edited.set(absolute, newBytes);
  }

  async explain(path: string, line: number, column: number): Promise<Card | undefined> {
    const workspace = await this.workspace({ ...this.current, paths: [path] });
    const found = workspace.plans().flatMap((plan) => {
      const node = loadNode(workspace, plan);
      const file = node.files.find((each) => each.path === path);
      const topic = file && topicAt(node, file, linesOf(file).offsetAt(line, column));
      return topic ? [[node, topic] as const] : [];
    });
    return cardOf(found, this.settings.language);
  }

  async estimate(): Promise<Estimate[]> {
    const workspace = await this.workspace();
    const plans = workspace.plans();
    return plans.flatMap((plan, index) => {
      const node = loadNode(workspace, plan);
      this.onProgress(index + 1, plans.length);
      const { name, needs } = estimateNode(node, settingsOf(workspace, plan).workload);
      const titled = needs.map((need) => ({
        ...need,
        title: node.options.catalog.get(need.definition).title[this.settings.language],
      }));
      return node.hasLintedFile ? { name, needs: titled } : [];
    });
  }

  async compare(old: Comparand, fresh: Comparand): Promise<DifferenceView> {
    const { language } = this.settings;
    return differenceView(
      compareSides([await this.side(old), await this.side(fresh)], language, this.onProgress),
      language,
    );
  }

  async sheet(): Promise<Uint8Array> {
    const { language } = this.settings;
    const { sheet, outcome } = sheetOf(await this.workspace(), false, { language, onProgress: this.onProgress });
    return sheetWorkbook(sheet, outcome.findings, language);
  }

  private get current(): Folder {
    return { ...this.opened, fileSystem: new MemoryFileSystem(this.edited, this.opened.fileSystem) };
  }

  private async workspace(
    { fileSystem, paths }: Folder = this.current,
    more: Partial<WorkspaceOptions> = {},
  ): Promise<Workspace> {
    const { edition, platform } = this.settings;
    const workspace = new Workspace({ fileSystem, cwd: "/", edition, platform, trees: this.trees, ...more });
    for (const path of paths) if (path !== CONFIG_FILE) await workspace.targets.add(path);
    return workspace;
  }

  private async decoded(path: string): Promise<DecodedText> {
    const { configurations } = await this.workspace({ ...this.current, paths: [] });
    return decode(this.bytesOf(path), configurations.of(parentOf(`/${path}`)).encodingOf(`/${path}`));
  }

  private async side(comparand: Comparand): Promise<Side> {
    if (typeof comparand === "object")
      return { workspace: await this.workspace(this.current, { nodes: [comparand.node] }), name: comparand.node };
    const folder = { opened: this.opened, edited: this.current, other: this.other }[comparand];
    const [only, more] = folder.paths;
    return {
      workspace: await this.workspace(folder),
      name: folder.paths.slice(0, 3).join(", "),
      folder: more ? "/" : `/${only}`,
    };
  }
}
