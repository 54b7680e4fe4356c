import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { application, found, only } from "../support/nodes.js";

const apli = (...lines) => ({ apli: lines.join("") });
const derived = (name, model, more = "", n = "") =>
  `mcfaalcap -n "name=${name} ${n}" -N "modelname=${model}" ${more}\n`;

describe("with -g type=SPP", () => {
  // Table 5-2 of the manual.
  test.each([
    ["n", "kind=user"],
    ["n", "type=noans"],
    ["n", "aplihold=m"],
    ["n", "msgcnt=0"],
    ["n", "cname=path"],
    ["n", "tempsize=1"],
    ["n", "trnmode=trn"],
    ["n", "errevt=no"],
    ["g", "quegrpid=q"],
    ["g", "quekind=disk"],
    ["g", "srvghold=m"],
    ["g", "recvmsg=e"],
    ["v", "servhold=m"],
    ["v", "ntmetim=0"],
    ["d", "holdlimit=1"],
    ["d", "holdlmtyp=sum"],
    ["j", "ij=no"],
    ["j", "oj=no"],
    ["j", "gj=no"],
    ["e", "evtlogout=no"],
  ])("-%s %s is one error", (flag, operand) => {
    const operands = flag === "g" ? { g: `type=SPP ${operand}` } : { g: "type=SPP", [flag]: operand };
    expect(only(apli(application(operands)))).toMatchObject({
      severity: "error",
      rule: "not-with-spp",
      message: expect.stringContaining(operand),
    });
  });

  test("lname is allowed", () => expect(found(apli(application({ g: "type=SPP", n: "lname=term" })))).toEqual([]));
});

test.each([
  [{ name: "UCMDEVT", n: "kind=mcf" }, { name: "UCMDEVT", n: "kind=user" }, "error conflicting-values", "KFCA11513-E"],
  [
    { name: "UCMDEVT", n: "type=cont" },
    { name: "UCMDEVT", n: "type=noans" },
    "error conflicting-values",
    "KFCA11513-E",
  ],
  [{ n: "type=ans lname=term" }, { n: "lname=term" }, "error conflicting-values", "lname"],
  [{ n: "cname=path" }, { n: "type=cont cname=path" }, "error conflicting-values", "cname"],
  [{ g: "quekind=disk" }, { g: "quekind=disk quegrpid=q" }, "error disk-queue-needs-group", "quegrpid"],
  [{ g: "quegrpid=q" }, { g: "quekind=memory" }, "error conflicting-values", "quekind=disk"],
  [
    { n: "trnmode=nontrn", g: "quekind=disk quegrpid=q" },
    { n: "trnmode=nontrn" },
    "error conflicting-values",
    "nontrn",
  ],
  [
    { name: "ERREVT1", n: "errevt=yes" },
    { name: "CERREVT", n: "kind=mcf errevt=yes" },
    "error conflicting-values",
    "kind=mcf",
  ],
  [
    { name: "ERREVTA", n: "kind=mcf errevt=yes" },
    { name: "ERREVTA", n: "kind=mcf" },
    "warning ignored-value",
    "errevt",
  ],
  [{ n: "type=ans tempsize=100" }, { n: "type=cont tempsize=100" }, "warning ignored-value", "tempsize"],
  [{ v: "ntmetim=10" }, { n: "trnmode=nontrn", v: "ntmetim=10" }, "warning ignored-value", "ntmetim"],
  [{ g: "recvmsg=r" }, { g: "srvghold=s recvmsg=e" }, "warning ignored-value", "srvghold=s"],
  [
    { g: "srvghold=s recvmsg=r" },
    { g: "srvghold=s recvmsg=r quekind=disk quegrpid=q" },
    "warning ignored-value",
    "quekind=disk",
  ],
  [{ d: "holdlimit=3" }, { d: "holdlimit=3", v: "servhold=a" }, "warning ignored-value", "holdlimit"],
  [{ d: "holdlimit=3", n: "aplihold=m" }, { d: "holdlimit=3", g: "srvghold=s" }, "warning ignored-value", "holdlimit"],
  [{ n: "kind=mcf", j: "ij=yes" }, { j: "ij=yes" }, "warning ignored-value", "ij"],
  [{ n: "kind=mcf", j: "oj=yes" }, { j: "oj=yes" }, "warning ignored-value", "oj"],
  [{ n: "kind=mcf", j: "gj=yes" }, { j: "gj=yes" }, "warning ignored-value", "gj"],
  [{ e: "evtlogout=yes" }, { name: "ERREVT4", n: "kind=mcf", e: "evtlogout=yes" }, "warning ignored-value", "kind=mcf"],
  [
    { name: "ERREVTA", n: "kind=mcf", e: "evtlogout=yes" },
    { name: "ERREVT1", n: "kind=mcf", e: "evtlogout=no" },
    "warning ignored-value",
    "ERREVT1",
  ],
  [
    { name: "SERREVT", n: "kind=mcf type=ans" },
    { name: "SERREVT", n: "kind=mcf" },
    "warning ignored-value",
    "type=ans",
  ],
  [{ n: "replychk=no" }, { n: "type=ans replychk=no" }, "error conflicting-values", "replychk"],
])("%j is a fault, and %j is none", (faulty, nearMiss, finding, words) => {
  const { severity, rule, message } = only(apli(application(faulty)));
  expect([`${severity} ${rule}`, message]).toEqual([finding, expect.stringContaining(words)]);
  expect(found(apli(application(nearMiss)))).toEqual([]);
});

test("a faulty value says nothing about the others", () => {
  expect(found(apli(application({ n: "type=answer cname=path tempsize=10" })))).toEqual(["error invalid-value"]);
  expect(found(apli(application({ n: "msgcnt=1 cname=path", g: "type=SP" })))).toEqual(["error invalid-value"]);
});

test("name, servgrpn and servname are required, and with a model only name", () => {
  expect(lint(apli("mcfaalcap\n")).diagnostics.map(({ message }) => message.split("required ")[1])).toEqual([
    "-n name",
    "-g servgrpn",
    "-v servname",
  ]);
  expect(found(apli(application(), derived("other", "app")))).toEqual([]);
  expect(only(apli(application(), 'mcfaalcap -N "modelname=app"\n')).message).toContain("-n name");
});

test("a name is unique within its kind", () => {
  expect(found(apli(application(), application({ n: "kind=mcf" })))).toEqual([]);
  expect(only(apli(application({ n: "kind=mcf" }), derived("app", "app")))).toMatchObject({
    rule: "duplicate-application",
    line: 2,
    related: [{ line: 1 }],
  });
  expect(found({ one: application(), two: application() })).toEqual([]);
});

test("an MHP and an SPP share neither a group nor a service name", () => {
  expect(found(apli(application(), application({ name: "b", group: "other" })))).toEqual([]);
  expect(only(apli(application(), application({ name: "b", service: "other", g: "type=SPP" }))).message).toContain(
    "service group grp",
  );
  expect(only(apli(application(), application({ name: "b", group: "other", g: "type=SPP" }))).message).toContain(
    "service svc",
  );
  expect(found(apli(application(), application({ name: "b", g: "type=SPP" })))).toEqual(["error mixed-uap-types"]);
});

test("the first queue group of a service group wins", () => {
  const onDisk = (name, queue) => application({ name, g: `quekind=disk quegrpid=${queue}` });
  expect(only(apli(onDisk("a", "q1"), onDisk("b", "q2")))).toMatchObject({
    severity: "warning",
    line: 2,
    message: expect.stringContaining("uses q1 and not q2"),
  });
  expect(found(apli(onDisk("a", "q1"), onDisk("b", "q1")))).toEqual([]);
  expect(only({ one: onDisk("a", "q1"), two: onDisk("b", "q2") }).message).toContain("q1 in one");
});

describe("modelname", () => {
  test.each([
    [[derived("b", "nobody")], "not defined"],
    [[derived("b", "app"), application()], "defined later"],
    [[derived("b", "b")], "itself"],
    [[application(), derived("b", "app", '-N "modelname=app"')], "only once"],
    [[application(), derived("b", "app modelname=app")], "only once"],
  ])("%j is one error", (lines, words) => {
    expect(only(apli(...lines))).toMatchObject({ severity: "error", message: expect.stringContaining(words) });
  });

  test("values come through a chain, and the finding stands at the derived and points to the model", () => {
    const lines = [
      application({ g: "quekind=disk quegrpid=q" }),
      derived("b", "app"),
      derived("c", "b", "", "trnmode=nontrn"),
    ];
    const diagnostic = only(apli(...lines));
    expect(diagnostic).toMatchObject({ rule: "conflicting-values", line: 3 });
    expect(diagnostic.related[0]).toMatchObject({ line: 1, message: "inherited from this model" });
  });

  test("a model satisfies its derived", () => {
    expect(
      found(
        apli(application({ n: "type=cont" }), derived("b", "app"), derived("c", "b", "", "tempsize=100 cname=path")),
      ),
    ).toEqual([]);
  });

  test("a fault of the model is not repeated at its heirs", () => {
    expect(only(apli(application({ g: "quekind=disk" }), derived("b", "app"), derived("c", "b"))).line).toBe(1);
    expect(only(apli(application({ n: "msgcnt=1", g: "type=SPP" }), derived("b", "app"))).line).toBe(1);
  });

  test("an SPP may not inherit what only an MHP has", () => {
    const lines = [
      application({ n: "msgcnt=1" }),
      derived("b", "app", '-g "servgrpn=other type=SPP" -v "servname=other"'),
    ];
    expect(found(apli(...lines))).toEqual(["error not-with-spp"]);
  });

  test.each([
    ["", "type=ans"],
    ['-g "quekind=disk quegrpid=q"', ""],
    ['-g "servgrpn=other type=SPP" -v "servname=other"', ""],
  ])("%s%s differs from the model's default", (more, n) => {
    expect(found(apli(application(), derived("b", "app", more, n)))).toEqual(["warning differs-from-model"]);
  });

  test("the derived's kind chooses between two models of one name, and without it nothing is assumed", () => {
    const models = [application({ n: "type=cont" }), application({ n: "kind=mcf" })];
    expect(found(apli(...models, derived("b", "app", "", "kind=user tempsize=10")))).toEqual([]);
    expect(found(apli(...models, derived("b", "app", "", "kind=mcf tempsize=10")))).toEqual(["warning ignored-value"]);
    expect(found(apli(...models, derived("b", "app", "", "tempsize=10")))).toEqual([]);
  });

  test("a long chain needs no recursion", () => {
    const chain = Array.from({ length: 20_000 }, (_, index) => derived(`a${index + 1}`, `a${index}`));
    expect(only(apli(application({ name: "a0" }), ...chain, derived("last", "a20000", "", "tempsize=1"))).line).toBe(
      20_002,
    );
  });
});
