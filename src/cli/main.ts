import { run } from "./run.js";

// All output is written when the run returns. Ending there skips the clean-up of a heap that nobody needs any more.
void run(process.argv.slice(2)).then((status) => process.exit(status));
