import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { COMMAND, ENVIRONMENT, scratch } from "../support/command.js";

describe.each(["cp932", "euc-jp"])("names in %s", (encoding) => {
  const saved = (text) => iconv.encode(text, encoding);

  /** Two folders whose names Node.js would garble alike. */
  function repository() {
    const folder = scratch();
    for (const [name, count] of [
      ["本番表", 0],
      ["検証表", 1],
    ]) {
      mkdirSync(saved(`${folder.root}/${name}`));
      writeFileSync(saved(`${folder.root}/${name}/prc`), `SET prc_process_count=${count}\n`);
    }
    // Only a shell can pass such bytes on.
    const shell = (line) => {
      const input = Buffer.concat([
        Buffer.from(`tp1lint() { "${process.execPath}" "${COMMAND}" "$@"; }\n`),
        saved(line),
      ]);
      return spawnSync("sh", [], { cwd: folder.root, env: ENVIRONMENT, input, encoding: "utf8" }).stdout;
    };
    return { ...folder, shell };
  }

  test("are decoded in a walk, in a glob and in the configuration", () => {
    const folder = repository();
    expect(folder.findings(".")).toContain("本番表/prc:1 error out-of-range");
    expect(folder.findings("本*/prc")).toEqual(folder.findings("本番表"));
    expect(folder.write({ ".tp1lint.json": { ignore: ["本番表/"] } }).findings(".")).toEqual([
      "検証表/prc:1 error letter-case",
    ]);
  });

  test("work as an argument and as the working directory", () => {
    const { shell } = repository();
    expect(shell("tp1lint '本番表' --format compact")).toMatch(/^本番表\/prc:1:23: .*out-of-range/m);
    expect(shell("cd '本番表' && tp1lint . --format compact")).toMatch(/^prc:1:23: .*out-of-range/m);
  });

  test("stay as they are when a file is fixed or written", () => {
    const { root, shell } = repository();
    shell("cd '検証表' && tp1lint . --fix --format json --output '結果.json'");
    expect(readFileSync(saved(`${root}/検証表/prc`), "utf8")).toBe("set prc_process_count=1\n");
    expect(JSON.parse(readFileSync(saved(`${root}/検証表/結果.json`), "utf8")).summary.fixed).toBe(1);
  });
});
