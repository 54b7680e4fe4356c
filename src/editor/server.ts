import {
  type CodeAction,
  type CodeActionParams,
  type CompletionItem,
  type Connection,
  createConnection,
  type Diagnostic,
  type Hover,
  type InitializeResult,
  MessageType,
  ShowMessageNotification,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Finding } from "../engine/outcome.js";
import { mostSevere } from "../engine/outcome.js";
import { localeLanguage } from "../host/locale.js";
import { completionsAt } from "../inspect/completions.js";
import { declarationsAt, referencesAt } from "../inspect/names.js";
import { topicAt } from "../inspect/topic-at.js";
import type { DefinitionFile } from "../model/definition.js";
import type { Node } from "../model/node.js";
import { cardOf } from "../report/explain.js";
import { linesOf } from "../text/lines.js";
import { printable } from "../text/printable.js";
import { RunError } from "../text/run-error.js";
import { actionsFor } from "./code-actions.js";
import { pathOf, rangeOf, toCompletionItem, toDiagnostic, toLocations, toMarkup, uriOf } from "./protocol.js";
import { Session, type SessionSettings } from "./session.js";
import { Watcher } from "./watcher.js";

/** An editor has no use for more, and slows down. */
const MOST_DIAGNOSTICS_A_FILE = 1000;

const CAPABILITIES: InitializeResult["capabilities"] = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { triggerCharacters: ["=", "-", '"', ","] },
  definitionProvider: true,
  referencesProvider: true,
  codeActionProvider: { codeActionKinds: ["quickfix"] },
};

/** The library ends the process when the client says so, or goes away. */
export function serve({ version, ...settings }: SessionSettings & { readonly version: string }): Promise<number> {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize(({ locale }) => {
    const usualLanguage = localeLanguage(locale ? { LC_ALL: locale } : process.env);
    new Server(connection, new Session(settings, usualLanguage)).listen();
    return { capabilities: CAPABILITIES, serverInfo: { name: "tp1lint", version } };
  });
  connection.listen();
  return new Promise(() => {});
}

class Server {
  private readonly connection: Connection;
  private readonly session: Session;
  private readonly documents = new TextDocuments(TextDocument);
  private readonly watcher = new Watcher(() => this.onDiskChange());
  /** An editor knows an open file by its own spelling of the address. */
  private readonly uris = new Map<string, string>();
  /** By address, as JSON. */
  private readonly published = new Map<string, string>();
  private readonly edited = new Set<string>();
  private shownProblems = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(connection: Connection, session: Session) {
    this.connection = connection;
    this.session = session;
  }

  listen(): void {
    const { connection, documents } = this;
    documents.onDidChangeContent(({ document }) => this.onText(document.uri, document.getText()));
    documents.onDidClose(({ document }) => this.onText(document.uri, undefined));
    documents.onDidSave(() => this.onDiskChange());
    documents.listen(connection);
    connection.onDidChangeWatchedFiles(() => this.onDiskChange());
    connection.onDidChangeConfiguration(() => this.onDiskChange());
    connection.onHover((params) => this.answer(() => this.hover(params)));
    connection.onCompletion((params) => this.answer(() => this.completions(params)));
    connection.onCodeAction((params) => this.answer(() => this.actions(params)));
    connection.onDefinition((params) =>
      this.answer(() =>
        toLocations(
          this.at(params).flatMap((each) => declarationsAt(...each)),
          (file) => this.uriOf(file),
        ),
      ),
    );
    connection.onReferences((params) =>
      this.answer(() => {
        const found = this.at(params).map((each) => referencesAt(...each));
        const places = found.flatMap(({ declarations, uses }) =>
          params.context?.includeDeclaration ? [...declarations, ...uses] : uses,
        );
        return toLocations(places, (file) => this.uriOf(file));
      }),
    );
  }

  private onText(uri: string, text: string | undefined): void {
    const file = pathOf(uri);
    if (!file) return;
    this.uris.set(file, uri);
    this.edited.add(uri);
    this.session.setText(file, text);
    this.refreshSoon();
  }

  private onDiskChange(): void {
    this.session.noteChangeOnDisk();
    this.refreshSoon();
  }

  /** Keys that come while a node is linted are answered together. */
  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.answer(() => undefined), 1);
  }

  /** Whatever fails, the user is told and the server goes on. */
  private answer<Result>(compute: () => Result | undefined): Result | null {
    try {
      if (this.session.refresh()) this.publish();
      return compute() ?? null;
    } catch (error) {
      this.show([new RunError({ en: `a request failed: ${error}`, ja: `要求を処理できません: ${error}` })]);
      return null;
    }
  }

  private publish(): void {
    const { session, published, edited } = this;
    this.watcher.follow(session.folders);
    this.show(session.problems);
    const uriOfFinding = (path: string): string => this.uriOf(session.resolve(path));
    const byUri = new Map([...session.findings].map(([file, findings]) => [this.uriOf(file), findings]));
    for (const uri of new Set([...byUri.keys(), ...published.keys(), ...edited])) {
      const diagnostics = mostSevere(byUri.get(uri) ?? [], MOST_DIAGNOSTICS_A_FILE).map((finding) =>
        toDiagnostic(finding, uriOfFinding),
      );
      const json = JSON.stringify(diagnostics);
      if (published.get(uri) === json && !edited.has(uri)) continue;
      if (diagnostics.length > 0) published.set(uri, json);
      else published.delete(uri);
      void this.connection.sendDiagnostics({ uri, version: this.documents.get(uri)?.version, diagnostics });
    }
    edited.clear();
  }

  /** A problem is shown once, and not again with every key. */
  private show(problems: readonly RunError[]): void {
    const messages = new Set(problems.map(({ text }) => `tp1lint: ${printable(text[this.session.language])}`));
    for (const message of messages)
      if (!this.shownProblems.has(message))
        void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
    this.shownProblems = messages;
  }

  private uriOf(file: string): string {
    return this.uris.get(file) ?? uriOf(file);
  }

  /** The cursor in each node that has the file. */
  private at({ textDocument, position }: TextDocumentPositionParams): [Node, DefinitionFile, number][] {
    return this.session
      .nodesWith(pathOf(textDocument.uri) ?? "")
      .map(([node, file]) => [node, file, linesOf(file).offsetAt(position.line + 1, position.character + 1)]);
  }

  private hover(params: TextDocumentPositionParams): Hover | undefined {
    const places = this.at(params);
    const found = places.flatMap(([node, file, offset]) => {
      const topic = topicAt(node, file, offset);
      return topic ? [[node, topic] as const] : [];
    });
    const [card, file, span] = [cardOf(found, this.session.language), places[0]?.[1], found[0]?.[1].span];
    return (
      card && file && span && { contents: toMarkup(card), range: rangeOf({ file, start: span.start, end: span.end }) }
    );
  }

  private completions(params: TextDocumentPositionParams): CompletionItem[] {
    const [place] = this.at(params);
    if (!place) return [];
    const [, file, end] = place;
    const { start, completions } = completionsAt(...place);
    const range = rangeOf({ file, start, end });
    return completions.map((each) => toCompletionItem(each, range, this.session.language));
  }

  private actions({ textDocument: { uri }, range }: CodeActionParams): CodeAction[] {
    const { session } = this;
    const path = pathOf(uri) ?? "";
    const [, file] = session.nodesWith(path)[0] ?? [];
    const findings = (session.findings.get(path) ?? []).filter(
      ({ line, endLine }) => line - 1 <= range.end.line && endLine - 1 >= range.start.line,
    );
    const diagnosticOf = (finding: Finding): Diagnostic =>
      toDiagnostic(finding, (other) => this.uriOf(session.resolve(other)));
    return file
      ? findings
          .slice(0, MOST_DIAGNOSTICS_A_FILE)
          .flatMap((finding) => actionsFor(finding, diagnosticOf(finding), file, uri, session.language))
      : [];
  }
}
