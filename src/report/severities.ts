import type { Severity } from "../rules/rule.js";
import type { Text } from "../text/language.js";

export const SEVERITY_NAMES: Readonly<Record<Severity, Text>> = {
  error: { en: "error", ja: "エラー" },
  warning: { en: "warning", ja: "警告" },
  info: { en: "info", ja: "情報" },
};
