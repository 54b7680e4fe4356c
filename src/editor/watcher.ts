import { type FSWatcher, watch } from "node:fs";
import { CONFIG_FILE } from "../config/scopes.js";
import { toSystemPath } from "../host/legacy-names.js";
import { ancestryOf, childOf } from "../text/paths.js";

/** A checkout or a save is many events. */
const QUIET_MILLISECONDS = 100;

/** Watches folders itself, since not every editor tells a server of changes on the disk. */
export class Watcher {
  private readonly onChange: () => void;
  private readonly watchers = new Map<string, FSWatcher>();
  private own: ReadonlySet<string> = new Set();
  private timer: NodeJS.Timeout | undefined;

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  /** Above these folders, only a configuration matters, and a folder of the way that comes or goes. */
  follow(folders: ReadonlySet<string>): void {
    this.own = folders;
    const wanted = new Set([...folders].flatMap((folder) => [...ancestryOf(folder)]));
    for (const folder of this.watchers.keys()) if (!wanted.has(folder)) this.stop(folder);
    for (const folder of wanted) if (!this.watchers.has(folder)) this.start(folder);
  }

  private start(folder: string): void {
    try {
      const watcher = watch(toSystemPath(folder), { persistent: false }, (_, name) =>
        this.notice(folder, String(name)),
      );
      this.watchers.set(
        folder,
        watcher.on("error", () => this.stop(folder)),
      );
    } catch {
      // It is gone or may not be read. An edit or a save still brings everything up to date.
    }
  }

  private stop(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }

  private notice(folder: string, name: string): void {
    const child = childOf(folder, name);
    const wasWatched = this.watchers.has(child);
    // A folder that git has made anew is another one to the system.
    if (wasWatched) this.stop(child);
    if (!this.own.has(folder) && name !== CONFIG_FILE && !wasWatched) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(this.onChange, QUIET_MILLISECONDS).unref();
  }
}
