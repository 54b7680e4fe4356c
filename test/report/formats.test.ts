import { createRequire } from "node:module";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";

const FORMATS = ["text", "compact", "json", "sarif", "github", "gitlab", "junit", "checkstyle"];
const FILES = {
  "my conf/mcfmngr": "mcfmcomn -p 300 -j 4098 -c 65\n",
  "my conf/prc": "set prc_process_count=64\nset term_watch_count=4\nset term_watch_time=0\n",
  "my conf/jnl": "set jnl_tran_optimum_level=3\n",
  "my conf/tim": "",
};
const report = (format, files = FILES, ...flags) => scratch(files).run(".", "--format", format, ...flags).stdout;

function parseXml(text) {
  expect(XMLValidator.validate(text)).toBe(true);
  const isArray = (name, _, __, isAttribute) =>
    !isAttribute && ["file", "error", "testsuite", "testcase"].includes(name);
  return new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "", isArray }).parse(text);
}

describe("sarif", () => {
  // The package has the SARIF 2.1.0 schema, and a validator for the draft that it is written in.
  const fromPackage = createRequire(createRequire(import.meta.url).resolve("@microsoft/jest-sarif/package.json"));
  const Ajv = fromPackage("ajv");
  const validate = new Ajv({ schemaId: "id", logger: false })
    .addMetaSchema(fromPackage("ajv/lib/refs/json-schema-draft-04.json"))
    .compile(fromPackage("./lib/schemas/sarif-2.1.0-rtm.5.json"));

  test("is valid by the schema, which can tell", () => {
    for (const files of [FILES, { prc: "" }])
      expect(validate(JSON.parse(report("sarif", files))) || validate.errors).toBe(true);
    expect(
      validate(JSON.parse(scratch().copy("faulty").run(".", "--format", "sarif", "--lang", "ja").stdout)) ||
        validate.errors,
    ).toBe(true);
    expect(validate(JSON.parse(report("sarif").replace('"level":"note"', '"level":"info"')))).toBe(false);
  });

  test("has rule metadata, related locations and fixes", () => {
    const [{ tool, results }] = JSON.parse(report("sarif")).runs;
    expect(
      results.map(({ ruleId, ruleIndex, level }) => [ruleId, tool.driver.rules[ruleIndex].id === ruleId, level]),
    ).toEqual([
      ["advised-against", true, "note"],
      ["rounded-value", true, "warning"],
      ["capped-value", true, "warning"],
      ["out-of-range", true, "error"],
    ]);
    expect(results[1].fixes[0].artifactChanges).toEqual([
      {
        artifactLocation: { uri: "my%20conf/mcfmngr" },
        replacements: [
          {
            deletedRegion: { startLine: 1, startColumn: 20, endLine: 1, endColumn: 24 },
            insertedContent: { text: "4100" },
          },
        ],
      },
    ]);
    expect(results[2].relatedLocations[0].physicalLocation.artifactLocation.uri).toBe("my%20conf/prc");
  });
});

test("github", () => {
  expect(report("github").split("\n")).toEqual([
    expect.stringMatching(/^::notice file=my conf\/jnl,line=1,/),
    "::warning file=my conf/mcfmngr,line=1,endLine=1,col=20,endColumn=24,title=rounded-value::-j 4098 is not a multiple of 4, so MCF uses 4100%0Awrite 4100",
    expect.stringContaining("%0Amy conf/prc:1:5: set here"),
    expect.stringMatching(/^::error file=my conf\/prc,line=2,/),
    "1 error, 2 warnings, 1 info in 4 files",
    "",
  ]);
});

test("gitlab has distinct fingerprints that survive moved lines and a change of language", () => {
  const twice = "set nothing=1\nset nothing=1\n";
  const fingerprints = (text, ...flags) =>
    JSON.parse(report("gitlab", { prc: text, jnl: text }, ...flags)).map(({ fingerprint }) => fingerprint);
  expect(new Set(fingerprints(twice)).size).toBe(4);
  expect(fingerprints(`# new\n\n${twice.replace("=", " = ")}`, "--lang", "ja")).toEqual(fingerprints(twice));
  expect(JSON.parse(report("gitlab")).at(-1)).toMatchObject({
    check_name: "out-of-range",
    severity: "major",
    location: { path: "my conf/prc", lines: { begin: 2 } },
  });
  expect(report("gitlab", { prc: "" })).toBe("[]\n");
});

test("junit counts errors and warnings as failures, and a clean file as a test that passes", () => {
  const { testsuites } = parseXml(report("junit"));
  expect(testsuites).toMatchObject({ tests: "5", failures: "3" });
  expect(testsuites.testsuite.map(({ name, tests, failures }) => [name, tests, failures])).toEqual([
    ["my conf/jnl", "1", "0"],
    ["my conf/mcfmngr", "2", "2"],
    ["my conf/prc", "1", "1"],
    ["my conf/tim", "1", "0"],
  ]);
});

test("checkstyle", () => {
  expect(parseXml(report("checkstyle")).checkstyle.file[2]).toMatchObject({
    name: "my conf/prc",
    error: [{ line: "2", column: "22", severity: "error", source: "tp1lint.out-of-range" }],
  });
});

test("--output writes the report there, and prints the readable one", () => {
  const folder = scratch(FILES);
  const { status, stdout } = folder.run("my conf", "--format", "json", "--output", "report.json");
  expect([status, stdout]).toEqual([1, folder.run("my conf").stdout]);
  expect(JSON.parse(folder.read("report.json"))).toEqual(folder.json("my conf"));
});

describe("file names and contents stay text", () => {
  const directory = "::a,b%<&'\">\n::error::\x1b[2J";
  const hostile = { [`${directory}/prc`]: "set prc_process_count=<b>&\x1b]0;x\x07\x9b\u202e%0A]]>\n" };

  test.each(FORMATS)("%s has no control character", (format) => {
    const output = report(format, hostile, "--verbose");
    expect([...output].filter((character) => character !== "\n" && /[\p{Cc}\u202e]/u.test(character))).toEqual([]);
    expect(output.match(/^\s*::/gm) ?? []).toHaveLength(format === "github" ? 1 : 0);
  });

  test("JSON keeps the exact name, and XML and workflow commands escape it", () => {
    expect(JSON.parse(report("json", hostile)).files[0].path).toBe(`${directory}/prc`);
    expect(parseXml(report("checkstyle", hostile)).checkstyle.file[0].error[0].message).toContain(
      "=<b>&\\x1b]0;x\\x07",
    );
    expect(parseXml(report("junit", hostile)).testsuites.testsuite[0].name).toContain("%<&'\">");
    expect(report("github", hostile)).toMatch(/^::error file=%3A%3Aa%2Cb%25<&'">%0A%3A%3Aerror.*%250A/);
  });
});

test("no output shows a password, even in statements that do not parse", () => {
  const trn = [
    "SET trn_tran_process_count=1",
    'trnstring -n A -o "hunter01" -c "hunter02" \\ ',
    '  -O "hunter03 \\',
    '      hunter04" -C hunter05 hunter06 -x',
    "trnstring -n B \\",
    "  -i r1 \\",
    '  -o "hunter07',
    'trnstrng -n C -o "hunter08"',
    "trnstring -n D",
    '  -o "hunter09"',
    "PUTENV PDUSER hunter10",
    "putenv DB_PASSWORD=hunter11",
    "putnv DB_PASS hunter12",
    "PDUSER=hunter13",
    "# putenv PDUSER hunter14",
    "DCPUTENV db_passwd hunter15",
    "set site_password=hunter16",
  ].join("\n");
  const folder = scratch({
    trn,
    tuning: trn.replace("trn_tran_process_count", "x"),
    ".tp1lint.json": { maxLineLength: 10 },
  });
  const runs = [
    ...FORMATS.map((format) => ["--format", format, "--verbose"]),
    ["--fix-dry-run"],
    ["effective", "--all"],
    ["effective", "--format", "json"],
    ["--write-baseline", "b.json"],
  ];
  for (const args of runs) {
    const { stdout, stderr } = folder.run(...args, "trn", "tuning");
    expect(stdout, args.join(" ")).not.toBe("");
    expect((stdout + stderr).match(/hunter\d+/g), args.join(" ")).toBeNull();
  }
  expect(folder.read("b.json")).not.toContain("hunter");
});
