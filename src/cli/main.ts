import { commandArguments } from "../host/legacy-names.js";
import { run } from "./run.js";

// All output is written when the run returns. Ending there skips the clean-up of a heap that nobody needs any more.
void run(commandArguments()).then((status) => process.exit(status));
