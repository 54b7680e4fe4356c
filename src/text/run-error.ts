import type { Text } from "./language.js";
import { similarNames } from "./spelling.js";

/** A run that could not be carried out, as opposed to one that found faults. */
export class RunError extends Error {
  override readonly name = "RunError";
  /** The message in both languages. */
  readonly text: Text;

  constructor(text: Text) {
    super(text.en);
    this.text = text;
  }
}

/** What to tell the user of anything that was thrown. */
export function textOfFailure(error: unknown): Text {
  return error instanceof RunError ? error.text : { en: `internal error: ${error}`, ja: `内部エラー: ${error}` };
}

const SYSTEM_ERRORS: Readonly<Record<string, Text>> = {
  ENOENT: { en: "no such file or directory", ja: "ファイルまたはディレクトリがありません" },
  ENOTDIR: { en: "a part of the path is not a directory", ja: "パスの途中がディレクトリではありません" },
  EACCES: { en: "permission denied", ja: "アクセス権がありません" },
  EPERM: { en: "operation not permitted", ja: "操作が許可されていません" },
  EISDIR: { en: "it is a directory", ja: "ディレクトリです" },
  ELOOP: { en: "symbolic link loop", ja: "シンボリックリンクが循環しています" },
  ENOSPC: { en: "no space left on the device", ja: "ディスクに空きがありません" },
  EROFS: { en: "read-only file system", ja: "読み取り専用のファイルシステムです" },
  EFBIG: { en: "file too large", ja: "ファイルが大きすぎます" },
  ENAMETOOLONG: { en: "name too long", ja: "名前が長すぎます" },
};

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** Puts a failed system call into words. A `RunError` passes through. */
export function systemError(action: "read" | "write", path: string, error: unknown): RunError {
  if (error instanceof RunError) return error;
  const code = codeOf(error) ?? String(error);
  const { en, ja } = SYSTEM_ERRORS[code] ?? { en: code, ja: code };
  return new RunError({
    en: `cannot ${action} ${path}: ${en}`,
    ja: `${path} ${action === "read" ? "を読み込めません" : "に書き込めません"}: ${ja}`,
  });
}

/** Appends a suggestion to a message, when there is one. */
export function suggesting({ en, ja }: Text, names: readonly string[]): Text {
  if (names.length === 0) return { en, ja };
  return { en: `${en}; did you mean ${names.join(", ")}?`, ja: `${ja}。${names.join("、")} の誤りではありませんか` };
}

const MOST_LISTED = 8;

/** Adds the nearest of the known words, or all of them when they are few. */
export function withKnown(text: Text, written: string, known: readonly string[]): Text {
  const begun = known.filter((word) => word.startsWith(written.toLowerCase()));
  // Two characters are near to everything.
  const similar = written.length < 3 ? [] : [...similarNames(written, known), ...begun].slice(0, 1);
  if (similar.length > 0 || known.length === 0 || known.length > MOST_LISTED) return suggesting(text, similar);
  return {
    en: `${text.en}; use one of ${known.join(", ")}`,
    ja: `${text.ja}。指定できるのは ${known.join("、")} です`,
  };
}
