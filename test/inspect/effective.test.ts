import { expect, test } from "vitest";
import { scratch, under } from "../support/command.js";
import { application, WHOLE_NODE } from "../support/nodes.js";

const NODE = {
  ...WHOLE_NODE,
  betranrc: "set node_id=nd01\nset watch_time=60\nset ipc_sendbuf_size=8192\n",
  prc: "set prc_process_count=0100\nset prc_coresave_path=core\nset term_watch_count=9\nset term_watch_time=1\nset term_watch_time=2\n",
  mcf: "set max_socket_descriptors=1800\nset max_open_fds=600\n",
  usrrc: "set nice=5\n",
  server: 'set module="m"\nset hold=N\nputenv DB_PASSWORD secret\nputenv LEVEL 2\n',
  manager: 'mcfmcomn -p 300 -j 4098 -c 200\nmcfmuap -u "ntmetim=30"\n',
  common: 'mcfttrc -t "size=1"\n',
  apli: `${application({ name: "base", n: "msgcnt=7" })}mcfaalcap -n "name=mid" -N "modelname=base"\nmcfaalcap -n "name=last" -N "modelname=mid"\n`,
};

function valuesOf(files, ...flags) {
  const [node] = scratch(files).json("effective", ...flags).nodes;
  return Object.fromEntries(
    node.files.flatMap(({ path, values }) =>
      values.map(({ command, name, ...rest }) => [[path, command ?? [], name].flat().join(" "), rest]),
    ),
  );
}

test("each value comes with its reason", () => {
  expect(valuesOf(NODE)).toMatchObject({
    "prc prc_process_count": { value: "100", origin: "written", file: "prc", line: 1 },
    "prc watch_time": { value: "60", origin: "inherited", file: "betranrc", line: 2 },
    "prc prc_coresave_path": { value: "$DCDIR/spool/save", adjustment: "replaced", written: "core" },
    "prc term_watch_count": { value: null, adjustment: "invalid" },
    "prc term_watch_time": { value: null, adjustment: "repeated" },
    "betranrc ipc_sendbuf_size": { value: "8192", origin: "unchecked" },
    "mcf max_open_fds": { value: "248", adjustment: "forced", written: "600" },
    "server nice": { value: "5", origin: "inherited", file: "usrrc" },
    "server putenv DB_PASSWORD": { value: "********" },
    "server putenv LEVEL": { value: "2" },
    "manager mcfmcomn -j": { value: "4100", adjustment: "rounded", written: "4098" },
    "manager mcfmcomn -c": { value: "100", adjustment: "forced", written: "200" },
    "common mcfttrc -t size": { value: "4096", adjustment: "clamped" },
    "apli mcfaalcap last -n msgcnt": { value: "7", origin: "model", model: "base", line: 1 },
    "apli mcfaalcap last -v ntmetim": { value: "30", origin: "inherited", file: "manager", line: 2 },
  });
});

test("--all adds the defaults, and an unconfirmed one is unknown", () => {
  expect(valuesOf(NODE)).not.toHaveProperty(["prc prc_recovery_resident"]);
  const values = valuesOf(NODE, "--all");
  expect(values).toMatchObject({
    "prc prc_recovery_resident": { value: "Y", origin: "default" },
    "server parallel_count": { value: "1", origin: "default" },
    "server balance_count": { value: null, origin: "unknown" },
  });
  expect(values).not.toHaveProperty(["prc prc_take_over_dlpath"]);
});

test("a default that an absent usrrc could replace is unknown", () => {
  expect(valuesOf({ server: NODE.server }, "--all")["server parallel_count"]).toEqual({
    value: null,
    origin: "unknown",
  });
});

test("two environments differ only in what differs", () => {
  const folder = scratch({
    ...under("test/conf", NODE),
    ...under("production/conf", { ...NODE, usrrc: "set nice=10\n" }),
  });
  const [first, second] = ["test", "production"].map((path) => folder.run("effective", path).stdout.split("\n"));
  expect(second.filter((line, index) => line !== first[index])).toEqual([
    "Node production/conf",
    expect.stringMatching(/nice +10 +from usrrc:1$/),
    expect.stringMatching(/nice +10 +usrrc:1$/),
  ]);
});

test("the order does not depend on that of the statements", () => {
  const names = (prc) => Object.keys(valuesOf({ prc }));
  expect(names("set watch_time=1\nset prc_prf_trace=N\n")).toEqual(names("set prc_prf_trace=N\nset watch_time=1\n"));
});

test("it speaks Japanese", () => {
  expect(scratch(NODE).run("effective", "manager", "--lang", "ja").stdout).toMatch(
    /-j +4100 +manager:1、4098 を切り上げ/,
  );
});
