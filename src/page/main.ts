import { EDITIONS, PLATFORMS } from "../catalog/editions.js";
import { CompareView } from "./compare-view.js";
import { Connection } from "./connection.js";
import { byId, element, save } from "./dom.js";
import { FileView } from "./file-view.js";
import { moveWithArrows } from "./lists.js";
import { showEstimates } from "./panels.js";
import type { Picked } from "./picked-files.js";
import { droppedIn, pickedIn } from "./picking.js";
import { sampleFiles } from "./sample.js";
import { attempt, showActivity } from "./status.js";
import { currentLanguage, setLanguage, word } from "./words.js";

const desk = new Connection(byId("worker").textContent ?? "", showActivity);
const files = new FileView(desk);
const comparison = new CompareView(desk);
const tabs = [...byId("tabs").querySelectorAll("button")];
let currentTab = "findings";

function onClick(id: string, action: () => Promise<void>): void {
  byId(id).addEventListener("click", () => attempt(action));
}

function configure(): Promise<void> {
  const edition = EDITIONS.find((each) => each === byId<HTMLSelectElement>("edition").value);
  const platform = PLATFORMS.find((each) => each === byId<HTMLSelectElement>("platform").value);
  return desk.ask("configure", { language: currentLanguage(), edition, platform });
}

function showStart(isStart: boolean): void {
  [byId("start").hidden, byId("work").hidden] = [!isStart, isStart];
}

function mayDiscardEdits(): boolean {
  return files.unsaved.size === 0 || confirm(word("discard"));
}

async function open(picked: Picked): Promise<void> {
  if (!mayDiscardEdits()) return;
  showStart(true);
  comparison.reset();
  await configure();
  await desk.ask("open", picked);
  await files.start();
  showStart(false);
  await showTab("findings");
  byId("files").querySelector("[aria-current=true]")?.scrollIntoView({ block: "center" });
  tabs[0]?.focus();
}

async function showTab(name: string): Promise<void> {
  currentTab = name;
  for (const tab of tabs) {
    const panel = tab.getAttribute("aria-controls") ?? "";
    tab.ariaSelected = String(panel === name);
    byId(panel).hidden = panel !== name;
  }
  await files.handOver();
  if (name === "estimate") showEstimates(await desk.ask("estimate"));
  if (name === "compare") await comparison.show(files.report?.nodes.map((node) => node.name) ?? []);
}

/** After a change of language, edition or platform. */
async function redo(): Promise<void> {
  await configure();
  if (byId("work").hidden) return;
  await files.lint();
  await showTab(currentTab);
}

function listenOnStart(): void {
  const input = byId<HTMLInputElement>("folder");
  byId("pick").addEventListener("click", () => input.click());
  input.addEventListener("change", () => attempt(() => open(pickedIn(input))));
  onClick("sample", () => open(sampleFiles()));
  onClick("paste", () => {
    const name = byId<HTMLInputElement>("paste-name").value.trim().split(/[\\/]/).at(-1);
    return open([
      [name && !/^\.+$/.test(name) ? name : "pasted", new Blob([byId<HTMLTextAreaElement>("paste-text").value])],
    ]);
  });
}

/** Before the editor sees a file, which it would put into the open text. */
function listenForDrops(): void {
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    const onDrag = (event: DragEvent): void => {
      const { dataTransfer } = event;
      if (!dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle("dragging", type === "dragover");
      if (type === "drop") attempt(async () => open(await droppedIn(dataTransfer)));
    };
    addEventListener(type, onDrag, { capture: true });
  }
}

function listenAtWork(): void {
  for (const tab of tabs)
    tab.addEventListener("click", () => attempt(() => showTab(tab.getAttribute("aria-controls") ?? "")));
  for (const id of ["tabs", "files", "finding-list"]) moveWithArrows(byId(id));
  for (const edition of EDITIONS)
    byId("edition").append(element("option", { value: edition }, `3000-3-D52-${edition}`));
  for (const platform of PLATFORMS) byId("platform").append(element("option", { value: platform }, platform));
  for (const id of ["edition", "platform"]) byId(id).addEventListener("change", () => attempt(redo));
  onClick("save-sheet", async () => {
    await files.handOver();
    save("parameters.xlsx", await desk.ask("sheet"));
  });
  onClick("start-over", async () => {
    if (!mayDiscardEdits()) return;
    files.unsaved.clear();
    showStart(true);
    byId("pick").focus();
  });
  addEventListener("beforeunload", (event) => {
    if (files.unsaved.size > 0) event.preventDefault();
  });
}

setLanguage(/^ja\b/i.test(navigator.language) ? "ja" : "en");
onClick("language", () => {
  setLanguage(currentLanguage() === "ja" ? "en" : "ja");
  return redo();
});
listenOnStart();
listenForDrops();
listenAtWork();
