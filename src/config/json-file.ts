import {
  createScanner,
  findNodeAtLocation,
  getNodeValue,
  type JSONPath,
  type Node,
  type ParseError,
  parseTree,
} from "jsonc-parser";
import { type BaseIssue, type GenericSchema, type InferOutput, safeParse } from "valibot";
import type { Span } from "../../grammar/syntax-tree.js";
import { toText } from "../text/decode.js";
import type { Text } from "../text/language.js";
import { Lines } from "../text/lines.js";
import { RunError, withKnown } from "../text/run-error.js";

const EXPECTED: Readonly<Record<string, Text>> = {
  string: { en: "a string", ja: "文字列" },
  picklist: { en: "a string", ja: "文字列" },
  number: { en: "a number", ja: "数値" },
  integer: { en: "a whole number", ja: "整数" },
  array: { en: "an array", ja: "配列" },
  record: { en: "an object", ja: "オブジェクト" },
  strict_object: { en: "an object", ja: "オブジェクト" },
  object: { en: "an object", ja: "オブジェクト" },
  union: { en: "a glob, or an array of globs", ja: "グロブパターン、またはその配列" },
  min_length: { en: "a string that is not empty", ja: "空でない文字列" },
};

const MOST_DEPTH = 32;

/** The parser and the validator recurse, so the depth is looked at before them. */
function offsetPastDepth(text: string): number | undefined {
  const scanner = createScanner(text, true);
  let depth = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const first = text.charAt(scanner.getTokenOffset());
    if (first === "{" || first === "[") depth++;
    else if (first === "}" || first === "]") depth = Math.max(0, depth - 1);
    if (depth > MOST_DEPTH) return scanner.getTokenOffset();
  }
  return undefined;
}

/** A JSON file, comments allowed, whose faults are reported with their line and column. */
export class JsonFile {
  readonly path: string;
  readonly text: string;
  private readonly root: Node;

  constructor(path: string, content: Uint8Array | string) {
    this.path = path;
    this.text = toText(content).text;
    const errors: ParseError[] = [];
    const notJson = { en: "this is not valid JSON", ja: "JSON の構文に誤りがあります" };
    const tooDeep = offsetPastDepth(this.text);
    if (tooDeep !== undefined)
      throw this.errorAt(tooDeep, {
        en: `this is nested deeper than the limit of ${MOST_DEPTH} levels`,
        ja: `入れ子の深さが上限の ${MOST_DEPTH} 段を超えています`,
      });
    const root = parseTree(this.text, errors, { allowTrailingComma: true });
    if (!root || errors.length > 0) throw this.errorAt(errors[0]?.offset ?? 0, notJson);
    this.root = root;
  }

  /** The file's value. A closed list of keys or values must have those words as its schema's message. */
  validate<Schema extends GenericSchema>(schema: Schema): InferOutput<Schema> {
    this.refuseReservedKeys(this.root, []);
    const result = safeParse(schema, getNodeValue(this.root), { abortEarly: true });
    if (result.success) return result.output;
    const [issue] = result.issues;
    const path = (issue.path ?? []).map(({ key }) => key as string | number);
    throw this.error(path, describe(issue, path), issue.expected === "never" ? "key" : "value");
  }

  spanOf(path: JSONPath): Span {
    const { offset, length } = findNodeAtLocation(this.root, path) ?? this.root;
    return { start: offset, end: offset + length };
  }

  error(path: JSONPath, text: Text, part: "key" | "value" = "value"): RunError {
    const node = findNodeAtLocation(this.root, path) ?? findNodeAtLocation(this.root, path.slice(0, -1)) ?? this.root;
    return this.errorAt((part === "key" ? (node.parent ?? node) : node).offset, text);
  }

  private errorAt(offset: number, { en, ja }: Text): RunError {
    const { line, column } = new Lines(this.text).rangeOf({ start: offset, end: offset });
    const place = `${this.path}:${line}:${column}`;
    return new RunError({ en: `${place}: ${en}`, ja: `${place}: ${ja}` });
  }

  /** The validator passes over these keys, and takes an array for an object. Neither may go unnoticed. */
  private refuseReservedKeys(node: Node, path: JSONPath): void {
    if (node.type === "array" && path.length === 0)
      throw this.errorAt(node.offset, {
        en: "the file must hold an object",
        ja: "ファイルの内容はオブジェクトでなければなりません",
      });
    for (const [index, child] of (node.children ?? []).entries()) {
      const [key, value] =
        node.type === "object" ? [child.children?.[0]?.value as string, child.children?.[1]] : [index, child];
      if (key === "prototype" || key in Object.prototype)
        throw this.errorAt(child.offset, unknownKey(String(key), path, []));
      if (value) this.refuseReservedKeys(value, [...path, key]);
    }
  }
}

export function unknownKey(key: string, parents: JSONPath, known: Iterable<string>): Text {
  const owner = parents.join(".");
  const text =
    parents.at(-1) === "rules"
      ? { en: `unknown rule "${key}"`, ja: `"${key}" というルールはありません` }
      : {
          en: `unknown key "${key}"${owner && ` in ${owner}`}`,
          ja: `${owner && `${owner} の`}キー "${key}" は指定できません`,
        };
  return withKnown(text, key, [...known]);
}

function describe(issue: BaseIssue<unknown>, path: JSONPath): Text {
  const name = path.join(".") || "the file";
  const { type, expected, received, message, input, requirement } = issue;
  if (expected === "never") return unknownKey(String(path.at(-1)), path.slice(0, -1), message.split(" "));
  if (input === undefined) return { en: `${name} is missing`, ja: `${name} の指定がありません` };
  const invalid = { en: `${received} is not a valid value of ${name}`, ja: `${name} に ${received} は指定できません` };
  if (type === "picklist" && typeof input === "string") return withKnown(invalid, input, message.split(" "));
  const limit = {
    min_value: { en: `at least ${requirement}`, ja: `${requirement} 以上の値` },
    max_value: { en: `at most ${requirement}`, ja: `${requirement} 以下の値` },
  }[type];
  const wanted = limit ?? EXPECTED[type] ?? { en: String(expected), ja: String(expected) };
  return { en: `${invalid.en}; it must be ${wanted.en}`, ja: `${invalid.ja}。${wanted.ja}を指定してください` };
}
