import assert from "node:assert/strict";
import { summarize } from "../../src/engine/outcome.js";
import { lint } from "../../src/index.js";
import { effectiveValuesOf } from "../../src/inspect/effective-values.js";
import { unifiedDiff } from "../../src/report/fix-diff.js";
import { json } from "../../src/report/json.js";
import { sarif } from "../../src/report/sarif.js";
import { text } from "../../src/report/text.js";
import { decode } from "../../src/text/decode.js";
import { RunError } from "../../src/text/run-error.js";
import { ChangeScope } from "../../src/workspace/changed-files.js";
import { fixWorkspace } from "../../src/workspace/fix-workspace.js";
import { lintWorkspace } from "../../src/workspace/lint-workspace.js";
import { loadNode } from "../../src/workspace/load-node.js";
import { MemoryFileSystem } from "../../src/workspace/memory-file-system.js";
import { workspaceOfSources } from "../../src/workspace/sources.js";
import { Workspace } from "../../src/workspace/workspace.js";
import { MARKER, REPOSITORY } from "./arbitraries.js";

/** Any bytes give a report, and every position in it lies inside its file. */
export function checkReport(files, options = {}) {
  const { diagnostics, unchecked } = lint(files, options);
  const lines = Object.fromEntries(
    Object.entries(files).map(([name, bytes]) => [name, decode(bytes).text.split(/\r\n?|\n/)]),
  );
  const inside = (file, line, column) =>
    line >= 1 && line <= lines[file].length && column >= 1 && column <= lines[file][line - 1].length + 1;
  for (const each of diagnostics.flatMap((diagnostic) => [diagnostic, ...diagnostic.related])) {
    const { file, line, column, endLine, endColumn } = each;
    const ordered = endLine > line || (endLine === line && endColumn >= column);
    assert(
      inside(file, line, column) && inside(file, endLine, endColumn) && ordered,
      `outside its file: ${JSON.stringify(each)}`,
    );
  }
  for (const { file, line, column } of unchecked) assert(inside(file, line, column), `unchecked value outside ${file}`);
}

/** Fixing adds no finding, and fixing again changes nothing. */
export function checkFix(files) {
  const fix = (sources) => fixWorkspace(workspaceOfSources(sources, {}), { language: "en" });
  const first = fix(files);
  const fixed = { ...files, ...Object.fromEntries(first.files.map(({ path, newBytes }) => [path, newBytes])) };
  assert.deepEqual(fix(fixed).files, [], "a second run changed a file");
  const count = ({ findings }, rule) => findings.filter((finding) => finding.rule === rule).length;
  for (const { rule } of first.after.findings)
    assert(count(first.after, rule) <= count(first.before, rule), `fixing added a finding of ${rule}`);
}

/** The text of each file after --fix. */
export function fixed(files) {
  const { files: changed } = fixWorkspace(workspaceOfSources(files, {}), { language: "en" });
  return { ...files, ...Object.fromEntries(changed.map(({ path, after }) => [path, after.text])) };
}

/** A fix changes nothing in a path but `¥`, and makes no line end in a backslash that did not. */
export function checkFixKeepsPaths(statements) {
  const lines = fixed({ prc: statements.map(({ line }) => `${line}\n`).join("") }).prc.split("\n");
  const plain = (text) => text.replace(/[¥￥]/g, "\\");
  for (const [index, { path, line }] of statements.entries()) {
    assert(plain(lines[index]).includes(plain(path)), `the path of ${line} became ${lines[index]}`);
    const isFollowed = index < statements.length - 1;
    assert(!isFollowed || line.endsWith("\\") || !lines[index].endsWith("\\"), `${line} now swallows the next line`);
  }
}

/** Every report, the diff of the fixes and the effective values, as one text. */
export function outputsOf(files, config = {}) {
  const open = () => workspaceOfSources(files, { config: { maxLineLength: 5, ...config } });
  const { before, files: changes } = fixWorkspace(open(), { language: "en", detailed: true });
  const options = { language: "en", verbose: true, version: "0" };
  const workspace = open();
  const values = workspace.plans().map((plan) => effectiveValuesOf(loadNode(workspace, plan), false));
  return {
    findings: [text, json, sarif]
      .flatMap((format) => [...format(summarize(before), options)])
      .concat(changes.flatMap((change) => [...unifiedDiff(change)]))
      .join(""),
    values: JSON.stringify(values),
  };
}

export function checkSecretIsHidden(files) {
  const { findings, values } = outputsOf(files, { secrets: ["SITE_*"] });
  assert(!findings.includes(MARKER), "a report shows the password");
  // A value that is a secret only by its form is none once a mistake has broken that form.
  const isNamed = !/CONN|URL/.test(Object.values(files).join());
  assert(!isNamed || !values.includes(MARKER), "effective shows the password");
}

/** In a repository without an error, --changed fails just when a plain run does. `null` deletes a file. */
export function checkChangedHidesNothing(change) {
  const files = Object.entries({ ...REPOSITORY, ".git/HEAD": "", ...change }).filter(([, content]) => content !== null);
  const fileSystem = new MemoryFileSystem(new Map(files.map(([path, content]) => [`/repo/${path}`, content])));
  const fails = (scopeOf) => {
    const workspace = new Workspace({ fileSystem, cwd: "/repo" });
    try {
      const { findings } = lintWorkspace(workspace, { language: "en", change: scopeOf(workspace) });
      return findings.some(({ severity }) => severity === "error");
    } catch (error) {
      // Such as a declared layer whose last file is gone.
      if (error instanceof RunError) return true;
      throw error;
    }
  };
  const plain = fails((workspace) => void workspace.targets.survey("/repo"));
  assert.equal(
    fails((workspace) => new ChangeScope(workspace, Object.keys(change), [])),
    plain,
    "--changed and a plain run disagree",
  );
  return plain;
}
