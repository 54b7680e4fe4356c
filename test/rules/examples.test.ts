import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { MANUAL_CATALOG } from "../../src/catalog/catalog.js";
import { DEFINITIONS } from "../../src/catalog/definitions/index.js";
import { DEFINITION_IDS } from "../../src/catalog/schema.js";
import { RULES } from "../../src/engine/rules.js";
import { lint, lintFiles } from "../../src/index.js";
import { effectiveValuesOf } from "../../src/inspect/effective-values.js";
import { explain } from "../../src/inspect/explanation.js";
import { checkValue } from "../../src/model/check-value.js";
import { correctedFiles } from "../../src/report/rule-facts.js";
import { loadNode } from "../../src/workspace/load-node.js";
import { workspaceOfSources } from "../../src/workspace/sources.js";
import { scratch } from "../support/command.js";
import { WHOLE_NODE } from "../support/nodes.js";

const JAPANESE = /[\u3041-\u30ff\u4e00-\u9fff]/;
const placeholders = (template) => [...new Set(template.match(/\{\w+\}/g))].sort();

function lintExample({ wholeNode, edition, platform, maxLineLength }, files, lang) {
  const folder = scratch({ ...(wholeNode && WHOLE_NODE), ...files });
  return lintFiles(".", { cwd: folder.root, edition, platform, lang, config: maxLineLength && { maxLineLength } });
}

describe.each([...RULES.values()])("$id", ({ id, example, messages, summary, why, subjects = [], fixable = false }) => {
  test("its faulty example draws that finding alone, in both languages", async () => {
    const saved = (text) => (example.savedAs ? iconv.encode(text, example.savedAs, { addBOM: true }) : text);
    const files = Object.fromEntries(Object.entries(example.faulty).map(([name, text]) => [name, saved(text)]));
    const [english, japanese] = [await lintExample(example, files, "en"), await lintExample(example, files, "ja")];
    expect(english.diagnostics.map(({ rule }) => rule)).toEqual([id]);
    expect(english.diagnostics[0].message).not.toMatch(/undefined\b|\[object|NaN|\{\w+\}| {2}/);
    expect(japanese.diagnostics[0].message).toMatch(JAPANESE);
    if (english.diagnostics[0].fix) expect(fixable).toBe(true);
  });

  test("effective marks a value just where the finding says that it is ignored or forced", () => {
    const { wholeNode, faulty, edition, platform } = example;
    const files = { ...(wholeNode && WHOLE_NODE), ...faulty };
    const [{ message = "" } = {}] = lint(files, { edition, platform }).diagnostics;
    const workspace = workspaceOfSources(files, { edition, platform });
    const values = workspace
      .plans()
      .flatMap((plan) => effectiveValuesOf(loadNode(workspace, plan), false).files.flatMap((file) => file.values));
    // The default of mcfmcomn -c is above that of prc_process_count, which is no finding.
    const isMarked = values.some(
      ({ name, origin, adjustment }) =>
        /ignored|forced|rounded|clamped/.test(adjustment) && `${origin} ${name}` !== "default -c",
    );
    expect(isMarked).toBe(/is ignored|ignores|MCF uses|forced to/.test(message));
  });

  test("its corrected example draws none", async () => {
    expect((await lintExample(example, correctedFiles(example), "en")).diagnostics).toEqual([]);
  });

  test("its English and Japanese texts go together", () => {
    for (const text of [
      summary,
      why,
      ...Object.values(messages).flatMap((message) => [message, message.help ?? []].flat()),
    ]) {
      const english = placeholders(text.en);
      expect(placeholders(text.ja)).toEqual(english);
      expect(text.en).not.toMatch(JAPANESE);
      if (text.ja !== text.en) expect(text.ja).toMatch(JAPANESE);
    }
  });

  test("what it says it is about is in the catalog", () => {
    const unknown = subjects.filter(
      (subject) => subject !== "DCDIR" && !explain(subject.split(":").at(-1), MANUAL_CATALOG),
    );
    expect(unknown).toEqual([]);
  });
});

test("the catalog has each definition once, and each item has a source and a default that it accepts", () => {
  expect(DEFINITIONS.map(({ id }) => id).sort()).toEqual([...DEFINITION_IDS].sort());
  expect(DEFINITIONS).toHaveLength(55);
  for (const { operands, variables, commands } of DEFINITIONS) {
    for (const [key, item] of [
      ...operands,
      ...variables,
      ...[...commands.values()].flatMap(({ items }) => [...items]),
    ]) {
      expect(item.source, key).toMatch(/^3000\w+/);
      if (item.default !== undefined) expect(checkValue(item.type, item.default), key).toEqual({ used: item.default });
    }
  }
});
