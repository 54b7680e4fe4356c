import { encodingNamed } from "../text/encodings.js";
import type { Language } from "../text/language.js";

export const OUTPUT_ENCODINGS = ["utf-8", "shift_jis", "euc-jp"] as const;
export type OutputEncoding = (typeof OUTPUT_ENCODINGS)[number];

export function outputEncodingNamed(name: string): OutputEncoding | undefined {
  return OUTPUT_ENCODINGS.find((encoding) => encoding === encodingNamed(name));
}

export function localeLanguage(env: NodeJS.ProcessEnv): Language {
  const locale =
    env.LC_ALL ||
    env.LC_MESSAGES ||
    env.LANG ||
    (process.platform === "win32" ? Intl.DateTimeFormat().resolvedOptions().locale : "");
  return /^ja(?:panese)?(?![a-z])/i.test(locale) ? "ja" : "en";
}

/** UTF-8, unless the locale names a Japanese encoding or stands for one. */
export function localeEncoding(env: NodeJS.ProcessEnv): OutputEncoding {
  const [name, codeset] = (env.LC_ALL || env.LC_CTYPE || env.LANG || "").replace(/@.*/, "").split(".");
  if (codeset) return outputEncodingNamed(codeset) ?? "utf-8";
  if (process.platform === "win32" || process.platform === "darwin") return "utf-8";
  // AIX tells its three Japanese locales apart by letter case.
  if (name === "Ja_JP") return "shift_jis";
  return name === "ja_JP" || name === "japanese" ? "euc-jp" : "utf-8";
}
