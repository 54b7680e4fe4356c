import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node.js";

let client: LanguageClient | undefined;

/** The server runs on VS Code's own Node.js, so the PC needs none. */
export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath("tp1lint.cjs"), args: ["lsp"], transport: TransportKind.stdio };
  // A server's file has a free name and opens as plain text. The server tells by the content what is a definition.
  const documentSelector = ["opentp1", "plaintext"].map((language) => ({ scheme: "file", language }));
  client = new LanguageClient("tp1lint", "tp1lint", server, { documentSelector });
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
