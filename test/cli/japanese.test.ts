import { expect, test } from "vitest";
import { scratch, tp1lint } from "../support/command.js";
import { only } from "../support/nodes.js";

const inJapanese = (...args) => tp1lint([...args, "--lang", "ja"]).stdout;

test.each([
  [{ prc: "set\u3000prc_process_count＝１２８\n" }, "「\u3000」（全角空白）「＝」「１２８」"],
  [{ env: "set static_shmpool_size=32MB\n" }, "0〜67108864 の符号なし整数（単位: キロバイト）"],
  [{ usrrc: "set receive_from=x\n" }, "queue、socket、または none"],
  [{ betranrc: 'set node_id=nd01\nset all_node="a:b"\n' }, "「ノード名〔:ポート番号〕〔:high〕」の形式"],
  [{ scd: "set scd_server_count=5000\n" }, "3000-3-D52-30"],
])("%j", (files, words) => {
  expect(only(files, { lang: "ja" }).message).toContain(words);
});

test("reports name definitions, arguments and inputs in Japanese", () => {
  const reports = [["--verbose"], ["effective"], ["estimate"]]
    .map((args) => inJapanese(...args, "fixtures/shop/conf"))
    .join("");
  expect(reports).not.toMatch(/system-common|mcf-manager|argument \d|>=| x /);
  expect(reports).toContain("betranrc（システム共通定義）");
});

test("explain links to the Japanese page where one is known, and marks an English one", () => {
  expect(inJapanese("explain", "ist_node")).toContain("30003d52b0/DEFI0111.HTM");
  expect(inJapanese("explain", "prc_corecompress")).toContain("（英語版）");
});

test("help and flag errors follow the language of the configuration", () => {
  const folder = scratch({ ".tp1lint.json": { lang: "ja" } });
  expect(folder.run("--help").stdout).toContain("オプション:");
  expect(folder.run("--nothing").stderr).toContain("というオプションはありません");
});
