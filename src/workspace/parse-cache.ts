import type { ParsedText } from "../model/source.js";

/** Enough for the layers that a fleet shares, and small beside the memory of one large node. */
const MOST_CHARACTERS = 512 * 1024;

/** The files that were parsed last, for a layer that many declared nodes share. */
export class ParseCache {
  private readonly byFile = new Map<string, ParsedText>();
  private characters = 0;

  get(file: string): ParsedText | undefined {
    const parsed = this.byFile.get(file);
    // A map keeps the order of insertion, so the one that was used longest ago comes first.
    if (parsed && this.byFile.delete(file)) this.byFile.set(file, parsed);
    return parsed;
  }

  set(file: string, parsed: ParsedText): void {
    this.forget(file);
    this.byFile.set(file, parsed);
    this.characters += parsed.text.length;
    for (const oldest of this.byFile.keys()) {
      if (this.characters <= MOST_CHARACTERS) break;
      this.forget(oldest);
    }
  }

  forget(file: string): void {
    this.characters -= this.byFile.get(file)?.text.length ?? 0;
    this.byFile.delete(file);
  }
}
