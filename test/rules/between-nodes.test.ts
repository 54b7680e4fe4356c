import { expect, test } from "vitest";
import { lintFiles } from "../../src/index.js";
import { scratch } from "../support/command.js";

const bank = () => scratch().copy("bank");
const diagnosticsOf = async ({ root }, paths = ".", options = {}) =>
  (await lintFiles(paths, { cwd: root, ...options })).diagnostics;
const brief = (diagnostics) => diagnostics.map(({ file, severity, rule }) => `${file} ${severity} ${rule}`);

test("the bank's repository is clean", () => {
  expect(bank().run(".", "--max-warnings", "0")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^0 errors, 0 warnings in 42 files/),
  });
});

test.each([
  [
    "kensho/ledger/betranrc",
    "system_id=k2",
    "system_id=k1",
    "error host-conflict",
    "kensho2 and kensho1 both have system_id=k1",
  ],
  ["kensho/ledger/betranrc", "set all", "set prc_port=11010\nset all", "error host-conflict", "scd_port of kensho1"],
  [
    "kensho/ledger/betranrc",
    "set all",
    "set prc_port=20001\nset all",
    "error host-conflict",
    "mcftalccn -r portno of kensho1",
  ],
  ["kensho/ledger/sts", "/ks2/fs1/sts1a", "/ks1/fs1/sts1a", "error host-conflict", "physical file /ks1/fs1/sts1a"],
  ["kensho/ledger/cpdtrn", "/ks2/fs1/cpd1", "/ks1/fs1/jnl1", "error host-conflict", "on the host ts01"],
  ["kensho/ledger/betranrc", "ks02", "ks01", "error duplicate-node-id", "node_id=ks01"],
  [
    "honban/ap02/betranrc",
    "hbonline:10000",
    "hbonline:10001",
    "error destination-mismatch",
    "honban1 listens on 10000",
  ],
  [
    "honban/ap02/betranrc",
    "hbonline:10000",
    "AP51:10001:high",
    "error destination-mismatch",
    "honban1-s listens on 10000",
  ],
  ["honban/ap02/betranrc", "hbonline:10000", "ts01:11000", "warning destination-mismatch", "in the system kensho"],
  ["honban/ap02/betranrc", "hbonline:10000", "hbonlin:10000", "warning destination-mismatch", "did you mean hbonline?"],
  ["honban/ap01/usrnet", "10010", "10000", "error destination-mismatch", "takes such requests on 10010"],
  ["honban/ap01/usrnet", "hbledger -p 10010", "hbledger:10011", "error destination-mismatch", "port 10011"],
  ["honban/ap01/usrnet", "yokin", "denbun", "error destination-mismatch", "no server of honban2"],
  ["honban/ap01/usrnet", "hbledger -p 10010", "ts01 -p 12010", "warning destination-mismatch", "in the system kensho"],
  ["honban/ap02/ist", "hb01,hb02", "hb01,hb02,ks01", "error unknown-node", "no node of the system honban"],
  ["honban/ap02/ist", "istdef", "istdef more 4 1\nistdef", "warning other-node-mismatch", "has no more"],
  ["honban/ap51/betranrc", "hbonline", "ap51", "error standby-mismatch", "the same my_host"],
  ["honban/ap51/betranrc", 'set my_host="hbonline"', "", "error standby-mismatch", "host name ap51"],
  ["ledger/usrconf", "yokin", "yokn", "error missing-file", "no file yokn"],
  ["mcf/apli", "=uketuke", "=uketsuke", "error application-server-mismatch", "offers no service uketsuke"],
  ["mcf/center_tcp", "rcvbuf=1", "rcvbuf=2", "error undefined-buffer-group", "center_comn"],
  ["common/prc", "=256", "=0", "error out-of-range", "1 to 10000"],
])("%s with %j changed to %j draws one %s", async (file, wrong, right, finding, words) => {
  const folder = bank().edit(file, wrong, right);
  const diagnostics = await diagnosticsOf(folder);
  expect(brief(diagnostics)).toEqual([`${file} ${finding}`]);
  expect(diagnostics[0].message).toContain(words);
  expect(diagnostics[0].nodes).toBeUndefined();
  expect(await diagnosticsOf(folder, file)).toEqual(diagnostics);
  expect((await diagnosticsOf(folder, ".", { lang: "ja" }))[0].message).toMatch(/[ぁ-ん]/);
});

test("nodeconf names real nodes", async () => {
  const folder = bank().write({
    "honban/ap02/nodeconf": "dcmarea -m bank -w hb02,hb03\n",
    "honban/ap02/nodeaddr": "dcprcport -w hb02 -h hbledger -p 10020\ndcprcport -w hb03 -h other -p 10020\n",
  });
  expect(brief(await diagnosticsOf(folder))).toEqual(["honban/ap02/nodeconf error unknown-node"]);
});

test("two nodes of a host that both leave name_port out clash on its default", async () => {
  const nodes = { a: { paths: ["a"], host: "h" }, b: { paths: ["b"], host: "H" } };
  const folder = scratch({
    ".tp1lint.json": { nodes },
    "a/betranrc": "set node_id=nd01\n",
    "b/betranrc": "set node_id=nd01\n",
  });
  expect(brief(await diagnosticsOf(folder))).toEqual(["b/betranrc error host-conflict"]);
});

test.each(["mainframe:10000", "ap03:10001", "10.0.0.1:10000", "hbonline"])(
  "all_node=%s is counted as not checked",
  (entry) => {
    const { diagnostics, unchecked } = bank().edit("honban/ap02/betranrc", "hbonline:10000", entry).json(".");
    expect([diagnostics, unchecked.filter(({ name }) => name === "all_node").length]).toEqual([[], 1]);
  },
);

test("a clash is reported in whichever of the two nodes is linted", async () => {
  const folder = bank().edit("kensho/ledger/betranrc", "system_id=k2", "system_id=k1");
  expect(brief(await diagnosticsOf(folder, ".", { nodes: ["kensho1"] }))).toEqual([
    "kensho/online/betranrc error host-conflict",
  ]);
  expect(await diagnosticsOf(folder, ".", { nodes: ["honban1"] })).toEqual([]);
});
