import fc from "fast-check";
import { expect, test } from "vitest";
import { readNotation } from "../../src/catalog/notation.js";
import { lint, lintFiles } from "../../src/index.js";
import { layouts, mutatedFiles, noise, notations } from "../support/arbitraries.js";
import { scratch } from "../support/command.js";
import { checkFix, checkReport } from "../support/invariants.js";
import { SHOP, shopWith } from "../support/nodes.js";
import { PLANTED_FAULTS } from "../support/planted-faults.js";

const runs = (numRuns) => ({ seed: 20_260_101, numRuns });
const laidOut = (files, layout) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, layout(text)]));
const findings = (files) => lint(files).diagnostics.map(({ file, severity, rule }) => `${file} ${severity} ${rule}`);

/** The shipped node with more servers, each with an application of its own. */
const grownNodes = fc
  .array(
    fc.record({
      type: fc.constantFrom("MHP", "SPP"),
      nice: fc.nat(39),
      resident: fc.nat(3),
      services: fc.integer({ min: 1, max: 4 }),
    }),
    { maxLength: 5 },
  )
  .map((servers) => {
    const files = { ...SHOP };
    for (const [index, { type, nice, resident, services }] of servers.entries()) {
      const list = Array.from({ length: services }, (_, number) => `"s${index}x${number}=entry"`);
      files[`sv${index}`] =
        `set service_group="g${index}"\nset module="m"\nset service=${list}\nset nice=${nice}\nset parallel_count=${resident},4\nset type=${type === "MHP" ? type : "other"}\n`;
      files.usrconf += `dcsvstart -u sv${index}\n`;
      files.apli += `mcfaalcap -n "name=ap${index}" -g "servgrpn=g${index} type=${type}" -v "servname=s${index}x${services - 1}"\n`;
    }
    return files;
  });

test("any bytes give a report whose positions lie inside the file", () => {
  fc.assert(
    fc.property(fc.oneof(noise, mutatedFiles), fc.constantFrom("en", "ja"), (files, lang) =>
      checkReport(files, { lang }),
    ),
    runs(400),
  );
});

test("a valid node stays free of findings under any layout, encoding and line end", () => {
  fc.assert(
    fc.property(grownNodes, layouts, (files, layout) => void expect(findings(laidOut(files, layout))).toEqual([])),
    runs(60),
  );
});

test("one planted fault gives exactly its finding, under any layout", () => {
  const property = fc.property(
    fc.constantFrom(...PLANTED_FAULTS),
    layouts,
    ({ file, wrong, right, finding }, layout) => {
      expect(findings(laidOut(shopWith(file, wrong, right), layout))).toEqual([finding]);
    },
  );
  fc.assert(property, runs(120));
});

test("the order of the paths does not change the report", async () => {
  const { root } = scratch().copy("faulty");
  const paths = ["values", "values/conf/prc", "syntax/conf/sts", "syntax/conf/prc", "references/conf/order", "**/apli"];
  const expected = await lintFiles(paths, { cwd: root });
  const property = fc.asyncProperty(fc.shuffledSubarray(paths, { minLength: paths.length }), async (shuffled) => {
    expect(await lintFiles(shuffled, { cwd: root })).toEqual(expected);
  });
  await fc.assert(property, runs(15));
});

test("--fix is idempotent, and adds no finding", () => {
  fc.assert(fc.property(fc.oneof(noise, mutatedFiles), checkFix), runs(300));
});

test("the notation reader gives a sound range or nothing", () => {
  const property = fc.property(notations, (printed) => {
    const { min = 0, max = min } = readNotation(printed)?.type ?? {};
    return Number.isSafeInteger(max) && min <= max;
  });
  fc.assert(property, runs(1000));
});
