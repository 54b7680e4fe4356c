import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";

/** Text that can stand between script tags. In JavaScript's strings, patterns and comments, `\x3c` is the same as `<`. */
function inlined(script) {
  return script.replace(/\r\n?/g, "\n").replace(/<(?=\/script|!--|script)/gi, "\\x3c");
}

/** Puts the page together as one file, whose policy lets it run its own script and nothing else. */
export function writePage(path, { script, worker }) {
  const hash = createHash("sha256").update(inlined(script)).digest("base64");
  const parts = {
    hash,
    style: readFileSync("src/page/style.css", "utf8"),
    script: inlined(script),
    worker: inlined(worker),
  };
  writeFileSync(
    path,
    readFileSync("src/page/page.html", "utf8").replace(
      /\/\* (style|script|worker) \*\/|%(hash)%/g,
      (_, name, other) => parts[name ?? other],
    ),
  );
}
