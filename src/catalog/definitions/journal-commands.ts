import type { Notes } from "../builders.js";
import { choice, command, identifier, path } from "../builders.js";
import type { CommandFacts, CommandSpec, Item } from "../schema.js";

// The two commands of the system journal and the archive journal definition, which differ only in what their pages confirm.

type Page = Pick<CommandFacts, "source" | "completeAsOf">;

const GROUP_NAME: Notes = { required: true, en: "name of the file group", ja: "ファイルグループ名" };

export function fileGroupCommand(page: Page): CommandSpec {
  return command({
    ...page,
    minCount: 2,
    maxCount: 256,
    en: "declares a file group",
    ja: "ファイルグループを定義する",
    items: {
      "-g": identifier(8, GROUP_NAME),
      "1": choice("ONL", {
        en: "keyword that may follow the group name",
        ja: "ファイルグループ名の後ろの指定",
      }),
    },
  });
}

/** @param sideA the type of the first physical file */
export function physicalFileCommand(page: Page, sideA: (notes: Notes) => Item): CommandSpec {
  return command({
    ...page,
    en: "assigns physical files to a file group",
    ja: "ファイルグループに物理ファイルを割り当てる",
    items: {
      "-g": identifier(8, GROUP_NAME),
      "-e": identifier(8, { en: "name of the element file", ja: "要素ファイル名" }),
      "-a": sideA({
        required: true,
        en: "physical file, side A when duplicated",
        ja: "物理ファイル（二重化時は A 系）",
      }),
      "-b": path({ en: "physical file of side B", ja: "B 系の物理ファイル" }),
    },
  });
}
