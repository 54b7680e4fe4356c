import { mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { parseText } from "../../grammar/parse.js";
import { differenceJson } from "../../src/report/difference.js";
import { compareSides } from "../../src/workspace/compare-sides.js";
import { workspaceOfSources } from "../../src/workspace/sources.js";
import { commitAll, scratch, under } from "../support/command.js";
import { application, SHOP, shopWith, WHOLE_NODE } from "../support/nodes.js";

function diff(old, fresh) {
  const sides = [old, fresh].map((files) => ({ workspace: workspaceOfSources(files, {}), name: "node" }));
  return differenceJson(compareSides(sides, "en"));
}

/** Each change on a line: `file command name: old -> new`. */
function lines(old, fresh) {
  return diff(old, fresh).changes.map(
    (each) => `${[each.file, each.command ?? [], each.name].flat().join(" ")}: ${each.old} -> ${each.new}`,
  );
}

const server = (name, more = "") =>
  `set service_group="${name}"\nset module="${name}"\nset service="a=a","b=b"\n${more}`;
const SERVERS = { ...WHOLE_NODE, a: server("a"), b: server("b"), c: server("c", "set hold=Y\n") };

describe("properties", () => {
  /** The same statements in another layout, order and encoding. */
  function reformatted(name, text, [shift, blanks, flags]) {
    const slice = ({ start, end }) => text.slice(start, end);
    const gap = " ".repeat(1 + (blanks % 3));
    const list = (values) => values.map(slice).join(flags & 1 ? ",\\\n    " : ",");
    const statements = parseText(text).statements.map((statement) => {
      if (statement.kind === "set") {
        const zero =
          flags & 2 && /count$|time$|size$/.test(statement.name.text) && /^\d/.test(list(statement.values)) ? "00" : "";
        return `set${gap}${statement.name.text}${flags & 4 ? " = " : "="}${zero}${list(statement.values)}${gap}# 変更なし`;
      }
      if (statement.kind !== "command") return slice(statement);
      const parts = statement.parts.map(({ flag, values }) => `${flag?.text ?? ""} ${list(values)}`);
      const mayTurn = flags & 8 && statement.name.text.startsWith("mcf");
      return [statement.name.text, ...(mayTurn ? parts.reverse() : parts)].join(flags & 16 ? " \\\n  " : gap);
    });
    // A model stands before its users, and a terminal below its connection.
    const at = /apli|tcp/.test(name) ? 0 : shift % (statements.length || 1);
    const joined = `# 見出し\n${[...statements.slice(at), ...statements.slice(0, at)].join("\n\n")}\n`;
    return iconv.encode(
      flags & 32 ? joined.replaceAll("\n", "\r\n") : joined,
      ["utf-8", "cp932", "euc-jp"][blanks % 3],
    );
  }

  test("reformatting a node gives no change", () => {
    const names = Object.keys(SHOP);
    const layouts = fc.array(fc.tuple(fc.nat(20), fc.nat(8), fc.nat(63)), {
      minLength: names.length,
      maxLength: names.length,
    });
    fc.assert(
      fc.property(layouts, (each) => {
        expect(
          lines(
            SHOP,
            Object.fromEntries(names.map((name, index) => [name, reformatted(name, SHOP[name], each[index])])),
          ),
        ).toEqual([]);
      }),
      { numRuns: 40 },
    );
  });

  const numbers = Object.entries(SHOP).flatMap(([file, text]) =>
    [...text.matchAll(/^[^#\n]*/gm)].flatMap((line) =>
      [...line[0].matchAll(/(\w+=|-\w )([1-9]\d*)(?=[\s"]|$)/g)]
        .filter(([, name]) => name !== "groupno=")
        .map(({ 1: name, 2: value, index }) => ({
          file,
          name: name.replace(/[= ]$/, ""),
          value,
          at: line.index + index + name.length,
        })),
    ),
  );

  test("each planted change of a value gives exactly that change", () => {
    expect(numbers.length).toBeGreaterThan(50);
    for (const { file, name, value, at } of numbers) {
      const planted = String(Number(value) + 8);
      const text = SHOP[file].slice(0, at) + planted + SHOP[file].slice(at + value.length);
      const own = diff(SHOP, { ...SHOP, [file]: text }).changes.filter(({ follows }) => !follows);
      expect(own, `${file} ${name}`).toMatchObject([
        { file, name: expect.stringContaining(name), old: value, new: planted },
      ]);
    }
  });
});

test.each([
  ["a default written out", { prc: "" }, { prc: "set prc_process_count=64\n" }],
  ["a value that is rounded", { m: "mcfmcomn -p 400 -j 4098\n" }, { m: "mcfmcomn -j 4100 -p 400\n" }],
  ["a split list", { usrconf: "dcsvstart -u a,b\n" }, { usrconf: "dcsvstart -u b\ndcsvstart -u a\n" }],
  ["the order of services", { a: server("a") }, { a: server("a").replace('"a=a","b=b"', '"b=b","a=a"') }],
  [
    "an inherited value written out",
    { usrrc: "set hold=N\n", a: server("a") },
    { usrrc: "set hold=N\n", a: server("a", "set hold=N\n") },
  ],
  [
    "a wave dash",
    { prc: 'set prc_coresave_path="/1〜2"\n' },
    { prc: iconv.encode('set prc_coresave_path="/1～2"\n', "cp932") },
  ],
  [
    "the layout of unknown names",
    { log: 'set odd=a,b\noddcmd -x 1 -y "p=1 q=2"\n' },
    { log: 'oddcmd -y "q=2  p=1" -x 1\nset odd = "a",\\\n b\n' },
  ],
])("%s is no change", (_, old, fresh) => {
  expect(lines(old, fresh)).toEqual([]);
});

const connection = (name) => `mcftalccn -c ${name} -p tcp -t tcp\n`;
test.each([
  ["log", "set odd=1", "set odd=01", ["log odd: 1 -> 01"]],
  ["log", "oddcmd -x 1", "oddcmd -x 2", ["log oddcmd -x: 1 -> 2"]],
  ["env", "putenv LANG C", "putenv LANG ja", ["env putenv LANG: C -> ja"]],
  [
    "prc",
    "set prc_process_count 1",
    "set prc_process_count 2",
    ["prc set prc_process_count: set prc_process_count 1 -> set prc_process_count 2"],
  ],
  ["prc", "set prc_process_count=x", "set prc_process_count=y", ["prc prc_process_count: x -> y"]],
  ["prc", "set watch_time=1\nset watch_time=2", "set watch_time=1\nset watch_time=3", ["prc watch_time: 1; 2 -> 1; 3"]],
  ["usrrc", "set parallel_count=1,4", "set parallel_count=4,1", ["usrrc parallel_count: 1,4 -> 4,1"]],
  ["m", 'mcfmcomn -p 400 -w "odd=1"', 'mcfmcomn -p 400 -w "odd=2"', ["m mcfmcomn -w odd: 1 -> 2"]],
  ["m", "mcfmcomn -p 400 stray", "mcfmcomn -p 400 other", ["m mcfmcomn argument: stray -> other"]],
  ["usrconf", "dcsvstart -u a", "dcsvstart -u a,b", ["usrconf dcsvstart b: null -> dcsvstart -u a,b"]],
  [
    "tcp",
    `${connection("a")}mcftalcle -l t\n${connection("b")}`,
    `${connection("a")}${connection("b")}mcftalcle -l t`,
    ["tcp mcftalcle t (mcftalccn): a -> b"],
  ],
])("nothing is lost in %s: %j", (file, old, fresh, expected) => {
  expect(lines({ [file]: `${old}\n` }, { [file]: `${fresh}\n` })).toEqual(expected);
});

test("an edit to usrrc is shown once, with the servers that it reaches", () => {
  const folder = scratch({
    ...under("old", { ...SERVERS, usrrc: "set hold=Y\n" }),
    ...under("new", { ...SERVERS, usrrc: "set hold=N\n" }),
  });
  expect(folder.json("diff", "old", "new").changes).toMatchObject([
    { file: "a", name: "hold", old: "Y", new: "N", via: "usrrc", needs: [] },
    { file: "b", via: "usrrc" },
    { file: "usrrc", name: "hold", via: null, reaches: ["a", "b"] },
  ]);
  const { status, stdout } = folder.run("diff", "old", "new");
  expect([status, stdout.match(/.*hold.*/g)]).toEqual([1, [expect.stringMatching(/usrrc +hold +Y +N +a, b$/)]]);
  expect(stdout).toContain("not known");
});

test("an edit to a model reaches its applications", () => {
  const apli = (count) => ({
    apli: `${application({ n: `msgcnt=${count}` })}mcfaalcap -n "name=child" -N "modelname=app"\n`,
  });
  expect(diff(apli(1), apli(2)).changes).toMatchObject([
    { command: "mcfaalcap app", reaches: ["mcfaalcap child"] },
    { model: "app", follows: true },
  ]);
});

test("what comes or goes is one change", () => {
  const { c: _, ...fewer } = SERVERS;
  expect(
    diff({ ...SERVERS, apli: application() }, { ...fewer, apli: application() + application({ name: "more" }) })
      .changes,
  ).toMatchObject([
    { kind: "statement", name: "mcfaalcap more", old: null },
    { kind: "file", file: "c", new: null },
  ]);
});

test.each([
  ["env", "set static_shmpool_size=", ["dcreset"]],
  ["prc", "set term_watch_time=", ["dcreset"]],
  ["prc", "set prc_process_count=", ["dcreset", "dcmakeup"]],
  ["jnl", "set jnl_watch_time=", ["normal-start"]],
  ["usrconf", "dcsvstart -u a,s", ["normal-start"]],
  ["tim", "set tim_watch_count=", []],
])("a change of %s: %s needs %j", (file, start, needs) => {
  expect(diff({ [file]: `${start}1\n` }, { [file]: `${start}2\n` }).changes[0].needs).toEqual(needs);
});

test("findings that are new and gone, wherever their lines have moved, and the needs that move", () => {
  const old = { ...SHOP, tim: "set tim_watch_count=65536\n", prc: `${SHOP.prc}set prc_corecompress=X\n` };
  const fresh = {
    ...shopWith("stock", "parallel_count=2,6", "parallel_count=2,600"),
    tim: "\n\nset tim_watch_count=65536\n",
    itv: "set watch_time=65536\n",
  };
  const { findings, sizing } = diff(old, fresh);
  expect(
    [findings.new, findings.gone].map((list) =>
      list.filter(({ severity }) => severity === "error").map(({ file }) => file),
    ),
  ).toEqual([["itv"], ["prc"]]);
  expect(sizing).toContainEqual(
    expect.objectContaining({ definition: "process", old: 29, new: 772, verdict: "tooSmall" }),
  );
});

test.each(["text", "markdown", "json"])("a changed password shows as changed, and stays masked, as %s", (format) => {
  const files = (secret) => ({
    trn: `set trn_tran_process_count=1\ntrnstring -n DB -o "u/${secret}"\nputenv DB_PASSWORD ${secret}\nputenv PDUSER "${secret}\n`,
  });
  const folder = scratch({
    ...under("a", files("hunter1")),
    ...under("b", { ...files("hunter2"), usrrc: "putenv API_KEY hunter3\n" }),
  });
  const { status, stdout } = folder.run("diff", "a", "b", "--format", format);
  expect(status).toBe(1);
  expect(stdout).toContain("DB_PASSWORD");
  expect(stdout).not.toContain("hunter");
});

test("in Markdown, a user's text stays text", () => {
  const folder = scratch({ "a/env": "putenv NOTE x\n", "b/env": "putenv NOTE <b>`|\\|@all\n" });
  expect(folder.run("diff", "a", "b", "--format", "markdown").stdout).toContain("| `x` | `` <b>`\\|\\x5c\\|@all `` |");
});

test("declared nodes, suffixes and single files can be compared", () => {
  expect(scratch().copy("bank").json("diff", "kensho1", "honban1", "--lang", "ja").changes).toContainEqual(
    expect.objectContaining({ file: "betranrc", name: "node_id", old: "ks01", new: "hb01" }),
  );
  const folder = scratch({
    "betranrc.honban": "set node_id=hb01\n",
    "betranrc.kensho": "set node_id=ks01\n",
    "x/prc": "set watch_time=1\n",
    "y/prc": "set watch_time=2\n",
    "y/tim": "",
  });
  expect(folder.json("diff", "kensho", "honban").changes).toMatchObject([{ file: "betranrc", new: "hb01" }]);
  expect(folder.json("diff", "x/prc", "y/prc").changes).toMatchObject([{ file: "prc", new: "2" }]);
});

describe("--git", () => {
  test("a shared layer is shown once, with its nodes", () => {
    const folder = commitAll(scratch().copy("bank"));
    expect(folder.run("diff", "--git", "HEAD").status).toBe(0);
    folder.write({ "common/prc": `${folder.read("common/prc")}set prc_corecompress=Y\n` });
    const { status, stdout } = folder.run("diff", "--git", "HEAD");
    expect([status, stdout.match(/prc_corecompress/g).length]).toEqual([1, 1]);
    expect(stdout).toContain("Changes: honban1, honban1-s, honban2, kensho1, kensho2");
    expect(folder.run("diff", "--git", "HEAD", "mcf").status).toBe(0);
    expect(folder.json("diff", "--git", "HEAD", "--node", "kensho2").changes).toHaveLength(1);
  });

  test("links, Japanese names, a large file, and nodes that come and go", () => {
    const padding = "# padding\n".repeat(10_000);
    const folder = scratch({
      "本番/tim": `${padding}set tim_watch_count=1\n`,
      "common/process.txt": "set prc_process_count=1\n",
      "gone/tim": "set tim_watch_count=1\n",
    });
    symlinkSync("../common/process.txt", folder.path("本番/prc"));
    commitAll(folder).write({
      "本番/tim": "set tim_watch_count=2\n",
      "common/process.txt": "set prc_process_count=2\n",
    });
    renameSync(folder.path("gone"), folder.path("come"));
    expect(
      folder.json("diff", "--git", "HEAD", "本番", "gone", "come").changes.map(({ kind, name }) => `${kind} ${name}`),
    ).toEqual(["value prc_process_count", "value tim_watch_count", "node gone", "node come"]);
  });

  test("a revision from before the configuration is read with today's", () => {
    const folder = scratch().copy("bank");
    const config = folder.read(".tp1lint.json");
    rmSync(folder.path(".tp1lint.json"));
    expect(commitAll(folder).write({ ".tp1lint.json": config }).run("diff", "--git", "HEAD").status).toBe(0);
  });

  test("what cannot be compared gets one line", () => {
    const folder = scratch({ "conf/prc": "set prc_process_count=1\n" });
    const outside = folder.run("diff", "--git", "HEAD");
    commitAll(folder).write({ "later/prc": "set prc_process_count=1\n" });
    mkdirSync(folder.path("empty"));
    const others = [
      ["--git", "nosuch"],
      ["--git", "HEAD", "later"],
      ["conf", "empty"],
      ["conf", "nowhere"],
      ["conf"],
    ].map((args) => folder.run("diff", ...args));
    expect([outside, ...others].map(({ status, stdout, stderr }) => `${status} ${stdout}${stderr}`)).toEqual([
      "2 tp1lint: . is not in a git repository that can be read\n",
      "2 tp1lint: git knows no revision nosuch\n",
      "2 tp1lint: no OpenTP1 definition file found in later (HEAD)\n",
      "2 tp1lint: no OpenTP1 definition file found in empty\n",
      "2 tp1lint: nowhere is neither a folder nor a node\n",
      "2 tp1lint: diff needs two folders or nodes, or --git and a revision\n",
    ]);
  });
});
