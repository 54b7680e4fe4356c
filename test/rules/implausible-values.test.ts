import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { faults, only } from "../support/nodes.js";

const SERVER = 'set service_group="g"\nset module="m"\nset service="a=b"\n';
const server = (line) => ({ sv: `${SERVER}${line}\n` });
const common = (line) => ({ betranrc: `set node_id=nd01\n${line}\n` });
const connection = (options) => ({
  tcp: `mcftalccn -c c1 -p tcp -t tcp -y "mode=server" -g "sndbuf=1 rcvbuf=1" ${options}\n`,
});

test.each([
  [{ env: "set dynamic_shmpool_size=16MB\n" }, "has a unit"],
  [common("set rpc_retry_interval=5秒"), "has a unit"],
  [common("set ipc_sendbuf_size=8k"), "has a unit"],
  [{ env: "set dynamic_shmpool_size=16,384\n" }, "thousands separator"],
  [common("set rpc_retry_count=1,000"), "thousands separator"],
  [common("set rpc_retry_count=未定"), "full-width text"],
  [connection('-r "portno=101000"'), "highest port"],
  [{ osi: 'mcftalccn -c c1 -p tp -z "portno=70000"\n' }, "highest port"],
  [connection('-r "ipaddr=10.1.1.321"'), "no IPv4 address"],
  [connection('-o "oipaddr=10.1.1"'), "no IPv4 address"],
  [common("set my_host=10.0.0.256"), "no IPv4 address"],
  [connection('-o "ohostname=ap01..bank"'), "no valid host name"],
  [common('set all_node="ap02;10000"'), "no valid host name"],
  [{ sysconf: "set clt_conf=YES\n" }, "takes Y or N"],
  [{ sysconf: "set ha_conf=true\n" }, "takes Y or N"],
  [{ sysconf: "set dam_conf=yes\n" }, "takes Y or N"],
  [{ sv: SERVER.replace('"g"', '"""g"""') }, "doubled quotes"],
  [common("set watch_time=180000"), "from 0 to 65535"],
  [{ cltsrv: "set parallel_count=2000\n" }, "from 0 to 1024"],
])("%j: %s", (files, words) => {
  const warnings = lint(files).diagnostics.filter(({ severity }) => severity !== "info");
  expect(warnings).toMatchObject([
    { rule: "implausible-value", severity: "warning", message: expect.stringContaining(words) },
  ]);
});

test.each([
  common("set ipc_sockctl_highwater=100,100"),
  common("set watch_time=65535"),
  common('set all_node="ap-02.bank.example:10000:high","192.168.0.1"'),
  common("set some_future_mode=no"),
  { cltsrv: "set parallel_count=1,100\n" },
  connection('-o "ohostname=ap_01 oportno=free" -r "ipaddr=010.001.001.001 portno=65535"'),
  server('putenv EMPTY ""'),
  server("set trn_max_future_count=1"),
  { sysjnl: "set jnl_cdinterval=1\nset jnl_min_file_dispersion=1\n" },
  { "betranrc.j2": "set node_id=nd01\nset watch_time={{ seconds }}s\n" },
])("%j is plausible", (files) => {
  expect(faults(files)).toEqual([]);
});

test("a value that passes still counts as not checked", () => {
  expect(lint({ env: "set dynamic_shmpool_size=16384\n" }).summary).toMatchObject({ warnings: 0, unchecked: 1 });
});

test.each([
  ["set pararell_count=4", "parallel_count"],
  ["set recieve_form=queue", "receive_from"],
  ["export LANG=C", "putenv"],
  ["setenv LANG C", "putenv"],
])("%s is taken for %s", (line, meant) => {
  expect(only(server(line))).toMatchObject({
    severity: "warning",
    message: expect.stringContaining(`did you mean ${meant}?`),
  });
});

test("a name that differs in a short word is no typo", () => {
  expect(faults(server("set njs_input_min_message_size=1"))).toEqual([]);
});

test("the help for a unit, a port and a lost comma", () => {
  expect(only({ env: "set static_shmpool_size=32MB\n" }).help).toBe("write the number of KB, without a unit");
  expect(only(common('set all_node="ap01:100000"')).help).toBe("the port 100000 is above 65535");
  expect(only({ sv: SERVER.replace('"a=b"', '"a=b"\\\n "c=d"') }).help).toContain("add a comma");
});
