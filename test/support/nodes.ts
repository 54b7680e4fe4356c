import { readFileSync } from "node:fs";
import { join } from "node:path";
import fastGlob from "fast-glob";
import { lint } from "../../src/index.js";
import { decode } from "../../src/text/decode.js";
import { PROJECT } from "./command.js";

/** The least that makes a node whole, with an env that keeps its servers in it. */
export const WHOLE_NODE = {
  betranrc: "set node_id=nd01\n",
  env: "putenv DCCONFPATH /opt/tp1/conf\n",
  sysconf: "# no MCF\n",
  sts: 'set sts_file_name_1="s1","/fs1/s1a","/fs2/s1b"\nset sts_file_name_2="s2","/fs2/s2a","/fs3/s2b"\n',
};

const shop = join(PROJECT, "fixtures/shop");

/** The text of each definition of the shipped node, by its file name. */
export const SHOP = Object.fromEntries(
  fastGlob
    .sync("**", { cwd: shop, ignore: ["**/_mu*"] })
    .map((path) => [path.split("/").at(-1), decode(readFileSync(join(shop, path))).text]),
);

/** The shipped node with one piece of one file replaced. Without a piece, the file is added, or removed for null. */
export function shopWith(file, wrong, right) {
  const { [file]: text, ...others } = SHOP;
  if (right === null) return others;
  if (wrong === "") return { ...others, [file]: (text ?? "") + right };
  if (!text.includes(wrong)) throw new Error(`${file} does not have ${wrong}`);
  return { ...others, [file]: text.replace(wrong, () => right) };
}

/** Each finding as `severity rule`. */
export function found(files, options = {}) {
  return lint(files, options).diagnostics.map(({ severity, rule }) => `${severity} ${rule}`);
}

/** As `found`, less the infos. */
export function faults(files, options = {}) {
  return found(files, options).filter((finding) => !finding.startsWith("info"));
}

/** The one finding that the files must draw. */
export function only(files, options = {}) {
  const { diagnostics } = lint(files, options);
  if (diagnostics.length !== 1)
    throw new Error(`expected one finding, got ${JSON.stringify(diagnostics.map(({ message }) => message))}`);
  return diagnostics[0];
}

/** An `mcfaalcap` that is valid until operands are added, as in `application({ n: "kind=mcf" })`. */
export function application({ name = "app", group = "grp", service = "svc", n = "", g = "", v = "", ...others } = {}) {
  const more = Object.entries(others).map(([flag, operands]) => ` -${flag} "${operands}"`);
  return `mcfaalcap -n "name=${name} ${n}" -g "servgrpn=${group} ${g}" -v "servname=${service} ${v}"${more.join("")}\n`;
}
