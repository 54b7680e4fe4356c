import { expect, test, vi } from "vitest";
import { activate, deactivate } from "../../src/editor/vscode-extension.js";

// The real client loads only inside VS Code.
const calls = vi.hoisted(() => []);
vi.mock("vscode-languageclient/node.js", () => ({
  TransportKind: { stdio: "stdio" },
  LanguageClient: class {
    constructor(_id, _name, server, { documentSelector }) {
      calls.push({ server, languages: documentSelector.map(({ language }) => language) });
    }
    start = async () => calls.push("start");
    stop = async () => calls.push("stop");
  },
}));

test("the extension starts the server that it carries, for plain text too, and stops it", async () => {
  await activate({ asAbsolutePath: (path) => `/extension/${path}` });
  await deactivate();
  expect(calls).toEqual([
    {
      server: { module: "/extension/tp1lint.cjs", args: ["lsp"], transport: "stdio" },
      languages: ["opentp1", "plaintext"],
    },
    "start",
    "stop",
  ]);
});
