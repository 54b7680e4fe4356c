import { encodeData, progressLine } from "../host/terminal.js";
import { sheetCsv } from "../report/sheet-csv.js";
import { counted } from "../text/language.js";
import { printable } from "../text/printable.js";
import { noDefinitionError } from "../workspace/lint-workspace.js";
import { sheetOf } from "../workspace/sheet-of.js";
import { usageError } from "./arguments.js";
import type { Invocation } from "./invocation.js";
import { outputFile } from "./output-file.js";

export async function sheetCommand(invocation: Invocation): Promise<number> {
  const { args, paths } = invocation;
  const path = args.value("output") ?? "";
  const type = /\.(xlsx|csv)$/i.exec(path)?.[1]?.toLowerCase();
  if (!type)
    throw usageError(
      "sheet needs --output with a file that ends in .xlsx or .csv",
      "--output に、拡張子が .xlsx または .csv のファイルを指定してください",
    );
  const workspace = await invocation.open(paths);
  const { language } = invocation;
  const onProgress = progressLine(invocation);
  try {
    const { sheet, outcome } = sheetOf(workspace, args.isOn("all") ?? false, { language, onProgress });
    onProgress.clear();
    if (sheet.nodes.length === 0) throw noDefinitionError(paths.slice(0, 3).join(", "));
    const file = outputFile(workspace, { flag: "output", path, read: outcome.files.map((each) => each.path) });
    if (type === "csv") await file.write(encodeData(sheetCsv(sheet, language)));
    else
      await file.write([
        await (await import("../report/sheet-workbook.js")).sheetWorkbook(sheet, outcome.findings, language),
      ]);
    const [rows, nodes, findings] = [sheet.rowCount, sheet.nodes.length, outcome.findings.length];
    const done = {
      en: `wrote ${path}: ${counted(rows, "value")} of ${counted(nodes, "node")}; lint has ${counted(findings, "finding")}`,
      ja: `${path} に書き込みました: ${nodes} ノード、${rows} 項目、指摘 ${findings} 件`,
    };
    await invocation.say([`${printable(done[language])}\n`]);
    return 0;
  } finally {
    onProgress.clear();
  }
}
