import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { scratch, tp1lint, under } from "../support/command.js";
import { application, faults, only, SHOP, shopWith, WHOLE_NODE } from "../support/nodes.js";

const { env: _, ...WITHOUT_ENV } = WHOLE_NODE;
const server = (service, more = "") =>
  `set service_group="grp"\nset module="m"\nset service="${service}=e"\nset type=MHP\n${more}`;
const manager = (...services) =>
  `mcfmcomn -p 400\n${services.map((name) => `mcfmcname -s "mcfsvname=_mu${name} syssvname=mcfu${name}"\n`).join("")}`;
const CONNECTION = 'mcftalccn -c c1 -p tcp -t tcp -g "sndbuf=1 rcvbuf=1" -y "mode=client"\n';
const TWO_TERMINALS = "mcftpsvr -c inner\nmcftalcle -l a -t send\nmcftalcle -l b -t send\n";
const FILELESS = "set node_id=nd01\nset jnl_fileless_option=Y\n";

test.each([
  ["a server, without env", { ...WITHOUT_ENV, usrconf: "dcsvstart -u sv\n" }, "missing-file", "no env", "nodes"],
  [
    "a server, with another DCUAPCONFPATH",
    { ...WHOLE_NODE, env: "putenv DCUAPCONFPATH /ap\n", other: server("s"), usrconf: "dcsvstart -u sv\n" },
    "missing-file",
    "DCUAPCONFPATH",
    "nodes",
  ],
  [
    "sources that are merely the only two",
    {
      mgr: manager("a", "b"),
      one: 'mcftbuf -g "groupno=1 length=4096 count=1"\n',
      two: CONNECTION.replace("rcvbuf=1", "rcvbuf=9"),
    },
    "undefined-buffer-group",
    "two is taken to go with one",
    "links",
  ],
  [
    "the only application definition",
    { common: "mcftsts -a 1\n", apli: application({ name: "a" }) + application({ name: "b" }) },
    "mcf-capacity",
    "apli is taken to go with common",
    "links",
  ],
  [
    "more sources than services",
    { mgr: manager("a"), "a.tcp": CONNECTION, "b.tcp": CONNECTION },
    "duplicate-name",
    "2 sources like b.tcp for 1 mcfmcname",
    "ignore",
  ],
  [
    "two sources and no manager",
    { "a.tcp": CONNECTION, "b.tcp": CONNECTION },
    "duplicate-name",
    "both in use",
    "ignore",
  ],
  [
    "a dump that jnldfsv omits",
    shopWith("cpdspare", "", SHOP.cpdmcf.replace("_mu01", "_mu09")),
    "undefined-name",
    "no jnldfsv -c names cpdspare",
    "ignore",
  ],
  [
    "a server that usrconf does not start",
    shopWith("spare", "", server("s", "scdbufgrp -g none\n")),
    "undefined-name",
    "usrconf does not start spare",
    "ignore",
  ],
  [
    "a second file of a fixed kind",
    { ...WHOLE_NODE, trn_test: "set trn_recovery_process_count=4\n" },
    "missing-operand",
    "OpenTP1 reads trn and not trn_test",
    "ignore",
  ],
  [
    "jnl in a node without journal files",
    { ...WHOLE_NODE, betranrc: FILELESS, jnl: "jnldfsv -r sys -c sys2\n", sys2: SHOP.cpdtrn },
    "missing-file",
    "jnl_fileless_option=Y",
    "ignore",
  ],
  [
    "a comment-only service",
    { ...WHOLE_NODE, mcf: "# not used\n" },
    "missing-operand",
    "holds only comments",
    "ignore",
  ],
  [
    "a name of no known edition",
    { prc: "set prc_future_option=1\n" },
    "unknown-name",
    "only up to edition 50",
    "edition",
  ],
  ["a borrowed limit", { betranrc: "set node_id=toolong\n" }, "invalid-value", "another definition", "catalog"],
])("%s: the error is a warning that names the doubt and its key", (_, files, rule, words, key) => {
  const [finding, ...others] = lint(files).diagnostics.filter(({ severity }) => severity !== "info");
  expect([finding, others]).toMatchObject([
    { rule, severity: "warning", doubt: { reason: expect.stringContaining(words) } },
    [],
  ]);
  expect(finding.message).toContain(words);
  expect(finding.message).toContain(`"${key}"`);
  expect(lint(files, { lang: "ja" }).diagnostics.find((each) => each.rule === rule).message).toMatch(
    /。ただし、.*で確定できます）$/,
  );
});

test.each([
  ["prc", "set prc_process_count=10001", "warning"],
  ["prc", "set prc_process_count=0", "error"],
  ["prc", "set prc_process_count=many", "error"],
  ["prc", "set prc_corecompress=fast", "warning"],
  ["mcf", "set max_socket_descriptors=1600", "warning"],
  ["ist", "set ist_node=nd01\nistdef a 4 16385", "error"],
  ["rap", 'set rap_client_manager_port=70000\nset rap_listen_inf="nd01:6000=h:6000"', "error"],
])("under edition C0, %s with %j is a %s: later editions raise maximums and add choices", (name, text, severity) => {
  expect(lint({ [name]: `${text}\n` }, { edition: "C0" }).diagnostics[0].severity).toBe(severity);
  expect(lint({ [name]: `${text}\n` }).diagnostics[0].severity).toBe("error");
});

test("the key settles the doubt", () => {
  const files = { one: "mcftsts -l 1\n", two: TWO_TERMINALS };
  expect(faults(files)).toEqual(["warning mcf-capacity"]);
  expect(faults(files, { config: { links: [{ common: "one", data: "two" }] } })).toEqual(["error mcf-capacity"]);
  expect(only({ prc: "set prc_future_option=1\n" }, { edition: "30" }).severity).toBe("error");
});

test("a level in the configuration still holds", () => {
  expect(faults({ prc: "set prc_future_option=1\n" }, { config: { rules: { "unknown-name": "error" } } })).toEqual([
    "error unknown-name",
  ]);
});

test("a mistake inside a spare file stays an error", () => {
  expect(
    faults(shopWith("cpdspare", "", `set assurance_count=3\n${SHOP.cpdtrn.replace(/set assurance.*/, "")}`)),
  ).toEqual(["error out-of-range"]);
});

test("a link that the files contradict is not made", () => {
  const applications = (object) => `mcfaenv -a ${object}\n${application({ name: "a" })}${application({ name: "b" })}`;
  const common = "mcftenv -a apobj\nmcftsts -a 1\n";
  expect(faults({ common, apli: applications("apobj") })).toEqual(["error mcf-capacity"]);
  expect(faults({ common, apli: applications("other") })).toEqual([]);
});

test("a server that is started by hand may offer the service", () => {
  const files = {
    ...WHOLE_NODE,
    usrconf: "dcsvstart -u day\n",
    apli: application({ service: "late" }),
    day: server("early"),
  };
  expect(faults(files)).toEqual(["error application-server-mismatch"]);
  expect(faults({ ...files, night: server("late") })).toEqual([]);
});

test("the formula of the journal service does not apply without journal files", () => {
  const files = (betranrc) => ({
    betranrc: `${betranrc}set max_socket_descriptors=32\n`,
    prc: "set max_socket_descriptors=256\n",
    usrconf: "dcsvstart -u sv\n",
    sv: server("s", "set parallel_count=40\n"),
  });
  expect(faults({ ...WHOLE_NODE, ...files(WHOLE_NODE.betranrc) })).toEqual(["warning too-few-descriptors"]);
  expect(faults({ ...WHOLE_NODE, ...files(FILELESS) })).toEqual([]);
});

test("no result depends on the working directory", () => {
  const folder = scratch(
    under("conf", {
      ...WHOLE_NODE,
      env: "putenv DCUAPCONFPATH /home/ap/conf\n",
      usrconf: "dcsvstart -u sv,gone\n",
      sv: server("s"),
      "a/one": CONNECTION,
      "z/two": CONNECTION,
    }),
  );
  const findingsFrom = (cwd) =>
    JSON.parse(tp1lint([folder.path("conf"), "--format", "json"], { cwd: folder.path(cwd) }).stdout)
      .diagnostics.map(({ file, severity, message }) => `${file.split("/").at(-1)} ${severity} ${message}`)
      .sort();
  expect(findingsFrom(".")).toEqual([expect.stringMatching(/^two warning/), expect.stringMatching(/^usrconf warning/)]);
  for (const cwd of ["conf", "conf/a", "conf/z"]) expect(findingsFrom(cwd)).toEqual(findingsFrom("."));
});
