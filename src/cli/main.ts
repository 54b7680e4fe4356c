import { expectShortRun } from "./short-run.js";

// Before the import, since setting up the modules is a good part of a short run.
const onRead = expectShortRun();
void import("./run.js").then(async ({ run }) => {
  // All output is written by now. Ending here skips the clean-up of a heap that nobody needs any more.
  process.exit(await run(process.argv.slice(2), onRead));
});
