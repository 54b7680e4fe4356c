import { MANUAL_CATALOG } from "../catalog/catalog.js";
import type { Edition } from "../catalog/editions.js";
import { FACTS_VERSION, type LearnedFact, type LearnedFacts } from "../catalog/learned-facts.js";
import type { DefinitionId } from "../catalog/schema.js";
import { compareText, groupBy } from "../text/collections.js";
import { parentOf } from "../text/paths.js";
import { RunError } from "../text/run-error.js";
import { type Format, readCommandFormat, readDefinitionFormat } from "./formats.js";
import { headingsOf, NOTATION_MARK } from "./headings.js";
import { itemFactsOf } from "./item-facts.js";
import { editionOfPage, type ManualKind, manualKindOf } from "./manual-kind.js";
import type { Page } from "./page.js";
import { type Section, sectionsOf } from "./sections.js";

/** Something that was left as it is. */
export interface Unread {
  readonly page: string;
  readonly name: string;
  readonly reason: "notation" | "format" | "notInFormat" | "definition" | "protocol" | "conflict";
}

export interface Reading {
  readonly learned: LearnedFacts;
  readonly unread: readonly Unread[];
  readonly pages: number;
}

/** @param pages in reading order, since a command's page belongs to the definition before it */
export function readManual(pages: Iterable<Page>): Reading {
  const reader = new ManualReader();
  let count = 0;
  for (const page of pages) {
    reader.read(page);
    count++;
  }
  const [edition, other] = reader.editions;
  if (other) {
    throw new RunError({
      en: `the pages are of editions ${edition} and ${other}; name the manual of one edition`,
      ja: `3000-3-D52-${edition} と -${other} のページが混在しています。一つの版のマニュアルだけを指定してください`,
    });
  }
  const facts = reader.distinctFacts();
  return { learned: { version: FACTS_VERSION, edition, facts }, unread: reader.unread, pages: count };
}

class ManualReader {
  readonly unread: Unread[] = [];
  readonly editions = new Set<Edition>();
  private readonly facts: LearnedFact[] = [];
  /** The last definition, with the commands of its format. */
  private above:
    | { readonly id: DefinitionId; readonly commands: readonly string[]; readonly folder: string }
    | undefined;

  read(page: Page): void {
    const kind = manualKindOf(page);
    if (kind === "other") return;
    if (this.above?.folder !== parentOf(`/${page.name}`) && !/\.(?:epub|zip)\//i.test(page.name))
      this.above = undefined;
    for (const section of sectionsOf(page.lines)) {
      const edition = editionOfPage(page);
      if (edition) this.editions.add(edition);
      this.readSection(section, page.name, kind);
    }
  }

  private readSection(section: Section, page: string, kind: ManualKind): void {
    const { command } = section;
    const format = command ? readCommandFormat(command, section.format) : readDefinitionFormat(section.format);
    const definition = command ? this.homeOf(command, kind) : section.definition;
    if (!command)
      this.above = definition && { id: definition, commands: format.commands, folder: parentOf(`/${page}`) };
    if (!definition) {
      const reason = kind === "otherProtocol" ? "protocol" : "definition";
      this.unread.push({ page, name: command ?? format.entries[0]?.key ?? "", reason });
      return;
    }
    const where = { definition, platform: kind === "windows" ? kind : undefined, page } as const;
    const explainsOthers = this.readItems(section, format, where);
    const isWhole = section.formatEnds && format.unread.length === 0;
    if (!isWhole) this.unread.push({ page, name: command ?? definition, reason: "format" });
    const complete = (kind === "systemDefinition" && isWhole && !explainsOthers) || undefined;
    if (command || complete)
      this.facts.push({ ...where, name: command ?? "", is: command ? "command" : "definition", complete });
    if (!command) for (const name of format.commands) this.facts.push({ ...where, name, is: "command" });
  }

  /** @returns whether the explanation has names that the format lacks */
  private readItems(
    { command, explanation }: Section,
    format: Format,
    where: Pick<LearnedFact, "definition" | "platform" | "page">,
  ): boolean {
    const headings = headingsOf(explanation, format.entries, command !== undefined);
    const nameOf = (key: string): string => (command ? `${command} ${key}` : key);
    for (const entry of format.entries) {
      const { facts, isUnread } = itemFactsOf(entry, headings.get(entry.key));
      // Brackets that could not be followed tell nothing of what is required.
      const required = format.unread.length === 0 ? facts.required : undefined;
      this.facts.push({ ...where, name: nameOf(entry.key), is: "item", ...facts, required });
      if (isUnread) this.unread.push({ page: where.page, name: nameOf(entry.key), reason: "notation" });
    }
    const listed = new Set(format.entries.map(({ key }) => key));
    const others = [...headings.values()].filter(({ key, printed }) => !listed.has(key) && NOTATION_MARK.test(printed));
    for (const { key } of others) this.unread.push({ page: where.page, name: nameOf(key), reason: "notInFormat" });
    return others.length > 0;
  }

  private homeOf(command: string, kind: ManualKind): DefinitionId | undefined {
    const homes = (MANUAL_CATALOG.commandHomes.get(command) ?? []).map(({ id }) => id);
    const isOfProtocol = command.startsWith("mcft") && !homes.includes("mcf-communication");
    if (isOfProtocol && kind === "tcpip") return "mcf-tcpip";
    // The catalog has one definition for all other protocols, whose commands share names but not options.
    if (isOfProtocol && kind === "otherProtocol") return undefined;
    const { above } = this;
    if (above && (homes.includes(above.id) || above.commands.includes(command))) return above.id;
    const possible =
      kind === "systemDefinition" ? homes.filter((id) => id !== "mcf-tcpip" && id !== "mcf-other-protocols") : homes;
    if (homes.length === 0 && command.startsWith("mcfm")) return "mcf-manager";
    return possible.length === 1 && possible[0] !== "mcf-other-protocols" ? possible[0] : undefined;
  }

  /** One fact for each name, sorted. Of two pages that disagree on a type, neither is believed. */
  distinctFacts(): LearnedFact[] {
    const groups = groupBy(this.facts, ({ definition, name, is, platform }) =>
      [definition, name, is, platform].join("\0"),
    );
    return [...groups]
      .sort(([a], [b]) => compareText(a, b))
      .map(([, facts]) => {
        const typed = facts.filter(({ type }) => type);
        const best = typed[0] ?? facts.find(({ complete }) => complete) ?? (facts[0] as LearnedFact);
        const other = typed.find(({ type }) => JSON.stringify(type) !== JSON.stringify(best.type));
        if (!other) return best;
        this.unread.push({ page: other.page, name: other.name, reason: "conflict" });
        const { definition, name, is, platform, page } = best;
        return { definition, platform, page, name, is };
      });
  }
}
