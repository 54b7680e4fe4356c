import type { Diagnostic, LintReport } from "../engine/diagnostic.js";
import { mostSevere } from "../engine/outcome.js";
import { SEVERITY_NAMES } from "../report/severities.js";
import { SEVERITIES } from "../rules/rule.js";
import { groupBy } from "../text/collections.js";
import { fileNameOf } from "../text/paths.js";
import { button, byId, type Child, element, fill } from "./dom.js";
import { currentLanguage, word } from "./words.js";

/** More rows than this would make the page slow. */
export const MOST_ROWS = 1000;

export function notShown(total: number): Child {
  return total > MOST_ROWS && element("p", { class: "hint" }, word("more", { count: total - MOST_ROWS }));
}

export function showFiles(
  { files, diagnostics }: LintReport,
  current: string | undefined,
  onChoose: (path: string) => void,
): void {
  const filter = byId<HTMLInputElement>("file-filter").value.toLowerCase();
  const paths = files.map(({ path }) => path).filter((path) => path.toLowerCase().includes(filter));
  const findings = groupBy(diagnostics, ({ file }) => file);
  const rowOf = (path: string): Child => {
    const counts = SEVERITIES.map((severity) => {
      const { length } = findings.get(path)?.filter((each) => each.severity === severity) ?? [];
      return length > 0 && element("span", { class: `count ${severity}`, title: word(severity) }, String(length));
    });
    return button(
      { "aria-current": String(path === current), "data-path": path },
      () => onChoose(path),
      element("code", {}, fileNameOf(path)),
      ...counts,
    );
  };
  const folders = groupBy(paths.slice(0, MOST_ROWS), (path) => path.slice(0, path.lastIndexOf("/") + 1));
  fillList(byId("files"), [
    ...[...folders].flatMap(([folder, own]) => [folder !== "" && element("p", {}, folder), ...own.map(rowOf)]),
    notShown(paths.length),
  ]);
}

export function showFindings({ diagnostics, files }: LintReport, onChoose: (finding: Diagnostic) => void): void {
  for (const severity of SEVERITIES)
    byId(`count-${severity}`).textContent = String(diagnostics.filter((each) => each.severity === severity).length);
  byId("summary").textContent = word("checked", { count: files.length });
  const shown = diagnostics.filter(isShown);
  const rows = mostSevere(shown, MOST_ROWS).map((finding) => {
    const { file, line, column, severity, message, help, rule } = finding;
    return button(
      { class: severity },
      () => onChoose(finding),
      element("span", { class: "severity" }, SEVERITY_NAMES[severity][currentLanguage()]),
      element("code", { class: "place" }, `${file}:${line}:${column}`),
      element(
        "span",
        { class: "message" },
        element("span", {}, message),
        help !== undefined && element("small", {}, help),
      ),
      element("code", { class: "rule" }, rule),
    );
  });
  fillList(
    byId("finding-list"),
    rows.length > 0 ? [...rows, notShown(shown.length)] : [element("p", {}, word("noFindings"))],
  );
}

export function isShown({ severity }: Diagnostic): boolean {
  return byId<HTMLInputElement>(`show-${severity}`).checked;
}

/** A list is one stop of the Tab key, and keeps the focus when it is drawn again. */
function fillList(list: HTMLElement, rows: readonly Child[]): void {
  const hadFocus = list.contains(document.activeElement);
  fill(list, rows);
  const buttons = [...list.querySelectorAll("button")];
  const stop = buttons.find((each) => each.ariaCurrent === "true") ?? buttons[0];
  for (const each of buttons) each.tabIndex = each === stop ? 0 : -1;
  if (hadFocus) stop?.focus();
}

const STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  Home: -MOST_ROWS,
  End: MOST_ROWS,
};

export function moveWithArrows(list: HTMLElement): void {
  list.addEventListener("keydown", (event) => {
    const step = STEPS[event.key];
    if (!step) return;
    const buttons = [...list.querySelectorAll("button")];
    const at = buttons.indexOf(document.activeElement as HTMLButtonElement);
    buttons[Math.max(0, Math.min(buttons.length - 1, at + step))]?.focus();
    event.preventDefault();
  });
}
