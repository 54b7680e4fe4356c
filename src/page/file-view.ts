import type { Diagnostic, LintReport } from "../engine/diagnostic.js";
import { mostSevere } from "../engine/outcome.js";
import { fileNameOf } from "../text/paths.js";
import type { Connection } from "./connection.js";
import { byId, fill, save } from "./dom.js";
import { isShown, MOST_ROWS, showFiles, showFindings } from "./lists.js";
import { showCard, showGaps } from "./panels.js";
import { attempt } from "./status.js";
import { TextEditor } from "./text-editor.js";
import { word } from "./words.js";

const TYPING_PAUSE_MILLISECONDS = 200;

/** The findings tab: the files, the one that is open, and what the last run found. */
export class FileView {
  report: LintReport | undefined;
  /** The files with edits that have not been saved. */
  readonly unsaved = new Set<string>();
  private readonly desk: Connection;
  private readonly editor: TextEditor;
  private path: string | undefined;
  /** The editor has text that the worker has not taken yet. */
  private isAhead = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private lastExplained = 0;

  constructor(desk: Connection) {
    this.desk = desk;
    this.editor = new TextEditor(byId("editor"), {
      onEdit: () => this.onEdit(),
      onCursor: (line, column) => void this.explain(line, column),
    });
    byId("fix").addEventListener("click", () => attempt(() => this.fix()));
    byId("save-file").addEventListener("click", () => attempt(() => this.save()));
    for (const id of ["file-filter", "show-error", "show-warning", "show-info"])
      byId(id).addEventListener("input", () => this.draw());
  }

  /** For a folder that has just been opened. It shows the file of the first error, or else of the first finding. */
  async start(): Promise<void> {
    [this.path, this.isAhead, this.report] = [undefined, false, undefined];
    this.unsaved.clear();
    const { diagnostics, files } = await this.fetchReport();
    const paths = new Set(files.map(({ path }) => path));
    const [gravest] = mostSevere(
      diagnostics.filter(({ file }) => paths.has(file)),
      1,
    );
    await this.open(gravest?.file ?? files[0]?.path ?? "");
  }

  async lint(): Promise<void> {
    await this.handOver();
    await this.fetchReport();
    this.draw();
    await this.describeFile();
    this.editor.tellCursor();
  }

  /** Gives the worker what was typed. It fails if the file's encoding cannot hold it, and then nothing may go on. */
  async handOver(): Promise<void> {
    clearTimeout(this.timer);
    if (!this.isAhead || !this.path) return;
    const { text } = this.editor;
    await this.desk.ask("edit", this.path, text);
    this.isAhead = text !== this.editor.text;
  }

  private async fetchReport(): Promise<LintReport> {
    this.report = await this.desk.ask("lint");
    showGaps(this.report);
    return this.report;
  }

  private onEdit(): void {
    this.isAhead = true;
    if (this.path) this.unsaved.add(this.path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => attempt(() => this.lint()), TYPING_PAUSE_MILLISECONDS);
  }

  private async open(path: string): Promise<void> {
    if (this.isAhead) await this.lint();
    const { text } = await this.desk.ask("read", path);
    this.path = path;
    this.editor.show(text, word("editor"));
    showCard(undefined);
    this.draw();
    byId("files").querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
    await this.describeFile();
  }

  private async describeFile(): Promise<void> {
    if (!this.path) return;
    const { encoding } = await this.desk.ask("read", this.path);
    fill(byId("file-name"), [this.path]);
    fill(byId("file-facts"), [[encoding, ...(this.unsaved.has(this.path) ? [word("edited")] : [])].join(", ")]);
  }

  private draw(): void {
    const { report, path } = this;
    if (!report) return;
    showFiles(report, path, (chosen) => attempt(() => this.open(chosen)));
    showFindings(report, (finding) => attempt(() => this.goTo(finding)));
    const own = report.diagnostics.filter(({ file }) => file === path);
    byId<HTMLButtonElement>("fix").disabled = !own.some(({ fix }) => fix);
    if (!this.isAhead) this.editor.mark(mostSevere(own.filter(isShown), MOST_ROWS));
  }

  private async goTo({ file, line, column }: Diagnostic): Promise<void> {
    if (file !== this.path) await this.open(file);
    this.editor.goTo(line, column);
  }

  private async explain(line: number, column: number): Promise<void> {
    const turn = ++this.lastExplained;
    // A cursor that is moving on needs no explanation of each step.
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MILLISECONDS / 4));
    const { path } = this;
    if (!path || turn !== this.lastExplained) return;
    const card = await this.desk.ask("explain", path, line, column).catch(() => undefined);
    if (path === this.path) showCard(card);
  }

  private async fix(): Promise<void> {
    if (!this.path) return;
    await this.handOver();
    await this.desk.ask("fix", this.path);
    this.unsaved.add(this.path);
    await this.fetchReport();
    await this.open(this.path);
    byId("save-file").focus();
  }

  private async save(): Promise<void> {
    if (!this.path) return;
    await this.handOver();
    save(fileNameOf(this.path), await this.desk.ask("bytesOf", this.path));
    this.unsaved.delete(this.path);
    await this.describeFile();
  }
}
