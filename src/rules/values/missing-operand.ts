import { describeType, isArgumentKey } from "../../catalog/describe.js";
import { isUnix } from "../../catalog/editions.js";
import type { Item } from "../../catalog/schema.js";
import { membershipDoubt } from "../../model/absence.js";
import { type Command, type Definition, topOf } from "../../model/definition.js";
import type { Doubt } from "../../model/doubt.js";
import { effective } from "../../model/effective.js";
import { nameOf, titleOf } from "../../model/labels.js";
import type { Node } from "../../model/node.js";
import { notStartedDoubt, usageDoubt } from "../../model/usage.js";
import { allOf, compose, type Text } from "../../text/language.js";
import { type Report, type Rule, rule } from "../rule.js";

const messages = {
  operand: { en: "{owner} lacks the required operand {name}", ja: "{owner}に必須のオペランド {name} がありません" },
  ofCommand: { en: "{owner} lacks the required {name}", ja: "{owner} に必須の {name} がありません" },
  argument: { en: "{name} is missing", ja: "{name}がありません" },
  ofServer: {
    en: "{server} lacks {name}, which every server but an SUP needs",
    ja: "{server} に {name} がありません。SUP 以外のサーバでは必須です",
    help: {
      en: "if it is an SUP, write set receive_from=none",
      ja: "SUP の場合は set receive_from=none を指定してください",
    },
  },
} as const;

type Reporter = Report<typeof messages>;

export const missingOperand: Rule = rule({
  id: "missing-operand",
  severity: "error",
  subjects: ["service_group", "service"],
  summary: {
    en: "A required operand, option or argument is missing.",
    ja: "必須のオペランド、オプション、引数がありません。",
  },
  why: {
    en: "It has no default. What a command inherits from its model, and a server from usrrc, counts as given.",
    ja: "省略時の値がないため、必ず指定します。モデルや usrrc から引き継ぐ値は、指定済みとして扱います。",
  },
  messages,
  example: { faulty: { mcfmngr: "mcfmcomn -n 10\n" }, correction: ["-n 10", "-n 10 -p 300"] },
  check(node, report) {
    for (const file of node.files) {
      for (const definition of file.definitions) {
        for (const command of definition.commands) checkCommand(node, command, report);
        // An empty file is a placeholder, unless the node is meant to start with it.
        if (!definition.misplaced && (node.whole || file.tree.statements.length > 0))
          checkDefinition(node, definition, report);
      }
    }
  },
});

const requiredByItems = new WeakMap<ReadonlyMap<string, Item>, [string, Item][]>();

function requiredOf(items: ReadonlyMap<string, Item>): [string, Item][] {
  if (!requiredByItems.has(items))
    requiredByItems.set(
      items,
      [...items].filter(([, { required }]) => required),
    );
  return requiredByItems.get(items) ?? [];
}

function takes({ type, unit }: Item): Text | undefined {
  if (type.kind === "unknown") return undefined;
  return compose({ en: "it takes {takes}", ja: "{takes} を指定してください" }, { takes: describeType(type, unit) });
}

/** An option with only one choice can be spelt out. */
function helpFor(key: string, item: Item): Text | undefined {
  const [only, other] = item.type.kind === "choice" && /^-.$/.test(key) ? item.type.choices : [];
  return only && !other ? { en: `add ${key} ${only}`, ja: `${key} ${only} を追加してください` } : takes(item);
}

function checkCommand(node: Node, command: Command, report: Reporter): void {
  let byOption: Map<string, string[]> | undefined;
  for (const [key] of requiredOf(command.spec.items)) {
    if (command.settings.has(key) || effective(node, command, key).origin !== "omitted") continue;
    // An option that is left out altogether is one mistake, however many operands it needs.
    byOption ??= new Map();
    const option = key.split(" ")[0] as string;
    byOption.set(option, [...(byOption.get(option) ?? []), key]);
  }
  for (const [option, keys] of byOption ?? []) {
    const help =
      keys.length === 1 ? helpFor(keys[0] as string, command.spec.items.get(keys[0] as string) as Item) : undefined;
    if (isArgumentKey(option)) {
      report(command, "argument", { name: nameOf(command, option) }, { help, about: option });
      return;
    }
    const name = allOf(keys.map((key, index) => (index === 0 ? key : key.slice(3))));
    report(command, "ofCommand", { owner: command.name, name }, { help, about: option });
  }
}

function checkDefinition(node: Node, definition: Definition, report: Reporter): void {
  const { spec, file } = definition;
  const isServer = spec.id === "user-service";
  const restsOn = [isServer ? doubtAboutServer(node, definition) : usageDoubt(node, file)];
  const lacks = (key: string): boolean =>
    effective(node, definition, key).origin === "omitted" &&
    !(isServer && (isSetInUsrrc(node, key) || isGenerated(definition)));

  for (const [key, item] of requiredOf(spec.operands)) {
    const required = item.required === "unix" ? isUnix(node.target.platform) : item.required;
    if (required && lacks(key))
      report(topOf(file), "operand", { owner: titleOf(spec), name: key }, { help: takes(item), about: key, restsOn });
  }
  if (!isServer) return;

  const dotNet = definition.settings.get("module")?.value === "njsnetsv";
  const lacking = ["service_group", ...(dotNet ? [] : ["service"])].filter(lacks);
  if (lacking.length === 0) return;
  // An MHP that says it is an SUP has the finding of conflicting-values.
  const { value, setting } = effective(node, definition, "receive_from");
  const isMhp = effective(node, definition, "type").value === "MHP";
  const receiveFrom = isMhp && setting?.scope !== definition ? "queue" : value;
  if (receiveFrom === undefined) report.unchecked(topOf(file), lacking.join(", "));
  else if (receiveFrom !== "none")
    report(
      topOf(file),
      "ofServer",
      { server: file.name, name: allOf(lacking) },
      {
        about: "service",
        restsOn: [...restsOn, membershipDoubt([definition, ...node.inUse("user-default")].map((each) => each.file))],
      },
    );
}

/** The format of usrrc is not known to have these operands, nor known to lack them. */
function isSetInUsrrc(node: Node, key: string): boolean {
  return !!node.one("user-default")?.file.tree.statements.some((each) => each.kind === "set" && each.name.text === key);
}

/** What rapdfgen writes into the definitions that it generates is not confirmed. */
function isGenerated({ file }: Definition): boolean {
  return file.tree.statements.some((each) => each.kind === "set" && each.name.text.startsWith("rap_"));
}

/** A server that is started by hand needs the same. But without any mark of one, the file may be a copy of usrrc. */
function doubtAboutServer(node: Node, { file, settings }: Definition): Doubt | undefined {
  const hasMark = ["module", "service_group", "service"].some((key) => settings.has(key));
  return hasMark || node.isReferenced(file) ? undefined : notStartedDoubt(file);
}
