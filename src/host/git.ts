import { decodePath } from "./legacy-names.js";

/** What git prints, or nothing if it fails or is not installed. */
async function git(args: readonly string[]): Promise<Buffer | undefined> {
  const { spawnSync } = await import("node:child_process");
  const { status, stdout } = spawnSync("git", args, { maxBuffer: 1 << 30 });
  return status === 0 ? stdout : undefined;
}

/** pre-commit names no deleted files, yet deleting a server's file can break usrconf. Outside a repository there are none. */
export async function stagedDeletions(): Promise<string[]> {
  const names = await git(["diff", "--cached", "--name-only", "--relative", "--no-renames", "--diff-filter=D", "-z"]);
  return (names?.toString("latin1") ?? "").split("\0").filter(Boolean).map(decodePath);
}

export async function pathInGitFolder(name: string): Promise<string | undefined> {
  return (await git(["rev-parse", "--git-path", name]))?.toString().trim();
}
