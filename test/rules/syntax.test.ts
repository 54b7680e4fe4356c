import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { application, found, only } from "../support/nodes.js";

test.each([
  ["prc", "  set prc_process_count\t= 00064   # 増設予定（１０台）、表\n"],
  ["prc", "set prc_process_count=\"64\"\nset prc_corecompress='Y'"],
  ["prc", "set prc_coresave_path=c:\\tp1\\core\nprcsvpath c:\\tp1\\aplib; d:\\more\n"],
  [
    "prc",
    "set prc_coresave_path=/var/コア１\nputenv GREETING こんにちは、（世界）＝　“１”\nputenv PRICE 100￥\nputenv NEXT 1\n",
  ],
  ["prc", "set prc_process_count=64\n\f\n\x1a"],
  ["prc", ""],
  ["sts", ""],
  ["trn", 'set trn_tran_process_count=1\ntrnstring -n DB -o "名前　“全角 可”"\n'],
  ["mcfmngr", "mcfmcomn -p 300 \\\n\t-o cmdsvname=_mcs1 -w 'stats=yes'\nmcfmuap -e 4096\n"],
  ["apli", 'mcfaalcap -n "name = a" -g "servgrpn   =g   \\\n     type =MHP" \\\n -v "servname=s"\n \n'],
])("%s with %j is accepted", (name, text) => {
  expect(found({ [name]: text })).toEqual([]);
});

test.each([
  ["prc", "set prc_process_count=64 128\n", "error syntax-error", 1, 26, "128"],
  ["prc", "set prc_process_count=64 \\", "error syntax-error", 1, 26, "no line follows"],
  ["prc", "set prc_process_count=64 \\\n\n", "error syntax-error", 1, 26, "no line follows"],
  ["prc", "set prc_process_count=\\\n", "error syntax-error", 1, 5, "no value"],
  ["mcfmngr", "mcfmcomn -p\n", "error syntax-error", 1, 10, "lacks its argument"],
  ["mcfmngr", "mcfmcomn 300\n", "error syntax-error", 1, 10, "300"],
  ["mcfmngr", 'mcfmcomn -p 300 -w "stats"\n', "error syntax-error", 1, 21, "name=value"],
  ["mcfmngr", 'mcfmcomn -p 300 -w "stats="\n', "error syntax-error", 1, 21, "no value"],
  ["mcfmngr", 'mcfmcomn -p 300 -w "=yes"\n', "error syntax-error", 1, 21, "no operand name"],
  ["mcfmngr", "mcfmcomn -p 300 \\\nmcfmuap -d 1\n", "error syntax-error", 2, 1, "line above ends in \\"],
  ["apli", 'mcfaalcap -n "name=a,kind=user" -g "servgrpn=g" -v "servname=s"\n', "error syntax-error", 1, 20, "blanks"],
  ["mcfmngr", "mcfmcomn -n 1\n  -p 300\n", "error missing-continuation", 2, 3, "line above lacks its \\"],
  ["mcfmngr", "mcfmcomn -n 1\n\n  -p 300\n", "error missing-continuation", 3, 3, "-p"],
  ["mcfmngr", "mcfmcomn -n 1 # count \\\n  -p 300\n", "warning missing-continuation", 2, 3, "inside a comment"],
  ["mcfmngr", "mcfmcomn -n 1 \\\t\n  -p 300\n", "error text-after-continuation", 1, 16, "blank"],
  ["mcfcomn", 'mcfttrc -t "size=4096 \\ # small\n  disk=yes"\n', "error text-after-continuation", 1, 25, "comment"],
  ["jnl", "jnldfsv -r a -c b ,c\n", "error blank-around-comma", 1, 18, "before"],
  ["jnl", "jnldfsv -r a -c b\\\n  ,c\n", "error blank-around-comma", 2, 3, "upper line"],
  ["jnl", "jnldfsv -r a -c b, \\\n  c\n", "info unconfirmed-syntax", 1, 19, "not confirmed"],
  ["mcfmngr", "mcfmcomn -n 1 \\\n# -j 8192 \\\n  -p 300\n", "info unconfirmed-syntax", 2, 1, "comment line"],
  ["prc", "set prc_process_count=64#note\n", "warning unconfirmed-syntax", 1, 23, "#"],
  ["prc", "set\u3000prc_process_count=64\n", "error look-alike-character", 1, 4, "U+3000"],
  ["prc", "set prc_process_count=６４\n", "error look-alike-character", 1, 23, "６ (U+FF16)"],
  ["prc", "set prc_coresave_path=c:￥core\n", "error look-alike-character", 1, 25, "as \\"],
  ["prc", "＃ comment\n", "error look-alike-character", 1, 1, "as #"],
  ["mcfmngr", "mcfmcomn -n 1 ￥\n  -p 300\n", "error look-alike-character", 1, 15, "￥"],
  ["mcfmngr", "mcfmcomn ーp 300\n", "error look-alike-character", 1, 10, "as -"],
  ["mcfmngr", "mcfmcomn -p 300 -w “stats=yes”\n", "error look-alike-character", 1, 20, 'as "'],
  ["prc", "Set prc_process_count=64\n", "error letter-case", 1, 1, "spells it set"],
  ["prc", "set PRC_process_count=64\n", "error letter-case", 1, 5, "prc_process_count"],
  ["mcfmngr", "MCFMCOMN -p 300\n", "error letter-case", 1, 1, "mcfmcomn"],
  ["mcfmngr", "mcfmcomn -P 300\n", "error letter-case", 1, 10, "spells it -p"],
  ["apli", application({ g: "type=spp" }), "error letter-case", 1, 48, "SPP"],
  ["mcfmngr", "mcfmcomn -p 300 -p 400\n", "warning repeated-operand", 1, 17, "-p"],
  ["mcfcomn", 'mcfttrc -t "disk=yes disk=no"\n', "warning repeated-operand", 1, 22, "disk"],
  ["prc", "putenv A 1\nset term_watch_time=5\nset term_watch_count=3\n", "warning statement-order", 2, 5, "putenv"],
  ["prc", "sett prc_process_count=64\nset term_watch_time=5\n", "error unknown-name", 1, 1, "did you mean set?"],
  ["mcfmngr", "mcfmcomn -p -300\n", "error invalid-value", 1, 13, "-p -300"],
])("%s with %j draws one finding, %s", (name, text, finding, line, column, words) => {
  const diagnostic = only({ [name]: text });
  expect(`${diagnostic.severity} ${diagnostic.rule}`).toBe(finding);
  expect(diagnostic).toMatchObject({ line, column, message: expect.stringContaining(words) });
});

test.each(["constructor", "__proto__", "toString", "hasOwnProperty"])("%s is an ordinary unknown name", (name) => {
  expect(found({ prc: `set ${name}=1\n${name} -x\nputenv ${name} 1\n` })).toEqual([
    "warning unknown-name",
    "warning unknown-name",
  ]);
  expect(found({ apli: application({ name: name.slice(0, 8), n: `${name}=1` }) })).toEqual(["warning unknown-name"]);
  expect(found({ env: `set shmpool_attribute=${name}\n` }, { platform: "aix" })).toEqual(["error invalid-value"]);
});

test("a finding in a continued statement points at its own line and token", () => {
  const text = 'mcfaalcap -n "name=a \\\n              msgcnt=65536" \\\n  -g "servgrpn=g" -v "servname=s"\n';
  expect(only({ apli: text })).toMatchObject({ line: 2, column: 22, endLine: 2, endColumn: 27 });
});

test("columns count UTF-16 code units", () => {
  expect(only({ prc: "prcsvpath /𠮷 ,/b\n" })).toMatchObject({ column: 14, endColumn: 15 });
});

test("a statement that does not parse causes no finding about what it would have declared", () => {
  const broken = 'mcfaalcap -n "name=base -g "servgrpn=g" -v "servname=s"\n';
  const text = `${broken}mcfaalcap -n "name=derived" -N "modelname=base"\n${application({ n: "msgcnt=x" })}`;
  expect(found({ apli: text })).toEqual(["error syntax-error", "error invalid-value"]);
  expect(found({ mcf: "set max_socket_descriptors 64\nset max_open_fds=500\n" })).toEqual(["error syntax-error"]);
  expect(found({ mcf: "set max_socket_descriptor=64\n" })).toEqual(["warning unknown-name"]);
});

test.each([" ", "\t", " # note"])("%j after the backslash that splits a value is the only finding", (after) => {
  expect(found({ prc: `set prc_coresave_path=/tp1/\\${after}\ncore\n` })).toEqual(["error text-after-continuation"]);
});

test.each([
  ["tcp", ["error letter-case"]],
  ["udp", []],
])("-P %s picks its protocol as -p does", (protocol, errors) => {
  const first = 'mcftalccn -c a -p tcp -t tcp -g "sndbuf=1 rcvbuf=2" -y "mode=client" -o "ohostname=h oportno=2000"';
  const text = `${first}\nmcftalcle -l a -t any\nmcftalccn -c b -P ${protocol} -N "modelname=a" -o "oportno=2001"\n`;
  expect(found({ link: text }).filter((each) => each.startsWith("error"))).toEqual(errors);
});

test("a blank after a backslash does not hide the comment line below it", () => {
  expect(found({ mcfmngr: "mcfmcomn -p 300 \\ \n# note\n  -j 4096\n" })).toEqual([
    "error text-after-continuation",
    "info unconfirmed-syntax",
  ]);
});

test.each(['"kind=user ,name=a"', "kind,name=a"])("the comma in -n %s is one syntax error", (argument) => {
  const apli = `mcfaalcap -n ${argument} -g "servgrpn=g" -v "servname=s"\n`;
  expect(found({ apli })).toEqual(["error syntax-error"]);
});

test("a value that a continuation splits is counted as not checked", () => {
  const { diagnostics, summary } = lint({ prc: "set prc_process_count=100\\\n000\n" });
  expect([diagnostics, summary.unchecked]).toEqual([[], 1]);
});
