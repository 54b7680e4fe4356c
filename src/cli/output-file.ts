import { isOpenStream, writeOutput } from "../host/write-output.js";
import type { Text } from "../text/language.js";
import { type Protection, protectionOf } from "../workspace/overwriting.js";
import type { Workspace } from "../workspace/workspace.js";
import { usageError } from "./arguments.js";
import type { FlagName } from "./flags.js";

const PROTECTED: Readonly<Record<Protection, Text>> = {
  definition: { en: "the definition {}", ja: "{} は定義ファイルのため" },
  configuration: { en: "the configuration {}", ja: "{} は設定ファイルのため" },
  baseline: { en: "the baseline {}", ja: "{} はベースラインのため" },
  facts: { en: "the facts file {}", ja: "{} は facts ファイルのため" },
  input: { en: "{}, which this run reads", ja: "{} は入力ファイルのため" },
  nodeFile: { en: "{}, a file of a node", ja: "{} はノード内のファイルのため" },
  unknown: { en: "{}, which may be a node's file", ja: "{} はノードが使うファイルの可能性があるため" },
};

export interface OutputFile {
  readonly absolute: string;
  write(pieces: Iterable<Uint8Array>): Promise<void>;
}

interface OutputRequest {
  readonly flag: FlagName;
  readonly path: string;
  /** A stored file may replace an earlier one of its own kind. */
  readonly holds?: "baseline" | "facts" | undefined;
  /** The files that the run has read, as reports name them. */
  readonly read: readonly string[];
}

/** The file that a flag names. `--output conf/prc`, or a forgotten value that swallows a path, is refused. */
export function outputFile(workspace: Workspace, { flag, path, holds, read }: OutputRequest): OutputFile {
  const absolute = workspace.resolve(path);
  const protection = isOpenStream(absolute)
    ? undefined
    : protectionOf(
        workspace,
        absolute,
        read.map((file) => workspace.resolve(file)),
      );
  if (protection && protection !== holds) {
    const { en, ja } = PROTECTED[protection];
    throw usageError(
      `--${flag} would overwrite ${en.replace("{}", () => path)}`,
      `--${flag} の出力先 ${ja.replace("{}", () => path)}、上書きできません`,
    );
  }
  return { absolute, write: (pieces) => writeOutput(absolute, path, pieces) };
}
