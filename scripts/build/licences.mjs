import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licences of the libraries in these results of esbuild. */
export function licenceNotices(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const packagesByText = new Map();
  for (const folder of [...folders].sort()) {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), "utf8").trim() : `Licence: ${license}`;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name} ${version}`]);
  }
  const sections = [...packagesByText].map(([text, names]) => `=== ${names.join(", ")} ===\n\n${text}\n`);
  return `tp1lint bundles these libraries.\n\n${sections.join("\n")}`;
}

/** A file that is copied about by itself carries them in a comment. */
export function withNotices(bundle, results) {
  return `${bundle}\n/*\n${licenceNotices(results).replaceAll("*/", "* /")}*/\n`;
}
