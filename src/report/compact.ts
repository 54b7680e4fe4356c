import type { Run } from "../engine/outcome.js";
import { printable, printablePath } from "../text/printable.js";

/** One line a finding and nothing else, for editors and grep. The severity stays English so that patterns match it. */
export function* compact({ findings }: Run): Generator<string> {
  for (const { file, line, column, severity, message, rule } of findings) {
    yield `${printablePath(file)}:${line}:${column}: ${severity}: ${printable(message)} [${rule}]\n`;
  }
}
