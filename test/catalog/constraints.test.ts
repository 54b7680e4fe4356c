import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { found, only, WHOLE_NODE } from "../support/nodes.js";

const SERVER = 'set service_group="g"\nset module="m"\nset service="s=e"\n';
const CONNECTION = 'mcftalccn -c c1 -p tcp -t tcp -y "mode=client" -g "sndbuf=1 rcvbuf=1"';
const MCF = "set max_socket_descriptors=64\n";
const COMMON = "set node_id=nd01\n";
const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");
const connections = (count) =>
  `${CONNECTION}\n${lines(count - 1, (index) => `mcftalccn -c n${index} -N "modelname=c1"`)}`;
const archive = (operands, ...files) => ({
  jar: "jnldfsv -a arc\n",
  arc: `${operands}\njnladdfg -g a\njnladdfg -g b\n${files.map((each) => `jnladdpf ${each}\n`).join("")}`,
});

// In each row, {wrong|right} marks the difference between the fault and its near miss.
test.each(
  [
    // The core pages.
    [{ mcfmngr: "mcfmcomn {-n 1|-p 300}" }, "error missing-operand", "-p"],
    [{ mcfcomn: "mcfttrc\n{mcfttrc|}" }, "error command-count", "only once"],
    [{ mcfmngr: 'mcfmcomn -p 300 -w "{stat|stats}=yes"' }, "warning unknown-name", "the operand is stats"],
    [{ mcfmngr: "mcfmcomn -p 300 -c {65|64}", prc: "" }, "warning capped-value", "uses 64"],
    [
      { mcfmngr: "mcfmcomn -p {4097|4000}", env: "set static_shmpool_size=4096" },
      "warning static-pool-too-small",
      "-p 4097",
    ],
    [
      { mcfmngr: "mcfmcomn -p 300", que: "quegrp -g q -f /q -m {160|159}" },
      "warning journal-buffer-too-small",
      "4100 bytes",
    ],
    [{ mcfcomn: 'mcfttrc -t "disk={no|yes} bufcnt=10"' }, "warning ignored-value", "bufcnt"],
    [{ mcfcomn: 'mcfttrc -t "disk=no" {-m del|}' }, "warning ignored-value", "-m del"],
    [{ mcfcomn: 'mcfttrc -t "trccnt=5" -m {off|del}' }, "warning ignored-value", "-m off"],
    [
      { mcf: "{|set max_socket_descriptors=64\n}set max_open_fds=500" },
      "error missing-operand",
      "max_socket_descriptors",
    ],
    [{ mcf: "set max_socket_descriptors={1549|1548}" }, "error descriptor-limit", "forced to 499"],
    [{ mcf: `${MCF}set max_open_fds={1985|1984}` }, "error descriptor-limit", "forced to 1984"],
    [{ mcf: `${MCF}set max_open_fds={101|102}`, tcp: connections(36) }, "warning too-few-descriptors", "102"],
    [
      { mcf: `${MCF}set mcf_prf_trace_level=00000001`, betranrc: `${COMMON}set prf_trace={N|Y}` },
      "warning ignored-value",
      "prf_trace=N in betranrc",
    ],
    [{ mcf: `${MCF}set thdlock_sleep_time={14|15}` }, "info advised-against", "CPU"],
    [{ prc: "set term_watch_time=5\nset term_watch_count={2|3}" }, "warning ignored-value", "term_watch_time"],
    [
      { prc: "set prc_prf_trace={Y|N}", betranrc: `${COMMON}set prf_trace=N` },
      "warning ignored-value",
      "prc_prf_trace",
    ],
    [{ prc: "set term_watch_time={0|1}" }, "info advised-against", "for ever"],
    [
      { prc: "", usrconf: "dcsvstart -u a", a: `${SERVER}set parallel_count={65|64},100` },
      "warning too-many-servers",
      "65 resident",
    ],
    [
      { jnl: "set max_socket_descriptors=32", usrconf: "dcsvstart -u a", a: `${SERVER}set parallel_count={26|25}` },
      "warning too-few-descriptors",
      "33",
    ],
    [
      {
        prc: "",
        jnl: "",
        betranrc: `${COMMON}set max_socket_descriptors=32`,
        usrconf: "dcsvstart -u a",
        a: `${SERVER}set parallel_count={26|25}`,
      },
      "warning too-few-descriptors",
      "KFCA00307-E",
    ],
    [{ jnl: "jnldfsv -r a {|-c b}" }, "error missing-operand", "-c"],
    [{ jnl: "jnldfsv -c b {|-r a}" }, "error missing-operand", "-r"],
    [{ sts: `{|${WHOLE_NODE.sts}}set sts_initial_error_switch=stop` }, "error missing-operand", "sts_file_name_1"],
    [
      { sts: `${WHOLE_NODE.sts}set sts_file_name_{8|7}="c","/x/c","/y/d"` },
      "error unknown-name",
      "sts_file_name_1 to sts_file_name_7",
    ],
    [{ sts: `${WHOLE_NODE.sts}set sts_file_name_3="c","/x/c"{|,"/y/d"}` }, "error invalid-value", "3 fields"],
    [{ sts: `${WHOLE_NODE.sts}set sts_file_name_3="{s1|s3}","/x/c","/y/d"` }, "error status-file-conflict", "logical"],
    [
      { sts: `${WHOLE_NODE.sts}set sts_file_name_3="c","/fs1/{s1a|c}","/y/d"` },
      "error status-file-conflict",
      "/fs1/s1a",
    ],
    [
      { sts: `${WHOLE_NODE.sts}set sts_file_name_3="c","d:\\x\\{s1a|c}","/y/d"` },
      "error status-file-conflict",
      "different directories",
    ],
    [{ sts: `${WHOLE_NODE.sts}set sts_file_name_3="c","{|/}x/c","/y/d"` }, "error invalid-value", "absolute"],
    [
      { sts: `${WHOLE_NODE.sts}set sts_file_name_3="c","/x/{$HOST|host}/c","/y/d"` },
      "error invalid-value",
      "environment variable",
    ],
    [
      { sts: `${WHOLE_NODE.sts}set sts_initial_error_switch=continue\nset sts_last_active_file="{s3|s2}"` },
      "error status-file-conflict",
      "s1 or s2",
    ],
    [
      { sts: `${WHOLE_NODE.sts}set sts_initial_error_switch={stop|excontinue}\nset sts_last_active_file="s1"` },
      "error conflicting-values",
      "stop",
    ],
    [
      { sts: `${WHOLE_NODE.sts}set sts_last_active_side=A\n{|set sts_single_operation_switch=continue}` },
      "warning ignored-value",
      "sts_last_active_side",
    ],
    [{ sts: WHOLE_NODE.sts.replace("/fs3", "/{fs2|fs3}") }, "info status-file-redundancy", "system B"],
    [{ sts: `${WHOLE_NODE.sts}set watch_time={0|1}` }, "warning risky-value", "terminating"],
    [
      { jnl: "set watch_time={180|60}", betranrc: `${COMMON}set watch_time=60` },
      "info watch-time-differs",
      "watch_time=60",
    ],

    // The other definitions.
    [{ itv: "set watch_time={0|1}" }, "warning risky-value", "terminating"],
    [{ betranrc: `${COMMON}set all_node="a:5001","a:{5001|5002}"` }, "warning duplicate-name", "KFCA00604-W"],
    [{ betranrc: `${COMMON}set rpc_trace_name="/var/trace/abcdefghijklm{n|}"` }, "error invalid-value", "of 14"],
    [{ betranrc: `${COMMON}set rpc_trace_name="C:\\trace\\abcdefghijklm{n|}"` }, "error invalid-value", "is 13"],
    [{ betranrc: `${COMMON}set rpc_trace_name="/tmp/{|$}TRACE_FILE_NAME"` }, "error invalid-value", "of 15"],
    [{ betranrc: `${COMMON}set all_node="a:{65536|65535}:high"` }, "error invalid-value", "node-name[:port][:high]"],
    [{ dam: "damfile -d {-n|-c} a /a" }, "error conflicting-values", "-d"],
    [{ dam: "damfile a /a\ndamcache {b|a} 10" }, "error undefined-name", "damfile"],
    [{ dam: "damfile a {|/a}" }, "error missing-operand", "physical file"],
    [{ dam: "set dam_cache_size=10\n{set dam_cache_size_fix=10|}" }, "info advised-against", "alternatives"],
    [{ dam: "damfile a /a", betranrc: `${COMMON}set jnl_fileless_option={Y|N}` }, "warning ignored-value", "DAM"],
    [{ env: "set redirect_file=Y", betranrc: `${COMMON}{set prc_port=6000|}` }, "warning ignored-value", "prc_port"],
    [{ env: "putenv DCADMDEBUG {2|1}" }, "error invalid-value", "0 or 1"],
    [
      { env: "set static_shmpool_size={900|2000}", prc: "set prc_process_count=1000" },
      "info static-pool-too-small",
      "989 KB",
    ],
    [{ rm: "trnlnkrm -a a -s s {|-o 'x y'}" }, "error missing-companion", "-o"],
    [{ rm: "trnlnkrm -a a,b -s s{|,t} -o 'x','y'" }, "error command-combination", "by position"],
    [{ ist: "{|set ist_node=nd01\n}istdef a 4 1" }, "error missing-companion", "ist_node or ist_node_group"],
    [{ ist: "{set ist_node=nd01\n|}set ist_node_group=g" }, "warning ignored-value", "ist_node="],
    [{ ist: "set ist_node=nd01\nistdef a {6|8} 1" }, "error invalid-value", "multiple of 4"],
    [{ ist: "set ist_node=nd01\nistdef a 4 1\nistdef {a|b} 4 1" }, "error duplicate-name", "table"],
    [
      { ist: `set ist_node=nd01\n${lines(64, (index) => `istdef t${index} 4 1`)}{istdef x 4 1|}` },
      "error command-count",
      "limit is 64",
    ],
    [{ ist: "set ist_node_group={x|g}", nodeconf: "dcmarea -g g -w nd01" }, "error undefined-name", "dcmarea"],
    [{ log: "set log_audit_path=/a\n{|set log_audit_out=Y}" }, "warning ignored-value", "log_audit_out=Y"],
    [{ nodeconf: "set dcmstart_watch_time={59|60}" }, "warning rounded-value", "uses 60"],
    [{ nodeconf: "dcmarea -m m {-g g|} -w nd01" }, "error conflicting-values", "-g"],
    [{ nodeconf: "dcmarea {|-g g} -w nd01" }, "error missing-companion", "-m or -g"],
    [
      { nodeconf: "dcmarea -g g -w nd01{,nd02|}", nodeaddr: "dcprcport -w nd01 -h a-1.example -p 6000" },
      "error undefined-name",
      "nd02",
    ],
    [
      { betranrc: `${COMMON}set prc_port=6000`, nodeaddr: "dcprcport -w nd01 -h a -p {6001|6000}" },
      "error command-combination",
      "prc_port=6000",
    ],
    [
      { nodeaddr: `${lines(2, (index) => `dcprcport -w nd01 -h h${index} -p 6000`)}{dcprcport -w nd01 -h c -p 6000|}` },
      "error command-combination",
      "third",
    ],
    [
      {
        nodeaddr: `${lines(128, (index) => `dcprcport -w n${index + 100} -h h -p 6000`)}{dcprcport -w last -h h -p 6000|}`,
      },
      "error service-limit",
      "128",
    ],
    [{ nam: "set name_total_size=64\nnamnlfil -r {-n|} /a" }, "error conflicting-values", "-r", "50"],
    [
      { nam: "set name_total_size=64\nnamnlfil -r /a", betranrc: `${COMMON}{|set name_service_mode=agent}` },
      "warning ignored-value",
      "namnlfil",
      "50",
    ],
    [
      { nam: "set name_cache_size=64\n{|set name_total_size=64}", betranrc: `${COMMON}set name_service_mode=manager` },
      "error missing-companion",
      "name_total_size",
    ],
    [{ rts: "rtsput -u srv {|-s a}" }, "error missing-companion", "-s"],
    [{ rts: "rtsput -u obj {|-o a -b b}" }, "error missing-companion", "-o"],
    [
      { rmm: "set rmm_check_services=db\nset rmm_sysdown_with_rm={Y|N}", sysconf: "set ha_conf=Y" },
      "error conflicting-values",
      "ha_conf=Y",
    ],
    [
      { rmm: "set rmm_check_services=db\nset rmm_down_with_system=N", sysconf: "set ha_conf={Y|N}" },
      "error conflicting-values",
      "ha_conf=Y",
    ],
    [{ scd: "scdbufgrp -g a -l {513|520}" }, "warning rounded-value", "uses 520"],
    [{ scd: "scdbufgrp -g a -l 1024 -n {30721|30720}" }, "error service-limit", "31457280"],
    [{ scd: "scdbufgrp -g a -e 512 {-n 1|}" }, "error conflicting-values", "start fails", "B0"],
    [{ scd: "{|set scd_port=6000\n}scdmulti -m 2" }, "error command-combination", "-p"],
    [{ scd: "scdmulti -m 2 -p 6000\nscdmulti -m 2 -g b\nscdmulti -g c -p {6003|6004}" }, "error port-conflict", "6003"],
    [{ scd: "set scd_port={10000|10001}", betranrc: COMMON }, "error port-conflict", "by default"],
    [{ scd: "scdmulti -p 6000 {-g scdmltgp|}" }, "info advised-against", "scdmltgp"],
    [{ scd: "set scd_port=6000", rap: "set rap_listen_port={6000|6001}" }, "warning port-conflict", "rap_listen_port"],
    [
      { tam: "set tam_max_tblnum={3|2}\nset tam_max_filesize=1000000000\nset tam_max_recsize=1" },
      "error service-limit",
      "KFCA02894-E",
    ],
    [
      {
        tam: "set tam_max_tblnum={1|3}\nset tam_max_filesize=1000000000\nset tam_max_recsize=1\ntamtable a /a\ntamtable -i b /b",
      },
      "warning service-limit",
      "2 tamtable",
    ],
    [
      { trn: "set trn_tran_process_count={7485|7484}", sysconf: "dcsvstart -m _mu1" },
      "error service-limit",
      "1 to 7484",
    ],
    [
      { trn: "set trn_tran_process_count=200", tim: "set tim_watch_count={199|200}" },
      "info service-limit",
      "time check",
    ],
    [{ usrnet: "dcsvgdef -g a -h x:1,y:2 {-w|}" }, "error command-combination", "one host"],
    [{ usrconf: "dcsvstart -u a\ndcsvstart -u {a|b}" }, "error duplicate-name", "KFCA00830-E"],
    [{ xar: "set xar_eventtrace_level={ALL|ERR}" }, "info advised-against", "production"],
    [
      { xat: 'xatsrvadd -p "ab" -q 1 -s "abcdefghijklmno1","abcdefghijklmn{o|p}2"' },
      "error duplicate-name",
      "15 characters",
      "C0",
    ],
    [
      archive("set jnl_max_file_dispersion=2", "-g a -e x -a /1", "-g b {|-e y} -a /2"),
      "error missing-companion",
      "analysis error",
    ],
    [archive("set jnl_dual=Y", "-g a -a /1 -b /2", "-g b -a /3 {|-b /4}"), "error missing-companion", "-b"],
    [
      archive(
        "set jnl_max_file_dispersion=2",
        "-g a -e x -a /1",
        "-g a -e y -a /2",
        "-g b -e z -a /3{|\njnladdpf -g b -e w -a /4}",
      ),
      "error journal-file-group",
      "same number",
    ],
    [
      archive(
        "set jnl_max_file_dispersion=2\nset jnl_min_file_dispersion=2",
        "-g a -e x -a /1",
        "-g a -e y -a /2",
        "-g b -e z -a /3{|\njnladdpf -g b -e w -a /4}",
      ),
      "error journal-file-group",
      "jnl_min_file_dispersion",
    ],
    [
      archive("{set jnl_min_file_dispersion=2|}", "-g a -a /1", "-g b -a /2"),
      "warning ignored-value",
      "jnl_max_file_dispersion=1",
    ],
    [{ a: `${SERVER}set type=MHP\nset receive_from={socket|queue}` }, "error conflicting-values", "queue"],
    [{ a: `${SERVER}set type=MHP`, usrrc: "set receive_from={none|queue}" }, "error conflicting-values", "in usrrc"],
    [{ a: `${SERVER}set receive_from={socket|queue}` }, "info advised-against", "withdrawn"],
    [
      { a: `${SERVER}set service_expiration_time=5`, usrrc: "set type={MHP|other}" },
      "warning ignored-value",
      "type=MHP",
    ],
    [
      { a: `${SERVER}set message_cell_size=512\n{scdbufgrp -g a|}`, usrrc: "" },
      "warning ignored-value",
      "message_cell_size",
    ],
    [{ a: `${SERVER}scdbufgrp -g a -s 512 {-p 50|}` }, "error conflicting-values", "-s"],
    [{ a: `${SERVER}{set type=MHP\n|}scdsvcdef -c s` }, "warning ignored-value", "scdsvcdef"],
    [{ a: `${SERVER}set parallel_count=1,4\nscdsvcdef -p {4|3}` }, "warning server-setup", "maximum of 4"],
    [{ a: `${SERVER}set parallel_count={8,2|2,8}` }, "warning server-setup", "resident,maximum"],
    [
      { a: 'set service_group="g"\nset module="njsnetsv"\n{|set njs_server_assembly="A.B"}', usrrc: "" },
      "error missing-companion",
      "njs_server_assembly",
    ],
    [
      { usrrc: 'set njs_input_max_message_size="{5|4}"', betranrc: `${COMMON}set rpc_max_message_size=4` },
      "error server-setup",
      "rpc_max_message_size=4",
    ],
    [{ a: SERVER.replace("s=e", "s{|=e}") }, "error invalid-value", "service=entry-point"],
    [
      { a: 'set module="m"', usrrc: "set receive_from={queue|none}" },
      "error missing-operand",
      "service_group and service",
    ],
    [{ a: 'set module="m"\n{set type=MHP|}' }, "error missing-operand", "SUP"],
    [{ a: 'set service_group="g"\nset service="s=e"', usrrc: '{|set module="m"}' }, "error missing-operand", "module"],
    [{ mcfmngr: 'mcfmsvg -g "servgrpn=g" -w "watchint=5 {|watchcnt=1}"' }, "warning ignored-value", "watchcnt=0"],
    [{ mcfmngr: 'mcfmuap -t "sndtim={2|3}"' }, "info advised-against", "btim"],
    [{ mcfmngr: 'mcfmcname -s "mcfsvname={|_mu}tcp"' }, "error invalid-value", "_mu"],
    [{ apli: "mcfaenv -p {f0|ef}" }, "error out-of-range", "01 to ef"],
    [{ mcfcomn: "mcftcomn -j {4098|4100}" }, "warning rounded-value", "revises"],
    [{ mcfcomn: 'mcfttrc -t "size=4096 msgsize={4096|128}"' }, "info capped-value", "not traced"],
    [
      { mcfcomn: 'mcfttred -m {3|2}\nmcftbuf -g "groupno=1 length=512 count=1"', tcp: connections(2) },
      "info capped-value",
      "uses 2",
    ],
    [
      { psvr: 'mcftpsvr -c a -o "reruntm=yes"\nmcftalcle -l a -t send -k "quekind={memory|disk}"' },
      "warning startup-process",
      "reruntm",
    ],
    [{ tcp: `${CONNECTION} -o "oipaddr=10.0.0.1 {ohostname=a|} oportno=1"` }, "error conflicting-values", "oipaddr"],
    [{ tcp: `${CONNECTION} -o "oportno=1" -h "addrchk={no|yes}"` }, "warning ignored-value", "addrchk=no"],
    [{ tcp: `${CONNECTION} -u "ntime=5 {|masm=yes}"` }, "warning ignored-value", "masm=yes"],
    [
      { tcp: `${CONNECTION} -i auto\nmcftalccn -c c2 -N "modelname=c1" -i {manual|auto}` },
      "warning differs-from-model",
      "-i auto",
    ],
    [{ tcp: `${connections(1024)}{mcftalccn -c last -N "modelname=c1"|}` }, "error command-count", "limit is 1024"],
    [
      { mcfutcp: 'set module="mcfutcp"\nset mcf_prf_trace=Y', mcf: `${MCF}{|set mcf_prf_trace_level=00000001}` },
      "warning ignored-value",
      "mcf_prf_trace_level",
    ],
  ].map(([files, finding, words, edition]) => ({ files, finding, words, edition })),
)("$finding about $words", ({ files, finding, words, edition }) => {
  const side = (pick) =>
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, `${text.replace(/\{([^{}|]*)\|([^{}]*)\}/g, pick)}\n`]),
    );
  const { severity, rule, message } = only(side("$1"), { edition });
  expect([`${severity} ${rule}`, message]).toEqual([finding, expect.stringContaining(words)]);
  expect(found(side("$2"), { edition }).filter((each) => each !== "info unchecked-name")).toEqual([]);
});

test("a check that needs an absent file is counted, not passed", () => {
  const { diagnostics, unchecked } = lint({
    mcfmngr: "mcfmcomn -p 300 -c 200\n",
    jnl: "set watch_time=5\njnldfsv -r a -c b\n",
  });
  expect(diagnostics).toEqual([]);
  expect(unchecked.map(({ name }) => name)).toEqual(["watch_time", "jnldfsv -r", "jnldfsv -c", "mcfmcomn -c"]);
});

test("no default is relied on once default_value_option is set", () => {
  const files = { mcfmngr: "mcfmcomn -p 300 -c 200\n", prc: "" };
  expect(found(files, { edition: "C0" })).toContain("warning capped-value");
  expect(found({ ...files, env: "set default_value_option=1\n" }, { edition: "C0" })).not.toContain(
    "warning capped-value",
  );
});
