// npm run fuzz -- [seconds] [seed]: the mutation properties of the tests, for much longer and with fresh seeds.
import fc from "fast-check";
import { readNotation } from "../src/catalog/notation.js";
import { decode, isBinary } from "../src/text/decode.js";
import {
  changes,
  filesWithSecret,
  mutatedFiles,
  noise,
  notations,
  statementsWithPaths,
} from "../test/support/arbitraries.js";
import {
  checkChangedHidesNothing,
  checkFix,
  checkFixKeepsPaths,
  checkReport,
  checkSecretIsHidden,
} from "../test/support/invariants.js";

const [seconds = 600, firstSeed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
const BATCH = 200;
const files = fc.oneof({ arbitrary: noise, weight: 1 }, { arbitrary: mutatedFiles, weight: 3 });

const TARGETS = {
  report: fc.property(files, (each) => checkReport(each)),
  fix: fc.property(files, checkFix),
  paths: fc.property(statementsWithPaths, checkFixKeepsPaths),
  secrets: fc.property(filesWithSecret, checkSecretIsHidden),
  changed: fc.property(changes, (change) => void checkChangedHidesNothing(change)),
  decoder: fc.property(
    fc.uint8Array({ maxLength: 400 }),
    (bytes) => isBinary(bytes) || decode(bytes).text.length <= bytes.length,
  ),
  notation: fc.property(notations, (printed) => {
    const { min = 0, max = min } = readNotation(printed)?.type ?? {};
    return Number.isSafeInteger(max) && min <= max;
  }),
};

function show(input: unknown): unknown {
  if (typeof input !== "object" || input === null || input instanceof Uint8Array) return input;
  return Object.entries(input).map(([name, content]) =>
    content instanceof Uint8Array ? [name, decode(content).encoding, decode(content).text] : [name, content],
  );
}

const end = Date.now() + seconds * 1000;
let [inputs, failures] = [0, 0];
for (let seed = firstSeed; Date.now() < end; seed++) {
  for (const [name, property] of Object.entries(TARGETS)) {
    const { failed, numRuns, counterexample, errorInstance } = fc.check(property, { seed, numRuns: BATCH });
    inputs += numRuns;
    if (!failed) continue;
    failures++;
    console.error(
      `${name}, seed ${seed}: ${String(errorInstance).split("\n")[0]}\n  ${JSON.stringify(show(counterexample?.[0]))}`,
    );
  }
}
console.log(`${inputs} inputs from seed ${firstSeed}, ${failures} failures`);
process.exitCode = failures > 0 ? 1 : 0;
