import { EDITIONS, type Edition } from "../catalog/editions.js";
import type { Page } from "./page.js";

/** `other` manuals have operation commands of the same names as definition commands, with other options. */
export type ManualKind = "systemDefinition" | "windows" | "tcpip" | "otherProtocol" | "other" | "untitled";

const NUMBER = /(?:3000-?3-?|c3)([A-Z]\d\d)-?([\dA-Z]\d)/gi;
const TITLE_LINES = 3;

function numberOf({ name, title, lines }: Page): { manual: string; edition: string } | undefined {
  const [, manual, edition] =
    [...[title, ...lines.slice(0, TITLE_LINES), name].join(" ").matchAll(NUMBER)].at(-1) ?? [];
  return manual && edition ? { manual: manual.toUpperCase(), edition: edition.toUpperCase() } : undefined;
}

export function manualKindOf(page: Page): ManualKind {
  const isTitle = (line: string): boolean => /OpenTP1|TP1\//.test(line) && line.length < 120 && !/[.。]$/.test(line);
  const title = [...page.lines.slice(0, TITLE_LINES), page.title].find(isTitle) ?? "";
  const manual = numberOf(page)?.manual ?? "";
  if (manual === "D64" || title.includes("Windows")) return "windows";
  if (manual === "D70" || title.includes("TCP/IP")) return "tcpip";
  if (/^D[78]/.test(manual) || /Protocol|プロトコル/i.test(title)) return "otherProtocol";
  if (manual === "D52" || /System Definition|システム定義/i.test(title)) return "systemDefinition";
  const namesManual = manual !== "" || /Version \d|手引|運用と操作|解説|Guide|Operation/.test(title);
  return namesManual ? "other" : "untitled";
}

/** By the manual's number, in the page's path or its first lines. */
export function editionOfPage(page: Page): Edition | undefined {
  const number = numberOf(page);
  return EDITIONS.find((edition) => number?.manual === "D52" && edition === number.edition);
}
