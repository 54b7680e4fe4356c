import { decodePath } from "./legacy-names.js";

/** pre-commit names no deleted files, yet deleting a server's file can break usrconf. Outside a repository there are none. */
export async function stagedDeletions(): Promise<string[]> {
  const { spawnSync } = await import("node:child_process");
  const git = spawnSync(
    "git",
    ["diff", "--cached", "--name-only", "--relative", "--no-renames", "--diff-filter=D", "-z"],
    { maxBuffer: 1 << 28 },
  );
  return git.status === 0 ? git.stdout.toString("latin1").split("\0").filter(Boolean).map(decodePath) : [];
}
