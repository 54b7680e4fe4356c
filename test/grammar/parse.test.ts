import { describe, expect, test } from "vitest";
import { OperandParser } from "../../grammar/operand-parser.js";
import { parseOperands, parseText } from "../../grammar/parse.js";
import { StatementParser } from "../../grammar/statement-parser.js";
import { createLexer, OPERAND_TOKENS, STATEMENT_TOKENS } from "../../grammar/tokens.js";

const texts = (values) => values.map(({ text }) => text);
const partsOf = (text) => parseText(text).statements[0].parts.map(({ flag, values }) => [flag?.text, texts(values)]);

test("the grammar passes the checks that Chevrotain skips at run time", () => {
  expect(() => [new StatementParser(true), new OperandParser(true)]).not.toThrow();
  expect(() => [createLexer(STATEMENT_TOKENS, true), createLexer(OPERAND_TOKENS, true)]).not.toThrow();
});

test("the lexers match every character", () => {
  const all = Array.from({ length: 0x10000 }, (_, code) => ` ${String.fromCharCode(code)}\n`).join("");
  for (const tokens of [STATEMENT_TOKENS, OPERAND_TOKENS])
    expect(createLexer(tokens, false).tokenize(all).errors).toEqual([]);
});

describe("set", () => {
  test.each([
    ["set a=1", ["1"]],
    ["\tset\ta\t=\t1\t# note", ["1"]],
    ['set a ="x y"', ["x y"]],
    ['set a="k=v:1","b,c"', ["k=v:1", "b,c"]],
    ["set a='x','y'", ["x", "y"]],
    ["set a=x=y", ["x=y"]],
    ["set a=-5", ["-5"]],
    ["set a=c:\\tp1\\core", ["c:\\tp1\\core"]],
    ["set a=/a#b", ["/a#b"]],
    ['set a="# no comment"', ["# no comment"]],
    ["set a=1,\\\n    2", ["1", "2"]],
    ["set a=1,\\\r\n\t2\r\n", ["1", "2"]],
    ["set \\\n a \\\n = \\\n 1", ["1"]],
    ["set set=putenv", ["putenv"]],
  ])("%j has the values %j", (text, values) => {
    const { statements, problems } = parseText(text);
    expect(problems).toEqual([]);
    expect(statements.map((statement) => texts(statement.values))).toEqual([values]);
  });

  test("a value that a continuation splits is marked", () => {
    expect(parseText("set a=12\\\n34").statements[0].values).toMatchObject([{ text: "1234", split: true }]);
  });
});

test("a command has options, lists and arguments", () => {
  expect(partsOf("cmd first -a -b x,y -c 'p q','r' -d x'0a' last")).toEqual([
    [undefined, ["first"]],
    ["-a", []],
    ["-b", ["x", "y"]],
    ["-c", ["p q", "r"]],
    ["-d", ["x'0a'"]],
    [undefined, ["last"]],
  ]);
});

test.each(['cmd -a 1 -b "x y"', "set a=1", 'set a="x y"', "cmd"])(
  "the short cut and the general rules agree on %s",
  (line) => {
    // A letter in the wrong case, or one more bare flag, sends a line through the general rules.
    const general = parseText(line.startsWith("set") ? line.replace("set", "SET") : `${line} -z`).statements[0];
    const plain = parseText(line).statements[0];
    expect(plain.values ?? plain.parts).toEqual(general.values ?? general.parts.slice(0, -1));
    expect(plain.name).toEqual(general.name);
  },
);

test("putenv keeps the rest of the line", () => {
  const { statements, problems } = parseText("putenv A it's \"a=b, c\ndcputenv PATH $PATH:/x # note\n");
  expect(problems).toEqual([]);
  expect(statements.map(({ kind, name, value }) => [kind, name.text, value.text])).toEqual([
    ["putenv", "A", "it's \"a=b, c"],
    ["dcputenv", "PATH", "$PATH:/x"],
  ]);
});

test("operands inside quotes keep their physical positions", () => {
  const text = 'cmd -g "one   =1   \\\n        two = 22"\n';
  const tree = parseText(text);
  const { operands, problem } = parseOperands(tree, tree.statements[0].parts[0].values[0]);
  expect(problem).toBeUndefined();
  expect(operands.flatMap(({ name, value }) => [name, value].map(({ start, end }) => text.slice(start, end)))).toEqual([
    "one",
    "1",
    "two",
    "22",
  ]);
  expect(operands[1].name.start).toBe(text.indexOf("two"));
});

test("a backslash at the end of a comment does not continue it", () => {
  expect(parseText("# c:\\\nset a=1 # c:\\\nset b=2\n").statements.map(({ name }) => name.text)).toEqual(["a", "b"]);
});

describe("recovery", () => {
  test.each([
    ['set a="open', "unclosedQuote"],
    ["set", "setWithoutName"],
    ["set a", "setWithoutEquals"],
    ["set a=", "setWithoutValue"],
    ["a=1", "setLeftOut"],
    ["set a=1 2", "strayText"],
    ["説明文", "strayText"],
    ["set a=1,,2", "emptyListItem"],
    ['set a="x",\n      "y"', "listEndsInComma"],
    ["putenv", "variableWithoutName"],
    ["putenv A", "variableWithoutValue"],
    ["putenv A=1", "variableWithEquals"],
    ['cmd -n "a=1\n  b=2" \\\n -g "c=3"', "unclosedQuote"],
    ["set a=1 \\\nset b=2", "continuationIntoStatement"],
  ])("%j is one problem, %s, and the next statement is read", (text, code) => {
    const { statements, problems } = parseText(`${text}\nset next=1\n`);
    expect(problems.map((problem) => problem.code)).toEqual([code]);
    expect(statements.map(({ kind }) => kind)).toEqual(["unreadable", "set"]);
  });

  test("an unclosed quote is shown where it opens, not at the last quote", () => {
    const text = 'cmd -n "a=1 \\\n -g "b=2" \\\n -v "c=3"\n';
    expect(parseText(text).problems).toMatchObject([{ code: "unclosedQuote", start: text.indexOf('"') }]);
  });

  test("an unclosed quote does not swallow the next mistake", () => {
    expect(parseText('set a="open\nb=1\n').problems.map(({ code }) => code)).toEqual(["unclosedQuote", "setLeftOut"]);
  });

  test("options that lost their backslash go back to their command", () => {
    expect(partsOf("cmd -a 1\n    -b 2\n")).toEqual([
      ["-a", ["1"]],
      ["-b", ["2"]],
    ]);
  });
});
