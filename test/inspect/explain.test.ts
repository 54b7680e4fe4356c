import { expect, test } from "vitest";
import { MANUAL_CATALOG } from "../../src/catalog/catalog.js";
import { RULES } from "../../src/engine/rules.js";
import { explain } from "../../src/inspect/explanation.js";
import { explanationFacts, explanationText } from "../../src/report/explain.js";
import { tp1lint } from "../support/command.js";

const facts = (...name) => JSON.parse(tp1lint(["explain", ...name, "--format", "json"]).stdout);

test("an operand is shown for each definition that has it", () => {
  const operands = Object.fromEntries(facts("max_socket_descriptors").operands.map((each) => [each.definition, each]));
  expect(operands.process).toMatchObject({
    min: 32,
    max: 2032,
    inheritsFrom: "betranrc",
    source: "https://itpfdoc.hitachi.co.jp/manuals/3000/30003D5230e/",
  });
  expect(operands["mcf-common-info"]).toMatchObject({
    min: 64,
    max: 2047,
    required: true,
    rules: expect.arrayContaining(["descriptor-limit"]),
  });
  expect(operands["system-common"]).toMatchObject({ type: "unknown", takes: "not confirmed" });
  expect(operands.process.rules).not.toContain("descriptor-limit");
});

test("an option shows its unit and how the editions differ", () => {
  expect(tp1lint(["explain", "mcfmcomn", "-p"]).stdout).toMatch(
    /unit +KB.*edition 30: .* 2000000\n.*edition A1: .* 1945599\n/s,
  );
});

test("an operand inside an option is found by its name alone, with the rules that its constraints feed", () => {
  expect(facts("tempsize").operands).toMatchObject([
    {
      name: "mcfaalcap -n tempsize",
      default: "4096",
      unit: "bytes",
      rules: expect.arrayContaining(["ignored-value", "not-with-spp"]),
    },
  ]);
  expect(facts("mcfaalcap type").operands.map(({ name }) => name)).toEqual(["mcfaalcap -n type", "mcfaalcap -g type"]);
});

test("a command lists its options in each definition", () => {
  expect(
    facts("jnldfsv").commands.map(({ definition, options }) => [definition, options.map(({ name }) => name)]),
  ).toEqual([
    ["global-archive-journal", ["-a"]],
    ["journal", ["-r", "-c"]],
  ]);
});

test("a rule has its reason and both examples, and a KFCA id finds it", () => {
  expect(tp1lint(["explain", "rounded-value"]).stdout).toMatch(/Faulty:.*-j 4098.*Corrected:.*-j 4100/s);
  for (const id of ["KFCA11008-W", "kfca11008"])
    expect(facts(id).rules).toMatchObject([{ id: "queue-group-conflict", prevents: ["KFCA11008-W"] }]);
});

test("an unknown name gets suggestions", () => {
  expect(tp1lint(["explain", "prc_proces_count"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("did you mean prc_process_count"),
  });
  for (const name of ["__proto__", "KFCA99999-E"]) expect(tp1lint(["explain", name]).status).toBe(2);
});

test("rules lists every rule", () => {
  expect(
    tp1lint(["rules"])
      .stdout.trimEnd()
      .split("\n")
      .map((line) => line.split(" ")[0]),
  ).toEqual([...RULES.keys()]);
  expect(JSON.parse(tp1lint(["rules", "--format", "json", "--lang", "ja"]).stdout).rules[0]).toMatchObject({
    id: "advised-against",
    severity: "info",
    summary: expect.stringContaining("推奨"),
  });
});

test("every name in the catalog can be explained in both languages, and leads to rules that exist", () => {
  for (const name of [...MANUAL_CATALOG.operandHomes.keys(), ...MANUAL_CATALOG.commandHomes.keys()]) {
    const explanation = explain(name, MANUAL_CATALOG);
    expect(
      [...explanation.items, ...explanation.commands].flatMap(({ rules }) => rules).filter((id) => !RULES.has(id)),
    ).toEqual([]);
    for (const language of ["en", "ja"])
      expect(explanationText(explanationFacts(explanation, language), language)).not.toMatch(
        /undefined(?!-)|\[object|NaN/,
      );
  }
});

test.each([
  ["betranrc", "all_node"],
  ["conf/prc", "prc_process_count"],
  ["mcf-manager", "mcfmcomn"],
  ["最大応答待ち時間", "watch_time"],
  ["トレース バッファ", "mcfttrc -t bufcnt"],
  ["nomltim", "mcftalccn -w nomltim (-p tp)"],
  ["core files", "prc_coresave_path"],
])("a file or a meaning, %s, leads to %s", (asked, name) => {
  expect(tp1lint(["explain", asked])).toMatchObject({ status: 0, stdout: expect.stringContaining(name) });
});

test("what tp1lint does not know is not said not to exist", () => {
  expect(tp1lint(["explain", "clt_conf"]).stderr).toBe(
    "tp1lint: clt_conf is not in the catalog (it may still be valid in OpenTP1)\n",
  );
  expect(tp1lint(["explain", "KFCA00216-E"]).stderr).not.toContain("did you mean");
});
