import { existsSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { MANUAL_CATALOG } from "../../src/catalog/catalog.js";
import { scratch } from "../support/command.js";
import { asHtml, COMMAND_PAGE, JAPANESE_ENVIRONMENT_PAGE, LOCK_PAGE, pageOfRanges } from "./pages.js";

const FACTS = "tp1lint-facts.json";
const USING_FACTS = { ".tp1lint.json": { facts: [FACTS] } };

/** Learns the files, and gives the folder and the facts by name. */
function learned(files, path = "manual") {
  const folder = scratch(files);
  const report = folder.json("learn", path);
  const { facts, edition } = JSON.parse(folder.read(FACTS));
  return { folder, report, edition, facts: Object.fromEntries(facts.map((fact) => [fact.name, fact])) };
}

describe("what is read", () => {
  test("types, defaults, units, lists and what is required", () => {
    const { facts, report } = learned({ "manual/lock.txt": LOCK_PAGE });
    expect(facts).toMatchObject({
      "": { definition: "lock", complete: true },
      lck_limit_foruser: { type: { kind: "number", min: 0, max: 327670 }, default: "512", required: false },
      lck_wait_timeout: { type: { min: 0, max: 32767 }, default: "0", unit: "s" },
      lck_site_owner: { type: { kind: "identifier", maxLength: 8 }, required: true },
      lck_site_nodes: { type: { kind: "identifier", maxLength: 4 }, list: true },
      lck_site_mode: { type: { choices: ["fast", "safe"] }, default: "safe" },
    });
    expect(facts.lck_site_peer.type).toBeUndefined();
    expect(report.unread).toMatchObject([{ page: "manual/lock.txt", name: "lck_site_peer", reason: "notation" }]);
  });

  test("the options of a command, and the operands inside them", () => {
    expect(learned({ "manual/page.txt": COMMAND_PAGE }).facts).toMatchObject({
      mcftbuf: { definition: "mcf-communication", complete: true },
      "mcftbuf -g groupno": { required: true },
      "mcftbuf -g spare": { type: { min: 0, max: 99 }, required: false },
      "mcftbuf -z": { type: { choices: ["on", "off"] }, default: "off" },
    });
  });

  test.each([
    ["utf-8", "utf-8"],
    ["cp932", "Shift_JIS"],
    ["euc-jp", "EUC-JP"],
    ["utf-8", "Shift_JIS"],
  ])("a Japanese page in %s that calls itself %s", (encoding, declared) => {
    const text = encoding === "utf-8" ? JAPANESE_ENVIRONMENT_PAGE : JAPANESE_ENVIRONMENT_PAGE.replaceAll("〜", "～");
    const page = iconv.encode(asHtml(text, declared), encoding);
    expect(learned({ "manual/30003D52C0/DEFI0020.HTM": page })).toMatchObject({
      edition: "C0",
      facts: {
        dynamic_shmpool_size: { type: { min: 0, max: 1992294 }, default: "4096", unit: "KB" },
        site_switch: { type: { choices: ["Y", "N"] }, default: "N" },
      },
    });
  });

  test("an EPUB, in the order of its spine", () => {
    const command = "jnladdfg (Group)\nFormat\njnladdfg -g name\nOptions\n-g name~<1-7 character identifier>\n";
    const entries = {
      "book/content.opf": `<package><dc:title>OpenTP1 Version 7 System Definition</dc:title>
        <item id="1" href="z.xhtml"/><item id="2" href="a.xhtml"/><itemref idref="1"/><itemref idref="2"/></package>`,
      "book/z.xhtml": asHtml(pageOfRanges("Checkpoint dump service definition", ["jnl_site"], 9)),
      "book/a.xhtml": asHtml(command),
    };
    const epub = zipSync(Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, strToU8(text)])));
    expect(learned({ "c3D5250.epub": epub }, "c3D5250.epub")).toMatchObject({
      edition: "50",
      facts: { "jnladdfg -g": { definition: "checkpoint-dump", type: { maxLength: 7 } } },
    });
  });

  test("a page without its title, by its first sentence", () => {
    const page = LOCK_PAGE.replace("Lock service definition\n", "").replace(
      "Sets up",
      "The lock service definition sets",
    );
    expect(learned({ "manual/page.txt": page }).facts.lck_site_mode.definition).toBe("lock");
  });

  test("the file has no sentence of the manual, and is the same each time", () => {
    const { folder } = learned({ "manual/lock.txt": LOCK_PAGE });
    const first = folder.read(FACTS);
    expect(folder.run("learn", "manual").status).toBe(0);
    expect(folder.read(FACTS)).toBe(first);
    expect(first).not.toMatch(/nothing waits|time-to-wait/);
  });
});

describe("what is not guessed", () => {
  test.each([
    ["a format that breaks off", LOCK_PAGE.split("command format")[0]],
    ["a line of the format that is not understood", LOCK_PAGE.replace("[set lck_site_mode", "[sat lck_site_mode")],
    ["a name that the format lacks", `${LOCK_PAGE}lck_site_more=n~<unsigned integer> ((1-2))\n`],
    ["a page of no known manual", LOCK_PAGE.replace(/^.*\n/, "")],
  ])("%s makes no list complete", (_, page) => {
    expect(learned({ "manual/lock.txt": page }).facts[""]).toBeUndefined();
  });

  test("two pages that disagree", () => {
    const { facts, report } = learned({ "manual/a.txt": LOCK_PAGE, "manual/b.txt": LOCK_PAGE.replace("32767)", "9)") });
    expect(facts.lck_wait_timeout.type).toBeUndefined();
    expect(report.unread.map(({ reason }) => reason)).toContain("conflict");
  });

  test("an operation command with the name of a definition command", () => {
    const folder = scratch({ "manual/page.txt": COMMAND_PAGE.replace("System Definition", "Operation") });
    expect(folder.run("learn", "manual")).toMatchObject({ status: 2, stderr: expect.stringContaining("no page") });
  });
});

describe("the facts in use", () => {
  test("they give errors, also on names, and explain names their page", () => {
    const { folder } = learned({ "manual/lock.txt": LOCK_PAGE, ...USING_FACTS });
    folder.write({ "conf/lck": "set lck_site_owner=me\nset lck_site_mode=slow\nset lck_nothing_like_it=1\n" });
    expect(folder.findings("conf")).toEqual(["conf/lck:2 error invalid-value", "conf/lck:3 error unknown-name"]);
    expect(folder.run("explain", "lck_site_mode").stdout).toContain("manual/lock.txt");
  });

  test("catalog wins over them", () => {
    const { folder } = learned({ "manual/lock.txt": LOCK_PAGE });
    folder.write({
      ".tp1lint.json": { facts: [FACTS], catalog: { lck: { lck_site_mode: "slow|safe" } } },
      "conf/lck": "set lck_site_owner=me\nset lck_site_mode=slow\n",
    });
    expect(folder.findings("conf")).toEqual([]);
  });

  test("what the catalog knows beyond a type stays", () => {
    const page =
      "OpenTP1 System Definition\nmcfmcomn (Common)\nFormat\nmcfmcomn -p size [-j size]\nOptions\n-j size~<unsigned integer> ((4096-8000000))\n";
    const { folder } = learned({ "manual/page.txt": page, ...USING_FACTS });
    const [finding] = folder.write({ mngr: "mcfmcomn -p 400 -j 5000001\n" }).json("mngr").diagnostics;
    expect(finding).toMatchObject({ rule: "rounded-value", message: expect.stringContaining("5000004") });
  });

  test("a page of the Windows guide holds on Windows only", () => {
    const page = pageOfRanges("Lock service definition", ["lck_wait_timeout"], 9).replace(/^.*\n/, "");
    const { folder } = learned({
      "manual/30003D6400e/TPWI0050.txt": page,
      ...USING_FACTS,
      "conf/lck": "set lck_wait_timeout=10\n",
    });
    expect(folder.findings("conf", "--platform", "windows")).toEqual(["conf/lck:1 error out-of-range"]);
    expect(folder.findings("conf")).toEqual([]);
  });

  test("the edition that was learned counts as named", () => {
    const { folder } = learned({ "manual/30003D52B0/lock.txt": LOCK_PAGE, ...USING_FACTS });
    expect(folder.write({ "conf/scd": "set scd_server_count=5000\n" }).findings("conf")).toEqual([]);
  });

  test("the summary points to learn only where a manual would help", () => {
    const folder = scratch({ "a/env": "set dynamic_shmpool_size=1\n", "b/prc.j2": "set prc_process_count={{ n }}\n" });
    expect(folder.run("a").stdout).toContain("tp1lint learn");
    expect(folder.run("b").stdout).not.toContain("tp1lint learn");
  });

  test.each([
    [undefined, "cannot read"],
    [{ version: 2, facts: [] }, "upgrade it"],
    [{ version: 1, facts: [{ definition: "lock" }] }, FACTS],
  ])("a facts file %j stops the run", (content, message) => {
    const folder = scratch({ ...USING_FACTS, prc: "set prc_process_count=1\n", ...(content && { [FACTS]: content }) });
    expect(folder.run(".")).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe("what is refused", () => {
  test("facts that differ too much, unless forced", () => {
    const pages = MANUAL_CATALOG.definitions
      .filter(({ id }) => ["process", "journal"].includes(id))
      .map(({ id, title, operands }) => {
        const ranged = [...operands].filter(([, { type }]) => type.kind === "number").map(([name]) => name);
        return [`manual/${id}.txt`, pageOfRanges(title.en, ranged, 7)];
      });
    const folder = scratch(Object.fromEntries(pages));
    const refused = folder.run("learn", "manual");
    expect(refused).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("0 agree with the catalog, 11 differ"),
    });
    expect(existsSync(folder.path(FACTS))).toBe(false);
    expect(folder.run("learn", "manual", "--force").status).toBe(0);
    expect(existsSync(folder.path(FACTS))).toBe(true);
  });

  const manyEntries = Object.fromEntries(Array.from({ length: 20_001 }, (_, index) => [`${index}`, new Uint8Array()]));
  test.each([
    ["manual.pdf", "%PDF-1.4", "a PDF cannot be read"],
    ["manual.epub", "PK and then nothing", "is damaged"],
    ["many.epub", zipSync(manyEntries), "20000 entries"],
    ["large.epub", zipSync({ "a.html": new Uint8Array(257 * 2 ** 20) }, { level: 1 }), "256 MiB unpacked"],
    ["notes.txt", "nothing of OpenTP1", "no page that describes"],
  ])("%s", (name, content, message) => {
    const { status, stderr } = scratch({ [name]: content }).run("learn", name);
    expect(status).toBe(2);
    expect(stderr.trim().split("\n")).toEqual([expect.stringContaining(message)]);
  });

  test("an output that is a definition", () => {
    const folder = scratch({ "manual/lock.txt": LOCK_PAGE, prc: "set prc_process_count=1\n" });
    expect(folder.run("learn", "manual", "--output", "prc").stderr).toContain("would overwrite");
  });
});

test("a folder named learn is still linted", () => {
  expect(scratch({ "learn/prc": "set prc_process_count=0\n" }).findings("learn")).toEqual([
    "learn/prc:1 error out-of-range",
  ]);
});
