import fc from "fast-check";
import iconv from "iconv-lite";
import { parseText } from "../../grammar/parse.js";
import { filesOfFixture, under } from "./command.js";
import { SHOP } from "./nodes.js";

const SCRAPS = [
  ..."\"'\\#=,;- \t\n\r\0\x1a　＝，、“”’￥¥ー－＃１Ｙ表ソé𠮷\ufeff",
  ...[
    "\\\n",
    "\\ \n",
    " \\ # c\n",
    "\r\n",
    " ,",
    "set ",
    "SET ",
    "putenv ",
    "PDUSER ",
    "trnstring -o ",
    " -N ",
    " -P",
    "modelname=",
    "type=SPP",
    "4098",
    "0",
    "9".repeat(25),
    "__proto__",
    "# tp1lint-disable-next-line syntax-error\n",
  ],
];

const encoding = fc.constantFrom("utf8", "cp932", "euc-jp");

/** A few files of the shipped node, one of them with pieces cut, added, copied or put in upper case. */
export const mutatedFiles = fc
  .record({
    name: fc.constantFrom(...Object.keys(SHOP)),
    beside: fc.subarray(Object.keys(SHOP)),
    edits: fc.array(
      fc.record({
        at: fc.nat(2000),
        length: fc.nat(12),
        how: fc.oneof(fc.constantFrom(...SCRAPS), fc.constantFrom(0, 1, 2)),
      }),
      { minLength: 1, maxLength: 6 },
    ),
    encoding: fc.oneof(encoding, fc.constant("utf16")),
  })
  .map(({ name, beside, edits, encoding: savedAs }) => {
    let text = SHOP[name];
    for (const { at, length, how } of edits) {
      const start = at % (text.length + 1);
      const piece = text.slice(start, start + length);
      text =
        text.slice(0, start) +
        (typeof how === "string" ? how + piece : ["", piece + piece, piece.toUpperCase()][how]) +
        text.slice(start + length);
    }
    return {
      ...Object.fromEntries(beside.map((other) => [other, Buffer.from(SHOP[other])])),
      [name]: iconv.encode(text, savedAs),
    };
  });

/** Bytes of no encoding, or scraps of the language in no order. */
export const noise = fc
  .record({
    name: fc.constantFrom("prc", "sts", "trn", "apli", "unnamed"),
    bytes: fc.oneof(
      fc.uint8Array({ min: 9, maxLength: 200 }),
      fc.uint8Array(),
      fc
        .array(fc.constantFrom(...SCRAPS, "mcfaalcap -n "), { maxLength: 40 })
        .map((scraps) => Buffer.from(scraps.join(""))),
    ),
  })
  .map(({ name, bytes }) => ({ [name]: bytes }));

export const notations = fc
  .array(
    fc.constantFrom(
      ..."<>()|~-〜〈〉《》（）:, 0159",
      "<<",
      ">>",
      "((",
      "))",
      "unsigned integer",
      "符号なし整数",
      "identifier",
      "16進数",
      "multiple of 4 between ",
      "Unit",
      "Y",
      "to",
      "ef",
    ),
    { maxLength: 16 },
  )
  .map((scraps) => scraps.join(""));

const BLANKS = [" ", "  ", "\t", " \t "];
const GAPS = [...BLANKS, " \\\n", "\t\\\n    "];
const COMMENTS = ["# note", "# 一覧表", "# 機能、（１）ソ", '# "open', "# set x=1 \\", "#"];

/** A way to lay a file out anew and save it, without changing what it says. */
export const layouts = fc
  .record({
    choices: fc.array(fc.nat(59), { minLength: 50, maxLength: 50 }),
    encoding,
    lineEnd: fc.constantFrom("\n", "\r\n"),
    lastNewline: fc.boolean(),
  })
  .map(({ choices, encoding: savedAs, lineEnd, lastNewline }) => (text) => {
    let next = 0;
    const pick = (options) => options[choices[next++ % choices.length] % options.length];
    const value = ({ text: inside, quoted }, holdsOperands) => {
      if (!quoted) return inside;
      const operands = () =>
        inside
          .replace(/\s*=\s*/g, "=")
          .trim()
          .split(/\s+/)
          .map((operand) => operand.replace("=", pick(["=", " =", " = "])));
      return `"${holdsOperands ? operands().reduce((all, operand) => all + pick(GAPS) + operand) : inside}"`;
    };
    const list = (values, holdsOperands) =>
      values.map((each) => value(each, holdsOperands)).join(pick([",", ",\\\n", ",\\\n\t "]));
    const words = (statement) => {
      if (statement.kind === "set")
        return ["set", statement.name.text + pick(["=", " = ", "\t="]) + list(statement.values)];
      if (statement.kind !== "command") return [statement.kind, statement.name.text, statement.value.text];
      const parts = statement.parts.flatMap(({ flag, values }) => [
        flag?.text,
        list(values, statement.name.text.startsWith("mcf")),
      ]);
      return [statement.name.text, ...parts.filter(Boolean)];
    };
    const lines = parseText(text).statements.flatMap((statement) => [
      ...pick([[], [], [""], [pick(COMMENTS)], [`\t${pick(COMMENTS)}`]]),
      pick(["", ...BLANKS]) +
        words(statement).reduce((all, word) => all + pick(GAPS) + word) +
        pick(["", " ", ` ${pick(COMMENTS)}`]),
    ]);
    return iconv.encode((lines.join("\n") + (lastNewline ? "\n" : "")).replaceAll("\n", lineEnd), savedAs);
  });

const folderName = fc
  .array(fc.constantFrom(..."a1業務表ソー（）ＡＰ１、，：＝－’・＃_.", "　新", "データ"), {
    minLength: 1,
    maxLength: 5,
  })
  .map((parts) => `d${parts.join("")}`);

const paths = fc
  .record({
    form: fc.constantFrom(["/", "/"], ["$DCDIR/", "/"], ["c:\\", "\\"], ["c:¥", "¥"], ["%DCDIR%￥", "￥"]),
    names: fc.array(folderName, { minLength: 1, maxLength: 3 }),
  })
  .map(({ form: [root, separator], names }) => root + names.join(separator));

/** Statements with a path each, and with mistakes around them that --fix may take on. */
export const statementsWithPaths = fc.array(
  fc
    .record({
      path: paths,
      form: fc.constantFrom(
        "set prc_coresave_path=§",
        'set prc_coresave_path="§"',
        "SET　prc_coresave_path＝“§”",
        "prcsvpath §",
        "prcsvpath　§",
        "PUTENV DIR §",
        "set site_dir＝§",
      ),
      end: fc.constantFrom("", " ", "　# 注（１）", "\\", "\\ ", " \\ ", "¥"),
    })
    .map(({ path, form, end }) => ({ path, line: form.replace("§", () => path) + end })),
  { minLength: 1, maxLength: 4 },
);

export const MARKER = "zq7marker";

const SECRETS = [
  "putenv DB_PASSWORD §",
  "putenv DB_PASSWORD #§",
  "export DB_PASSWORD=§",
  "dcputev PDUSER a/§",
  "putenv DB_PASSWORD\n§",
  "putenv DIR C:\\work\\\nputenv PDUSER a/§",
  "putenv PDUSER_1 §",
  "putenv DB_PW §",
  "putenv API_KEY_1 §",
  "putenv ORA_USERID a/§",
  "putenv CONN DSN=a;PWD=§",
  "putenv URL pg://user:§@db",
  "putenv SITE_CODE §",
  "set site_password=§",
  'trnstring -n A -o "Oracle_XA+Acc=P/a/§" \\\n  -O "a §"',
  '# trnstring -n A \\\n#   -o "a \\\n#   §"',
  "trnstring　-n　A　-o　ａ／§",
  "trnstring -n A -c '§' -d",
  "# 旧パスワード: §",
];

/**
 * A file with a marker in a secret, and mistakes around it. They spare the words that show it to be one: once those
 * are gone, nothing could tell it from any other text.
 */
export const filesWithSecret = fc
  .record({
    name: fc.constantFrom("trn", "usrrc", "env", "tuning", "trn.j2"),
    secret: fc.constantFrom(...SECRETS),
    before: fc.constantFrom(
      "",
      "SET nice=1\n",
      "set nice=1 \\\n",
      'set nice="1\n',
      "dcsvstart -u a,\n",
      "putenv A b \\\n",
      "set nice=1 ",
      "mcfmuap ",
    ),
    after: fc.constantFrom("", "\nSET hold=N\n", " \\\nset hold=N\n", "\n-x\n"),
    edits: fc.array(
      fc.record({
        at: fc.nat(),
        scrap: fc.constantFrom("", "", ..."\"'\\#=, \t\n　＝“”¥{%", "\\\n", " \\ \n", "\n\n", "\n# "),
      }),
      { maxLength: 3 },
    ),
  })
  .map(({ name, secret, before, after, edits }) => {
    const pieces = secret.split(/(§|\w+[=/@]?\w*|パスワード|-[oOc] )/).filter(Boolean);
    for (const { at, scrap } of edits) {
      if (/CONN|URL/.test(secret) && scrap.includes("\n")) continue;
      const index = at % pieces.length;
      const isWord = /§|\w|パスワード/.test(pieces[index]);
      pieces[index] = isWord ? pieces[index] + (pieces[index].includes("§") ? scrap : "") : scrap || " ";
    }
    return { [name]: (before + pieces.join("") + after).replaceAll("§", MARKER) };
  });

/** The bank's declared nodes, and the shop as a node that is found by itself. */
export const REPOSITORY = { ...filesOfFixture("bank"), ...under("shop", filesOfFixture("shop")) };

/** One file of the repository deleted, or with a line taken out, or in place of another. */
export const changes = fc
  .record({
    path: fc.constantFrom(...Object.keys(REPOSITORY).filter((path) => !path.endsWith(".json"))),
    other: fc.constantFrom(...Object.values(REPOSITORY)),
    line: fc.nat(),
    kind: fc.nat(3),
  })
  .map(({ path, other, line, kind }) => {
    const lines = REPOSITORY[path].toString("latin1").split("\n");
    const shortened = Buffer.from(lines.toSpliced(line % lines.length, 1).join("\n"), "latin1");
    return { [path]: [null, other, shortened, shortened][kind] };
  });
