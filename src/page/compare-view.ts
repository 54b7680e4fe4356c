import type { Connection } from "./connection.js";
import type { Comparand } from "./desk.js";
import { byId, element, fill } from "./dom.js";
import { showDifference } from "./panels.js";
import { pickedIn } from "./picking.js";
import { attempt } from "./status.js";
import { word } from "./words.js";

/** The compare tab: two lists of what can be compared, and the difference between the two that are chosen. */
export class CompareView {
  private readonly desk: Connection;
  private readonly lists = [byId<HTMLSelectElement>("old"), byId<HTMLSelectElement>("new")] as const;
  private nodes: readonly string[] = [];
  private otherName: string | undefined;
  private chosen: readonly [Comparand, Comparand] | undefined;

  constructor(desk: Connection) {
    this.desk = desk;
    const input = byId<HTMLInputElement>("other-folder");
    byId("pick-other").addEventListener("click", () => input.click());
    input.addEventListener("change", () => attempt(() => this.openOther(input)));
    for (const list of this.lists) {
      list.addEventListener("change", () => {
        this.chosen = [JSON.parse(this.lists[0].value), JSON.parse(this.lists[1].value)];
        attempt(() => this.show(this.nodes));
      });
    }
  }

  reset(): void {
    [this.chosen, this.otherName] = [undefined, undefined];
  }

  async show(nodes: readonly string[]): Promise<void> {
    this.nodes = nodes;
    const [first = "", second] = nodes;
    const chosen =
      this.chosen ??
      (second === undefined ? (["opened", "edited"] as const) : ([{ node: first }, { node: second }] as const));
    const choices: [Comparand, string][] = [
      ["opened", word("opened")],
      ["edited", word("current")],
      ...(this.otherName ? [["other", word("other", { name: this.otherName })] as [Comparand, string]] : []),
      ...(second === undefined ? [] : nodes).map((name): [Comparand, string] => [
        { node: name },
        word("node", { name }),
      ]),
    ];
    for (const [side, list] of this.lists.entries()) {
      fill(
        list,
        choices.map(([comparand, label]) => element("option", { value: JSON.stringify(comparand) }, label)),
      );
      list.value = JSON.stringify(chosen[side]);
    }
    fill(byId("difference"), []);
    showDifference(await this.desk.ask("compare", chosen[0], chosen[1]));
  }

  private async openOther(input: HTMLInputElement): Promise<void> {
    const picked = pickedIn(input);
    if (picked.length === 0) return;
    await this.desk.ask("openOther", picked);
    this.otherName = picked[0]?.[0].split("/")[0];
    this.chosen = ["edited", "other"];
    await this.show(this.nodes);
  }
}
