import { renameSync, rmSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { scratch, tp1lint, under } from "../support/command.js";
import { application } from "../support/nodes.js";

const PRC = "set prc_process_count=0\nset nothing=1\n";

function recorded(files = { "repo/conf/prc": PRC, "repo/conf/jnl": "set watch_time=0\n" }) {
  const folder = scratch(files);
  expect(folder.run("repo", "--write-baseline", "repo/baseline.json")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("recorded"),
  });
  return {
    ...folder,
    fresh: (path = "repo") => folder.findings(path, "--baseline", "repo/baseline.json"),
    summary: (path = "repo") => folder.json(path, "--baseline", "repo/baseline.json").summary,
  };
}

test("a baseline is versioned and sorted, and hides what it records", () => {
  const folder = recorded();
  const { version, findings } = JSON.parse(folder.read("repo/baseline.json"));
  expect([version, findings.map(({ file, rule }) => `${file} ${rule}`)]).toEqual([
    2,
    ["conf/jnl risky-value", "conf/prc out-of-range", "conf/prc unknown-name"],
  ]);
  expect(folder.run("repo", "--baseline", "repo/baseline.json", "--max-warnings", "0")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("3 findings hidden"),
  });
});

test("it does not depend on lines, spacing, encoding, language or working directory", () => {
  const folder = recorded();
  const first = folder.read("repo/baseline.json");
  folder.write({
    "repo/conf/prc": iconv.encode("# 表\r\nset nothing=1\r\n\r\n  set prc_process_count = 0\r\n", "cp932"),
  });
  renameSync(folder.path("repo"), folder.path("moved"));
  const cwd = folder.path("moved/conf");
  expect(tp1lint([".", "--baseline", "../baseline.json", "--lang", "ja"], { cwd }).status).toBe(0);
  tp1lint([".", "--write-baseline", "../again.json", "--lang", "ja"], { cwd });
  expect(folder.read("moved/again.json")).toBe(first);
});

test("a changed value, a further copy, and the same fault in another file or command are new", () => {
  const folder = recorded({ "repo/prc": PRC, "repo/apli": application({ name: "a", n: "msgcnt=x" }) });
  folder.write({
    "repo/prc": "set prc_process_count=10001\nset nothing=1\nset nothing=1\n",
    "repo/jnl": "set nothing=1\n",
  });
  folder.write({
    "repo/apli": application({ name: "b", n: "msgcnt=x" }) + application({ name: "a", n: "type=ans msgcnt=x" }),
  });
  expect(folder.fresh()).toEqual([
    "repo/apli:1 error invalid-value",
    "repo/jnl:1 warning unknown-name",
    "repo/prc:1 error out-of-range",
    "repo/prc:3 warning unknown-name",
  ]);
});

test.each([
  ["an unclosed quote in another statement", { prc: 'set prc_coresave_path="/a\n' }, { prc: 'prcsvpath "/b\n' }],
  ["another mistake at a comma", { usrconf: "dcsvstart -u a,\n" }, { usrconf: "dcsvstart -u a,,b\n" }],
  ["a blank at another comma", { usrconf: "dcsvstart -u a, b,c\n" }, { usrconf: "dcsvstart -u a,b, c\n" }],
  ["a warning that has become an error", { prc: "set prc_future_option=1\n" }, { ".tp1lint.json": { edition: "30" } }],
  [
    "a port conflict with a new partner",
    { betranrc: "set node_id=nd01\nset name_port=10010\n", scd: "set scd_port=10010\n" },
    { betranrc: "set node_id=nd01\nset prc_port=10010\n" },
  ],
  [
    "the same name twice, with a new first use",
    { sts: 'set sts_file_name_1="a","/1/a","/2/b"\nset sts_file_name_3="a","/3/c","/4/d"\n' },
    {
      sts: 'set sts_file_name_1="b","/1/a","/2/b"\nset sts_file_name_2="a","/5/e","/6/f"\nset sts_file_name_3="a","/3/c","/4/d"\n',
    },
  ],
])("%s is new", (_, before, after) => {
  const folder = recorded(under("repo", before));
  expect(folder.fresh()).toEqual([]);
  folder.write(under("repo", after));
  expect(folder.fresh()).toHaveLength(1);
});

test("an error that has become a warning is still recorded", () => {
  const folder = recorded({ "repo/prc": "set prc_process_count=10001\n" });
  folder.write({ "repo/.tp1lint.json": { edition: "D0" } });
  expect(folder.fresh()).toEqual([]);
});

test("the summary counts entries that no longer match, but not those of files that were not linted", () => {
  const folder = recorded();
  expect(folder.summary("repo/conf/jnl")).toMatchObject({ baselined: 1, staleBaseline: 0 });
  folder.write({ "repo/conf/prc": "set nothing=1\n" });
  rmSync(folder.path("repo/conf/jnl"));
  expect(folder.summary()).toMatchObject({ errors: 0, baselined: 1, staleBaseline: 2 });
  expect(folder.run("repo", "--baseline", "repo/baseline.json").stdout).toContain("2 entries no longer match");
});

test("it does not even change with a password", () => {
  const withPassword = (password) =>
    recorded({ "repo/trn": `trnstring -n A -o x ${password}\nputenv PDUSER=${password}\n` }).read("repo/baseline.json");
  expect(withPassword("short")).toBe(withPassword("much-longer"));
});

test.each([
  [undefined, "cannot read"],
  ["{", "not valid JSON"],
  ['{"version": 3, "findings": []}', "up to version 2, not 3"],
  ['{"version": 1, "findings": [{"file": "a"}]}', "findings.0.rule is missing"],
])("the baseline %j is refused", (text, words) => {
  const folder = scratch({ prc: "", ...(text && { "baseline.json": text }) });
  expect(folder.run("--baseline", "baseline.json")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
