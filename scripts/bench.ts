// Times the built command as a whole process. Exits with 1 when a target of docs/performance.md is missed.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { languageClient } from "../test/support/language-client.js";
import {
  writeApplications,
  writeChangedFleet,
  writeDeclaredFleet,
  writeFleet,
  writeIstNodes,
  writeManual,
  writeModelChain,
  writeNode,
  writeOverrides,
  writeSiteOperands,
  writeStarredGlob,
  writeSuppressions,
  writeWrongLines,
  writeYamlTwin,
} from "./bench-inputs.js";

const MOST_MIB = 512;
const MOST_GROWTH = 12;
const LEAST_SPEEDUP = 3;
const MOST_SHARE_OF_COLD_RUN = 0.25;
/** `npm run bench -- WORDS` runs only the rows whose title has them. */
const only = process.argv[2] ?? "";
const command = resolve("dist/start.cjs");
const scratch = mkdtempSync(join(tmpdir(), "tp1lint-bench-"));
// Extra certificates slow every start of Node.js, and are a matter of the machine.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

interface Job {
  /** Node.js, unless it is the peer. */
  readonly program?: string;
  readonly args: readonly string[];
  readonly status: number;
}

function run(
  { program = process.execPath, args, status }: Job,
  nodeArgs: readonly string[] = [],
): { milliseconds: number; stderr: string } {
  const start = performance.now();
  const result = spawnSync(program, [...nodeArgs, ...args], {
    cwd: scratch,
    env,
    stdio: ["ignore", openSync(join(scratch, "report"), "w"), "pipe"],
  });
  if (result.error) throw new Error(`cannot run ${program}: ${result.error.message}`);
  if (result.status !== status) throw new Error(`${args.join(" ")} exited with ${result.status}: ${result.stderr}`);
  return { milliseconds: performance.now() - start, stderr: String(result.stderr) };
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** Measured in a run of its own, so that the probe is no part of the times. */
function peakMiB(job: Job): number {
  const probe = join(scratch, "peak.cjs");
  writeFileSync(probe, 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
  return Math.round(Number(run(job, ["--require", probe]).stderr) / 1024);
}

/** The jobs take turns, so that a busy moment of the machine slows both. The ratio is the second's time to the first's. */
function timeInTurns(first: Job, second: Job, rounds: number): { first: number; second: number; ratio: number } {
  run(first);
  run(second);
  const times = Array.from({ length: rounds }, () => [run(first).milliseconds, run(second).milliseconds] as const);
  return {
    first: Math.round(median(times.map(([time]) => time))),
    second: Math.round(median(times.map(([, time]) => time))),
    ratio: median(times.map(([a, b]) => b / a)),
  };
}

function printRow(met: boolean, ...cells: readonly (string | number)[]): void {
  if (!met) process.exitCode = 1;
  console.log(`| ${cells.join(" | ")}${met ? "" : " (target missed)"} |`);
}

function compareWithPeer(work: string, job: Job, peer: Job, rounds: number, leastSpeedup = 0): void {
  const { first, second, ratio } = timeInTurns(job, peer, rounds);
  const memory = peakMiB(job);
  printRow(
    ratio >= leastSpeedup && memory <= MOST_MIB,
    work,
    `${first} ms`,
    `${second} ms`,
    ratio.toFixed(1),
    `${memory} MiB`,
  );
}

function lintOf(name: string, write: (directory: string) => void, status = 0, ...flags: string[]): Job {
  write(join(scratch, name));
  return { args: [command, name, "--max-warnings", status === 0 ? "0" : "1000000", ...flags], status };
}

function yamllintOf(name: string, folder: string): Job {
  writeYamlTwin(join(scratch, folder), join(scratch, name));
  const rules = "{extends: default, rules: {document-start: disable, line-length: disable}}";
  return { program: "yamllint", args: ["--strict", "-d", rules, name], status: 0 };
}

function compareSizes(
  work: string,
  size: number,
  write: (directory: string, count: number) => void,
  status = 0,
  ...flags: string[]
): void {
  compareJobs(work, size, (count) =>
    lintOf(`${write.name}${count}`, (directory) => write(directory, count), status, ...flags),
  );
}

/** Writes an input, and gives its folder. */
function written(write: (directory: string, count: number) => void, count: number): string {
  const name = `${write.name}${count}`;
  write(join(scratch, name), count);
  return name;
}

/** @param size the larger input, which is compared with a tenth of it */
function compareJobs(work: string, size: number, sized: (count: number) => Job): void {
  if (!work.includes(only)) return;
  const large = sized(size);
  const { first, second, ratio } = timeInTurns(sized(size / 10), large, 3);
  const memory = peakMiB(large);
  const cells = [
    `${size.toLocaleString("en")} ${work}`,
    `${second} ms`,
    `${first} ms`,
    ratio.toFixed(1),
    `${memory} MiB`,
  ];
  printRow(ratio <= MOST_GROWTH && memory <= MOST_MIB, ...cells);
}

function benchmarkSpeed(): void {
  console.log("| Work | tp1lint | yamllint | Times as fast | Peak memory |\n|---|---|---|---|---|");
  const [node, peer] = [lintOf("one", writeNode), yamllintOf("one-yaml", "one")];
  compareWithPeer("One node", node, peer, 21);
  copyFileSync("dist/tp1lint.cjs", join(scratch, "alone.cjs"));
  compareWithPeer("One node, with the single file", { args: ["alone.cjs", "one"], status: 0 }, peer, 11);
  const fleet = lintOf("ten", (directory) => writeFleet(directory, 10));
  compareWithPeer("Ten nodes", fleet, yamllintOf("ten-yaml", "ten"), 5, LEAST_SPEEDUP);
}

function benchmarkGrowth(): void {
  console.log("\n| Work | Time | A tenth of it | Ratio | Peak memory |\n|---|---|---|---|---|");
  compareSizes("nodes", 100, writeFleet);
  compareSizes("declared nodes that share a layer", 1000, writeDeclaredFleet);
  compareSizes("`mcfaalcap`", 50_000, writeApplications);
  compareSizes("in one `modelname` chain", 50_000, writeModelChain);
  compareSizes("wrong lines", 50_000, writeWrongLines, 1);
  compareSizes("wrong lines, as JSON", 50_000, writeWrongLines, 1, "--format", "json");
  compareSizes("operands under `catalog`", 10_000, writeSiteOperands);
  compareSizes("servers with an `overrides` and an `ignore` entry each", 2000, writeOverrides);
  compareSizes("nodes with `ist`", 4000, writeIstNodes);
  compareSizes("`disable-file` comments", 40_000, writeSuppressions);
  compareSizes("`*a` in one glob", 120, writeStarredGlob);
  compareJobs("nodes for `diff`", 100, (count) => ({
    args: [command, "diff", written(writeFleet, count), written(writeChangedFleet, count)],
    status: 1,
  }));
  compareJobs("nodes for `sheet`", 100, (count) => ({
    args: [command, "sheet", written(writeFleet, count), "--output", "sheet.xlsx"],
    status: 0,
  }));
  compareJobs("pages for `learn`", 2000, (count) => ({
    args: [command, "learn", written(writeManual, count)],
    status: 0,
  }));
}

/** From sending an edit to receiving its findings, beside a cold run on the same node. */
async function benchmarkEditor(): Promise<void> {
  const cold = lintOf("edited", writeNode);
  const editor = await languageClient(command, join(scratch, "edited"));
  const text = (nice: number): string =>
    `set service_group="group0"\nset module="server0"\nset service="first=entry"\nset type=MHP\nset nice=${nice}\n`;
  await editor.open("sv0", text(0));
  const times: [edit: number, cold: number][] = [];
  for (let round = 1; round <= 21; round++) {
    const start = performance.now();
    const [finding] = await editor.edit("sv0", text(100 + round));
    const milliseconds = performance.now() - start;
    if (!finding?.message.includes(String(100 + round))) throw new Error("the server did not answer the edit");
    times.push([milliseconds, run(cold).milliseconds]);
  }
  await editor.stop();
  const share = median(times.map(([edit, whole]) => edit / whole));
  console.log("\n| Work | Answer to an edit | Cold run | Share |\n|---|---|---|---|");
  const [edit, whole] = [0, 1].map((side) => `${Math.round(median(times.map((each) => each[side] as number)))} ms`);
  printRow(
    share <= MOST_SHARE_OF_COLD_RUN,
    "One node in the editor",
    edit as string,
    whole as string,
    share.toFixed(2),
  );
}

try {
  console.log(
    `Node.js ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB\n`,
  );
  if ("yamllint".includes(only)) benchmarkSpeed();
  if ("editor".includes(only)) await benchmarkEditor();
  benchmarkGrowth();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
