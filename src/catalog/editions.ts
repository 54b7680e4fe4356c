/** Editions of the System Definition manual, 3000-3-D52-xx, oldest first. */
export const EDITIONS = ["30", "50", "A1", "B0", "C0", "D0"] as const;
export type Edition = (typeof EDITIONS)[number];
export const DEFAULT_EDITION: Edition = "30";

export const PLATFORMS = ["linux", "aix", "hpux", "solaris", "windows"] as const;
export type Platform = (typeof PLATFORMS)[number];

/** What the user said about the installation. */
export interface Target {
  readonly edition?: Edition | undefined;
  readonly platform?: Platform | undefined;
}

/** Positive when the first edition is the later one. */
export function compareEditions(a: Edition, b: Edition): number {
  return EDITIONS.indexOf(a) - EDITIONS.indexOf(b);
}

/** The editions closest to the chosen one: two when it lies midway between them. */
export function nearestEditions(chosen: Edition, candidates: readonly Edition[]): Edition[] {
  const gap = (edition: Edition): number => Math.abs(compareEditions(edition, chosen));
  const least = Math.min(...candidates.map(gap));
  return candidates.filter((edition) => gap(edition) === least);
}

export function isUnix(platform: Platform | undefined): boolean {
  return platform !== undefined && platform !== "windows";
}

/** A source is an address below Hitachi's manual site, with an optional `#section title`. */
export function manualAddress(source: string): string {
  const [page = "", section] = source.split("#");
  const address = `https://itpfdoc.hitachi.co.jp/manuals/3000/${page.includes("/") ? page : `${page}/`}`;
  return section ? `${address} (${section})` : address;
}

/** The edition that a source belongs to, or none for a sibling manual. */
export function editionOf(source: string): Edition | undefined {
  const suffix = /^30003D52(\w\w)/i.exec(source)?.[1]?.toUpperCase();
  return EDITIONS.find((edition) => edition === suffix);
}

export function isEnglishSource(source: string): boolean {
  return /30003\w{5}e\b/.test(source);
}
