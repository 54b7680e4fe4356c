import * as v from "valibot";
import { JsonFile } from "../config/json-file.js";
import {
  BASELINE_VERSIONS,
  type Baseline,
  LATEST_BASELINE,
  recordBaseline,
  subtractBaseline,
  type ToBaselinePath,
} from "../engine/baseline.js";
import type { Summary } from "../engine/diagnostic.js";
import type { Outcome } from "../engine/outcome.js";
import { jsonArray } from "../report/format.js";
import { SEVERITIES } from "../rules/rule.js";
import { childOf, fileNameOf, parentOf, relativePath, resolvePath } from "../text/paths.js";
import type { FileSystem } from "./file-system.js";
import { kindAt, realPathOrSelf } from "./file-system.js";
import { readWhole } from "./read-file.js";

/** A stored baseline. Its paths start at its own folder, so it serves from any working directory. */
export class BaselineFile {
  private readonly fileSystem: FileSystem;
  readonly path: string;
  readonly absolute: string;
  private readonly folder: string;
  private readonly toPath: ToBaselinePath;

  constructor(fileSystem: FileSystem, cwd: string, path: string) {
    this.fileSystem = fileSystem;
    this.path = path;
    this.absolute = fileSystem.resolve(cwd, path);
    this.folder = realPathOrSelf(fileSystem, parentOf(this.absolute));
    const known = new Map<string, string>();
    this.toPath = (shown) => {
      if (!known.has(shown)) {
        const file = resolvePath(cwd, shown);
        known.set(
          shown,
          relativePath(this.folder, childOf(realPathOrSelf(fileSystem, parentOf(file)), fileNameOf(file))),
        );
      }
      return known.get(shown) as string;
    };
  }

  read(): Baseline {
    const file = new JsonFile(this.path, readWhole(this.fileSystem, this.absolute, this.path, false));
    const { version } = file.validate(v.object({ version: v.number() }));
    const known = BASELINE_VERSIONS.find((each) => each === version);
    if (!known) {
      throw file.error(["version"], {
        en: `this tp1lint reads baselines up to version ${LATEST_BASELINE}, not ${version}; upgrade it`,
        ja: `この tp1lint が読み込めるベースラインはバージョン ${LATEST_BASELINE} までで、${version} は読み込めません。tp1lint を更新してください`,
      });
    }
    const entry = v.object({
      file: v.string(),
      rule: v.string(),
      severity: known === 1 ? v.optional(v.undefined()) : v.picklist(SEVERITIES, SEVERITIES.join(" ")),
      fingerprint: v.string(),
      count: v.pipe(v.number(), v.integer(), v.minValue(1)),
    });
    return file.validate(v.object({ version: v.literal(known), findings: v.array(entry) }));
  }

  /** One entry a line, so that a review shows each accepted finding as one added line. */
  textFor({ findings }: Outcome): string {
    const baseline = recordBaseline(findings, this.toPath);
    return `{\n  "version": ${baseline.version},\n  "findings": ${[...jsonArray(baseline.findings, "  ")].join("")}\n}\n`;
  }

  /** An entry for a file that exists but was not linted this time is not stale. */
  subtract(outcome: Outcome, baseline: Baseline): [Outcome, Partial<Summary>] {
    const { fresh, unmatched } = subtractBaseline(outcome.findings, baseline, this.toPath);
    const linted = new Set(outcome.files.map(({ path }) => this.toPath(path)));
    const stale = unmatched.filter(
      ({ file }) => linted.has(file) || !kindAt(this.fileSystem, resolvePath(this.folder, file)),
    );
    const counts = {
      baselined: outcome.findings.length - fresh.length,
      staleBaseline: stale.reduce((sum, { count }) => sum + count, 0),
    };
    return [{ ...outcome, findings: fresh }, counts];
  }
}
