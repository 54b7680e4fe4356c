import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { application, faults, found, only, WHOLE_NODE } from "../support/nodes.js";

const MHP = 'set service_group="grp"\nset module="m"\nset service="svc=e"\nset type=MHP\n';
const PLACEHOLDERS = [
  "{{ count | default(64) }}",
  "<%= @count %>",
  "$" + "{COUNT}",
  "@@COUNT@@",
  "%COUNT%",
  "{{ 設定（数） }}",
];

test.each(PLACEHOLDERS)("%s counts as not checked in a template, and the rest is checked", (placeholder) => {
  const text = `set prc_process_count=${placeholder}\nset term_watch_count=4\n`;
  for (const [files, config] of [
    [{ "prc.j2": text }],
    [{ "prc.in": text }],
    [{ "roles/prc": text }, { templates: ["roles/**"] }],
  ]) {
    const { diagnostics, unchecked } = lint(files, { config });
    expect(diagnostics).toMatchObject([{ line: 2, rule: "out-of-range" }]);
    expect(unchecked).toMatchObject([{ line: 1, name: "prc_process_count", reason: "a placeholder of the template" }]);
  }
});

test.each(PLACEHOLDERS.slice(0, -1))(
  "in any other file %s stays an error, whose help names templates",
  (placeholder) => {
    expect(only({ prc: `set prc_process_count=${placeholder}\n` })).toMatchObject({
      severity: "error",
      help: expect.stringContaining('"templates"'),
    });
  },
);

test("$DCDIR and %DCDIR% in a path are no placeholders", () => {
  for (const name of ["prc", "prc.j2"]) {
    expect(lint({ [name]: "set prc_coresave_path=%DCDIR%\\core\nprcsvpath $DCDIR/aplib\n" })).toMatchObject({
      diagnostics: [],
      unchecked: [],
    });
  }
});

test.each([
  [
    "prc.j2",
    "{% if big %}\nset prc_process_count=512\n{% elif mid %}\nset prc_process_count=128\n{%- else -%}\nset prc_process_count=64\n{% endif %}\n",
  ],
  ["prc.erb", "<% if @big %>\nset prc_process_count=512\n<% else %>\nset prc_process_count=64\n<% end -%>\n"],
  [
    "prc.tmpl",
    "{{ if .Big }}set prc_process_count=512{{ end }}\n{{ if .Small }}\nset prc_process_count=64\n{{ end }}\n",
  ],
  [
    "prc.j2",
    "{# a note\nof two lines #}\n{% set n = 1 %}\nset prc_process_count={% if big %}512{% else %}64{% endif %}\n",
  ],
  ["trn.j2", "{{ ansible_managed | comment }}\n{% include 'trn-common' %}\n"],
  ["sts.j2", 'set sts_file_name_1={{ first }}\nset sts_file_name_2="s2","{{ a }}/s2","{{ b }}/s2"\n'],
  ["mgr.j2", "{% if a %}\nmcfmcomn -p 300\n{% else %}\nmcfmcomn {{ options }}\n{% endif %}\n"],
  ["mgr.j2", "mcfmcomn -p 300 \\\n{% if a %}\n  -j 4096\n{% else %}\n  -j 8192\n{% endif %}\n"],
  [
    "sv.j2",
    'set service_group="g"\nset module="m"\nset service=\\\n{% for s in all %}\n  "{{ s }}=f",\\\n{% endfor %}\n  "last=f"\n',
  ],
  ["apli.j2", `{% if a %}\n${application()}{% else %}\n${application({ n: "{{ more }}" })}{% endif %}\n`],
  [
    "sysjnl.j2",
    "{% for n in groups %}\njnladdfg -g jnl{{ n }} ONL\njnladdpf -g jnl{{ n }} -a /fs/jnl{{ n }}\n{% endfor %}\n",
  ],
  ["usrconf.j2", "dcsvstart -u {{ servers | join(',') }}\n"],
])("%s draws nothing in a whole node: %j", (name, text) => {
  const { [name.split(".")[0]]: _, ...others } = WHOLE_NODE;
  expect(faults({ ...others, mhp: MHP, [name]: text })).toEqual([]);
});

test.each([
  [
    "{% if a %}\nset prc_process_count=1\n{% else %}\nset prc_process_count=2\nset prc_process_count=3\n{% endif %}\n",
    "warning repeated-operand",
  ],
  ["set prc_process_count=1\n{% if a %}\nset prc_process_count=2\n{% endif %}\n", "warning repeated-operand"],
  ["{% if a %}\nset prc_process_count=1\n{% else %}\nset prc_process_count=0\n{% endif %}\n", "error out-of-range"],
  ['set prc_coresave_path="{{ core }}\n', "error syntax-error"],
  ["set prc_proces_count={{ count }}\n", "error unknown-name"],
])("a mistake in %j is still found", (text, finding) => {
  expect(found({ "prc.j2": text })).toEqual([finding]);
});

test("a template counts as the file that is made from it", () => {
  expect(
    found({ "betranrc.j2": "set node_id={{ id }}\nset name_port=10010\n", "scd.j2": "set scd_port=10010\n" }),
  ).toEqual(["error port-conflict"]);
});

test("a merge conflict is one error, and both its sides are checked", () => {
  const conflict = (theirs) =>
    `<<<<<<< 本番\r\nmcfmcomn -p 300\r\n||||||| base\r\n=======\r\nmcfmcomn -p ${theirs}\r\n>>>>>>> topic\r\n`;
  expect(only({ source: conflict(400) }).message).toContain("<<<<<<<");
  expect(found({ source: conflict(0) })).toEqual(["error merge-conflict", "error out-of-range"]);
});
