import { append } from "../text/collections.js";
import { stemOf } from "../text/paths.js";
import { isPlainlyCopyName } from "./copy-names.js";

/** Finds the file that a definition names. Repositories often add an extension, and Windows ignores letter case. */
export class FileNames<File> {
  private readonly exact = new Map<string, File[]>();
  private readonly byStem = new Map<string, File[]>();
  private readonly byLowerCase = new Map<string, File[]>();

  add(name: string, file: File): void {
    append(this.exact, name, file);
    // A copy such as `sysjnl.old` must not stand in for `sysjnl`.
    if (isPlainlyCopyName(name)) return;
    append(this.byStem, stemOf(name), file);
    append(this.byLowerCase, name.toLowerCase(), file);
  }

  find(name: string): readonly File[] {
    return this.exact.get(name) ?? this.byStem.get(name) ?? this.byLowerCase.get(name.toLowerCase()) ?? [];
  }
}
