import { append } from "../text/collections.js";
import { stemOf } from "../text/paths.js";

/** Finds the file that a definition names. Repositories often add an extension, and Windows ignores letter case. */
export class FileNames<File> {
  private readonly exact = new Map<string, File[]>();
  private readonly byStem = new Map<string, File[]>();
  private readonly byLowerCase = new Map<string, File[]>();

  /** @param exactOnly a backup such as `sysjnl.old` must not stand in for `sysjnl` */
  add(name: string, file: File, exactOnly = false): void {
    append(this.exact, name, file);
    if (exactOnly) return;
    append(this.byStem, stemOf(name), file);
    append(this.byLowerCase, name.toLowerCase(), file);
  }

  find(name: string): readonly File[] {
    return this.exact.get(name) ?? this.byStem.get(name) ?? this.byLowerCase.get(name.toLowerCase()) ?? [];
  }
}
