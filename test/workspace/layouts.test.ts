import { mkdirSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { summarize } from "../../src/engine/outcome.js";
import { toLintReport } from "../../src/report/json.js";
import { lintWorkspace } from "../../src/workspace/lint-workspace.js";
import { MemoryFileSystem } from "../../src/workspace/memory-file-system.js";
import { Workspace } from "../../src/workspace/workspace.js";
import { scratch, tp1lint, under } from "../support/command.js";
import { application, SHOP, WHOLE_NODE } from "../support/nodes.js";

const CONFIG = ".tp1lint.json";
const MHP = 'set service_group="grp"\nset module="m"\nset service="svc=e"\nset type=MHP\n';
const filesByNode = (report) => Object.fromEntries(report.nodes.map(({ name, files }) => [name, files]));

describe("without a configuration", () => {
  const node = { ...under("node/conf", { ...WHOLE_NODE, sv: MHP }), "node/mcf/apli": application({ service: "svx" }) };

  test("MCF sources beside the only node join it, as an inferred link", () => {
    const folder = scratch(node);
    for (const path of [".", "node/conf", "node/mcf"])
      expect(folder.findings(path)).toEqual(["node/mcf/apli:1 warning application-server-mismatch"]);
    expect(folder.json("estimate").nodes).toHaveLength(1);
  });

  test("beside two nodes they join neither, and an info prints the entry that settles it", () => {
    const folder = scratch({ ...node, ...under("node/conf2", { ...WHOLE_NODE, sv: MHP }) });
    const [info, ...others] = folder.json(".").diagnostics;
    expect([info.rule, info.severity, others]).toEqual(["unresolved-layout", "info", []]);
    const [, path, entry] = /put this in (\S+): (.*)/.exec(info.message);
    expect(folder.write({ [path]: entry }).findings(".")).toEqual([
      "node/mcf/apli:1 error application-server-mismatch",
    ]);
  });

  test("each suffix forms a node, and files without one are shared as an inferred link", () => {
    const folder = scratch({
      "betranrc.honban": "set node_id=hb01\nset name_port=10000\n",
      "betranrc.kensho": "set node_id=ks01\nset name_port=11000\n",
      "scd.honban": "set scd_port=10000\n",
      "scd.kensho": "set scd_port=10000\n",
      cltsrv: "set clt_port=11000\n",
    });
    const report = folder.json(".");
    expect(filesByNode(report)).toEqual({
      "./*.honban": ["betranrc.honban", "cltsrv", "scd.honban"],
      "./*.kensho": ["betranrc.kensho", "cltsrv", "scd.kensho"],
    });
    expect(report.diagnostics).toMatchObject([
      { file: "cltsrv", severity: "warning", nodes: ["./*.kensho"] },
      { file: "scd.honban", severity: "error", rule: "port-conflict" },
    ]);
    expect(folder.findings("--node", "kensho")).toEqual(["cltsrv:1 warning port-conflict"]);
  });

  test("what a node lacks is no error while a folder near it has it", () => {
    const folder = scratch({
      ...under("hosts/ap01", { ...WHOLE_NODE, usrconf: "dcsvstart -u sv,lost\n" }),
      "common/uap/sv": MHP,
    });
    const severities = (path) =>
      folder.json(path).diagnostics.flatMap(({ rule, severity }) => (rule === "missing-file" ? severity : []));
    expect(severities(".")).toEqual(["warning", "error"]);
    // Outside a repository, nothing says that the folders around what was named have to do with it.
    expect(severities("hosts/ap01")).toEqual(["error", "error"]);
    mkdirSync(folder.path(".git"));
    expect(severities("hosts/ap01")).toEqual(["warning", "error"]);
  });
});

describe("declared nodes", () => {
  const nodes = { one: { paths: ["common", "hosts/one"] }, two: { paths: ["common", "hosts/t*"], edition: "B0" } };
  const layered = () =>
    scratch({
      [CONFIG]: { nodes },
      ...under("common", {
        ...WHOLE_NODE,
        scd: "set scd_port=10000\nset scd_server_count=5000\n",
        tim: "set tim_watch_count=x\n",
      }),
      "hosts/one/lck": "set lck_wait_timeout=1\n",
      "hosts/two/betranrc": "set node_id=nd02\nset name_port=11000\n",
    });

  test("a later layer replaces a file, and a finding names its nodes unless it holds for all", () => {
    const report = layered().json(".");
    expect(filesByNode(report).two).toEqual([
      "common/env",
      "common/scd",
      "common/sts",
      "common/sysconf",
      "common/tim",
      "hosts/two/betranrc",
    ]);
    expect(report.diagnostics.map(({ rule, nodes: named }) => [rule, named])).toEqual([
      ["port-conflict", ["one"]],
      ["edition-mismatch", ["one"]],
      ["invalid-value", undefined],
    ]);
    expect(report.diagnostics[0].message).toMatch(/\(in one\)$/);
    expect(report.files).toHaveLength(8);
  });

  test("--node picks nodes for every command, from any folder", () => {
    const folder = layered();
    expect(folder.findings("--node", "two")).toEqual(["common/tim:1 error invalid-value"]);
    expect(tp1lint(["--node", "two"], { cwd: folder.path("hosts/one") }).stdout).toContain("../../common/tim:1");
    for (const command of ["estimate", "effective"])
      expect(folder.json(command, "--node", "two").nodes).toMatchObject([{ name: "two" }]);
    for (const command of [[], ["estimate"], ["effective"], ["rules"], ["explain", "nice"]]) {
      expect(folder.run(...command, "--node", "tow")).toMatchObject({
        status: 2,
        stderr: "tp1lint: there is no node tow; did you mean two?\n",
      });
    }
    expect(folder.run("explain", "nice", "--node", "two").status).toBe(0);
  });

  test("--verbose shows each node with its files", () => {
    expect(layered().run("hosts/two", "--verbose").stdout).toMatch(
      /Node two:\n {2}common\/env\n.*hosts\/two\/betranrc\n\nChecked:\n {2}hosts\/two\/betranrc/s,
    );
  });

  test("a suffix picks a node's own files, even one that looks like a copy's", () => {
    const folder = scratch({
      [CONFIG]: { nodes: { main: { paths: ["."] }, old: { paths: ["."], suffix: "_old" } } },
      prc: "set prc_process_count=1\n",
      prc_old: "set prc_process_count=0\n",
      tim: "",
    });
    expect(filesByNode(folder.json("."))).toEqual({ main: ["prc", "tim"], old: ["prc_old", "tim"] });
    expect(folder.findings(".")).toEqual(["prc_old:1 error out-of-range"]);
  });

  test("a file that every node replaces, or that none lists, is still linted", () => {
    const folder = scratch({
      [CONFIG]: { nodes: { one: { paths: ["common", "one"] } } },
      "common/prc": "set prc_process_count=0\n",
      "one/prc": "",
      "other/tim": "set tim_watch_count=x\n",
    });
    expect(folder.findings(".")).toEqual(["common/prc:1 error out-of-range", "other/tim:1 error invalid-value"]);
  });

  test("a suppression that one node needs is not unused", () => {
    const folder = layered().edit(
      "common/scd",
      "set scd_port",
      "# tp1lint-disable-next-line port-conflict\nset scd_port",
    );
    for (const flags of [[], ["--node", "two"]])
      expect(folder.findings(...flags).join()).not.toMatch(/suppression|port-conflict/);
  });

  test("a shared file is fixed once", () => {
    const folder = layered().write({ "common/tim": "SET tim_watch_count=1\n" });
    expect(folder.json("--fix").summary.fixed).toBe(1);
    expect(folder.read("common/tim")).toBe("set tim_watch_count=1\n");
  });
});

test("a backslash between folders in a glob is named", () => {
  const [finding] = scratch({ [CONFIG]: { ignore: ["haishi\\prc"] }, "haishi/prc": "" }).json(".").diagnostics;
  expect(finding).toMatchObject({ file: CONFIG, column: 12, rule: "backslash-in-glob", help: "write haishi/prc" });
});

test("a valid node stays free of errors when spare copies are added or its folders are moved apart", async () => {
  const names = Object.keys(SHOP);
  const places = ["node/conf", "node/conf", "node/conf/sub", "node/mcf", "node/uap", "common", "shared/defs"];
  const isMcf = (name) => /^(?:manager|apli|bank\.|startup\.)/.test(name);
  const groupOf = (name) =>
    [
      isMcf(name),
      /module=/.test(SHOP[name]),
      /jnladdfg/.test(SHOP[name]),
      /^(?:betranrc|sysconf|sts)$/.test(name),
    ].indexOf(true) + 1;
  const copyNames = [
    (name) => `${name}.new`,
    (name) => `${name}_test`,
    (name) => `${name}2`,
    (name) => `x${name}`,
    (name) => `spare/${name}.x`,
    (name) => `${name}.kensho`,
  ];
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...places), { minLength: 4, maxLength: 4 }),
    fc.array(fc.record({ name: fc.constantFrom(...names), rename: fc.constantFrom(...copyNames) }), { maxLength: 6 }),
    async (folders, copies) => {
      const folderOf = (name) => (/^mcf/.test(name) ? "node/lib/sysconf" : [...folders, "node/conf"][groupOf(name)]);
      const files = new Map([
        ...names.map((name) => [`/repo/${folderOf(name)}/${name}`, SHOP[name]]),
        ...copies.map(({ name, rename }) => [`/repo/${folderOf(name)}/${rename(name)}`, SHOP[name]]),
      ]);
      const workspace = new Workspace({ fileSystem: new MemoryFileSystem(files), cwd: "/repo" });
      await workspace.targets.add(".");
      const report = toLintReport(summarize(lintWorkspace(workspace, { language: "en" })), "en");
      expect(
        report.diagnostics
          .filter(({ severity }) => severity === "error")
          .map(({ file, message }) => `${file}: ${message}`),
      ).toEqual([]);
      expect(report.files.length).toBeGreaterThanOrEqual(names.length);
    },
  );
  await fc.assert(property, { seed: 20_260_101, numRuns: 300 });
});
