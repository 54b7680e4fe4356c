import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { scratch } from "../support/command.js";
import { application, found, only } from "../support/nodes.js";

const event = (name, n = "") => application({ name, n: `kind=mcf ${n}` });
const TCP_NODE = {
  mgr: 'mcfmcomn -p 4000\nmcfmcname -s "mcfsvname=_mutcp syssvname=mcfutcp"\nmcfmuap\n',
  "host.comn": 'mcftenv -a apli\nmcftcomn\nmcfttrc\nmcftbuf -g "groupno=1 length=4096 count=8"\n',
  "host.tcp": 'mcftalccn -c c1 -p tcp -t tcp -g "sndbuf=1 rcvbuf=1" -y "mode=server"\nmcftalcle -l c1 -t any\n',
};
const SERVER = 'set module="m"\nset service_group="g"\nset service="a=a;/lib/a.so"\n';

test.each([
  [{ apli: event("ERREVT3", "tempsize=100") }, []],
  [{ apli: event("COPNEVT", "tempsize=100") }, ["warning ignored-value"]],
  [{ apli: event("COPNEVT", "type=ans") }, ["warning ignored-value"]],
  [{ ...TCP_NODE, apli: event("ERREVT3") }, ["warning startup-process"]],
  [{ jnl: "jnldfsv -r j1 -c c1\njnldfsv -r j2 -c c2\n" }, ["error command-count"]],
  [{ prc: "prcsvpath\n" }, ["error missing-operand"]],
  [{ mcf: "set max_socket_descriptors=64\nset mcf_prf_trace_level=0000000001\n" }, ["info unconfirmed-syntax"]],
  [{ "p.comn": 'mcfttrc -t "msgsize=1024"\n', "p.data": "mcftpsvr -c inner\n" }, ["warning ignored-value"]],
  [
    {
      "p.comn": `mcfttrc -t "msgsize=1024"\n${TCP_NODE["host.comn"].split("mcfttrc\n")[1]}`,
      "p.tcp": TCP_NODE["host.tcp"],
    },
    [],
  ],
  [{ usrrc: "set type=MHP\n", sup: 'set module="sup"\nset receive_from=none\n' }, ["error conflicting-values"]],
  [{ spp: `${SERVER}set server_type="xatmi"\n` }, ["error conflicting-values"]],
  [{ spp: SERVER }, []],
  [{ betranrc: 'set node_id=nd01\nset all_node="h1:5000","h2:5001"\n' }, ["error out-of-range"]],
  [
    { usrrc: "trnrmid -n DB -i r3\n", trn: "set trn_tran_process_count=8\ntrnstring -n DB -i r1\n" },
    ["error undefined-name"],
  ],
  [{ prc: "set prc_hugepage_group_id=500\n" }, ["warning edition-mismatch"]],
])("%j", (files, findings) => {
  expect(found(files)).toEqual(findings);
});

test.each([undefined, "linux"])("hugepage is a choice of edition C0, on platform %s", (platform) => {
  const tam = "set tam_max_tblnum=1\nset tam_max_filesize=1000\nset tam_max_recsize=10\nset tam_pool_attri=hugepage\n";
  expect(found({ tam }, { edition: "C0", platform })).toEqual([]);
  expect(found({ tam }, { platform })).toEqual(["warning edition-mismatch"]);
});

test("an SPP with an MHP for its model is one finding, which names all that it inherits", () => {
  const apli = `${application({ name: "a", n: "aplihold=a msgcnt=5" })}mcfaalcap -n "name=b" -N "modelname=a" -g "servgrpn=h type=SPP" -v "servname=t"\n`;
  expect(only({ apli })).toMatchObject({
    message: expect.stringContaining("aplihold=a"),
    help: expect.stringContaining("msgcnt=5"),
  });
});

test("with MANUAL2, term_watch_time=0 matters only for the process service", () => {
  expect(only({ env: "set mode_conf=MANUAL2\n", prc: "set term_watch_time=0\n" }).message).toContain(
    "process service itself",
  );
});

test("static_shmpool_size must hold -p and both second formulas: 4000 KB + 7000 + 414100 bytes", () => {
  expect(only({ ...TCP_NODE, env: "set static_shmpool_size=4411\n" }).message).toContain("4412 KB");
  expect(found({ ...TCP_NODE, env: "set static_shmpool_size=4412\n" })).toEqual([]);
});

test("MCF needs sockets for its workload, and at least 500 files", () => {
  const files = { ...TCP_NODE, mcf: "set max_socket_descriptors=276\nset max_open_fds=100\n" };
  const config = { workload: { sendingProcesses: 200, systemProcesses: 20, concurrentCommands: 1 } };
  expect(lint(files, { config }).diagnostics).toMatchObject([
    { rule: "too-few-descriptors", message: expect.stringContaining("277") },
  ]);
  const { needs } = scratch(files).json("estimate", ".").nodes[0];
  expect(needs.find(({ operand }) => operand === "max_open_fds")).toMatchObject({ need: 500, verdict: "tooSmall" });
});

test.each([
  [
    { prc: "set term_watch_time=5\nset term_watch_count=1\n" },
    "term_watch_time",
    { value: "5", adjustment: "ignored" },
  ],
  [
    { usrrc: "set trn_cpu_time=10\n", a: SERVER },
    "trn_cpu_time",
    { value: "0", origin: "inherited", adjustment: "ignored" },
  ],
  [
    { usrrc: "set service_expiration_time=9\n", a: `${SERVER}set type=MHP\n` },
    "service_expiration_time",
    { adjustment: "ignored" },
  ],
  [{ a: `${SERVER}scdsvcdef -c a -n 1\nscdsvcdef -c a -n 2\n` }, "-n", { value: "1", adjustment: "ignored" }],
  [{ apli: event("COPNEVT", "type=ans") }, "-n type", { value: "noans", adjustment: "setByMcf", written: "ans" }],
  [{ apli: event("ERREVT2") }, "-n type", { value: null, adjustment: "setByMcf" }],
])("effective on %j: %s", (files, name, expected) => {
  const [{ values }] = scratch(files).json("effective", ".", "--all", "--platform", "windows").nodes[0].files;
  expect(values.find((value) => value.name === name)).toMatchObject(expected);
});
