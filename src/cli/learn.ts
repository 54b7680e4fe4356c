import { factsFileText } from "../config/facts-file.js";
import { encodeData } from "../host/terminal.js";
import { compareWithCatalog, isImplausible } from "../manual/compare.js";
import { readManual } from "../manual/read-manual.js";
import { learnReport, learnText } from "../report/learn.js";
import { printable } from "../text/printable.js";
import { RunError } from "../text/run-error.js";
import { manualPages } from "../workspace/manual-files.js";
import { usageError } from "./arguments.js";
import type { Invocation } from "./invocation.js";
import { outputFile } from "./output-file.js";

const USUAL_FILE = "tp1lint-facts.json";

export async function learnCommand(invocation: Invocation): Promise<number> {
  const { args } = invocation;
  const paths = args.positionals;
  if (paths.length === 0)
    throw usageError(
      "learn needs a manual: a folder of pages, or an EPUB file",
      "マニュアルのページがあるディレクトリ、または EPUB ファイルを指定してください",
    );
  // The configuration may already name the facts file that this run is to write.
  const workspace = await invocation.open([], { withoutFacts: true });
  const { fileSystem, cwd } = workspace.options;
  const path = args.value("output") ?? USUAL_FILE;
  const file = outputFile(workspace, { flag: "output", path, holds: "facts", read: paths });

  const reading = readManual(manualPages(fileSystem, cwd, paths));
  if (reading.learned.facts.length === 0) {
    const where = paths.slice(0, 3).join(", ");
    throw new RunError({
      en: `no page that describes an OpenTP1 definition was found in ${where}`,
      ja: `${where} に、OpenTP1 の定義を説明するページが見つかりません`,
    });
  }
  const comparison = compareWithCatalog(reading.learned);
  const isRefused = isImplausible(comparison) && !args.isOn("force");
  if (!isRefused) await file.write(encodeData([factsFileText(reading.learned)]));
  const report = learnReport(reading, comparison, invocation.language);
  if (invocation.wantsJson) await invocation.printJson({ ...report, output: isRefused ? null : path });
  else await invocation.say(learnText(report, invocation.language));
  if (isRefused) {
    throw new RunError({
      en: "over a fifth of the facts differ from the catalog, so nothing was written; if the differences are right, add --force",
      ja: "組み込みの情報との相違が 5 分の 1 を超えるため、書き込んでいません。相違が正しい場合は --force を指定してください",
    });
  }
  const use = `"facts": [${JSON.stringify(path)}]`;
  const done = {
    en: `wrote ${path}; to use it, put ${use} in .tp1lint.json`,
    ja: `${path} に書き込みました。使用するには .tp1lint.json に ${use} を記述してください`,
  };
  if (!invocation.wantsJson) await invocation.say([`${printable(done[invocation.language])}\n`]);
  return 0;
}
