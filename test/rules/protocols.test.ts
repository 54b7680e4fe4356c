import { describe, expect, test } from "vitest";
import { application, found } from "../support/nodes.js";

const client = (name, more = "") =>
  `mcftalccn -c ${name} -p tcp -t tcp -y "mode=client" -g "sndbuf=1 rcvbuf=1" ${more}\n`;
const STARTUP = "mcftpsvr -c inner\nmcftalcle -l start1 -t send\nmcftped\n";
const common = (id) => `mcftenv -s ${id} -a apli\nmcftcomn\nmcfttrc\n`;
const BUFFER = 'mcftbuf -g "groupno=1 length=4096 count=8"\n';

test("valid sources draw no info", () => {
  const tcp = `${client("c1")}mcftalcle -l c1 -t any\nmcftalced\n`;
  expect(found({ "a.comn": common("01") + BUFFER, "a.tcp": tcp, "b.comn": common("0a"), "b.psvr": STARTUP })).toEqual(
    [],
  );
});

describe("TCP/IP", () => {
  test.each([
    ["mcftalcle -l toolongname -t any\n", ["error invalid-value"]],
    ["mcftalcle -l t1\n", ["error missing-operand"]],
    ['mcftalcle -l t1 -t any\nmcftalcle -l t2 -N "modelname=t1"\n', []],
    ['mcftalcle -l t1 -N "modelname=c1"\n', ["error undefined-model"]],
    [client("c2", '-A "mastercn=c1"'), []],
    [client("c2", '-A "mastercn=c9"'), ["error undefined-name"]],
    [`${client("c2", '-A "mastercn=c1"')}mcftalcle -l t2 -t any\n`, ["error standby-connection"]],
    [client("c2", '-A "mastercn=c1"') + client("c3", '-A "mastercn=c1"'), ["error duplicate-name"]],
    [client("c2", '-A "mastercn=c1"').replace("client", "server"), ["warning standby-connection"]],
  ])("%j", (more, findings) => {
    expect(found({ tcp: client("c1") + more })).toEqual(findings);
  });

  test("a later edition may have more options", () => {
    expect(found({ tcp: client("c1", '-k "newopt=yes"') }, { edition: "D0" })).toEqual(["info unchecked-name"]);
  });
});

describe("other protocols", () => {
  test.each([
    ["mcftalccn -c c1 -p tp -n x'0A' -t int -w \"nomltim=0\"", []],
    ['mcftalccn -c c1 -p tp -w "nomltim=5"', ["error out-of-range"]],
    ["mcftalccn -c c1 -p tp -n x'0g'", ["error invalid-value"]],
    ["mcftalccn -c c1 -p tp -l 4", []],
    ["mcftalccn -c c1 -p ua -l 4", ["error invalid-value"]],
    ["mcftalccn -c c1 -p x25 -l 4", ["warning invalid-value"]],
    ["mcftalccn -c c1 -p future -l 4", ["info unchecked-name"]],
    ["mcftalccn -c c1 -p slup2\nmcftalcle -l t1 -t any", ["error invalid-value"]],
    ["mcftalccn -c c1 -p ua\nmcftalccn -c c1 -p ua", ["error duplicate-name"]],
    ['mcftalcle -l t1 -p udp -t any -g "sndbuf=1 rcvbuf=1"', ["error missing-operand"]],
  ])("%j", (source, findings) => {
    expect(found({ source: `${source}\n` })).toEqual(findings);
  });

  test("a UDP terminal names the buffer groups", () => {
    const udp = 'mcftalcle -l t1 -p udp -t any -g "sndbuf=1 rcvbuf=9" -r "portno=20001"\n';
    expect(found({ "u.comn": common("01") + BUFFER, "u.udp": udp })).toEqual(["error undefined-buffer-group"]);
  });

  test("an application may name a terminal or a connection of OSAS-NIF, and of no other protocol", () => {
    const apli = application({ n: "lname=remote" }) + application({ name: "ask", n: "type=ans cname=link" });
    const rules = (protocol) =>
      found({ apli, psvr: STARTUP, data: `${protocol}\nmcftalcle -l remote\n` }).map((each) => each.split(" ")[1]);
    expect(rules("mcftpcmn\nmcftalccn -c link")).toEqual([]);
    expect(rules("mcftalccn -c link -p ua")).toEqual(["undefined-name", "undefined-name"]);
  });
});

test.each([
  [{ mqa: "set mqa_max_quenum=1\n" }, ["error out-of-range"]],
  [{ mqc: "mqcenv -p 5000 -r 0\n" }, ["error out-of-range"]],
  [{ uto: "set rpc_trace=X\nutoterm -p other term1\n" }, ["error invalid-value"]],
  [{ source: 'mqttenv -s 01\nmqttbuf -g "groupno=1 length=512 count=8"\n' }, ["error out-of-range"]],
  [{ mqtutcp: 'set module="mqtutcp"\n' }, ["info unclassified-file"]],
])("TP1/Message Queue and the tester: %j", (files, findings) => {
  expect(found(files)).toEqual(findings);
});

test.each([
  ["", "transaction", ["warning risky-value"]],
  ["set trn_rm_open_close_scope=process\n", "transaction", []],
  ["", "process", []],
])("the MQC gateway with %j and a scope of %s", (own, scope, findings) => {
  const gateway = `set module="mqcgwp"\nset receive_from=none\nset auto_restart=Y\nset critical=N\n${own}`;
  const trn = `set trn_tran_process_count=8\nset trn_rm_open_close_scope=${scope}\n`;
  expect(found({ gateway, trn })).toEqual(findings);
});
