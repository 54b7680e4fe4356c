import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const PROJECT = resolve(import.meta.dirname, "../..");
export const COMMAND = join(PROJECT, "dist/start.cjs");
export const SINGLE_FILE = join(PROJECT, "dist/tp1lint.cjs");
export const ENVIRONMENT = { PATH: process.env.PATH, LANG: "C" };

const NOBODY = { uid: 65534, gid: 65534 };

/**
 * Runs the built command, untouched by the locale and the OpenTP1 variables of whoever runs the tests.
 * `terminal` gives it a pseudo-terminal, and `unprivileged` keeps root from reading what others cannot.
 */
export function tp1lint(
  args,
  { cwd = PROJECT, env = {}, command = COMMAND, input = "", terminal = false, unprivileged = false } = {},
) {
  const line = [process.execPath, command, ...args];
  const [program, ...rest] = terminal
    ? ["script", "-qec", line.map((word) => `'${word}'`).join(" "), "/dev/null"]
    : line;
  const user = unprivileged && process.getuid() === 0 ? NOBODY : {};
  const { status, stdout, stderr } = spawnSync(program, rest, {
    cwd,
    input,
    env: { ...ENVIRONMENT, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...user,
  });
  return { status, stdout, stderr };
}

/** A folder that lasts for one test. */
export function scratch(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "tp1lint-test-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const folder = {
    root,
    path: (name) => join(root, name),
    read: (name, encoding = "utf8") => readFileSync(join(root, name), encoding),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(dirname(join(root, name)), { recursive: true });
        writeFileSync(
          join(root, name),
          typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content),
        );
      }
      return folder;
    },
    copy(fixture, to = ".") {
      cpSync(join(PROJECT, "fixtures", fixture), join(root, to), { recursive: true });
      return folder;
    },
    /** Replaces a piece of ASCII in a file of any encoding. */
    edit(name, wrong, right) {
      const text = folder.read(name, "latin1");
      if (!text.includes(wrong)) throw new Error(`${name} does not have ${wrong}`);
      return folder.write({
        [name]: Buffer.from(
          text.replace(wrong, () => right),
          "latin1",
        ),
      });
    },
    run: (...args) => tp1lint(args, { cwd: root }),
    json: (...args) => JSON.parse(folder.run(...args, "--format", "json").stdout),
    /** Each finding as `file:line severity rule`. */
    findings: (...args) =>
      folder.json(...args).diagnostics.map(({ file, line, severity, rule }) => `${file}:${line} ${severity} ${rule}`),
  };
  return folder.write(files);
}

/** The files moved into a folder. */
export function under(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
}

export function filesOfFixture(name) {
  const root = join(PROJECT, "fixtures", name);
  const paths = readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile());
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(root, path))]));
}

/** Makes a scratch folder a git repository with one commit. */
export function commitAll(folder) {
  const git = (...args) =>
    spawnSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], { cwd: folder.root });
  for (const args of [["init"], ["add", "-A"], ["commit", "-m", "first"]]) git(...args);
  return folder;
}
