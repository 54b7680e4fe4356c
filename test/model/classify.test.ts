import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { application, WHOLE_NODE } from "../support/nodes.js";

const GOOD = "set prc_process_count=64\n";
const BAD = "set prc_process_count=0\n";
const SUP = 'set module="m"\nset receive_from=none\n';
const kinds = (report) => Object.fromEntries(report.files.map(({ path, definition }) => [path, definition]));
const reasons = (report) => Object.fromEntries(report.skipped.map(({ path, reason }) => [path, reason]));

describe("classifying", () => {
  test("a fixed name decides, then a reference, then the content", () => {
    const groups = "jnladdfg -g a ONL\n";
    const folder = scratch({
      PRC: "set watch_time=180\n",
      jnl: "jnldfsv -r first -c second\n",
      first: groups,
      "second.def": groups,
      usrconf: "dcsvstart -u blank,listener\n",
      blank: "# nothing yet\n",
      listener: "set rap_listen_port=6000\n",
      "mcfmngr.def": "mcfmcomn -p 300\n",
      "process.conf": "set term_watch_time=5\n",
      anything: application(),
      broken: 'mcfaalcap -n "name=a\n',
      service: 'set module="mcfutcp"\n',
      server: SUP,
      queues: "quegrp -g q -f /q\n",
      udp: "mcftalcle -l a -p udp\n",
      unknown: "set watch_time=180\n",
      uto: "set watch_time=180\n",
    });
    expect(kinds(folder.json("."))).toEqual({
      PRC: "process",
      jnl: "journal",
      first: "system-journal",
      "second.def": "checkpoint-dump",
      usrconf: "user-services",
      blank: "user-service",
      listener: "rap-listener",
      "mcfmngr.def": "mcf-manager",
      "process.conf": "process",
      anything: "mcf-application",
      broken: "mcf-application",
      service: "mcf-service-info",
      server: "user-service",
      queues: "message-queue",
      udp: "mcf-other-protocols",
      unknown: null,
      uto: "uto",
    });
  });

  test("an unclassified file gets syntax checks and one finding, and --definition classifies it", () => {
    const folder = scratch({ tuning: "set watch_time=65536\nset max_socket_descriptors\n" });
    expect(folder.findings("tuning")).toEqual(["tuning:1 info unclassified-file", "tuning:2 error syntax-error"]);
    expect(folder.run("tuning").stdout).toContain("--definition");
    for (const path of ["tuning", "."])
      expect(folder.findings(path, "--definition", "prc")[0]).toBe("tuning:1 error out-of-range");
  });

  test("a walk skips what is no definition, and says why", () => {
    const backups = [
      "prc.bak",
      "prc.org",
      "prc.old",
      "prc~",
      "prc.20240401",
      "prc.bak2",
      "prc_20240401",
      "prc - コピー",
    ];
    const folder = scratch({
      prc: GOOD,
      ...Object.fromEntries(backups.map((name) => [name, BAD])),
      "old/apli": "mcfaalcap\n",
      _mu01: Buffer.from([0x5f, 0, 0, 1]),
      README: BAD,
      notes: "Ask the operations team.\nThen restart.\nset prc_process_count=0\n",
      start: "#!/bin/csh\nset path=/opt\n",
      "start.bat": "set DCDIR=c:\\tp1\n",
      maps: "mapserv1;h3050A;8500;dcmap.def;h3050A;0;\n",
      log: "2024-04-01 started\n",
      blank: "",
      ".git/prc": BAD,
      "node_modules/x/prc": BAD,
    });
    const report = folder.json(".");
    expect(kinds(report)).toEqual({ prc: "process" });
    expect(report.diagnostics).toMatchObject([{ file: "log", severity: "warning", rule: "unread-file" }]);
    expect(reasons(report)).toEqual({
      ...Object.fromEntries([...backups, "old"].map((name) => [name, "backup"])),
      ...Object.fromEntries(
        ["README", "notes", "start", "start.bat", "maps", "log"].map((name) => [name, "not a definition"]),
      ),
      _mu01: "binary file",
      blank: "no statements",
    });
  });

  test("a named text file is linted whatever its name, and a backup is no duplicate of its original", () => {
    const terminal = "mcftpsvr -c inner\n";
    const folder = scratch({ prc: GOOD, "prc.bak": BAD, psvr: terminal, "psvr.bak": terminal });
    expect(folder.findings("prc.bak", "psvr.bak")).toEqual(["prc.bak:1 error out-of-range"]);
  });

  test("a server whose name looks like a backup is linted when usrconf starts it", () => {
    const folder = scratch({
      ...WHOLE_NODE,
      usrconf: "dcsvstart -u sv,sv_old\n",
      sv: SUP,
      sv_old: `${SUP}set nice=40\n`,
    });
    expect(folder.findings(".")).toEqual(["sv_old:3 error out-of-range"]);
  });

  test("a backup does not stand in for the file that is named", () => {
    expect(scratch({ ...WHOLE_NODE, usrconf: "dcsvstart -u sv\n", "sv.bak": SUP }).findings(".")).toEqual([
      "usrconf:1 error missing-file",
    ]);
  });
});
