import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PROJECT, tp1lint } from "./support/command.js";

const faulty = join(PROJECT, "fixtures/faulty");

test("the shipped node passes without an error or a warning", () => {
  const { status, stdout, stderr } = tp1lint(["conf/", "--max-warnings", "0"], { cwd: join(PROJECT, "fixtures/shop") });
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(
    /^0 errors, 0 warnings in 32 files \(\d+ values not checked, 1 file skipped: conf\/_mu01; see --verbose, tp1lint learn checks more\)\n$/,
  );
});

test.each(
  readdirSync(faulty).flatMap((name) => [
    [name, "en"],
    [name, "ja"],
  ]),
)("the report on faulty/%s in %s", async (name, language) => {
  const { status, stdout } = tp1lint(["conf/", "--lang", language], { cwd: join(faulty, name) });
  expect(status).toBe(1);
  await expect(stdout).toMatchFileSnapshot(join(faulty, name, `expected-${language}.log`));
});

test("a baseline of version 2, and a configuration with nodes, still hold", () => {
  const cwd = join(PROJECT, "fixtures/stored/v2");
  const summaryOf = (...args) => JSON.parse(tp1lint([".", "--format", "json", ...args], { cwd }).stdout).summary;
  expect(summaryOf()).toMatchObject({ errors: 5, warnings: 0 });
  expect(summaryOf("--baseline", "baseline.json")).toMatchObject({
    errors: 0,
    warnings: 0,
    baselined: 5,
    staleBaseline: 0,
  });
});

test("a facts file of version 1 still holds", () => {
  const { stdout } = tp1lint([".", "--format", "json"], { cwd: join(PROJECT, "fixtures/stored/facts-v1") });
  expect(JSON.parse(stdout).diagnostics.map(({ file, severity, rule }) => `${file} ${severity} ${rule}`)).toEqual([
    "conf/env error out-of-range",
    "conf/lck error missing-operand",
    "conf/lck error invalid-value",
    "conf/lck error unknown-name",
  ]);
});

test("a configuration, a baseline and suppressions stored by version 0.1 still hold", () => {
  const cwd = join(PROJECT, "fixtures/stored/v1");
  const summaryOf = (...args) => JSON.parse(tp1lint([".", "--format", "json", ...args], { cwd }).stdout).summary;
  expect(summaryOf()).toMatchObject({ errors: 5, warnings: 1 });
  expect(summaryOf("--baseline", "baseline.json")).toMatchObject({
    errors: 0,
    warnings: 0,
    baselined: 6,
    staleBaseline: 0,
  });
});
