import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import * as v from "valibot";
import { type Baseline, recordBaseline, subtractBaseline, type ToBaselinePath } from "../engine/baseline.js";
import type { Summary } from "../engine/diagnostic.js";
import type { Outcome } from "../engine/outcome.js";
import { jsonArray } from "../report/format.js";
import { JsonFile } from "./json-file.js";
import { realpathOrSelf, withSlashes } from "./paths.js";
import { readWhole } from "./read-file.js";
import { writeAtomically } from "./write-file.js";

const VERSION = 1;

/** A baseline on the disk. Its paths start at its own folder, so it serves from any working directory. */
export class BaselineFile {
  private readonly path: string;
  private readonly absolute: string;
  private readonly folder: string;
  private readonly toPath: ToBaselinePath;

  constructor(path: string, cwd: string) {
    this.path = path;
    this.absolute = resolve(cwd, path);
    this.folder = realpathOrSelf(dirname(this.absolute));
    const known = new Map<string, string>();
    this.toPath = (shown) => {
      const file = resolve(cwd, shown);
      if (!known.has(shown))
        known.set(shown, withSlashes(relative(this.folder, join(realpathOrSelf(dirname(file)), basename(file)))));
      return known.get(shown) as string;
    };
  }

  read(): Baseline {
    const file = new JsonFile(this.path, readWhole(this.absolute, this.path, false));
    const { version } = file.validate(v.object({ version: v.number() }));
    if (version !== VERSION) {
      throw file.error(["version"], {
        en: `this tp1lint reads baselines of version ${VERSION}, not ${version}; upgrade it`,
        ja: `この tp1lint が読み込めるベースラインはバージョン ${VERSION} で、${version} は読み込めません。tp1lint を更新してください`,
      });
    }
    const entry = v.object({
      file: v.string(),
      rule: v.string(),
      fingerprint: v.string(),
      count: v.pipe(v.number(), v.integer(), v.minValue(1)),
    });
    return file.validate(v.object({ version: v.literal(VERSION), findings: v.array(entry) }));
  }

  /** One entry a line, so that a review shows each accepted finding as one added line. */
  write({ findings }: Outcome): void {
    const baseline = recordBaseline(findings, this.toPath);
    const text = `{\n  "version": ${baseline.version},\n  "findings": ${[...jsonArray(baseline.findings, "  ")].join("")}\n}\n`;
    writeAtomically(this.absolute, this.path, [text]);
  }

  /** An entry for a file that exists but was not linted this time is not stale. */
  subtract(outcome: Outcome, baseline: Baseline): [Outcome, Partial<Summary>] {
    const { fresh, unmatched } = subtractBaseline(outcome.findings, baseline, this.toPath);
    const linted = new Set(outcome.files.map(({ path }) => this.toPath(path)));
    const stale = unmatched.filter(({ file }) => linted.has(file) || !existsSync(resolve(this.folder, file)));
    const counts = {
      baselined: outcome.findings.length - fresh.length,
      staleBaseline: stale.reduce((sum, { count }) => sum + count, 0),
    };
    return [{ ...outcome, findings: fresh }, counts];
  }
}
