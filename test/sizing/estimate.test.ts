import { describe, expect, test } from "vitest";
import { socketsFor, toKilobytes } from "../../src/sizing/formulas.js";
import { scratch } from "../support/command.js";
import { application, WHOLE_NODE } from "../support/nodes.js";

const NODE = {
  ...WHOLE_NODE,
  betranrc: 'set node_id=nd01\nset all_node="a","b"\nset multi_node_option=Y\nset max_socket_descriptors=42\n',
  env: "set static_shmpool_size=1029\nset dynamic_shmpool_size=184\n",
  mcf: "set max_socket_descriptors=77\nset mcf_prf_trace_level=00000001\n",
  prc: "",
  jnl: "jnldfsv -r sysjnl -c cpd\n",
  sysjnl: "set jnl_arc_name=arc@ar01\n",
  cltsrv: "set parallel_count=2,5\n",
  usrconf: "dcsvstart -u one\n",
  one: 'set service_group="g1"\nset module="m"\nset service="s1=e","s2=e"\nset type=MHP\nset parallel_count=4,12\n',
  manager:
    'mcfmcomn -n 3 -p 604 -m "mapsvname=map"\nmcfmcname -s "mcfsvname=_mu1"\nmcfmcname -s "mcfsvname=_mu2"\nmcfmqgid -q "quekind=itq quegrpid=q1"\nmcfmqgid -q "quekind=otq quegrpid=q2"\n',
  "nif.common": 'mcfttim -p "usertime=yes timereqno=5 msgsize=7"\nmcfttrc -t "size=5001"\n',
  "nif.data": "mcftpcmn\nmcftalccn -c c1\nmcftalcle -l t1\nmcftalcle -l t2\nmcftalccn -c c2\nmcftalcle -l t3\n",
  "psv.common": "mcfttrc\n",
  "psv.data": "mcftpsvr -c inner\nmcftalcle -l t4 -t send\nmcftalcle -l t5 -t send\n",
  apli: [
    application({ name: "a1", group: "g1", service: "s1" }),
    application({ name: "a2", group: "g1", service: "s1" }),
    application({ name: "a3", group: "g2", service: "s3" }),
    application({ name: "a4", group: "g3", service: "s4", g: "type=SPP" }),
  ].join(""),
};

const WORKLOAD = {
  mappingServices: 2,
  queuedOutput: 11,
  "queuedOutput@psv.data": 13,
  mappingAttributes: 2,
  residentMaps: 3,
  residentPagecMaps: 4,
  lruMaps: 5,
  lruPagecMaps: 6,
  residentMapBytes: 1000,
  residentPagecBytes: 2000,
  smallMapBytes: 3000,
  smallPagecBytes: 4000,
  largestMapBytes: 70000,
  largeMaps: 2,
  largestPagecBytes: 80000,
  largePagecMaps: 3,
  receiveLength: 1000,
  receiveSegments: 2,
  memoryInputMessages: 3,
  messagingProcesses: 4,
  inputMessages: 5,
  sendLength: 2000,
  sendSegments: 6,
  memoryOutputMessages: 7,
  outputMessages: 8,
  sendingProcesses: 50,
  systemProcesses: 10,
  concurrentCommands: 1,
  multinodeRequesters: 7,
  listingNodes: 3,
};

const estimateOf = (files, ...flags) => scratch(files).json("estimate", ...flags).nodes[0];
const withWorkload = (files = {}) => ({ ...NODE, ".tp1lint.json": { workload: WORKLOAD }, ...files });

describe("with every input", () => {
  test("each formula gives the figure worked out from the manual", () => {
    const { terms, missing } = estimateOf(withWorkload());
    const sum = (formula, process) =>
      terms
        .filter((term) => term.formula === formula && term.process?.slice(0, 3) === process)
        .reduce((total, { value }) => total + value, 0);
    expect(missing).toEqual([]);
    // 25000 + 19000x2 + 600x5 + 50x4 + 800x2 + 400x3 + 700x2 + 1000x2 + 96000x1
    expect(sum("managerStatic1")).toBe(168400);
    // 7000 + 70x3
    expect(sum("managerStatic2")).toBe(7210);
    // 2000 + 50x2 + 2000x3 + 800x11 + 800x4 + 500x2 + 3500x3 + (100+7)x5
    expect(sum("processStatic1", "nif")).toBe(32135);
    // 4500 + 2x5004, since MCF rounds 5001 up
    expect(sum("processStatic2", "nif")).toBe(14508);
    // 2000 + 50x1 + 2000x2 + 800x13 + 800x4
    expect(sum("processStatic1", "psv")).toBe(19650);
    // 4500 + 2x204800
    expect(sum("processStatic2", "psv")).toBe(414100);
    expect(sum("commandStatic")).toBe(512);
    // 700 + 2x2600 + 32x(3+4) + 80x(5+6) + 1000 + 2000 + 3000 + 4000 + 70000x2 + 80000x3
    expect(sum("mappingStatic")).toBe(397004);
    // ((600+1000)x2 + 1600)x3 + 2000x4 + 1600x5 + (600+2000)x6x7 + 2x(1600x7) + 1600x8
    expect(sum("managerDynamic")).toBe(174800);
    expect(sum("commandDynamic")).toBe(14000);
    expect(terms.filter(({ process, value }) => value === 0 && !process?.startsWith("psv"))).toEqual([]);
  });

  test("the totals, and each need beside what is configured", () => {
    const estimate = estimateOf(withWorkload());
    // -p takes 168400 + 32135 + 19650 + 512 + 397004 = 617701 bytes.
    expect(estimate).toMatchObject({ path: ".", mcfWorkAreaKB: 604, mcfStaticBytes: 1053519, mcfDynamicBytes: 188800 });
    expect(
      estimate.needs.map(({ definition, operand, need, configured, verdict }) => [
        definition,
        operand,
        need,
        configured,
        verdict,
      ]),
    ).toEqual([
      ["mcf-manager", "mcfmcomn -p", 604, 604, "enough"],
      ["environment", "static_shmpool_size", 1029, 1029, "enough"],
      ["environment", "dynamic_shmpool_size", 185, 184, "tooSmall"],
      // (50 + 10 + 1) / 0.8
      ["mcf-common-info", "max_socket_descriptors", 77, 77, "enough"],
      // 2x2 + 30, but at least 500
      ["mcf-common-info", "max_open_fds", 500, 500, "enough"],
      // (12 + 5 + 7 + 10) / 0.8
      ["process", "max_socket_descriptors", 43, 42, "tooSmall"],
      // (12 + 5 + 2 + 3 + 10) / 0.8
      ["journal", "max_socket_descriptors", 40, 42, "enough"],
    ]);
  });

  test("a lint run warns with the same figures, one KB below them", () => {
    const sizing = (files) =>
      scratch(withWorkload(files))
        .json(".")
        .diagnostics.filter(({ rule }) => rule.endsWith("too-small"))
        .map(({ message }) => message);
    expect(sizing({})).toEqual([]);
    expect(sizing({ env: "set static_shmpool_size=1028\n", manager: NODE.manager.replace("604", "603") })).toEqual([
      expect.stringContaining("1029 KB"),
      expect.stringContaining("604 KB"),
    ]);
  });
});

test("missing inputs are named, never invented, and giving them completes the figures", () => {
  const folder = scratch().copy("shop");
  const { missing, mcfDynamicBytes, needs } = folder.json("estimate", "conf").nodes[0];
  expect([mcfDynamicBytes, missing]).toEqual([
    0,
    expect.arrayContaining(["queuedOutput", "receiveLength", "systemProcesses"]),
  ]);
  expect(needs[0]).toMatchObject({ lowerBound: true, verdict: "open" });
  expect(folder.run("estimate", "conf").stdout).toMatch(
    /mcfmcomn -p .* >= 91 KB.*MCF's share only.*queuedOutput +peak/s,
  );
  expect(folder.run("estimate", "conf", "--lang", "ja").stdout).toContain("下限");
  expect(
    folder.json("estimate", "conf", ...missing.flatMap((name) => ["--set", `${name}=1`])).nodes[0].missing,
  ).toEqual([]);
});

test("a registered process whose sources are absent counts with its fixed part only", () => {
  const files = { manager: 'mcfmcomn -p 100\nmcfmcname -s "mcfsvname=_mu1"\n' };
  const { mcfStaticBytes, missing } = estimateOf(files);
  expect([mcfStaticBytes, missing]).toEqual([
    25000 + 19000 + 7000 + 2000 + 4500,
    expect.arrayContaining(["allTerminals", "performanceTrace", "traceBufferSize@process1"]),
  ]);
  expect(estimateOf(files, ...missing.flatMap((name) => ["--set", `${name}=1`])).missing).toEqual([]);
});

test("--set wins over the configuration, and a node without MCF needs none of its memory", () => {
  expect(estimateOf(withWorkload(), "--set", "queuedOutput=12").mcfStaticBytes).toBe(1053519 + 800);
  expect(estimateOf({ prc: "" })).toMatchObject({ mcfStaticBytes: 0, mcfWorkAreaKB: 0, notes: ["noMcf"] });
});

test("spare copies of sources draw no sizing warning", () => {
  const files = withWorkload({
    manager: NODE.manager.replace("604", "100"),
    "spare.common": "mcfttrc\n",
    "spare.data": "mcftpsvr -c spare\n",
  });
  expect(scratch(files).run(".").stdout).not.toContain("too-small");
  expect(estimateOf(files).notes).toContain("overcounted");
});

test("rounding is exact", () => {
  expect([1024, 1025].map(toKilobytes)).toEqual([1, 2]);
  for (let peers = 0n; peers < 3000n; peers++) expect(socketsFor(Number(peers))).toBe(Number((peers * 10n + 7n) / 8n));
});

test.each([
  ["queuedOutpt=1", "did you mean queuedOutput?"],
  ["queuedOutput", "NAME=VALUE"],
  ["queuedOutput=1.5", "whole number"],
  ["queuedOutput@nothing=1", "no input of any MCF process"],
  ["__proto__=1", "not a sizing input"],
  ["receiveLength=2147483647 receiveSegments=2147483647", "counted exactly"],
])("--set %s is refused", (assignments, words) => {
  const flags = assignments.split(" ").flatMap((assignment) => ["--set", assignment]);
  expect(scratch(withWorkload()).run("estimate", ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
