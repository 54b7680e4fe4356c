import fc from "fast-check";
import { expect, test } from "vitest";
import { filesWithSecret } from "../support/arbitraries.js";
import { checkSecretIsHidden, outputsOf } from "../support/invariants.js";

test("a marker that is planted in a secret is in no output, whatever mistakes are made around it", () => {
  fc.assert(fc.property(filesWithSecret, checkSecretIsHidden), { seed: 20_260_101, numRuns: 1500 });
});

test.each([
  ["putenv PDHOST shown", false, true],
  ["putenv DCCONFPATH /opt/shown", true, true],
  ["putenv LANG shown", true, true],
  ["putenv DB scott/shown@orcl", false, false],
  ["putenv ODBC DSN=a;PWD=shown", false, false],
  ["putenv PATH pg://user:shown@db", false, false],
  ["putenv Bank_Code shown", false, false],
  ['set service="passbook=shown"', true, true],
  ["trnstring -n shown -o x", true, true],
])("%s: in findings %s, in effective %s", (line, inFindings, inValues) => {
  const { findings, values } = outputsOf(
    { [line.startsWith("trn") ? "trn" : "sv"]: `${line}\n` },
    { secrets: ["BANK_CODE"], definitions: { sv: "user-service" } },
  );
  expect([findings.includes("shown"), values.includes("shown")]).toEqual([inFindings, inValues]);
});

test("the statement after a secret is shown again", () => {
  expect(outputsOf({ usrrc: "putenv DB_PASSWORD x\nset nice=shown\n" }).findings).toContain("nice=shown");
});

test("a variable whose name stands on the next line is hidden in effective too", () => {
  expect(outputsOf({ trn: "putenv \\ \nDB_PASSWORD,hunter2" }).values).not.toContain("hunter2");
});
