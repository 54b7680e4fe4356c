import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fastGlob from "fast-glob";
import { expect, test } from "vitest";
import { coveragePage, inputsTable, jsonSchema, rulesPage, withGenerated } from "../scripts/generated-docs.js";
import { FLAGS } from "../src/cli/flags.js";
import { lint } from "../src/index.js";
import { LOCK_PAGE } from "./manual/pages.js";
import { commitAll, PROJECT, scratch, tp1lint } from "./support/command.js";

const read = (path) => readFileSync(join(PROJECT, path), "utf8");
const pages = fastGlob.sync(["README*.md", "docs/*.md"], { cwd: PROJECT });
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map(([, text]) => text);

test.each([
  ["docs/rules.md", () => rulesPage("en")],
  ["docs/rules.ja.md", () => rulesPage("ja")],
  ["docs/coverage.md", coveragePage],
  ["docs/inspecting.md", inputsTable],
])("%s is up to date", async (page, generate) => {
  await expect(withGenerated(read(page), generate())).toMatchFileSnapshot(join(PROJECT, page));
});

test("the JSON Schema is up to date", async () => {
  await expect(jsonSchema()).toMatchFileSnapshot(join(PROJECT, "tp1lint.schema.json"));
});

test.each(pages.flatMap((page) => blocks(page, "console")).map((block) => block.split(/\n(.*)/s)))(
  "the output shown for %s is real",
  (command, shown) => {
    const pattern = shown
      .split(/^\.\.\.\n/m)
      .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"))
      .join(".*");
    expect(tp1lint(command.split(" ").slice(2)).stdout).toMatch(new RegExp(`^${pattern}$`, "s"));
  },
);

test("the configurations shown are valid", () => {
  const configs = ["docs/adopting.md", "docs/configuration.md"]
    .flatMap((page) => blocks(page, "json"))
    .map((text) => JSON.parse(text))
    .filter(({ version }) => !version);
  expect(configs.map((config) => lint("", { config }).summary.errors)).toEqual([0, 0, 0]);
});

test("the steps of the adoption guide turn a faulty repository green, and a new fault red", () => {
  const folder = scratch({ ".tp1lint.json": blocks("docs/adopting.md", "json")[0] }).copy("faulty");
  const steps = blocks("docs/adopting.md", "sh")
    .find((block) => block.includes("--write-baseline"))
    .trim()
    .split("\n")
    .map((line) => line.split(" ").slice(1));
  expect(steps.map((args) => folder.run(...args).status)).toEqual([1, 1, 0, 0]);
  expect(folder.write({ "values/conf/tim": "set tim_watch_count=65536\n" }).run(...steps.at(-1)).status).toBe(1);
});

test("the commands of the Japanese guide lead from a faulty node to a green run, and on", () => {
  const folder = scratch({
    ".tp1lint.json": blocks("README.ja.md", "json")[0],
    "manual/lock.txt": LOCK_PAGE,
    "tp1lint.cjs": read("dist/tp1lint.cjs"),
  })
    .copy("faulty/values/conf", "conf")
    .copy("faulty/values/conf", "honban");
  commitAll(folder);
  const commands = blocks("README.ja.md", "bat").flatMap((block) => block.trim().split("\n"));
  const results = commands.map((line) => {
    const [, command, ...args] = line.split(" ");
    return tp1lint(args, { cwd: folder.root, command });
  });
  // The fixes change no value, so neither diff finds a change.
  expect(results.map(({ status }) => status)).toEqual([1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
  expect(results.filter(({ stdout }) => !/[ぁ-ん]/.test(stdout))).toEqual([]);
});

test("every flag is documented", () => {
  const text = pages.map(read).join("");
  expect(Object.keys(FLAGS).filter((name) => !text.includes(`\`--${name}`))).toEqual([]);
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(PROJECT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
