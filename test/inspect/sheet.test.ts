import { XMLParser } from "fast-xml-parser";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { scratch, under } from "../support/command.js";
import { WHOLE_NODE } from "../support/nodes.js";

const SERVER = 'set service_group="g"\nset module="m"\nset service="a=a"\n';
const node = (count, more = {}) => ({
  ...WHOLE_NODE,
  prc: `# ----\n# 性能試験の結果\nset prc_process_count=${count} # agreed\n`,
  usrrc: "set hold=N\nputenv FORMULA =1+2\n# the password was hunter1\nputenv DB_PASSWORD hunter2 # and hunter3\n",
  spp: SERVER,
  mcf: "set max_socket_descriptors=64\nset mcf_prf_trace_level=00000001\n",
  ...more,
});
const nodes = () =>
  scratch({
    ...under("a", node(128)),
    ...under("b", node(20000, { tim: "set tim_watch_count=5\n", spp: `${SERVER}set nice=3\n` })),
  });

function csvOf(folder, ...args) {
  expect(folder.run("sheet", ".", "--output", "out/sheet.csv", ...args).status).toBe(0);
  const text = folder.read("out/sheet.csv");
  expect(text[0]).toBe("\ufeff");
  return text
    .slice(1)
    .trimEnd()
    .split("\r\n")
    .map((line) => line.slice(1, -1).split('","'));
}

/** Each sheet by its name, with its markup, and its cells with their fonts and fills. */
function workbookOf(folder, ...args) {
  expect(folder.run("sheet", ".", "--output", "a/sheet.xlsx", ...args).status).toBe(0);
  const parts = unzipSync(folder.read("a/sheet.xlsx", null));
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    parseTagValue: false,
    alwaysCreateTextNode: true,
    isArray: (name) => ["row", "c"].includes(name),
  });
  const read = (name) => parser.parse(strFromU8(parts[`xl/${name}.xml`]));
  const [strings, { cellXfs, fonts, fills }] = [read("sharedStrings").sst.si, read("styles").styleSheet];
  const cellOf = ({ t, v, s }) => ({
    type: t,
    text: v ? strings[v["#text"]].t["#text"] : "",
    font: fonts.font[cellXfs.xf[s].fontId],
    fill: fills.fill[cellXfs.xf[s].fillId]?.patternFill.fgColor?.rgb,
  });
  return Object.fromEntries(
    read("workbook").workbook.sheets.sheet.map(({ name }, index) => {
      const { worksheet } = read(`worksheets/sheet${index + 1}`);
      return [name, { worksheet, rows: worksheet.sheetData.row.map(({ c }) => c.map(cellOf)) }];
    }),
  );
}

test("CSV has a row for each value, a column for each node, and the comments", () => {
  const rows = csvOf(nodes());
  const row = (name) => rows.find((cells) => cells[3] === name);
  expect(rows[0]).toEqual([
    "Definition",
    "File",
    "Command",
    "Operand",
    "Meaning",
    "Range",
    "Default",
    "Unit",
    "a",
    "b",
    "Comment",
  ]);
  expect(row("prc_process_count")).toEqual([
    "Process service definition",
    "prc",
    "",
    "prc_process_count",
    "server processes that may run at once",
    "1 to 10000",
    "64",
    "",
    "128",
    "20000",
    "性能試験の結果\nagreed",
  ]);
  expect(row("nice").slice(8, 10)).toEqual(["0", "3"]);
  expect(row("tim_watch_count").slice(8, 10)).toEqual(["", "5"]);
  expect(row("term_watch_count")).toBeUndefined();
});

test("in CSV, nothing turns into a formula or a number, and no password shows", () => {
  const cells = csvOf(nodes()).flat();
  expect(cells).toEqual(expect.arrayContaining(["'=1+2", "'00000001", "********"]));
  expect(cells.filter((cell) => /^[=+@-]|hunter/.test(cell) || cell.includes("hunter"))).toEqual([]);
});

test("--all adds the defaults, and --node and --lang hold", () => {
  const rows = csvOf(nodes(), "--all", "--node", "a", "--lang", "ja");
  expect(rows[0].slice(7)).toEqual(["単位", "a", "コメント"]);
  expect(rows.find((cells) => cells[3] === "term_watch_count")[8]).toBe("3");
});

test("the workbook has a sheet for each kind, frozen headings and filters, and only text", () => {
  const sheets = workbookOf(nodes());
  expect(Object.keys(sheets)).toEqual([
    "env",
    "betranrc",
    "mcf",
    "prc",
    "sts",
    "tim",
    "usrrc",
    "user-service",
    "Findings",
    "Legend",
  ]);
  expect(sheets.prc.worksheet).toMatchObject({
    autoFilter: { ref: "A1:K2" },
    sheetViews: { sheetView: { pane: { state: "frozen", ySplit: "1" } } },
  });
  const cells = Object.values(sheets).flatMap(({ rows }) => rows.flat());
  expect(cells.filter(({ type, text }) => (text && type !== "s") || text.includes("hunter"))).toEqual([]);
  expect(cells.map(({ text }) => text)).toEqual(expect.arrayContaining(["=1+2", "00000001"]));
  expect(sheets.Findings.rows[1].map(({ text }) => text).slice(0, 4)).toEqual(["error", "b/prc", "3", "out-of-range"]);
});

test("differences are highlighted, and written, inherited and default values look different", () => {
  const { rows } = workbookOf(nodes())["user-service"];
  const values = (name) => rows.find((cells) => cells[3].text === name).slice(8, 10);
  const [[byDefault, written], [inherited]] = [values("nice"), values("hold")];
  expect([byDefault.fill, written.fill, inherited.fill]).toEqual(["FFFFF2B3", "FFFFF2B3", undefined]);
  expect(new Set([byDefault, written, inherited].map(({ font }) => JSON.stringify(font))).size).toBe(3);
});

test("a workbook may be written again, also inside a node, and in Japanese", () => {
  const folder = nodes();
  workbookOf(folder);
  expect(Object.keys(workbookOf(folder, "--lang", "ja"))).toContain("プロセスサービス定義");
});

test.each([
  [[], "sheet needs --output"],
  [["--output", "sheet.xls"], "ends in .xlsx or .csv"],
  [["notes", "--output", "sheet.csv"], "no OpenTP1 definition file found in notes"],
])("sheet %j is refused", (args, message) => {
  expect(scratch({ "notes/README": "" }).run("sheet", ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
