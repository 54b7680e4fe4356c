import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, rmSync, symlinkSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { DISK } from "../../src/host/disk.js";
import { lintWorkspace } from "../../src/workspace/lint-workspace.js";
import { Workspace } from "../../src/workspace/workspace.js";
import { SINGLE_FILE, scratch, tp1lint, under } from "../support/command.js";
import { WHOLE_NODE } from "../support/nodes.js";

const GOOD = "set prc_process_count=64\n";
const BAD = "set prc_process_count=0\n";
const SUP = 'set module="m"\nset receive_from=none\n';
const kinds = (report) => Object.fromEntries(report.files.map(({ path, definition }) => [path, definition]));
const reasons = (report) => Object.fromEntries(report.skipped.map(({ path, reason }) => [path, reason]));

describe("nodes", () => {
  const starting = (name) => ({ ...WHOLE_NODE, usrconf: `dcsvstart -u ${name}\n` });

  test("nodes of one repository never mix", () => {
    const folder = scratch({ ...under("a/conf", { ...starting("sv"), sv: SUP }), ...under("b/conf", starting("sv")) });
    expect(folder.findings(".")).toEqual(["b/conf/usrconf:1 error missing-file"]);
  });

  test("subfolders without fixed names belong to the node, and one with them is a node of its own", () => {
    const folder = scratch({
      ...starting("one,two"),
      "uap/deep/one": SUP,
      "uap/usrrc": "set nice=1\n",
      "other/prc": GOOD,
      "other/two": SUP,
    });
    expect(folder.json(".").diagnostics).toMatchObject([
      { rule: "unresolved-layout" },
      { rule: "missing-file", message: expect.stringContaining("no file two") },
    ]);
  });

  test("definitions with no node above them form a node for each directory", () => {
    const startup = "mcftpsvr -c inner\n";
    expect(scratch({ "a/one": startup, "a/b/two": startup }).findings(".")).toEqual([]);
    expect(scratch({ "a/one": startup, "a/two": startup }).findings(".")).toEqual(["a/two:1 warning duplicate-name"]);
  });

  test("lib/sysconf belongs to the node beside it, less the product's own files", () => {
    const folder = scratch({
      "conf/betranrc": "set node_id=nd01\nset prf_trace=N\n",
      "lib/sysconf/mcf": "set max_socket_descriptors=64\nset mcf_prf_trace_level=00000001\n",
      "lib/sysconf/prc": 'set module="prcd"\n',
    });
    for (const path of [".", "conf", "lib", "conf/betranrc"])
      expect(folder.findings(path)).toEqual(["lib/sysconf/mcf:2 warning ignored-value"]);
    expect(reasons(folder.json("conf"))).toEqual({ "lib/sysconf/prc": "file of the product" });
  });

  test("naming one file reports what lies in it or points to it", () => {
    const folder = scratch({
      prc: "set prc_process_count=10\n",
      "mcf/manager": "mcfmcomn -p 300 -c 11 -n x\n",
      jnl: "set watch_time=x\n",
    });
    expect(folder.findings("prc")).toEqual(["mcf/manager:1 warning capped-value"]);
    expect(folder.findings("mcf/manager")).toEqual([
      "mcf/manager:1 warning capped-value",
      "mcf/manager:1 error invalid-value",
    ]);
    expect(kinds(folder.json("prc"))).toEqual({ prc: "process" });
  });

  test("standard input stands in for its file, within that file's node", () => {
    const { root } = scratch({ "conf/prc": GOOD, "conf/manager": "mcfmcomn -p 0\n" });
    const { stdout, status } = tp1lint(["-", "--stdin-filename", "conf/manager", "--format", "compact"], {
      cwd: root,
      input: "mcfmcomn -p 300 -c 65\n",
    });
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^conf\/manager:1:20: warning: .*capped-value\]\n$/)]);
    expect(tp1lint(["-"], { cwd: root, input: iconv.encode(`# 表\n${BAD}`, "cp932") }).stdout).toMatch(
      /^<stdin>:2:23: error/,
    );
  });

  test("a name inside a definition is never opened as a path", () => {
    const folder = scratch({
      ...under("conf", { ...WHOLE_NODE, jnl: "jnldfsv -r ../outside -c /dev/zero\n" }),
      outside: "jnladdfg -g toolongname\n",
    });
    expect(folder.findings("conf")).toEqual(["conf/jnl:1 error missing-file", "conf/jnl:1 error missing-file"]);
  });

  test("an archive node is compared only when the link is certain", () => {
    const archive = (size) => ({
      betranrc: "set node_id=ar01\n",
      jar: `set jnl_arc_ipc_buff_size=${size}\njnldfsv -a arc1\n`,
    });
    const front = (group) => ({
      betranrc: "set node_id=fr01\n",
      jnl: "jnldfsv -r sys -c cpd\n",
      sys: `set jnl_arc_name=${group}@ar01\n`,
    });
    const folder = scratch({
      ...under("prod/front", front("arc1")),
      ...under("prod/archive", archive(8192)),
      ...under("test/archive", archive(61440)),
      ...under("third/front", front("arc2")),
    });
    expect(folder.findings(".")).toEqual(["prod/front/sys:1 warning other-node-mismatch"]);
    expect(folder.findings("prod/front")).toEqual([]);
    expect(folder.json("third", "test").diagnostics).toMatchObject([
      { message: expect.stringContaining("no resource group arc2") },
    ]);
  });

  test("nodes that share IST tables must have the same ones", () => {
    const node = (id, tables) =>
      under(id, { betranrc: `set node_id=${id}\n`, ist: `set ist_node=nd01,nd02\n${tables}` });
    expect(
      scratch({ ...node("nd01", "istdef a 4 1\nistdef b 4 1\n"), ...node("nd02", "istdef a 4 1\n") }).findings("."),
    ).toEqual(["nd01/ist:3 warning other-node-mismatch"]);
  });
});

describe("the disk", () => {
  test("globs work, and glob characters in real names are plain characters", () => {
    const folder = scratch({ "conf[1] (*)/prc": BAD, "conf[1] (*)/README.md": "text\n", "conf1/prc": BAD });
    for (const path of ["conf[1] (*)", "conf[1] (*)/prc", "conf[1] (*)/*"])
      expect(folder.findings(path)).toEqual(["conf[1] (*)/prc:1 error out-of-range"]);
    expect(folder.findings("**/prc")).toHaveLength(2);
    expect(folder.findings("conf1", "conf1/prc", "./conf1/../conf1")).toHaveLength(1);
  });

  test("link loops, dangling links, FIFOs and devices are skipped in a walk, and refused when named", () => {
    const folder = scratch({ "conf/prc": GOOD, "common/jnl": "set watch_time=0\n" });
    const links = {
      "conf/up": "..",
      "conf/self": "self",
      "conf/gone": "nothing",
      "conf/zero": "/dev/zero",
      "conf/jnl": "../common/jnl",
    };
    for (const [link, target] of Object.entries(links)) symlinkSync(target, folder.path(link));
    execFileSync("mkfifo", [folder.path("conf/sts")]);
    const report = folder.json("conf");
    expect(kinds(report)).toEqual({ "conf/jnl": "journal", "conf/prc": "process" });
    expect(reasons(report)).toEqual({
      "conf/up": "symbolic link loop",
      "conf/self": "symbolic link loop",
      "conf/gone": "broken symbolic link",
      "conf/zero": "not a regular file",
      "conf/sts": "not a regular file",
    });
    for (const path of ["conf/self", "conf/gone", "conf/zero", "conf/sts"]) {
      expect(folder.run(path)).toMatchObject({
        status: 2,
        stdout: "",
        stderr: expect.stringMatching(`^tp1lint: .*${path}.*\n$`),
      });
    }
  });

  test("two folders that link to each other end the walk", () => {
    const folder = scratch({ "a/prc": GOOD, "b/prc": GOOD });
    symlinkSync("../b", folder.path("a/next"));
    symlinkSync("../a", folder.path("b/next"));
    expect(reasons(folder.json("a"))).toEqual({ "a/next/next": "symbolic link loop" });
  });

  test("an unreadable file or folder fails the run, unless it is only context", () => {
    const folder = scratch({ "conf/prc": GOOD, "conf/jnl": "", "other/prc": GOOD });
    // Root can read anything, so the command runs as nobody, from a copy that nobody can reach.
    copyFileSync(SINGLE_FILE, folder.path("tp1lint.cjs"));
    chmodSync(folder.root, 0o755);
    chmodSync(folder.path("conf/jnl"), 0);
    chmodSync(folder.path("other"), 0);
    const run = (path) => tp1lint([path], { cwd: folder.root, command: "tp1lint.cjs", unprivileged: true });
    const results = ["conf", "conf/jnl", "other", "conf/prc"].map(run);
    chmodSync(folder.path("other"), 0o755);
    expect(results.map(({ status, stderr }) => [status, stderr])).toEqual([
      [2, "tp1lint: cannot read conf/jnl: permission denied\n"],
      [2, "tp1lint: cannot read conf/jnl: permission denied\n"],
      [2, "tp1lint: cannot read other: permission denied\n"],
      [0, ""],
    ]);
  });

  test("a file that vanishes between the walk and the read is skipped", async () => {
    const folder = scratch({ prc: GOOD, jnl: "" });
    const workspace = new Workspace({ fileSystem: DISK, cwd: folder.root });
    await workspace.targets.add(".");
    rmSync(folder.path("jnl"));
    expect(lintWorkspace(workspace, { language: "en" })).toMatchObject({
      files: [{ path: "prc" }],
      skipped: [{ path: "jnl", reason: "vanished" }],
    });
  });
});
