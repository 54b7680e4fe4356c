import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";

/** Starts the built server in a folder, and talks to it as an editor does. */
export async function languageClient(command, root, initialization = {}, flags = []) {
  const server = spawn(process.execPath, [command, "lsp", "--stdio", ...flags], {
    cwd: root,
    env: { PATH: process.env.PATH, LANG: "C" },
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const uriOf = (name) => pathToFileURL(`${root}/${name}`).href;
  const [diagnostics, messages, waiting] = [new Map(), [], new Map()];
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics: list }) => {
    diagnostics.set(uri, list);
    waiting.get(uri)?.(list);
  });
  connection.onNotification("window/showMessage", ({ message }) => messages.push(message));
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: uriOf(""),
    capabilities: {},
    ...initialization,
  });
  await connection.sendNotification("initialized", {});

  let version = 0;
  const notify = (name, method, params) =>
    new Promise((resolve) => {
      waiting.set(uriOf(name), resolve);
      connection.sendNotification(`textDocument/${method}`, params);
    });
  return {
    uriOf,
    messages,
    /** These three give the file's diagnostics, once they are published. */
    open: (name, text) =>
      notify(name, "didOpen", { textDocument: { uri: uriOf(name), languageId: "opentp1", version: ++version, text } }),
    edit: (name, text) =>
      notify(name, "didChange", { textDocument: { uri: uriOf(name), version: ++version }, contentChanges: [{ text }] }),
    close: (name) => notify(name, "didClose", { textDocument: { uri: uriOf(name) } }),
    rulesIn: (name) => (diagnostics.get(uriOf(name)) ?? []).map(({ code }) => code),
    ask: (method, name, params) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...params }),
    /** @returns the exit status */
    async stop() {
      const exited = new Promise((resolve) => server.on("exit", resolve));
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      return exited.finally(() => connection.dispose());
    },
  };
}
