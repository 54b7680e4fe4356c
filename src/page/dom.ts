import { printable } from "../text/printable.js";

export type Child = Node | string | undefined | false;

/** A string becomes a text node, so nothing in a file or its name is ever markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  fill(created, children);
  return created;
}

export function fill(parent: HTMLElement, children: readonly Child[]): void {
  parent.replaceChildren();
  for (const child of children) if (child) parent.append(typeof child === "string" ? printable(child) : child);
}

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function button(
  attributes: Readonly<Record<string, string>>,
  onClick: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const created = element("button", { type: "button", ...attributes }, ...children);
  created.addEventListener("click", onClick);
  return created;
}

export function tableOf(headings: readonly string[], rows: readonly (readonly Child[])[]): HTMLTableElement {
  const body = element("tbody");
  fill(
    body,
    rows.map((cells) => element("tr", {}, ...cells.map((cell) => element("td", {}, cell)))),
  );
  return element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...headings.map((heading) => element("th", { scope: "col" }, heading)))),
    body,
  );
}

/** Of this type, a browser adds no ending to a name that has none. */
export function save(name: string, bytes: Uint8Array): void {
  const address = URL.createObjectURL(new Blob([bytes as BlobPart], { type: "application/octet-stream" }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
