import fc from "fast-check";
import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { statementsWithPaths } from "../support/arbitraries.js";
import { checkFixKeepsPaths, fixed } from "../support/invariants.js";
import { found, only } from "../support/nodes.js";

test.each([
  ["prc", "prcsvpath c:¥tp1¥業務（新）¥ＡＰ１\n", "prcsvpath c:\\tp1\\業務（新）\\ＡＰ１\n"],
  [
    "prc",
    "set prc_coresave_path＝“/var/データ、２０２４”　＃ 注\n",
    'set prc_coresave_path="/var/データ、２０２４" # 注\n',
  ],
  ["sysjnl", "jnladdpf　-g　a　-a　/fs/業務　１　-b　/fs/ｂ\n", "jnladdpf -g a -a /fs/業務　１ -b /fs/ｂ\n"],
  ["sysjnl", "set jnl_auto_unload_path=/a, /b\n", "set jnl_auto_unload_path=/a,/b\n"],
  ["prc", "prcsvpath c:¥tp1¥\nputenv A b\n", "prcsvpath c:\\tp1¥\nputenv A b\n"],
])("in %s, %j is fixed around its path", (name, text, result) => {
  expect(fixed({ [name]: text })[name]).toBe(result);
});

test.each([
  ["prc", "set prc_coresave_path=/var/データ、２０２４\n"],
  ["prc", "set prc_coresave_path=/var/100￥/ａ\n"],
  ["betranrc", "set node_id=nd01\nset rpc_trace_name=ログ、１\n"],
  ["trn", "set trn_tran_process_count=1\ntrnstring -n A -o ｐａｓｓ，１\n"],
])("in %s, %j is no mistake", (name, text) => {
  expect(found({ [name]: text })).toEqual([]);
});

test.each([
  ["prc", "prcsvpath c:\\Program Files\\Acme, Inc\\bin\n"],
  ["sysjnl", "set jnl_auto_unload_path=/Acme, Inc/jnl\n"],
  ["env", "putenv TMP c:\\temp\\ \nputenv DCCONFPATH c:\\tp1\\conf\n"],
  ["env", "putenv A b \\ \n  c\n"],
  ["usrconf", "dcsvstart -u a \\ \ndcsvstart -u b\n"],
  ["sysjnl", "jnladdpf -g a -a c:\\fs\\ \n  -b c:\\fs2\\b\n"],
  ["betranrc", "set node_id=nd01\nset my_host=ｈｏｓｔ\n"],
])("in %s, %j is reported and gets no fix", (name, text) => {
  const { diagnostics } = lint({ [name]: text });
  expect(diagnostics.some(({ severity }) => severity !== "info")).toBe(true);
  expect(diagnostics.filter(({ fix }) => fix)).toEqual([]);
});

const SWALLOWING = [
  "putenv PDHOST db1 \\",
  "dcputenv A b\\",
  "putenv A \\",
  'putenv A "b \\',
  "set nice=1 \\",
  "set nice=\\",
  "set parallel_count=1,\\",
  "trnrmid -n A \\",
  "putenv A b \\ ",
];

test.each(SWALLOWING.flatMap((line) => ["putenv B 2", "set hold=N"].map((next) => [line, next])))(
  "%j swallows %j",
  (line, next) => {
    const findings = lint({ usrrc: `${line}\n${next}\n` }).diagnostics.filter(({ severity }) => severity === "error");
    expect(findings).toMatchObject([
      { line: 2, rule: "syntax-error", message: expect.stringContaining("is read as part of") },
    ]);
    expect(findings[0].fix).toBeUndefined();
  },
);

test("a variable swallows a command too", () => {
  expect(only({ trn: "set trn_tran_process_count=8\nputenv A b \\\ntrnstring -n A\n" }).line).toBe(3);
});

test.each(["c:\\tp1\\aplib\\", "c:\\", "c:\\Program Files\\", "%DCDIR%\\", "\\\\server\\share\\ ", "c:\\a\\ # note"])(
  "the Windows path %j draws a warning that names both readings, and the next line is still checked",
  (path) => {
    for (const end of ["", "\n", "\r\n\r\n", "\n# note\n"]) {
      expect(only({ prc: `prcsvpath ${path}${end}` })).toMatchObject({
        severity: "warning",
        message: expect.stringMatching(/end of the path.*continuation/),
      });
    }
    expect(found({ prc: `prcsvpath ${path}\r\nputenv ALONE\r\n` })).toEqual([
      "warning unconfirmed-syntax",
      "error syntax-error",
    ]);
  },
);

test("a Windows path before a continued line is no such case", () => {
  expect(found({ sysjnl: "jnladdfg -g a\njnladdpf -g a -a c:\\fs\\a\\\r\n  -b c:\\fs\\b\n" })).toEqual([]);
});

test("--fix keeps every statement and every Japanese or Windows path", () => {
  fc.assert(fc.property(statementsWithPaths, checkFixKeepsPaths), { seed: 20_260_101, numRuns: 1000 });
});
