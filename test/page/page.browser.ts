import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import iconv from "iconv-lite";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { writeFleet } from "../../scripts/bench-inputs.js";
import { PROJECT, scratch, under } from "../support/command.js";

const PAGE = pathToFileURL(join(PROJECT, "dist/tp1lint.html")).href;
const SOON = { timeout: 60_000 };
const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
const browser = await chromium.launch({ executablePath });
afterAll(() => browser.close());

/** The page from the disk. When the test ends, it must have asked for nothing and broken no rule of its policy. */
async function openPage(locale = "en-US", expectedErrors = []) {
  const context = await browser.newContext({ locale });
  const page = await context.newPage();
  const [requests, errors] = [[], []];
  context.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", ({ message }) => errors.push(message));
  page.on("console", (message) => errors.push(message.text()));
  page.on("dialog", (dialog) => dialog.accept());
  onTestFinished(async () => {
    await context.close();
    expect(requests.filter((url) => url !== PAGE && !url.startsWith("blob:"))).toEqual([]);
    expect(errors.filter((error) => !expectedErrors.some((words) => error.includes(words)))).toEqual([]);
  });
  await page.goto(PAGE);
  return page;
}

async function pick(page, folder) {
  await page.setInputFiles("#folder", folder);
  await page.waitForSelector("#work", SOON);
}

const findingsOn = (page) =>
  page.$$eval("#finding-list button", (rows) =>
    rows.map((row) =>
      [".place", ".message span", ".rule"].map((part) => row.querySelector(part).textContent).join(" "),
    ),
  );
const findingsOf = (folder, ...args) =>
  folder
    .json(...args)
    .diagnostics.map(({ file, line, column, message, rule }) => `${file}:${line}:${column} ${message} ${rule}`);

async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test.each([
  ["faulty", "en"],
  ["faulty", "ja"],
  ["stored/v2", "en"],
  ["stored/facts-v1", "en"],
])("its findings on %s are the command's, in %s", async (fixture, language) => {
  const folder = scratch().copy(fixture, "repo");
  const page = await openPage(language);
  await pick(page, folder.path("repo"));
  const expected = findingsOf(folder, "repo", "--lang", language);
  expect(expected.length).toBeGreaterThan(3);
  expect(await findingsOn(page)).toEqual(expected);
});

test("a folder can be dropped", async () => {
  const folder = scratch().copy("faulty/values/conf", "設定");
  const page = await openPage();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder.path("設定")], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: 400, y: 300, data });
  await page.waitForSelector("#work", SOON);
  expect(await findingsOn(page)).toEqual(findingsOf(folder, "設定"));
});

test("its policy forbids a request", async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  const page = await openPage("en", ["Content Security Policy"]);
  const answer = await page.evaluate(
    (url) =>
      fetch(url, { mode: "no-cors" }).then(
        () => "sent",
        () => "refused",
      ),
    `http://127.0.0.1:${server.address().port}/`,
  );
  expect([answer, requests]).toEqual(["refused", 0]);
  expect(await page.textContent("header")).toContain("never leave this PC");
});

test("an edit is linted, and a fixed file is saved in its own encoding", async () => {
  const encoded = (text) => iconv.encode(text.replaceAll("\n", "\r\n"), "cp932");
  const folder = scratch({ "conf/prc": encoded("# プロセスサービス定義\nset prc_corecompress=y\n") });
  const page = await openPage();
  await pick(page, folder.path("conf"));
  await page.click(".cm-content");
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText("set term_watch_count=4 # 回数\n");
  await expect
    .poll(() => findingsOn(page), SOON)
    .toContainEqual(expect.stringContaining("term_watch_count=4 is out of range"));
  expect(await page.locator(".cm-lintRange-error").allTextContents()).toContain("4");
  await page.click("#fix");
  await expect.poll(() => page.textContent(".cm-content"), SOON).toContain("compress=Y");
  expect(await saved(page, "#save-file")).toEqual({
    name: "prc",
    bytes: encoded("# プロセスサービス定義\nset prc_corecompress=Y\nset term_watch_count=4 # 回数\n"),
  });

  await page.click(".cm-content");
  await page.keyboard.insertText("😀");
  await expect.poll(() => page.textContent("#problem"), SOON).toContain("shift_jis, which lacks a character");
});

test("the sample, by keyboard alone: a finding, its explanation, the filter and the language", async () => {
  const page = await openPage();
  const tabTo = async (selector) => {
    for (
      let step = 0;
      step < 30 && !(await page.evaluate((each) => document.activeElement.matches(each), selector));
      step++
    )
      await page.keyboard.press("Tab");
  };
  await tabTo("#sample");
  await page.keyboard.press("Enter");
  await page.waitForSelector("#work", SOON);
  await tabTo("#finding-list button");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect.poll(() => page.innerText("#card"), SOON).toMatch(/mcfmcomn -j.*in effect\s+4100/s);
  await tabTo("#show-warning");
  await page.keyboard.press("Space");
  expect(new Set(await page.locator("#finding-list .severity").allTextContents())).toEqual(new Set(["error"]));
  await page.click("#language");
  await expect.poll(() => page.innerText("#finding-list"), SOON).toContain("エラー");
});

test("the estimate, the comparison of two folders, what was not checked, and the sheet", async () => {
  const folder = scratch().copy("release").write({ "before/README": "notes" });
  const page = await openPage();
  await pick(page, folder.path("before"));
  await page.click("[aria-controls=gaps]");
  expect(await page.innerText("#gaps")).toMatch(/before\/README.*max_socket_descriptors/s);
  await page.click("[aria-controls=estimate]");
  await expect.poll(() => page.innerText("#estimate"), SOON).toMatch(/needs at least 10\s+configured 64/);
  expect(await page.locator(".gauge").first().getAttribute("style")).toContain("15.625%");
  await page.click("[aria-controls=compare]");
  await page.setInputFiles("#other-folder", folder.path("after"));
  await expect
    .poll(() => page.innerText("#difference"), SOON)
    .toContain(folder.run("diff", "before", "after").stdout.trim().split("\n").at(-1));
  const strings = strFromU8(unzipSync((await saved(page, "#save-sheet")).bytes)["xl/sharedStrings.xml"]);
  expect(strings).toContain("prc_process_count");
  expect(strings + (await page.innerText("#difference"))).not.toMatch(/example\d/);
});

test("names and contents stay text, and a pasted file is checked", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  const folder = scratch(under(markup, { prc: `set prc_process_count="${markup}"\n` }));
  const page = await openPage();
  await pick(page, folder.path(markup));
  expect(await findingsOn(page)).toEqual(findingsOf(folder, markup));
  expect(await page.locator("img[src]").count()).toBe(0);
  await page.click("#start-over");
  await page.fill("#paste-text", "mcfmcomn -p 300 -j 4098\n");
  await page.click("#paste");
  await expect.poll(() => findingsOn(page), SOON).toEqual([expect.stringContaining("MCF uses 4100")]);
});

test.each([
  [{ "conf/notes.md": "nothing" }, "no OpenTP1 definition file found in conf"],
  [{ "conf/prc": "", "conf/.tp1lint.json": "{ broken" }, ".tp1lint.json:1:3"],
  [{ "conf/prc": "#".repeat(17 * 2 ** 20) }, "larger than the limit"],
])("what the command refuses, it refuses: %#", async (files, message) => {
  const page = await openPage();
  await page.setInputFiles("#folder", scratch(files).path("conf"));
  await expect.poll(() => page.textContent("#problem"), SOON).toContain(message);
});

test("a long run shows its progress while the page goes on drawing, and a large sheet is saved", async () => {
  const folder = scratch();
  writeFleet(folder.path("fleet"), 6);
  const page = await openPage();
  await page.evaluate(() => {
    const look = () => {
      window.seen = new Set(window.seen).add(document.querySelector("#progress-text").textContent);
      requestAnimationFrame(look);
    };
    look();
  });
  await pick(page, folder.path("fleet"));
  expect(
    (await page.evaluate(() => [...window.seen])).filter((text) => /^[1-5] of 6 nodes/.test(text)).length,
  ).toBeGreaterThan(1);
  expect(Object.keys(unzipSync((await saved(page, "#save-sheet")).bytes))).toContain("xl/workbook.xml");
});
