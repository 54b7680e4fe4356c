// Times the built command as a whole process. Exits with 1 when a target of docs/performance.md is missed.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { writeApplications, writeFleet, writeModelChain, writeNode, writeWrongLines } from "./bench-inputs.js";

const MOST_MIB = 512;
const command = resolve("dist/tp1lint.cjs");
const scratch = mkdtempSync(join(tmpdir(), "tp1lint-bench-"));
// Loading extra certificates slows the bare start, which would flatter the ratio.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

interface Job {
  readonly args: readonly string[];
  readonly status: number;
}

function run({ args, status }: Job, nodeArgs: readonly string[] = []): { milliseconds: number; stderr: string } {
  const start = performance.now();
  const result = spawnSync(process.execPath, [...nodeArgs, ...args], {
    cwd: scratch,
    env,
    stdio: ["ignore", "ignore", "pipe"],
  });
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

/** The two jobs take turns, so that a busy moment of the machine slows both. */
function compare(work: string, against: string, base: Job, job: Job, pairs: number, mostRatio?: number): void {
  run(job);
  const times = Array.from({ length: pairs }, () => [run(base).milliseconds, run(job).milliseconds] as const);
  const ratio = median(times.map(([first, second]) => second / first));
  const [baseTime, time] = [median(times.map(([first]) => first)), median(times.map(([, second]) => second))];
  const memory = peakMiB(job);
  const met = ratio <= (mostRatio ?? ratio) && memory <= MOST_MIB;
  if (!met) process.exitCode = 1;
  const cells = [
    work,
    `${Math.round(time)} ms`,
    `${against}: ${Math.round(baseTime)} ms`,
    ratio.toFixed(1),
    mostRatio ?? "-",

    `${memory} MiB${met ? "" : " (target missed)"}`,
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

function lintOf(name: string, write: (directory: string) => void, status = 0, ...flags: string[]): Job {
  write(join(scratch, name));
  return { args: [command, name, "--max-warnings", status === 0 ? "0" : "1000000", ...flags], status };
}

function compareSizes(
  work: string,
  write: (directory: string, count: number) => void,
  status = 0,
  ...flags: string[]
): void {
  const sized = (count: number): Job =>
    lintOf(`${write.name}${count}`, (directory) => write(directory, count), status, ...flags);
  compare(work, "5,000", sized(5000), sized(50_000), 5, 12);
}

try {
  console.log(
    `Node.js ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB\n`,
  );
  console.log("| Work | Time | Compared with | Ratio | At most | Peak memory |\n|---|---|---|---|---|---|");
  const bareStart = { args: ["-e", ""], status: 0 };
  compare("One node", '`node -e ""`', bareStart, lintOf("one", writeNode), 31, 4);
  copyFileSync(command, join(scratch, "alone.cjs"));
  compare("The same, without the code cache", '`node -e ""`', bareStart, { args: ["alone.cjs", "one"], status: 0 }, 31);
  const fleet = (nodes: number): Job => lintOf(`fleet${nodes}`, (directory) => writeFleet(directory, nodes));
  compare("100 nodes", "10 nodes", fleet(10), fleet(100), 5, 12);
  compareSizes("50,000 `mcfaalcap`", writeApplications);
  compareSizes("50,000 in one `modelname` chain", writeModelChain);
  compareSizes("50,000 wrong lines", writeWrongLines, 1);
  compareSizes("The same, as JSON", writeWrongLines, 1, "--format", "json");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
