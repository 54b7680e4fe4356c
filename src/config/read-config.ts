import type { JSONPath } from "jsonc-parser";
import { DEFINITION_NAMES, definitionNamed, MANUAL_CATALOG } from "../catalog/catalog.js";
import { isSiteEntry, SITE_KEY } from "../catalog/site-facts.js";
import { ENCODINGS, encodingNamed } from "../text/encodings.js";
import { withKnown } from "../text/run-error.js";
import { JsonFile, unknownKey } from "./json-file.js";
import type { Config, ScopedSettings } from "./keys.js";
import { configSchema } from "./schema.js";
import { workloadProblem } from "./workload.js";

/** A configuration with its file, so that a fault which shows only later still has its place. */
export interface ConfigFile {
  readonly config: Config;
  readonly file: JsonFile;
}

/** @param exists tells whether a path of `links` names a file */
export function readConfig(path: string, content: Uint8Array | string, exists: (path: string) => boolean): ConfigFile {
  const file = new JsonFile(path, content);
  const config = file.validate(configSchema());
  checkScoped(file, config, []);
  for (const [index, override] of (config.overrides ?? []).entries()) checkScoped(file, override, ["overrides", index]);
  for (const [index, link] of (config.links ?? []).entries()) {
    for (const [part, source] of Object.entries(link)) {
      if (exists(source)) continue;
      throw file.error(["links", index, part], {
        en: `there is no file ${source}, seen from the configuration`,
        ja: `設定ファイルからの相対パス ${source} にファイルがありません`,
      });
    }
  }
  if (Object.hasOwn(config.definitions ?? {}, ""))
    throw file.error(
      ["definitions", ""],
      { en: "a glob may not be empty", ja: "空のグロブパターンは指定できません" },
      "key",
    );
  checkNodes(file, config);
  checkSiteFacts(file, config);
  return { config, file };
}

function checkNodes(file: JsonFile, { nodes = {} }: Config): void {
  for (const [name, node] of Object.entries(nodes)) {
    const at = ["nodes", name];
    checkScoped(file, node, at);
    if (node.paths.length === 0)
      throw file.error([...at, "paths"], {
        en: `the node ${name} needs at least one path`,
        ja: `ノード ${name} の paths には 1 個以上のパスが必要です`,
      });
    const { standbyOf } = node;
    if (standbyOf === undefined || (standbyOf !== name && Object.hasOwn(nodes, standbyOf))) continue;
    const unknown = {
      en: `standbyOf must name another node, which "${standbyOf}" is not`,
      ja: `standbyOf にはほかのノードの名前を指定してください。"${standbyOf}" は指定できません`,
    };
    throw file.error(
      [...at, "standbyOf"],
      withKnown(
        unknown,
        standbyOf,
        Object.keys(nodes).filter((other) => other !== name),
      ),
    );
  }
}

function checkScoped(file: JsonFile, { encoding, workload = {} }: ScopedSettings, at: JSONPath): void {
  if (encoding !== undefined && !encodingNamed(encoding)) {
    const unknown = { en: `"${encoding}" is not a known encoding`, ja: `文字コード "${encoding}" は指定できません` };
    throw file.error([...at, "encoding"], withKnown(unknown, encoding, ENCODINGS));
  }
  for (const [key, value] of Object.entries(workload)) {
    const problem = workloadProblem(key, value);
    if (problem) throw file.error([...at, "workload", key], problem, "key");
  }
}

function checkSiteFacts(file: JsonFile, { catalog = {} }: Config): void {
  for (const [name, entries] of Object.entries(catalog)) {
    const id = definitionNamed(name);
    if (!id) throw file.error(["catalog", name], unknownKey(name, ["catalog"], DEFINITION_NAMES), "key");
    for (const [key, printed] of Object.entries(entries)) {
      const at = ["catalog", name, key];
      if (!SITE_KEY.test(key)) {
        const forms = '"operand", "command", "command -x", "command -x operand", "command 1"';
        throw file.error(
          at,
          { en: `"${key}" is not of one of the forms ${forms}`, ja: `"${key}" は ${forms} のどの形式でもありません` },
          "key",
        );
      }
      const [command = "", option = "", operand] = key.split(" ");
      if (!operand && MANUAL_CATALOG.get(id).commands.get(command)?.operandOptions.has(option)) {
        throw file.error(
          at,
          {
            en: `${key} holds operands; name one, as in "${key} name"`,
            ja: `${key} にはオペランドがあります。"${key} オペランド名" の形式で指定してください`,
          },
          "key",
        );
      }
      if (isSiteEntry(key, printed)) continue;
      const examples = '"<unsigned integer> ((1-128)) <<4>>", "<1-8 character identifier>", "Y|N", "any"';
      throw file.error(at, {
        en: `cannot read the notation "${printed}"; write it like ${examples}`,
        ja: `"${printed}" の表記を解釈できません。記述例: ${examples}`,
      });
    }
  }
}
