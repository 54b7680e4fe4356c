import { symlinkSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { scratch, under } from "../support/command.js";
import { WHOLE_NODE } from "../support/nodes.js";

const GOOD = "set prc_process_count=64\n";
const BAD = "set prc_process_count=0\n";
const SUP = 'set module="m"\nset receive_from=none\n';
const BAD_SUP = `${SUP}set nice=40\n`;
const skippedIn = (folder) => folder.json(".").skipped.map(({ path }) => path);

describe("a name marks a copy only beside its original", () => {
  test("of a folder", () => {
    const copies = ["tokyo.org", "node.100001", "conf.bak", "conf_旧", "旧conf", "conf_20240401", "conf - コピー"];
    const folder = scratch(Object.fromEntries(copies.map((name) => [`${name}/prc`, BAD])));
    expect(folder.findings(".")).toHaveLength(copies.length);
    folder.write({ "tokyo/prc": GOOD, "node/prc": GOOD, "conf/prc": GOOD });
    expect([folder.findings("."), skippedIn(folder)]).toEqual([[], copies.toSorted()]);
  });

  test("of a file", () => {
    const copies = [
      "prc.bak",
      "prc_旧",
      "prc（変更前）",
      "旧_prc",
      "prc.退避0401",
      "prc_バックアップ.txt",
      "prc.old.20240401",
    ];
    const folder = scratch(Object.fromEntries(copies.map((name) => [name, BAD])));
    expect(folder.findings(".")).toHaveLength(copies.length);
    expect([folder.write({ prc: GOOD }).findings("."), skippedIn(folder)]).toEqual([[], copies.toSorted()]);
  });

  test("of a source with an extension, but not of a numbered node", () => {
    const folder = scratch({
      "a.tcp": "mcftpsvr -c a\n",
      "a_old.tcp": "mcftpsvr -c a\n",
      "node/prc": GOOD,
      "node.2/prc": BAD,
    });
    expect([folder.findings("."), skippedIn(folder)]).toEqual([["node.2/prc:1 error out-of-range"], ["a_old.tcp"]]);
  });

  test("of a folder inside a node, whose own files are the originals", () => {
    const folder = scratch({
      prc: GOOD,
      "旧/prc": BAD,
      "退避_20240401/sv": BAD_SUP,
      "old/tim": "set tim_watch_count=x\n",
      "100099/sv": BAD_SUP,
    });
    expect(folder.findings(".")).toEqual(["100099/sv:3 error out-of-range", "old/tim:1 error invalid-value"]);
  });
});

describe("content decides before a name", () => {
  test("a server may have any name", () => {
    const server = 'set service_group="g"\nset module="m"\nset service="s=e"\nset nice=40\n';
    expect(scratch({ license: server, "sv.c": BAD_SUP, stock_bk: BAD_SUP }).findings(".")).toHaveLength(3);
  });

  test("notes, scripts and documents that quote statements are skipped", () => {
    const others = {
      "変更履歴.txt": `2019/04/01 prc\n${BAD}`,
      "guide.md": `Write:\n${BAD}${BAD}`,
      setenv: "set path = ( $path /opt/tp1/bin )\nset history = 100\n",
    };
    const folder = scratch({ prc: GOOD, ...others });
    expect([folder.findings("."), skippedIn(folder)]).toEqual([[], Object.keys(others).sort()]);
  });

  test("a fixed name holds only as OpenTP1 spells and places it", () => {
    const folder = scratch({ ...WHOLE_NODE, usrconf: "dcsvstart -u TIM\n", TIM: SUP, "mcf/mcf": "mcfmcomn -p 300\n" });
    const { files, diagnostics } = folder.json(".", "--platform", "linux");
    expect(diagnostics.filter(({ severity }) => severity !== "info")).toEqual([]);
    expect(files).toContainEqual({ path: "TIM", definition: "user-service" });
    expect(files).toContainEqual({ path: "mcf/mcf", definition: "mcf-manager" });
  });

  test("the service of TP1/Message Queue is not held to the prefix of MCF", () => {
    const folder = scratch({ "conf/prc": GOOD, "lib/sysconf/mqtuoc": 'set module = "mqtuuoc"\n' });
    for (const path of [".", "lib/sysconf/mqtuoc"])
      expect(folder.findings(path)).toEqual(["lib/sysconf/mqtuoc:1 info unclassified-file"]);
  });
});

test.each(["mqa", "mqc", "uto"])("%s is a fixed name, whatever it holds", (name) => {
  expect(scratch({ [name]: 'unheard -k "yes\n' }).findings(".")).toContain(`${name}:1 error syntax-error`);
});

test.each([
  ["prc", Buffer.from(BAD.padEnd(512, "\0")), "nul-byte"],
  ["prc", Buffer.from(`${BAD.trim().padEnd(80, "\0")}\n`.concat("#\0\0\0\n".repeat(9))), "nul-byte"],
  ["source", Buffer.from("mcfmcomn -p 0\n\0"), "nul-byte"],
  ["prc", iconv.encode(`#　　　　　　　　設定　　　　\n${BAD}`, "utf16le"), "utf16-encoding"],
  ["source", iconv.encode("#　　　　　　　　設定　　　　\nmcfmcomn -p 0\n", "utf16be"), "utf16-encoding"],
])("%s with zero bytes is linted, with a finding on how it is saved", (name, bytes, rule) => {
  const rules = scratch({ [name]: bytes })
    .json(".")
    .diagnostics.map((each) => each.rule);
  expect(rules.sort()).toEqual([rule, "out-of-range"].sort());
});

test("a fixed name that cannot be read is an error, and nothing is concluded from its absence", () => {
  const folder = scratch({ ...WHOLE_NODE, scd: Buffer.alloc(64), sv: `${SUP}scdmulti -g group1\n` });
  symlinkSync("nothing", folder.path("prc"));
  expect(folder.findings(".")).toEqual(["prc:1 error unread-file", "scd:1 error unread-file"]);
});

test("a file or folder behind a link beside it is linted once, by the name that is in use", () => {
  const folder = scratch(
    under("conf.20240401", { usrconf: "dcsvstart -u srv1,srv2\n", "srv1.20240401": BAD_SUP, second: BAD_SUP }),
  );
  symlinkSync("conf.20240401", folder.path("conf"));
  symlinkSync("srv1.20240401", folder.path("conf/srv1"));
  symlinkSync("second", folder.path("conf/srv2"));
  expect(folder.findings(".")).toEqual(["conf/srv1:3 error out-of-range", "conf/srv2:3 error out-of-range"]);
});

test("a quoted glob follows links as the shell does", () => {
  const folder = scratch({ "nodes/a/conf/prc": GOOD, "elsewhere/conf/prc": BAD });
  symlinkSync("../elsewhere", folder.path("nodes/b"));
  symlinkSync("..", folder.path("nodes/a/loop"));
  for (const glob of ["nodes/*/conf", "nodes/**/prc"])
    expect(folder.json(glob)).toEqual(folder.json("nodes/a/conf", "nodes/b/conf"));
});

test("the summary names the skipped files when they are few", () => {
  const folder = scratch({ prc: GOOD, "prc.bak": "", "prc.old": "" });
  expect(folder.run(".").stdout).toContain("2 files skipped: prc.bak, prc.old;");
  folder.write({ "prc.1": "", "prc.2": "", "prc.3": "", "prc.4": "" });
  expect(folder.run(".").stdout).toContain("6 files skipped; see --verbose");
});
