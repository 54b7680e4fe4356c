import { splitPath } from "../../text/paths.js";
import { type Rule, rule } from "../rule.js";
import { hasUnreadStatusFile, statusFilesOf } from "./status-files.js";

export const statusFileRedundancy: Rule = rule({
  id: "status-file-redundancy",
  severity: "info",
  subjects: ["sts_file_name_1", "sts_file_name_2"],
  summary: {
    en: "The status files would not survive the loss of one file or disk.",
    ja: "ステータスファイルの構成が、ファイル障害やディスク障害に対応できません。",
  },
  why: {
    en: "After a fault OpenTP1 swaps to a spare pair. There must be one, and it must not be on the disk that failed.",
    ja: "障害時には予備のファイルにスワップします。予備が定義されていて、障害の起きたディスクとは別の場所にあることが必要です。",
  },
  messages: {
    noSpare: {
      en: "there is only one pair of status files, so OpenTP1 has no spare to swap to after a fault",
      ja: "ステータスファイルが 1 組だけのため、障害時にスワップできる予備がありません",
    },
    oneDirectory: {
      en: "all system {side} status files are in {directory}, so one disk fault leaves no pair whole",
      ja: "{side} 系のステータスファイルがすべて {directory} にあります。そのディスクに障害が起きると、両系がそろったステータスファイルがなくなります",
    },
  },
  example: {
    faulty: { sts: 'set sts_file_name_1="sts1","/tp1/fs1/sts1a","/tp1/fs2/sts1b"\n' },
    correction: ['sts1b"\n', 'sts1b"\nset sts_file_name_2="sts2","/tp1/fs3/sts2a","/tp1/fs4/sts2b"\n'],
  },
  check(node, report) {
    for (const status of node.all("status")) {
      const files = statusFilesOf(status);
      const [first] = files;
      if (!first || hasUnreadStatusFile(status)) continue;
      if (files.length === 1) {
        report(first.logical, "noSpare", {});
        continue;
      }
      for (const [index, side] of [
        [0, "A"],
        [1, "B"],
      ] as const) {
        const [directory, ...others] = new Set(files.map(({ sides }) => splitPath(sides[index].text)[0]));
        // Raw devices all lie in /dev, whatever their disks.
        if (directory && others.length === 0 && !directory.startsWith("/dev/"))
          report(first.sides[index], "oneDirectory", { side, directory });
      }
    }
  },
});
