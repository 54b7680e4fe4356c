import { setFlagsFromString } from "node:v8";

/** Past this much input, V8's own settings are the faster ones. One node has about a quarter of it. */
const SHORT_RUN_BYTES = 512 * 1024;
/** V8 complains on standard error of a flag that it lacks, so they are set only where they are known to exist. */
const TRIED_ON = /^(?:20|22|24)\./;

const SHORT_RUN = "--no-opt --semi-space-growth-factor=1 --no-parallel-scavenge --no-allocation-site-pretenuring";
const V8_DEFAULTS = "--opt --semi-space-growth-factor=2 --parallel-scavenge --allocation-site-pretenuring";
/** Left alone, V8 lets the heap grow to as much as four times what is in use before it collects. */
const THRIFTY_HEAP = "--heap-growing-percent=50";

/**
 * A run on one node ends before V8's optimising compiler, its growing heap and its helper threads can pay
 * for themselves, so it starts without them.
 * @returns a function to be told of each file read, which brings them back when the run proves to be long
 */
export function expectShortRun(): (bytes: number) => void {
  if (!TRIED_ON.test(process.versions.node)) return () => {};
  setFlagsFromString(SHORT_RUN);
  let total = 0;
  return (bytes) => {
    const wasShort = total <= SHORT_RUN_BYTES;
    total += bytes;
    if (wasShort && total > SHORT_RUN_BYTES) setFlagsFromString(`${V8_DEFAULTS} ${THRIFTY_HEAP}`);
  };
}
