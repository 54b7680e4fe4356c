import { rmSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { TreeCache } from "../../src/workspace/tree-cache.js";
import { COMMAND, scratch } from "../support/command.js";
import { languageClient } from "../support/language-client.js";
import { SHOP } from "../support/nodes.js";

const SOON = { timeout: 30_000 };

async function editorIn(folder = scratch().copy("shop"), initialization = {}) {
  const client = await languageClient(COMMAND, folder.root, initialization);
  onTestFinished(async () => expect(await client.stop()).toBe(0));
  const opened = new Set();
  /** Sets a file's text, and asks at the place of its `¦`. */
  async function at(method, name, marked, more = {}) {
    const text = marked.replace("¦", "");
    await (opened.has(name) ? client.edit(name, text) : client.open(name, text));
    opened.add(name);
    return client.ask(method, name, {
      position: TextDocument.create("", "", 0, text).positionAt(marked.indexOf("¦")),
      ...more,
    });
  }
  const placesOf = (locations) =>
    locations.map(({ uri, range }) => `${uri.slice(client.uriOf("").length)}:${range.start.line + 1}`);
  return { ...client, folder, at, placesOf };
}

describe("findings", () => {
  test("are for the whole node, from unsaved text, and are cleared when they are gone", async () => {
    const editor = await editorIn();
    expect(await editor.open("conf/order", SHOP.order)).toEqual([]);
    await editor.edit("conf/order", SHOP.order.replace(/service_group="?order/, "$&x"));
    await expect.poll(() => editor.rulesIn("conf/mcf/apli"), SOON).toContain("undefined-name");
    await editor.close("conf/order");
    await expect.poll(() => editor.rulesIn("conf/mcf/apli"), SOON).toEqual([]);
  });

  test("equal the command's, in a layer that nodes share", async () => {
    const folder = scratch().copy("bank").write({ "common/prc": "# 注\nset prc_process_count=0\n" });
    const [{ message, line, column }] = folder.json(".").diagnostics;
    const editor = await editorIn(folder);
    expect(await editor.open("common/prc", folder.read("common/prc"))).toMatchObject([
      { message, severity: 1, code: "out-of-range", range: { start: { line: line - 1, character: column - 1 } } },
    ]);
  });

  test("follow the disk and the configuration, and outlive a broken one", async () => {
    const editor = await editorIn();
    await editor.open("conf/usrconf", SHOP.usrconf);
    const rules = () => editor.rulesIn("conf/usrconf");
    rmSync(editor.folder.path("conf/closing"));
    await expect.poll(rules, SOON).toEqual(["missing-file"]);
    editor.folder.write({ ".tp1lint.json": "{ broken" });
    await expect.poll(() => editor.messages, SOON).toEqual([expect.stringContaining(".tp1lint.json:1:3")]);
    editor.folder
      .write({ ".tp1lint.json": { rules: { "missing-file": "off" } } })
      .write({ "conf/tim": "set tim_watch_count=x\n" });
    await expect.poll(() => [rules(), editor.rulesIn("conf/tim")], SOON).toEqual([[], ["invalid-value"]]);
  });

  test("are in the editor's language, and hide passwords", async () => {
    const editor = await editorIn(scratch(), { locale: "ja" });
    const diagnostics = await editor.open("prc", "set prc_process_count=0\nputenv DB_PASSWORD=hunter2\n");
    expect(diagnostics[0].message).toContain("範囲外");
    expect(JSON.stringify(diagnostics)).not.toContain("hunter2");
  });
});

test("a request that fails gives a message, and the next one its answer", async () => {
  const editor = await editorIn();
  await editor.open("conf/prc", SHOP.prc);
  expect(await editor.ask("hover", "conf/prc", {})).toBeNull();
  expect(editor.messages).toEqual([expect.stringContaining("a request failed")]);
  expect(await editor.ask("hover", "conf/prc", { position: { line: 2, character: 6 } })).not.toBeNull();
});

test("hover gives the meaning, the range, the default and the value in effect", async () => {
  const { at } = await editorIn();
  const { value } = (await at("hover", "conf/mcf/manager", "mcfmcomn -p 400 -j 40¦98\n")).contents;
  for (const words of ["mcfmcomn -j", "journal buffer", "4096 to 4000000", "default: 4096", "in effect: 4100"])
    expect(value).toContain(words);
  expect((await at("hover", "conf/mcf/manager", "mcfm¦comn -p 400\n")).contents.value).toContain("**mcfmcomn**");
  expect((await at("hover", "conf/trn", 'trnstring -n DB -o "hun¦ter2"\n')).contents.value).not.toContain("hunter2");
  expect(await at("hover", "conf/prc", "# a com¦ment\n")).toBeNull();
});

test("completion, in lines that are not finished", async () => {
  const { at } = await editorIn();
  const cases = [
    ["conf/prc", "set prc_co¦", "prc_corecompress", "jnl_watch_time"],
    ["conf/prc", "set watch_time=1\nset ¦", "term_watch_time", "watch_time"],
    ["conf/prc", "set prc_corecompress=¦", "Y", "prc_corecompress"],
    ["conf/prc", "¦", "prcsvpath", "mcfmcomn"],
    ["conf/fresh", "¦", "set", "-p"],
    ["conf/fresh", "set serv¦", "service_group", "set"],
    ["conf/usrconf", "dcsvstart -u stock,¦", "order", "prc"],
    ["conf/mcf/manager", "mcfmcomn -p 400 -¦", "-j", "-p"],
    ["conf/mcf/manager", "mcfmcomn -i ¦", "msg", "-j"],
    ["conf/mcf/apli", 'mcfaalcap -n "name=a ¦', "kind", "name"],
    ["conf/mcf/apli", 'mcfaalcap -n "name=a" \\\n  -g "quekind=¦', "disk", "quekind"],
    ["conf/mcf/apli", 'mcfaalcap -n "name=a" -g "servgrpn=¦', "order", "disk"],
    ["conf/mcf/apli", 'mcfaalcap -n "name=a" -g "servgrpn=stock" -v "servname=¦"', "reserve", "accept"],
    ["conf/mcf/apli", 'mcfaalcap -n "name=first"\nmcfaalcap -N "modelname=¦', "first", "order"],
    ["conf/mcf/bank.tcp", 'mcftalccn -c a -p tcp -g "sndbuf=¦', "1", "tcp"],
  ];
  for (const [name, text, offered, notOffered] of cases) {
    const labels = (await at("completion", name, text)).map(({ label }) => label);
    expect([labels.includes(offered), labels.includes(notOffered)], text).toEqual([true, false]);
  }
  const item = (await at("completion", "conf/prc", "set prc_co¦")).find(({ label }) => label === "prc_corecompress");
  expect(item.textEdit).toEqual({
    newText: "prc_corecompress=",
    range: { start: { line: 0, character: 4 }, end: { line: 0, character: 10 } },
  });
  expect(await at("completion", "conf/prc", "# set ¦")).toEqual([]);
});

test("definitions and references, across files", async () => {
  const { at, placesOf } = await editorIn();
  const apli =
    'mcfaalcap -n "name=a" -g "servgrpn=stock" -v "servname=reserve"\nmcfaalcap -n "name=b" -N "modelname=a"\n';
  const definition = async (name, text) => placesOf(await at("definition", name, text));
  expect(await definition("conf/usrconf", "dcsvstart -u order,sto¦ck\n")).toEqual(["conf/stock:1"]);
  expect(await definition("conf/mcf/apli", apli.replace("=stock", "=sto¦ck"))).toEqual(["conf/stock:2"]);
  expect(await definition("conf/mcf/apli", apli.replace("=reserve", "=re¦serve"))).toEqual(["conf/stock:4"]);
  expect(await definition("conf/mcf/apli", apli.replace("modelname=a", "modelname=¦a"))).toEqual(["conf/mcf/apli:1"]);
  const references = async (text, includeDeclaration) =>
    placesOf(await at("references", "conf/stock", text, { context: { includeDeclaration } }));
  expect(await references(SHOP.stock.replace('"reserve=', '"re¦serve='), false)).toEqual([
    "conf/mcf/apli:1",
    "conf/stock:9",
  ]);
  expect(await references(SHOP.stock.replace(/service_group="?/, "$&¦"), true)).toEqual([
    "conf/stock:2",
    "conf/mcf/apli:1",
  ]);
  expect(await references(`¦${SHOP.stock}`, false)).toEqual(["conf/usrconf:1"]);
});

test("the quick fix and the suppression each end a finding", async () => {
  const editor = await editorIn(scratch());
  const text = "# 注\nmcfmcomn -p 400 \\\n  -j 4098\n";
  const [{ range }] = await editor.open("manager", text);
  const actions = await editor.ask("codeAction", "manager", { range, context: { diagnostics: [] } });
  const results = actions.map(({ edit }) =>
    TextDocument.applyEdits(TextDocument.create("", "", 0, text), edit.changes[editor.uriOf("manager")]),
  );
  expect(results).toEqual([
    text.replace("4098", "4100"),
    text.replace("mcfmcomn", "# tp1lint-disable-next-line rounded-value\nmcfmcomn"),
  ]);
  for (const result of results) expect(await editor.edit("manager", result)).toEqual([]);
});

test("a file is parsed again only when its text has changed", () => {
  const trees = new TreeCache();
  const first = trees.parse("prc", "set a=1", false);
  expect(trees.parse("prc", "set a=1", false)).toBe(first);
  expect(trees.parse("prc", "set a=2", false).statements[0].values[0].text).toBe("2");
});
