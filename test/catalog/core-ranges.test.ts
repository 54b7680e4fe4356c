// Every figure here is typed from the eight core pages of the manual, not read from the catalog.
import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { application, found, only, WHOLE_NODE } from "../support/nodes.js";

const set =
  (file, name, rest = "") =>
  (value) => ({ [file]: `${rest}set ${name}=${value}\n` });
const mcf = (name) => set("mcf", name, name === "max_socket_descriptors" ? "" : "set max_socket_descriptors=64\n");
const sts = (name) => set("sts", name, WHOLE_NODE.sts);
const manager = (option) => (value) => ({
  mcfmngr: `mcfmcomn ${option.startsWith("-p") ? "" : "-p 300"} ${option.replace("?", value)}\n`,
});
const trace = (option) => (value) => ({ mcfcomn: `mcfttrc ${option.replace("?", value)}\n` });
const app = (flag, name) => (value) => ({ apli: application({ [flag]: `${name}=${value}` }) });

const VALUE_RULES = [
  "out-of-range",
  "invalid-value",
  "rounded-value",
  "letter-case",
  "edition-mismatch",
  "unknown-name",
  "syntax-error",
];
const valueFindings = (files) => lint(files).diagnostics.filter(({ rule }) => VALUE_RULES.includes(rule));

describe.each([
  ["prc_process_count", set("prc", "prc_process_count"), 1, 10000],
  ["term_watch_time", set("prc", "term_watch_time"), 0, 32767],
  ["term_watch_count", set("prc", "term_watch_count"), 1, 3],
  ["max_socket_descriptors of prc", set("prc", "max_socket_descriptors"), 32, 2032],
  ["watch_time of prc", set("prc", "watch_time"), 0, 65535],
  ["jnl_tran_optimum_level", set("jnl", "jnl_tran_optimum_level"), 2, 3],
  ["jnl_arc_terminate_timeout", set("jnl", "jnl_arc_terminate_timeout"), 0, 3600],
  ["max_socket_descriptors of jnl", set("jnl", "max_socket_descriptors"), 32, 2032],
  ["jnl_arc_ipc_buff_size", set("jnl", "jnl_arc_ipc_buff_size"), 8192, 1048576],
  ["jnl_watch_time", set("jnl", "jnl_watch_time"), 0, 65535],
  ["watch_time of jnl", set("jnl", "watch_time"), 0, 65535],
  ["watch_time of sts", sts("watch_time"), 0, 65535],
  ["max_socket_descriptors of mcf", mcf("max_socket_descriptors"), 64, 2047],
  ["max_open_fds", mcf("max_open_fds"), 100, 2016],
  ["thdlock_sleep_time", mcf("thdlock_sleep_time"), 1, 32767],
  ["mcfmcomn -n", manager("-n ?"), 0, 2048],
  ["mcfmcomn -p", manager("-p ?"), 100, 2000000],
  ["mcfmcomn -r", manager("-r ?"), 0, 1310720],
  ["mcfmcomn -c", manager("-c ?"), 1, 10000],
  ["bufcnt", trace('-t "bufcnt=?"'), 10, 2147483647],
  ["trccnt", trace('-t "trccnt=?"'), 3, 99],
  ["msgsize", trace('-t "msgsize=?"'), 0, 1073741824],
  ["msgcnt", app("n", "msgcnt"), 0, 65535],
  ["tempsize", app("n", "tempsize"), 1, 32000],
  ["ntmetim", app("v", "ntmetim"), 0, 65535],
  ["holdlimit", app("d", "holdlimit"), 1, 65535],
])("%s", (_, files, min, max) => {
  test.each([min, max])("takes %d", (value) => expect(valueFindings(files(value))).toEqual([]));

  test.each([min - 1, max + 1])("refuses %d, and names the range", (value) => {
    const message = expect.stringMatching(new RegExp(`${value}\\b.* ${min} to ${max}\\b`));
    expect(valueFindings(files(value))).toMatchObject([{ severity: "error", message }]);
  });
});

describe.each([
  ["mcfmcomn -j", manager("-j ?"), 4000000],
  ["size", trace('-t "size=?"'), 15728640],
])("%s", (_, files, max) => {
  test.each([4096, 4100, max])("takes %d", (value) => expect(found(files(value))).toEqual([]));

  test.each([
    [0, 4096],
    [4095, 4096],
    [4097, 4100],
    [4099, 4100],
    [max - 1, max],
    [max + 1, max],
    ["9".repeat(40), max],
  ])("turns %s into %d", (value, used) => {
    expect(only(files(value))).toMatchObject({
      severity: "warning",
      rule: "rounded-value",
      help: `write ${used}`,
      message: expect.stringMatching(`MCF uses ${used}$`),
    });
  });
});

describe.each([
  ["prc_recovery_resident", set("prc", "prc_recovery_resident"), "Y N"],
  ["prc_take_over_svpath", set("prc", "prc_take_over_svpath"), "Y N"],
  ["prc_prf_trace", set("prc", "prc_prf_trace"), "Y N"],
  ["prc_corecompress", set("prc", "prc_corecompress"), "Y N"],
  ["sts_initial_error_switch", sts("sts_initial_error_switch"), "stop continue excontinue"],
  ["sts_single_operation_switch", sts("sts_single_operation_switch"), "stop continue"],
  ["sts_last_active_side", sts("sts_last_active_side"), "A B"],
  ["mcfmcomn -i", manager("-i ?"), "inc msg"],
  ["stats", manager('-w "stats=?"'), "yes no"],
  ["disk", trace('-t "disk=?"'), "yes no"],
  ["mcfttrc -m", trace("-m ?"), "del off"],
  ["kind", app("n", "kind"), "user mcf"],
  ["-n type", app("n", "type"), "ans noans cont"],
  ["aplihold", app("n", "aplihold"), "m a s"],
  ["trnmode", app("n", "trnmode"), "trn nontrn"],
  ["errevt", app("n", "errevt"), "yes no"],
  ["quekind", app("g", "quekind"), "memory disk"],
  ["-g type", app("g", "type"), "MHP SPP"],
  ["srvghold", app("g", "srvghold"), "m s"],
  ["recvmsg", app("g", "recvmsg"), "e r"],
  ["servhold", app("v", "servhold"), "m a s"],
  ["holdlmtyp", app("d", "holdlmtyp"), "sum cont"],
  ["ij", app("j", "ij"), "yes no"],
  ["oj", app("j", "oj"), "yes no"],
  ["gj", app("j", "gj"), "yes no"],
  ["evtlogout", app("e", "evtlogout"), "yes no"],
])("%s", (_, files, choices) => {
  test(`takes ${choices}, and nothing else`, () => {
    for (const choice of choices.split(" ")) expect(valueFindings(files(choice))).toEqual([]);
    const listed = choices.replace(/ (?=\w+ )/, ", ").replace(/ (\w+)$/, " or $1");
    expect(valueFindings(files("other"))).toMatchObject([
      { severity: "error", message: expect.stringMatching(`must be ${listed}$`) },
    ]);
  });
});

describe.each([
  ["name", (name) => ({ apli: application({ name }) }), 8],
  ["servgrpn", (group) => ({ apli: application({ group }) }), 31],
  ["servname", (service) => ({ apli: application({ service }) }), 31],
  ["lname", app("n", "lname"), 8],
  ["cname", app("n", "cname"), 8],
  ["quegrpid", app("g", "quegrpid"), 8],
  ["modelname", app("N", "modelname"), 8],
  ["sts_last_active_file", sts("sts_last_active_file"), 8],
  ["a logical status file", (name) => ({ sts: `set sts_file_name_1="${name}","/a","/b"\n` }), 8],
])("%s", (_, files, length) => {
  test(`is an identifier of 1 to ${length} characters`, () => {
    for (const name of ["a", "_1", "A".repeat(length)]) expect(valueFindings(files(name))).toEqual([]);
    for (const name of ["a".repeat(length + 1), "1a", "a-b"])
      expect(valueFindings(files(name))).toMatchObject([{ severity: "error" }]);
  });
});

test("cmdsvname has up to eight characters and starts with _mcs", () => {
  const files = manager('-o "cmdsvname=?"');
  expect(["_mcs", "_mcs1234"].flatMap((name) => found(files(name)))).toEqual([]);
  expect(only(files("_mcs12345")).message).toContain("9 characters");
  expect(only(files("mcs1")).message).toContain("must start with _mcs");
});

test("prc_coresave_path is absolute and has up to 63 characters", () => {
  const files = set("prc", "prc_coresave_path");
  for (const path of [`/${"a".repeat(62)}`, "$DCDIR/core", "c:\\core"]) expect(found(files(path))).toEqual([]);
  for (const path of [`/${"a".repeat(63)}`, "core"]) {
    expect(only(files(path))).toMatchObject({
      severity: "error",
      message: expect.stringContaining("$DCDIR/spool/save"),
    });
  }
});

test("mcf_prf_trace_level is 00000000 or 00000001", () => {
  const files = mcf("mcf_prf_trace_level");
  expect([...found(files("00000000")), ...found(files("00000001"))]).toEqual([]);
  expect(only(files("00000002"))).toMatchObject({
    severity: "error",
    message: expect.stringContaining("ends abnormally"),
  });
  expect(found(files("1"))).toEqual(["info unconfirmed-syntax"]);
});

test.each(["4294967360", "18446744073709551680", "1000000000000000000000"])(
  "%s is out of range, and shown as written",
  (number) => {
    expect(only(set("prc", "prc_process_count")(number))).toMatchObject({
      rule: "out-of-range",
      message: expect.stringContaining(`=${number} `),
    });
  },
);
