import { isCopyFolderName } from "../model/copy-names.js";
import type { FixedName } from "../model/fixed-names.js";
import { fixedNameOf, withoutTemplateEnding } from "../model/fixed-names.js";
import { childOf, fileNameOf, parentOf } from "../text/paths.js";
import { kindAt } from "./file-system.js";
import type { Entry, Folders } from "./folders.js";
import { NEVER_ENTERED } from "./folders.js";
import { definitionIn } from "./read-file.js";
import { splitSuffix } from "./suffixes.js";

/** Which folders form a node where no configuration says so. */
export class NodeRoots {
  private readonly folders: Folders;
  private readonly sharedFolders: readonly string[];
  private readonly fixedNames = new Map<string, string[]>();
  private readonly roots = new Map<string, string>();

  /** @param sharedFolders such as the temporary directory, whose files and folders have nothing to do with each other */
  constructor(folders: Folders, sharedFolders: readonly string[]) {
    this.sharedFolders = sharedFolders;
    this.folders = folders;
  }

  /** The subfolders that a walk enters, and those that it passes by with their reasons. */
  subfolders(folder: string): Entry[] {
    return this.folders
      .list(folder)
      .entries.filter(({ isFolder }) => isFolder)
      .map((entry) => (!entry.skip && this.holdsCopiesOfNode(entry) ? { ...entry, skip: "backup" } : entry));
  }

  /** `old/` inside a node, unless it has a fixed name that the node lacks: then the original is not there. */
  private holdsCopiesOfNode({ name, absolute }: Entry): boolean {
    if (!isCopyFolderName(name)) return false;
    const originals = this.fixedNamesIn(this.rootOf(parentOf(absolute)));
    return originals.length > 0 && this.fixedNamesIn(absolute).every((fixed) => originals.includes(fixed));
  }

  /** The directory of the node that a folder belongs to. A folder with no node above it is its own. */
  rootOf(folder: string): string {
    let root = this.roots.get(folder);
    if (root === undefined) {
      root = (isSysconf(folder) ? this.ownerOfSysconf(folder) : this.nodeAtOrAbove(folder)) ?? folder;
      this.roots.set(folder, root);
    }
    return root;
  }

  isNode(folder: string): boolean {
    return this.fixedNamesIn(folder).length > 0;
  }

  /** A folder with a node's identity or status files is no layer of another node. */
  isMain(folder: string): boolean {
    return !isSysconf(folder) && this.fixedNamesIn(folder).some((name) => name === "betranrc" || name === "sts");
  }

  /** Nothing above such a folder has to do with what is in it. */
  isBoundary(folder: string): boolean {
    const parent = parentOf(folder);
    return parent === folder || this.sharedFolders.includes(parent) || !!this.folders.list(folder).isRepositoryRoot;
  }

  /** The `lib/sysconf` beside a node's directory, if it is that node's. */
  sysconfBeside(root: string): string | undefined {
    const sysconf = childOf(parentOf(root), "lib/sysconf");
    return sysconf !== root && kindAt(this.folders.fileSystem, sysconf) === "folder" && this.rootOf(sysconf) === root
      ? sysconf
      : undefined;
  }

  private nodeAtOrAbove(folder: string): string | undefined {
    const names = this.fixedNamesIn(folder);
    // A folder of user service definitions may have usrrc with it, and still belongs to the node above.
    const serversOnly = names.length === 1 && names[0] === "usrrc";
    if (names.length > 0 && !serversOnly) return folder;
    const [parent, name] = [parentOf(folder), fileNameOf(folder)];
    const detached =
      this.isBoundary(folder) ||
      isCopyFolderName(name) ||
      this.folders.entryAt(folder)?.skip === "backup" ||
      NEVER_ENTERED.includes(name);
    const above = detached ? undefined : this.rootOf(parent);
    const joins =
      above !== undefined && this.isNode(above) && !(serversOnly && this.fixedNamesIn(above).includes("usrrc"));
    return joins ? above : undefined;
  }

  private ownerOfSysconf(sysconf: string): string | undefined {
    const installation = parentOf(parentOf(sysconf));
    const nodes = this.folders
      .list(installation)
      .entries.filter((entry) => entry.isFolder && !entry.skip && this.isNode(entry.absolute));
    const conf = nodes.find(({ name }) => name === "conf");
    if (!conf && this.isNode(installation)) return installation;
    return (conf ?? (nodes.length === 1 ? nodes[0] : undefined))?.absolute;
  }

  private fixedNamesIn(folder: string): string[] {
    let names = this.fixedNames.get(folder);
    if (!names) {
      const files = this.folders.list(folder).entries.flatMap((entry) => {
        const name = splitSuffix(entry.name)?.base ?? withoutTemplateEnding(entry.name);
        const fixed = !entry.isFolder && !entry.skip && fixedNameOf(name);
        if (!fixed) return [];
        // `log.txt` is no definition, and a lone `scd.conf` is taken for one by its content only.
        return name === withoutTemplateEnding(entry.name) || name === "betranrc" ? { ...entry, name, fixed } : [];
      });
      const hasCertainName = files.some(({ fixed }) => fixed.certainty === "certain");
      const telling = hasCertainName ? files : files.filter(({ absolute, fixed }) => this.isAsNamed(absolute, fixed));
      names = [...new Set(telling.map(({ name }) => name.toLowerCase()))];
      this.fixedNames.set(folder, names);
    }
    return names;
  }

  private isAsNamed(file: string, { kind, certainty }: FixedName): boolean {
    const content = definitionIn(this.folders.fileSystem, file);
    return certainty === "everyday" ? content !== undefined : content?.kindRatherThan(kind) === undefined;
  }
}

export function isSysconf(folder: string): boolean {
  return fileNameOf(folder) === "sysconf" && fileNameOf(parentOf(folder)) === "lib";
}
