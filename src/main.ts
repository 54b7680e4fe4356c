import { run } from "./cli/run.js";
import { commandArguments } from "./host/legacy-names.js";

// The one file that knows two ways in: the command line starts the editor's server.
const running = run(commandArguments(), async (settings) => (await import("./editor/server.js")).serve(settings));

// All output is written when the run returns. Ending there skips the clean-up of a heap that nobody needs any more.
void running.then((status) => process.exit(status));
