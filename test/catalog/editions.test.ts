import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { found, only } from "../support/nodes.js";

const SERVER = 'set service_group="g"\nset module="m"\nset service="s=e"\n';
const severities = (files, options) =>
  lint(files, options)
    .diagnostics.map(({ severity }) => severity)
    .join() || "-";

test.each([
  // Without --edition, then 30, 50, A1, B0, C0 and D0.
  ["scd", "set scd_server_count=4096", "- - - - - - -"],
  ["scd", "set scd_server_count=4097", "warning error error - - - -"],
  ["scd", "set scd_server_count=8193", "error error error error error warning warning"],
  ["lck", "set lck_limit_fordam=327671", "warning error - - - - -"],
  ["mcfmngr", "mcfmcomn -p 1945600", "- - - error warning warning warning"],
  ["mcfmngr", "mcfmcomn -p 300 -r 1", "- - - error error error error"],
  ["mcfcomn", "mcftsts -l 2049", "- - - error warning warning warning"],
  ["prc", "set prc_take_over_dlpath=Y", "warning error - - - - -"],
  ["log", "set log_netm_out=Y", "- - - error error error error"],
  ["env", "set shmpool_attribute=hugepage", "warning error error error - - -"],
  ["scd", "scdbufgrp -g a -n 61441", "error error error - - - -"],
  ["trn", "set trn_tran_process_count=8192", "- - - - - - -"],
  ["prc", "set prc_future_operand=1", "warning error error info info info info"],
  ["prc", "set prc_proces_count=1", "error error error warning warning warning warning"],
])("%s with %s: %s", (name, line, expected) => {
  const editions = [undefined, "30", "50", "A1", "B0", "C0", "D0"];
  expect(editions.map((edition) => severities({ [name]: `${line}\n` }, { edition })).join(" ")).toBe(expected);
});

test("the warning names the edition that allows the value", () => {
  expect(only({ scd: "set scd_server_count=5000\n" }).message).toMatch(/0 to 4096; edition B0 allows it/);
});

test.each([
  // Without --platform, then linux, solaris and windows.
  ["env", "set mode_conf=MANUAL1", "- - - error"],
  ["env", "set redirect_file=N", "- error error -"],
  ["env", "set redirect_file_name=/a", "- warning warning -"],
  ["env", "putenv DCDIR c:\\tp1", "- - - info"],
  ["mcf", "set max_socket_descriptors=1025", "- - error -"],
  ["prc", "set prc_coresave_path=c:\\core", "- error error -"],
  ["prc", "prcsvpath c:\\a; c:\\b", "- - - -"],
  ["prc", "set prc_process_count=1\r", "- warning warning -"],
  ["usrrc", "set uid=100", "- - - warning"],
  ["usrrc", "set message_cell_size=511", "warning warning warning error"],
  ["rap", "set rap_listen_port=6000\nset uid=1\nset rap_listen_backlog=4", "- - - error"],
  ["rap", "set rap_listen_port=6000", "- error error -"],
])("%s with %j: %s", (name, line, expected) => {
  expect(
    [undefined, "linux", "solaris", "windows"]
      .map((platform) => severities({ [name]: `${line}\n` }, { platform }))
      .join(" "),
  ).toBe(expected);
});

test("hugepage is for Linux only", () => {
  const files = { env: "set shmpool_attribute=hugepage\n" };
  expect(["linux", "aix"].map((platform) => found(files, { platform, edition: "C0" }))).toEqual([
    [],
    ["error platform-mismatch"],
  ]);
});

test("a range that is only borrowed gives a warning", () => {
  expect(found({ usrrc: "set deadlock_priority=128\n" })).toEqual(["error out-of-range"]);
  expect(found({ a: `${SERVER}set deadlock_priority=128\n` })).toEqual(["warning out-of-range"]);
});

test("a name whose type is not confirmed is counted, and draws nothing", () => {
  expect(lint({ lck: "set lck_wait_timeout=anything\n" })).toMatchObject({
    diagnostics: [],
    summary: { unchecked: 1 },
  });
});

test("where a list is not complete, only a long name near a known one is a warning", () => {
  const withLine = (line) => found({ a: `${SERVER}set ${line}\n` });
  expect(["paralel_count=1", "parallel_cuont=1", "paral_count=1", "nica=1"].map(withLine)).toEqual([
    ["warning unknown-name"],
    ["warning unknown-name"],
    ["info unchecked-name"],
    ["info unchecked-name"],
  ]);
});

test("unknown names get one info a file that lists them", () => {
  const { diagnostics, summary } = lint({ mcf: "set max_socket_descriptors=64\nset one_more=1\nset and_another=2\n" });
  expect(diagnostics).toMatchObject([
    { severity: "info", message: expect.stringContaining("one_more and and_another") },
  ]);
  expect(summary.unchecked).toBe(2);
});

test("a statement in the wrong definition gets one warning, and its values are checked", () => {
  expect(found({ jnl: "set prc_process_count=0\n" })).toEqual(["warning misplaced-statement", "error out-of-range"]);
  expect(found({ betranrc: "set node_id=nd01\nset prc_process_count=1\n" })).toEqual(["warning misplaced-statement"]);
  expect(found({ prc: 'mcfttrc -t "size=4097"\n' })).toEqual(["warning misplaced-statement", "warning rounded-value"]);
});
