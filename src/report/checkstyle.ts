import type { Run } from "../engine/outcome.js";
import { escapeXml } from "../text/printable.js";
import { findingsByFile, fullMessage } from "./format.js";

export function* checkstyle(run: Run): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<checkstyle version="4.3">\n';
  for (const [path, findings] of findingsByFile(run)) {
    yield `  <file name="${escapeXml(path)}">\n`;
    for (const finding of findings) {
      const { line, column, severity, rule } = finding;
      const message = escapeXml(fullMessage(finding, " | "));
      yield `    <error line="${line}" column="${column}" severity="${severity}" message="${message}" source="tp1lint.${rule}"/>\n`;
    }
    yield "  </file>\n";
  }
  yield "</checkstyle>\n";
}
