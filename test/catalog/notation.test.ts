import { expect, test } from "vitest";
import { readNotation } from "../../src/catalog/notation.js";

const number = (min, max, more = {}) => ({ type: { kind: "number", min, max, ...more } });
const identifier = (maxLength) => ({ type: { kind: "identifier", minLength: 1, maxLength } });

test.each([
  ["((1-60))", number(1, 60)],
  ["~<unsigned integer>((0 to 39))", number(0, 39)],
  ["〜〈符号なし整数〉((1〜60))", number(1, 60)],
  ["((０～６０))", number(0, 60)],
  ["((0または10~65535))", number(10, 65535, { orZero: true })],
  ["((5 to OS's default value))", { type: { kind: "number", min: 5 } }],
  ["<unsigned integer> ((1-100)) (32-bit version) ((1-200)) (64-bit version)", number(1, 200)],
  ["<unsigned integer> <<1-1024>>", number(1, 1024)],
  ["((01〜ff))", { type: { kind: "hex", min: 1, max: 255 } }],
  ["1~142けたの16進数字", { type: { kind: "hex", maxLength: 142 } }],
  ["<1-8 character identifier>", identifier(8)],
  ["<1-to-8-character identifier>", identifier(8)],
  ["‹identifier of 1 to 8 characters>", identifier(8)],
  ["<identifier consisting of 1 to 14 characters>", identifier(14)],
  ["●name=名前 〜〈1〜8文字の識別子〉", identifier(8)],
  ["<<unsigned integer> ((1-9)) <<5>>", { ...number(1, 9), default: "5" }],
  ["<unsigned integer> ((1-9)) <<5>", { ...number(1, 9), default: "5" }],
  ["<<path name>>", { type: { kind: "path" } }],
  ["Y|N~<<N>>", { type: { kind: "choice", choices: ["Y", "N"] }, default: "N" }],
  ["Y|《N》|F", { type: { kind: "choice", choices: ["Y", "N", "F"] }, default: "N" }],
  ["((1-9)) (Units: bytes)", { ...number(1, 9), unit: "bytes" }],
  ["((1-9))(bytes)", { ...number(1, 9), unit: "bytes" }],
  ["‐p size ((1-9))（単位：バイト）", { ...number(1, 9), unit: "bytes" }],
])("%s", (printed, notation) => {
  expect(readNotation(printed)).toEqual(notation);
});

test.each(["((9-1))", "((1-9)) ((1-99))", "<identifier or path>", "<unsigned integer> ((1-9)) but see below"])(
  "%s is not guessed at",
  (printed) => expect(readNotation(printed)).toBeUndefined(),
);
